// Lex's words in actions. REJECT brings the tables.
lex_runtime::lex! {
    struct Words { count: u32 }
    type Token = usize;
    type Text = [u8];
    <
    %option allow="unmatched-input"
    %x REST
    %%
    ab              { self.count += 1; REJECT; }
    a               { yymore(); BEGIN REST; }
    <REST>b         { ECHO; return yyleng; }
    <REST><<EOF>>   yyterminate();
    >
}

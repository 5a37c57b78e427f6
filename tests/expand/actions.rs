// Lex's words in actions, on the table engine.
use lex_tests::snapshot_runtime as lex_runtime;

lex_runtime::__private::lex! {
    lex_runtime
    struct Words { count: u32 }
    type Token = usize;
    type Text = [u8];
    <
    %option default
    %x REST
    %%
    ab              { self.count += 1; REJECT; }
    a               { yymore(); BEGIN REST; }
    <REST>b         { ECHO; return yyleng; }
    <REST><<EOF>>   yyterminate();
    >
}

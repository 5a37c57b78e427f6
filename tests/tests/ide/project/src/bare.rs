use crate::Token;

lex_runtime::lex! {
    pub struct Bare { depth: u32, lines: usize, calls: usize }
    type Token = Token<'input>;
    type Error = Box<dyn std::error::Error>;
    <
    %option noyywrap allow="unmatched-input"
    %x NOTE QUOTE
    digit       [0-9]
    letter      [a-z]
    setting     (?<key>{letter}+)
    %{
    /// The deepest that notes may nest.
    const DEEPEST: u32 = 8;
    %}
    %%
        self.calls += 1;
        let mut skipped = 0;
    if          |
    else        |
    while       return Token::Keyword;
    self        { return Token::Keyword; }
    ({digit}){1,9}  { let digit = yytext.parse()?; return Token::Number(double(digit)); }
    {letter}+   return Token::Word(yytext);
    <*>"(*"     { self.depth = DEEPEST.min(self.depth + 1); BEGIN NOTE; }
    <NOTE>{
        "*)"    {
                    self.depth -= 1;
                    if self.depth == 0 { BEGIN(INITIAL); }
                }
        r"\n"   self.count_line();
        .       skipped += 1;
    }
    "'"         BEGIN QUOTE;
    <QUOTE>"'"  BEGIN 0;
    r"[ \t\n]+" ;
    "!"         if skipped > 0 { yyterminate(); }
    "#"         let length = yyleng as u32; return Token::Number(length);
    {setting}"="(?<value>{digit}+)?  return Token::Word(value.unwrap_or(key));
    "$"(?<name>{letter}+)   |
    r"\$\$"                 { self.lines += yygroupspan(name).map_or(0, |span| span.len()) + name.iter().count(); }
    "?"         { yymore() }
    .           println!("line {yylineno}: {yytext}");
    <<EOF>>     yyterminate();
    %%
    fn double(number: u32) -> u32 {
        number * 2
    }

    impl Bare<'_> {
        fn count_line(&mut self) {
            self.lines += 1;
        }
    }
    >
}

pub fn first(text: &str) -> Option<Token<'_>> {
    let mut scanner = Bare::new(text);
    scanner.begin(Bare::NOTE);
    let token = scanner.yylex().ok()?;
    token.filter(|_| scanner.line() == 1)
}

//! `yyqueue`

use crate::support::{Script, tokens};
use lex_runtime::lex;

lex! {
    #[derive(Debug)]
    struct Letters { open: u32 }
    type Token = char;
    type Error = &'static str;
    <
%option long-errors
%x LAST
%%
[a-z]+          for letter in yytext.chars() { yyqueue(letter); }
"("             { self.open += 1; yyqueue('['); return '('; }
"?"             { yyqueue('?'); return Err("asked"); }
"!"             { yyqueue('!'); yyterminate(); }
"$"             BEGIN LAST;
<INITIAL><<EOF>>    while self.open > 0 { self.open -= 1; yyqueue(')'); }
<LAST><<EOF>>   { yyqueue('$'); BEGIN INITIAL; }
    >
}

#[test]
fn queued_tokens_come_first_with_the_span_of_their_match() {
    let wanted = [(0, 'a', 2), (0, 'b', 2), (2, '[', 3), (2, '(', 3), (4, '$', 4), (4, ')', 4)];
    assert_eq!(tokens(Letters::new("ab($").spanned()), wanted);
    assert_eq!(tokens(Letters::from_reader(Script::bytewise("ab($")).spanned()), wanted);
}

#[test]
fn they_come_before_an_error_and_before_a_none() {
    let mut scanner = Letters::new("?!#a");
    let (asked, unmatched) = (Err("asked"), Err("no rule matches the input"));
    let wanted =
        [Ok(Some('?')), asked, Ok(Some('!')), Ok(None), unmatched, Ok(Some('a')), Ok(None)];
    assert_eq!(wanted.map(|_| scanner.yylex()), wanted);
}

#[test]
fn a_clone_has_its_own_queue() {
    let mut scanner = Letters::new("abc");
    scanner.next();
    assert_eq!((tokens(scanner.clone()), tokens(scanner)), (vec!['b', 'c'], vec!['b', 'c']));
}

#[test]
fn an_end_rule_that_only_queues_ends_the_scan() {
    struct Word<'a>(&'a str);
    lex! {
        type Token = Word<'input>;
        "%%\n.|\\n yyqueue(Word(yytext));\n<<EOF>> { yyqueue(Word(\"<\")); yyqueue(Word(\">\")); }"
    }
    assert_eq!(Scanner::new("ab").map(|word| word.unwrap().0).take(9).collect::<String>(), "ab<>");
}

#[test]
fn a_read_that_fails_in_an_action_stops_the_iterator_after_its_tokens() {
    lex! { "%%\n.|\\n { yyqueue(1); yyqueue(2); input(); }" }
    let reader = Script::new([Ok("a"), Err(std::io::ErrorKind::Other)]);
    let results: Vec<_> = Scanner::from_reader(reader).map(Result::ok).collect();
    assert_eq!(results, [Some(1), Some(2), None]);
}

#[test]
fn a_seek_drops_them_unless_its_offset_is_bad() {
    let mut scanner = Letters::new("abc(");
    scanner.next();
    scanner.seek(9);
    assert_eq!(scanner.next(), Some(Ok('b')));
    scanner.seek(3);
    assert_eq!(scanner.flatten().collect::<String>(), "[()");
}

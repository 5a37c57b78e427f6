//! Lex's words in actions, and the Rust around them.

use crate::support::{Script, echoed, fault, tokens};
use lex_runtime::{ErrorKind, lex};

#[test]
fn echo_output_and_the_default_rule_write_in_order() {
    lex! {<
    %%
    [0-9]+      { output('<'); ECHO; output(b'>'); }
    x           output('é');
    y           ;
    >}
    assert_eq!(echoed!(Scanner::new("a12 xyß\n3")), "a<12> éß\n<3>");
}

#[test]
fn yytext_yyleng_and_yylineno_describe_the_match() {
    lex! {
        type Token = String;
        <
    %%
    r"[^ \n]+"  return format!("{yytext}/{}/{yylineno:02}", yyleng);
    r"[ \n]"    ;
        >
    }
    assert_eq!(tokens(Scanner::new("one né\n\nx")), ["one/3/01", "né/3/01", "x/1/03"]);
}

#[test]
fn reject_tries_later_rules_and_then_shorter_matches() {
    lex! {
        struct Scanner { seen: Vec<String> }
        <
    %%
    she         { self.seen.push(yytext.to_uppercase()); REJECT; }
    [a-z]{2,}   { self.seen.push(yytext.into()); REJECT; }
    .           ;
        >
    }
    let mut scanner = Scanner::new("she");
    assert_eq!(scanner.yylex(), Ok(None));
    assert_eq!(scanner.seen, ["SHE", "she", "sh", "he"]);
}

#[test]
fn reject_works_from_inside_a_loop_and_ends_at_the_default_rule() {
    lex! {<
    %%
    [a-z]+      { for letter in yytext.chars() { if letter == 'x' { REJECT; } } output('.'); }
    >}
    assert_eq!(echoed!(Scanner::new("abxc")), ".x.");
}

#[test]
fn yymore_keeps_the_text_for_the_next_match() {
    lex! {
        type Token = String;
        <
    %%
    [a-z]+"-"   yymore();
    [a-z]+      return yytext.into();
    " "         ;
        >
    }
    let (text, expected) = ("up-to-date news", ["up-to-date", "news"]);
    assert_eq!(tokens(Scanner::new(text)), expected);
    assert_eq!(tokens(Scanner::from_reader(Script::bytewise(text))), expected);
}

#[test]
fn yytext_is_current_after_yyless() {
    lex! {
        type Token = String;
        <
    %%
    "=-"[a-z]   { let before = yytext; yyless(yyleng - 2); return format!("{before} {yytext}"); }
    .           return yytext.into();
        >
    }
    let expected = ["=-a =", "-", "a"];
    assert_eq!(tokens(Scanner::new("=-a")), expected);
    assert_eq!(tokens(Scanner::from_reader(Script::bytewise("=-a"))), expected);
}

#[test]
fn yyless_past_the_text_is_an_error() {
    lex! {<
    %%
    ab          yyless(3);
    >}
    assert_eq!(fault(Scanner::new("abc").yylex()), (ErrorKind::BadLength, 0..2, 1, 1));
}

#[test]
fn input_takes_characters_and_leaves_yytext() {
    lex! {
        type Token = String;
        <
    %%
    "#"     {
                let mut note = String::new();
                while let Some(next) = input() {
                    if next == ';' { break; }
                    note.push(next);
                }
                return format!("{yytext}:{note}");
            }
    .       return yytext.into();
        >
    }
    let (text, expected) = ("#né;x#to the end", ["#:né", "x", "#:to the end"]);
    assert_eq!(tokens(Scanner::new(text)), expected);
    assert_eq!(tokens(Scanner::from_reader(Script::bytewise(text))), expected);
}

#[test]
fn input_gives_bytes_to_a_scanner_of_bytes() {
    lex! {
        type Token = Option<u8>;
        type Text = [u8];
        <
    %%
    "^"     return input();
        >
    }
    assert_eq!(tokens(Scanner::new(b"^\xff^\0^")), [Some(0xff), Some(0), None]);
}

#[test]
fn unput_gives_back_any_amount_and_leaves_yytext() {
    lex! {<
    %%
    "@"[a-z]+   { for letter in yytext[1..].chars() { unput(letter); } unput('é'); ECHO; }
    "*"         { for _ in 0..100_000 { unput(b'-'); } }
    "-"+        { assert_eq!(yyleng, 100_001); output('='); }
    "?"         { unput('!'); assert_eq!(input(), Some('!')); }
    >}
    let (text, expected) = ("@abc *-?.", "@abcécba =.");
    assert_eq!(echoed!(Scanner::new(text)), expected);
    assert_eq!(echoed!(Scanner::from_reader(Script::bytewise(text))), expected);
}

#[test]
fn unput_cannot_make_a_str_malformed() {
    lex! {<
    %%
    a       unput(0xC3u8);
    b       return 1;
    >}
    let mut scanner = Scanner::new("ab");
    assert_eq!(fault(scanner.yylex()), (ErrorKind::InvalidUtf8, 0..1, 1, 1));
    assert_eq!(scanner.yylex(), Ok(Some(1)));
}

#[test]
fn yyterminate_ends_one_call() {
    lex! {<
    %%
    [0-9]   return yytext.parse().unwrap();
    "."     yyterminate();
    >}
    let mut scanner = Scanner::new("12.3");
    assert_eq!(tokens(scanner.by_ref()), [1, 2]);
    assert_eq!(tokens(scanner), [3]);
}

#[test]
fn return_in_a_closure_or_a_function_is_left_alone() {
    lex! {<
    %%
    [0-9]   {
                fn double(value: i32) -> i32 { if value > 4 { return 0; } value * 2 }
                let sign = |value: i32| { if value == 0 { return "-"; } "" };
                let value = double(yytext.parse().unwrap());
                return format!("{}{}", sign(value), value + 1).parse().unwrap();
            }
    >}
    assert_eq!(tokens(Scanner::new("37")), [7, -1]);
}

#[test]
fn break_and_continue_end_the_action() {
    lex! {<
    %%
    [0-9]       match yytext { "1" => break, "2" => continue, _ => ECHO }
    <<EOF>>     { output('$'); if yylineno == 1 { break; } output('?'); }
    >}
    assert_eq!(echoed!(Scanner::new("0123")), "03$");
}

#[test]
fn code_at_the_head_of_the_rules_runs_on_each_call() {
    lex! {
        struct Scanner { calls: i32 }
        <
    %%
        self.calls += 1;
        let mut blanks = 0;
    " "     blanks += 1;
    x       return self.calls * 10 + blanks;
        >
    }
    assert_eq!(tokens(Scanner::new("  xx x")), [12, 20, 31]);
}

#[test]
fn definitions_code_and_subroutines_are_items() {
    lex! {
        struct Scanner { total: usize }
        type Token = usize;
        <
    %{
    const WEIGHT: usize = 10;
    %}
    %%
    [a-z]+      return self.add(yytext);
    " "         ;
    %%
    fn weigh(word: &str) -> usize {
        word.len() * WEIGHT
    }

    impl Scanner<'_> {
        fn add(&mut self, word: &str) -> usize {
            self.total += weigh(word);
            self.total
        }
    }
        >
    }
    assert_eq!(tokens(Scanner::new("ab c")), [20, 30]);
    assert_eq!(tokens(Scanner::from_reader(Script::bytewise("ab c"))), [20, 30]);
    assert_eq!(weigh("x"), WEIGHT);
}

#[test]
fn the_users_own_names_are_not_taken_for_words() {
    #[derive(Debug, PartialEq)]
    struct Word {
        yytext: String,
        input: usize,
    }
    lex! {
        struct Scanner { output: usize }
        type Token = Word;
        <
    %%
    [a-z]+  {
                let input = yyleng;
                self.output += input;
                return Word { yytext: yytext.into(), input };
            }
        >
    }
    let mut scanner = Scanner::new("abc");
    assert_eq!(scanner.yylex(), Ok(Some(Word { yytext: "abc".into(), input: 3 })));
    assert_eq!(scanner.output, 3);
}

/// Shows each write that standard output would make.
#[derive(Default)]
struct Writes {
    made: Vec<String>,
}

impl lex_runtime::Sink for Writes {
    fn put(&mut self, bytes: &[u8]) -> Result<(), lex_runtime::IoError> {
        self.made.push(String::from_utf8(bytes.into()).unwrap());
        Ok(())
    }

    fn __wants_joining(&self) -> bool {
        true
    }
}

#[test]
fn a_filter_of_bytes_writes_whole_characters_on_any_engine() {
    lex! { struct Direct; type Text = [u8]; "%%\n- ;" }
    lex! { struct Tables; type Text = [u8]; "%option engine=tables\n%%\n- ;" }
    let text = "日-".repeat(30_000);
    let mut direct = Direct::new(&text).with_output(Writes::default());
    let mut tables = Tables::from_reader(text.as_bytes()).with_output(Writes::default());
    assert!(direct.next().is_none() && tables.next().is_none());
    assert_eq!(direct.into_output().made.concat(), "日".repeat(30_000));
    assert_eq!(tables.into_output().made.concat(), "日".repeat(30_000));
}

#[test]
fn a_filter_joins_its_writes_until_code_of_the_users_runs() {
    lex! {<
    %%
    "-"     ;
    "_"     output(' ');
    "+"     output(char::from(b'*'));
        >}
    let mut scanner = Scanner::new("a-b_c+d_+e-").with_output(Writes::default());
    assert!(scanner.next().is_none());
    assert_eq!(scanner.into_output().made, ["ab c", "*", "d ", "*", "e"]);
}

#[test]
fn each_yytext_of_an_action_outlives_the_nested_calls_after_it() {
    lex! {
        type Token = String;
        r#"
%%
"("     {
            let mut texts = vec![yytext];
            while self.yylex()?.is_some() { texts.push(yytext); }
            return texts.concat();
        }
.|\n    return String::new();
"#
    }
    let text = String::from("(") + &"aé日".repeat(50);
    assert_eq!(tokens(Scanner::from_reader(crate::support::Script::bytewise(&text))), [text]);
}

#[test]
fn an_err_is_a_token_only_where_the_token_is_a_result() {
    #[derive(Debug, PartialEq)]
    struct ParseResult;
    type Outcome = Result<u8, String>;
    lex! { struct Named; type Token = ParseResult; type Error = String; "%%\n.|\\n return Err(yytext.into());" }
    lex! { struct Real; type Token = Outcome; "%%\n.|\\n return Result::Err(yytext.into());" }
    assert_eq!(Named::new("a").next(), Some(Err("a".into())));
    assert_eq!(Real::new("a").next(), Some(Ok(Err("a".into()))));
}

#[test]
fn an_action_reads_a_growing_text_of_a_stream_with_no_copy_of_it_all() {
    lex! {
        type Token = usize;
        "%%\n.|\\n { if yytext.ends_with(';') { return yyleng; } yymore(); }"
    }
    let text = "a".repeat(100_000) + ";";
    let used = allocation_counter::measure(|| {
        assert_eq!(tokens(Scanner::from_reader(text.as_bytes())), [100_001]);
    });
    assert!(used.bytes_total < 2_000_000, "{used:?}");
}

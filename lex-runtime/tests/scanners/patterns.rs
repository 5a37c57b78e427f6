//! Named groups, `(?!x)` and `(?until:x)`, in the bare form.

use crate::support::{Script, cuttings, tokens};
use lex_runtime::lex;
use std::ops::Range;

#[test]
fn groups_borrow_the_input_and_are_optional_where_they_can_be_absent() {
    lex! {
        struct Settings;
        type Token = (&'input str, Option<&'input str>, Option<&'input str>);
        <
        KEY     (?<type>[a-zé]+)
        %%
        {KEY}("="(?<value>[0-9]*))?     |
        {KEY}":"(?<note>(?until:";"))   return (r#type, value, note);
        " "                             ;
        >
    }
    let found = tokens(Settings::new("é=12 b c= d:x y;"));
    let wanted = [
        ("é", Some("12"), None),
        ("b", None, None),
        ("c", Some(""), None),
        ("d", None, Some("x y;")),
    ];
    assert_eq!(found, wanted);
}

#[test]
fn groups_of_a_reader_outlast_changes_to_the_scanner() {
    lex! {
        struct Pairs { seen: usize }
        type Token = String;
        <
        %%
        (?<key>[a-z]+)"="(?<value>[0-9]+)   {
            self.count();
            let next = input();
            return format!("{key:>3} {value} {next:?} {}", self.seen);
        }
        %%
        impl Pairs {
            fn count(&mut self) { self.seen += 1; }
        }
        >
    }
    let found = tokens(Pairs::from_reader(Script::bytewise("ab=1;c=23")));
    assert_eq!(found, [" ab 1 Some(';') 1", "  c 23 None 2"]);
}

#[test]
fn a_span_is_a_place_in_the_input_after_yymore_and_yyless_too() {
    lex! {
        struct Spans;
        type Token = (Range<usize>, Option<Range<usize>>);
        type Text = [u8];
        <
        %%
        "#"+                                yymore();
        (?<number>[0-9]+)(?<unit>[a-z]+)?   { yyless(1); return (yygroupspan(number), yygroupspan(unit)); }
        .                                   ;
        >
    }
    let (text, wanted) = (b" 1 #2px", [(1..2, None), (4..5, Some(5..7)), (4..5, Some(5..7))]);
    assert_eq!(tokens(Spans::new(text)), wanted);
    assert_eq!(tokens(Spans::from_reader(Script::bytewise(text))), wanted);
}

#[test]
fn a_lookahead_waits_for_the_next_character_of_a_feed() {
    lex! {
        struct Numbers;
        type Token = String;
        <
        %%
        [0-9]+"."(?![.a-zé])    return format!("float {yytext}");
        [0-9]+|".."|.           return yytext.into();
        >
    }
    for pieces in cuttings("1..2.é3.ü4.".as_bytes()) {
        let (mut scanner, mut found) = (Numbers::from_feed(), Vec::new());
        for piece in pieces {
            scanner.feed(piece);
            found.extend(tokens(&mut scanner));
        }
        assert_eq!(found, ["1", "..", "2", ".", "é", "float 3.", "ü"]);
        scanner.finish();
        assert_eq!(tokens(scanner), ["float 4."]);
    }
}

#[test]
fn finding_groups_allocates_nothing() {
    lex! {
        struct Fields;
        type Token = usize;
        <
        %%
        (?<a>[ab]*)a(?<b>[ab]*b)"="(?<c>[0-9]*)(?<d>[x-z]*)   return a.len() + b.len() + c.len() + d.len();
        .|"\n"                                                ;
        >
    }
    let (text, mut total) = ("abab=12xy ".repeat(100), 0);
    let used = allocation_counter::measure(|| total = Fields::new(&text).flatten().sum());
    assert_eq!((used.count_total, total), (0, 700));
}

#[test]
fn a_long_text_that_splits_in_many_ways_gives_the_first_group_the_most() {
    lex! {
        struct Halves;
        type Token = (usize, usize);
        <
        %%
        (?<left>[ab]*)a(?<right>[ab]*b)     return (left.len(), right.len());
        >
    }
    assert_eq!(tokens(Halves::new(&"ab".repeat(200_000))), [(399_998, 1)]);
}

#[test]
fn a_group_may_share_its_name_with_a_word_or_a_field() {
    lex! {
        struct Names { count: usize }
        type Token = String;
        <
        %x REST
        %%
        (?<input>a+)(?<output>b+)(?<count>c*)   {
            self.count += count.len();
            let next = input();
            BEGIN REST;
            return format!("{input} {} {} {next:?}", output, self.count);
        }
        <REST>(?<Rest>d+)(?<all>e)?             return format!("{Rest:?}{all:?}");
        >
    }
    assert_eq!(tokens(Names::new("aabcc;dde")), ["aa b 2 Some(';')", r#""dd"Some("e")"#]);
}

/// As from-logos.md gives them.
#[test]
fn what_is_special_only_in_lex_can_be_quoted_in_the_bare_form() {
    lex! {
            struct Quoted;
            <
    %%
    "/"     return 1;
    "\""    return 2;
    "<"     return 3;
    " "     return 4;
            >
        }
    assert_eq!(Quoted::new("/\"< ").collect::<Result<Vec<_>, _>>(), Ok(vec![1, 2, 3, 4]));
}

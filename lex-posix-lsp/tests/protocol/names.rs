//! Going to a declaration, references and renaming.

use crate::client::{Client, NONE, bare};
use serde_json::json;

/// Each `@` of `text` is one name, and nothing else is. The first declares it, unless `declared` says otherwise.
#[track_caller]
fn assert_one_name(file: &str, text: &str, name: &str, declarations: usize) {
    let (mut client, count) = (Client::new(), text.matches('@').count());
    for asked in 0..count {
        client
            .open(file, &text.replacen('@', name, asked).replacen('@', "¦@", 1).replace('@', name));
        assert_eq!(
            client.ask("definition").as_array().map_or(0, Vec::len),
            declarations,
            "{asked}"
        );
        for (wanted, count) in [(true, count), (false, count - declarations)] {
            let found = client.request(
                "textDocument/references",
                json!({"context": {"includeDeclaration": wanted}}),
            );
            assert_eq!(found.unwrap().as_array().unwrap().len(), count, "{asked}");
        }
        let range = client.ask("prepareRename");
        assert!(client.quote(file, &range).ends_with(&format!(" {name}")));
        let edit = client.request("textDocument/rename", json!({"newName": "Other"})).unwrap();
        assert_eq!(client.edited(file, &edit), text.replace('@', "Other"));
    }
}

#[test]
fn a_definition_is_found_in_broken_patterns_too() {
    let text = "@ [0-9]\nN {@}+ /* {D} */\n%%\n{@}\"{D}\"[{D}]\\{D} D;\n({@}|[a ;\nx/{@} ;\n";
    assert_one_name("a.l", text, "D", 1);
    assert_one_name("a.l", "@ [0-9]\nN {@}+\n", "D", 1);
    assert_one_name("a.rs", &bare("@ [0-9]\n%%\nr\"\\t{@}\" ; // {D}\n{@ ;"), "D", 1);
}

#[test]
fn a_condition_is_found_in_c() {
    let text = "%{\nenum { S };\n#define GO BEGIN @\n%}\n%x T @\n%%\n<T,@>S { BEGIN(@); puts(\"S\"); /* S */ }\n\
        <@>{\n a yy_push_state(@);\n}\n<@>( if (YY_START == @) ;\n%%\nvoid f() { BEGIN @; }\n";
    assert_one_name("a.l", text, "S", 1);
}

#[test]
fn a_condition_is_found_in_rust() {
    let text = "%{\nenum Token { S, T }\nimpl Token { fn f() -> Self { Self::S } }\n\
        impl Scanner<'_> { fn g(&mut self) { self.push_condition(Self::@) } }\n%}\n%x @\n%%\n\
        <@>a { BEGIN @; return Token::S; }\nb match YY_START { @ => self.S, _ => P { S: 1 } };";
    assert_one_name("a.rs", &bare(text), "S", 1);
}

#[test]
fn a_group_belongs_to_the_actions_that_see_it() {
    let text = "P (?<@>p)\n%%\n{P}a yygroup(@); int n;\n{P}b |\n(?<@>c) yygroupleng(@);\n(?<n>d) yygroup(n);\n";
    assert_one_name("a.l", text, "n", 2);
    let text = "%%\n(?<@>a) { self.n = @.len(); yygroupspan(@); P { n: @ }; }\n(?<n>b) return n;";
    assert_one_name("a.rs", &bare(text), "n", 1);
}

#[test]
fn a_rename_that_would_do_harm_is_refused() {
    let rust = |text: &str| ("a.rs", bare(text));
    let c = |text: &str| ("a.l", text.to_owned());
    for ((file, text), new, why) in [
        (c("¦A a\nB b\n%%\n"), "B", "`B` on line 2 already has"),
        (c("¦A a\n%%\n{B} ;\n"), "B", "line 3 already has"),
        (c("¦A a\n%%\n"), "1x", "is no name"),
        (c("%x ¦A\n%%\na return T;\n"), "T", "`T` on line 3 would change"),
        (c("%x ¦A\n%%\n"), "ECHO", "a meaning of its own"),
        (c("%x ¦A\n%%\n"), "a-b", "is no name"),
        (c("%%\n<¦INITIAL>a ;\n"), "B", "lex's own"),
        (c("%%\n(?<¦a>x)(?<b>y) ;\n"), "b", "already has"),
        (rust("%%\n(?<¦a>x) { let b = 1; f(a, b); }"), "b", "would change"),
        (rust("%%\n(?<¦a>x) ;"), "None", "a meaning of its own"),
        (rust("%{\nconst B: u8 = 0;\n%}\n%%\n(?<¦a>x) ;"), "B", "already has"),
        (rust("%%\n(?<¦char>x) parse_as!(char);"), "b", "is given to a macro"),
        (rust("%%\n(?<¦a>x) fields!(key: a);"), "b", "is given to a macro"),
        (rust("%%\n(?<¦a>x) { let a = a.len(); println!(\"{:a$}\", 1); }"), "b", "format string"),
        (rust("%x ¦A\n%%"), "line", "a method of the scanner"),
        (rust("%x ¦A\n%%\nx return T { A };"), "B", "also names a field"),
        (rust("%%\n(?<¦a>x) ;"), "match", "a meaning of its own"),
        (rust("%%\n(?<¦a>x) println!(\"{a:?}\");"), "b", "format string"),
        (rust("%%\n(?<¦a>x) return T { a };"), "b", "also names a field"),
        (
            ("a.rs", bare("%x ¦A\n%%") + "const C: Condition = Scanner::A;"),
            "B",
            "outside the lex text, on line 7",
        ),
    ] {
        let refusal = Client::on(file, &text)
            .request("textDocument/rename", json!({"newName": new}))
            .unwrap_err();
        assert!(refusal.message.contains(why), "{text}: {}", refusal.message);
    }
}

#[test]
fn a_rename_reaches_every_scanner_that_shares_the_file() {
    let mut client = Client::new();
    client.write(
        "a.rs",
        "lex! { include!(\"names.l\", \"a.l\") }\nlex! { include!(\"names.l\", \"b.l\") }",
    );
    client.write("names.l", "D [0-9]\n");
    client.write("a.l", "");
    client.write("b.l", "%%\n{D} ;\n");
    client.open("a.l", "%%\n{¦D}+ ;\n");
    let edit = client.request("textDocument/rename", json!({"newName": "E"})).unwrap();
    assert_eq!(
        ["names.l", "a.l", "b.l"].map(|name| client.edited(name, &edit)),
        ["E [0-9]\n", "%%\n{E}+ ;\n", "%%\n{E} ;\n"]
    );
}

#[test]
fn a_group_is_told_from_a_macro_a_type_and_a_field() {
    let action = |code: &str| bare(&format!("%%\n(?<@>a) {{ {code} }}"));
    for (name, code) in [
        (
            "format",
            "if @ != \"\" { f(format!(\"{}\", @), format![\"\"], std::fmt::format(x), self.format); }",
        ),
        (
            "char",
            "let c: char = @.parse::<char>()?; f(1 as char, char::from(1), <char>::MAX, @.len() as u8 * g(@));",
        ),
        (
            "char",
            "let v: Vec<(char, &'static char)> = f(|c: char, d: &[char]| -> char { g(@) }, a < @, b << @, c > @);",
        ),
        (
            "str",
            "fn f(s: &str) -> Box<str> { s.into() } type T = Box<str>; struct P { s: Box<str> } f(@);",
        ),
        (
            "n",
            "let f = |a, @: &str| @; let P { n: @ } = P { m: a || @, n: x | @ }; 'n: loop { g(..@); break 'n; }",
        ),
        ("b", "f(b'x', b\"x\", @);"),
        ("unused", "#[allow(unused)] let x = @; log!(\"{}\", @);"),
        ("match", "match r#@ { _ => {} }"),
    ] {
        assert_one_name("a.rs", &action(code), name, 1);
    }
}

#[test]
fn a_condition_is_told_from_a_type() {
    let text = "%{\nfn f(s: String) -> u8 { let String = 1; String }\n\
        macro_rules! go { ($s:expr) => { $s.begin(@) } }\n\
        impl From<Scanner<'_>> for T { fn from(_: Scanner) -> T { Self::String } }\n%}\n%x @\n%%\n\
        a { let s: String = String::new(); BEGIN @; f(<Scanner>::@, Scanner::<'_>::@, <T>::String); }";
    assert_one_name("a.rs", &bare(text), "String", 1);
}

#[test]
fn a_condition_is_found_in_the_header() {
    let header = "struct S { back: Condition = S::@, next: Condition = <Self>::@, t: T = T::STR }";
    for (file, text) in [
        (
            "a.rs",
            format!(
                "lex_runtime::lex! {{\n{header}\n<\n%x @\n%%\n<@>a ;\nb BEGIN(self.back);\n>}}"
            ),
        ),
        ("a.rs", format!("lex_runtime::lex! {{ {header} \"%x @\\n%%\\n<@>a ;\" }}")),
        ("a.l", format!("%rust {{ {header} }}\n%x @\n%%\n<@>a ;\n")),
    ] {
        assert_one_name(file, &text, "STR", 1);
        assert_eq!(Client::on(file, &text.replace('@', "STR")).faults(file), NONE);
    }
}

#[test]
fn a_condition_that_other_code_names_keeps_its_name() {
    let call = "lex_runtime::lex! { pub struct S; <\n%x ¦STR\n%%\na BEGIN STR;\n>}\n";
    let rename =
        |client: &mut Client| client.request("textDocument/rename", json!({"newName": "B"}));
    for (code, is_use) in [
        ("const C: Condition = <S>::STR;", true),
        ("const C: Condition = <crate::S<'static>>::STR;", true),
        ("const C: Condition = crate::S::<'static>::STR;", true),
        ("impl<'a> Go for S<'a> { fn go() -> impl Sized { Self::STR } }", true),
        ("use crate::S as L; type M<'a> = L<'a>; const C: Condition = M::STR;", true),
        ("macro_rules! first { ($t:ident) => { $t::STR } }", true),
        (
            "enum T { STR } impl From<S<'_>> for T { fn f() { (T::STR, Self::STR, STR); } } // S::STR",
            false,
        ),
    ] {
        for file in ["src/lib.rs", "tests/other.rs"] {
            let mut client = Client::new();
            client.write("Cargo.toml", "");
            client.write("src/lib.rs", "");
            client.write(file, code);
            client.open(
                "src/lib.rs",
                &format!("{call}{}", if file == "src/lib.rs" { code } else { "" }),
            );
            let refusal = rename(&mut client).err().map(|refusal| refusal.message);
            assert_eq!(
                refusal.as_ref().is_some_and(|why| why.ends_with(file)),
                is_use,
                "{code}: {refusal:?}"
            );
        }
    }
    for (file, code, is_use) in [
        ("inc/go.h", "#define IN_STRING (YY_START == STR)\n", true),
        ("parser.y", "%%\na: b { BEGIN(STR); }\n", true),
        ("other.c", "int STR;\n", false),
        ("lex.yy.c", "#define FLEX_SCANNER\nvoid f() { BEGIN STR; }\n", false),
    ] {
        let mut client = Client::new();
        client.write(file, code);
        client.open("a.l", "%{\n#include \"inc/go.h\"\n%}\n%x ¦STR\n%%\n");
        assert_eq!(
            rename(&mut client).is_err_and(|refusal| refusal.message.ends_with(file)),
            is_use,
            "{file}"
        );
    }
}

//! Under no flag of gcc's or clang's does our output draw more warnings than flex's.

use crate::example::as_flex;
use lex_tests::{Compiler, Scratch, check_all, sample, workspace};
use regex_lite::Regex;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// The flags that may find more in our output, and why. Also left out are those that take a size, those
/// that need `-fanalyzer`, and `-Wsystem-headers`, which is about the libraries.
const EXCEPTIONS: &[(Compiler, &str)] = &[
    // Before version 13, g++ heeds no pragma about the preprocessor. It finds some 30 in flex's output too.
    (Compiler::GccAsCpp, "-Wunused-macros in .c"),
];

/// A scanner for both generators. What follows a `|` in its options, and its `extension`, are ours alone.
struct Subject {
    rules: &'static str,
    extension: &'static str,
    options: &'static [&'static str],
}

const KEYWORDS: &str = r#"
if|else|while|for|do|return|break|continue|switch|case|default|goto|int|char  return 1;
[a-z_][a-z0-9_]*                return 2;
[0-9]+("."[0-9]+)?              return 3;
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
\"[^"\n]*\"                     { ECHO; yymore(); }
[ \t\n]+                        ;
[-+();]                         return 4;
"#;
const WORDS: &str = r#"
^#              { BEGIN NOTE; yy_set_bol(YY_AT_BOL()); }
<NOTE>.+$       { ECHO; BEGIN(INITIAL); yy_set_interactive(YY_START); }
a+/b+c          yymore();
b+c             { yyless(yyleng - 1); YY_NEW_FILE; }
c               { if (YY_CURRENT_BUFFER) unput('d'); }
x{40,99}        { YY_FATAL_ERROR("x"); }
<<EOF>>         { yyterminate(); }
"#;
const FILTER: &str = "\ncolor  return 1;\ngray  return 2;\n";
const REJECTING: &str = "\n^she  { ECHO; REJECT; }\nh+/e+  { REJECT; }\n[a-z]+  return 1;\n";
const EXTENSION: &str = r##"
(?<key>[é-ü]+)("="(?<value>[0-9]*))?(?!"(")   { if (yygroup(value)) return yygroupleng(key); }
"#"(?<key>[a-z]*)(?<rest>[a-z]+)(?<n>[0-9]*)(?<unit>[A-Z]*)((?<x>";;")|";"?)   return !yygroup(rest);
"<!"(?until:"!>")   ;
"##;

const SUBJECTS: [Subject; 6] = [
    Subject {
        rules: KEYWORDS,
        extension: "",
        options: &[
            "--yylineno --main",
            "-R --bison-bridge --bison-locations --stack --yylineno -Pmy",
            "-+ --yylineno --stack",
            "-i -d | --stdinit --engine=mixed",
            "-+ -B -d --main | --engine=tables",
        ],
    },
    Subject {
        rules: WORDS,
        extension: "",
        options: &[
            "-R --array --main --always-interactive",
            "-l",
            "--read --yylineno | --noflex --engine=tables",
            "-+ --yyclass=Mine",
            "--noyywrap --never-interactive | --feed",
        ],
    },
    Subject { rules: FILTER, extension: "", options: &["-B --yylineno", "-+", "-s | --noflex"] },
    Subject {
        rules: REJECTING,
        extension: "",
        options: &["--yylineno | --engine=tables", "-R --array", "-l", "-+"],
    },
    Subject {
        rules: KEYWORDS,
        extension: EXTENSION,
        options: &["| --unicode", "-R | --unicode --feed"],
    },
    Subject {
        rules: REJECTING,
        extension: EXTENSION,
        options: &["-+ | --unicode", "| --unicode --engine=tables"],
    },
];

const HEAD: &str = r#"%top{
typedef int YYSTYPE, YYLTYPE;
}
%{
#ifdef yyFlexLexer
struct Mine : yyFlexLexer { virtual int yylex(); };
#endif
%}
%x NOTE
%%"#;

struct Variant {
    subject: &'static Subject,
    options: &'static str,
}

fn variants() -> impl Iterator<Item = Variant> {
    let subjects: &'static [Subject] = &SUBJECTS;
    subjects
        .iter()
        .flat_map(|subject| subject.options.iter().map(move |options| Variant { subject, options }))
}

impl Variant {
    /// Writes flex.c and ours.c, and for each a file that includes its header.
    fn generate(&self) -> Scratch {
        let (scratch, Subject { rules, extension, .. }) = (Scratch::new(), self.subject);
        let (shared, own) = self.options.split_once('|').unwrap_or((self.options, ""));
        scratch.write("flex.l", format!("{HEAD}{rules}"));
        scratch.write("ours.l", format!("{HEAD}{rules}{extension}"));
        scratch
            .command("flex")
            .args(shared.split_whitespace())
            .args(["--header-file=flex.h", "-oflex.c", "flex.l"])
            .succeeds();
        let ours = as_flex(&scratch).args(shared.split_whitespace()).args(own.split_whitespace());
        ours.args(["--header-file=ours.h", "-oours.c", "ours.l"]).succeeds();
        for name in ["flex", "ours"] {
            scratch.write(format!("{name}-user.c"), format!("#include \"{name}.h\"\n"));
        }
        scratch
    }
}

/// Every flag that gcc lists for the language, at its highest level. Those that take a size are left out.
fn flags_of_gcc(scratch: &Scratch, language: &str) -> Vec<String> {
    let listed = |class: &str| {
        scratch.command("gcc").args(["-Q", &format!("--help=warnings,{class}")]).succeeds().text()
    };
    let flag = Regex::new(r"(?m)^  (-W[\w+-]*[\w+](?:=[a-z-]+)?)(?:=<\d,(\d)>)?\s").unwrap();
    let text = listed(language) + &listed("common");
    let flags = flag.captures_iter(&text).map(|found| match found.get(2) {
        Some(level) => format!("{}={}", &found[1], level.as_str()),
        None => found[1].to_owned(),
    });
    let is_a_warning = |flag: &String| {
        !["-Wno-", "-Werror", "-Wfatal", "-Wshadow-", "-Wshadow=", "-Wsystem-headers"]
            .iter()
            .any(|start| flag.starts_with(start))
    };
    let flags = Vec::from_iter(flags.filter(is_a_warning));
    assert!(flags.len() > 150, "gcc lists its flags in a new way");
    flags
}

/// The warnings under each flag. Those in the spec's own code, and in the header, are counted apart.
fn warnings(
    scratch: &Scratch,
    compiler: Compiler,
    flags: &[String],
    name: &str,
) -> BTreeMap<String, Vec<String>> {
    let compile =
        scratch.cc(compiler, &["-c", &format!("{name}.c"), &format!("{name}-user.c")]).args(flags);
    let outcome = compile.env("CPATH", workspace().join("lex-posix-cli/include")).succeeds();
    let warning = Regex::new(r"(?m)^(?:\./)?\w+(\.[lh])?.*warning: .*\[(-W[^\]]+)\]$").unwrap();
    let mut by_flag: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for found in warning.captures_iter(&outcome.stderr) {
        let part = found.get(1).map_or(".c", |ending| ending.as_str());
        by_flag.entry(format!("{} in {part}", &found[2])).or_default().push(found[0].to_owned());
    }
    by_flag
}

fn compare(variant: &Variant, compiler: Compiler, standard: &str) -> Result<(), String> {
    let scratch = variant.generate();
    let mut flags = match compiler {
        Compiler::Gcc => flags_of_gcc(&scratch, "c"),
        Compiler::GccAsCpp => flags_of_gcc(&scratch, "c++"),
        _ => vec!["-Weverything".into()],
    };
    // Only gcc has warnings that come from its optimiser.
    let effort = if flags.len() > 1 { "-O2" } else { "-fsyntax-only" };
    flags.extend([standard, effort].map(String::from));
    let [flexs, mut ours] = ["flex", "ours"].map(|name| warnings(&scratch, compiler, &flags, name));
    let of_flex = |flag: &str| flexs.get(flag).map_or(0, Vec::len);
    ours.retain(|flag, found| {
        found.len() > of_flex(flag) && !EXCEPTIONS.contains(&(compiler, flag))
    });
    let describe = |(flag, found): (&String, &Vec<String>)| {
        let some = found[..found.len().min(4)].join("\n  ");
        format!("\n{flag}: {} against flex's {}\n  {some}", found.len(), of_flex(flag))
    };
    let surplus = String::from_iter(ours.iter().map(describe));
    surplus
        .is_empty()
        .then_some(())
        .ok_or(format!("{compiler:?} {standard}, {}:{surplus}", variant.options))
}

#[test]
fn no_flag_finds_more_than_in_flexs_output() {
    let dialects = [
        (Compiler::Clang, "-std=gnu17"),
        (Compiler::Gcc, "-std=gnu17"),
        (Compiler::ClangAsCpp, "-std=gnu++17"),
        (Compiler::GccAsCpp, "-std=gnu++17"),
        (Compiler::Clang, "-std=gnu89"),
        (Compiler::Gcc, "-std=gnu89"),
        (Compiler::ClangAsCpp, "-std=gnu++98"),
    ];
    // flex's scanner for `-l` is no C++.
    let suits = |variant: &Variant, standard: &str| match standard.contains("++") {
        true => variant.options != "-l",
        false => !variant.options.contains("-+"),
    };
    let builds = dialects.into_iter().flat_map(|(compiler, standard)| {
        let variants = variants().filter(move |variant| suits(variant, standard));
        variants.map(move |variant| (variant, compiler, standard))
    });
    check_all(sample(7, builds), |(variant, compiler, standard)| {
        compare(&variant, compiler, standard)
    });
}

#[test]
fn the_subjects_use_all_of_the_support_code() {
    let function = Regex::new(r"\b(yylx_\w+)\(").unwrap();
    let functions = |text: &str| {
        BTreeSet::from_iter(function.captures_iter(text).map(|found| found[1].to_owned()))
    };
    let mut unused = BTreeSet::new();
    for folder in fs::read_dir(workspace().join("lex-posix-cli/support")).unwrap() {
        let path = folder.unwrap().path();
        let files = path.read_dir().into_iter().flatten().map(|file| file.unwrap().path());
        for file in files.chain(path.is_file().then(|| path.clone())) {
            unused.extend(functions(&fs::read_to_string(file).unwrap()));
        }
    }
    assert!(unused.contains("yylx_match"));
    for variant in variants() {
        unused = &unused - &functions(&variant.generate().read("ours.c"));
    }
    assert_eq!(unused, BTreeSet::new());
}

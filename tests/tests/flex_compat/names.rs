//! Every identifier that we emit is flex's, C's, or under our own prefix. All others are the spec's.

use crate::example::as_flex;
use lex_tests::{Compiler, ENGINES, Scratch, workspace};
use std::collections::BTreeSet;
use std::fs;

const LISTER: &str = r#"%option main
%%
"/*"([^*]|"*"+[^*/])*"*"+"/"|"//".*   ;
\"([^"\\\n]|\\.)*\"|'([^'\\\n]|\\.)+' ;
^#(include.*|[a-z]+)                  ;
##UL                                  ;
[0-9][0-9A-Za-z_]*                    ;
[A-Za-z_][0-9A-Za-z_]*                puts(yytext);
.|\n                                  ;
"#;

/// It takes every part of the fast path, and its own code has no names.
const SPEC: &str = r#"%%
if|else|while|for|do|return|break|continue|switch|case|default|goto|int|char  return 1;
[a-z_][a-z0-9_]*                return 2;
[0-9]+("."[0-9]+)?              return 3;
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
^#+/#*!                         yymore();
[ \t\n]+                        ;
[-+();]                         return 4;
<<EOF>>                         return 0;
"#;
const FILTER: &str = "%%\ncolor return 1;\ngräy return 2;\n";
const GROUPS: &str = "%%\n(?<x>a*)(?<y>a+)=((?<z>b+)|b*c)(?!d) REJECT;\n";

const OF_THE_LANGUAGES: &str = "bool break case char class const continue default defined delete do \
    dynamic_cast else enum extern false for goto if int long main namespace new private protected public \
    return short signed sizeof static static_cast struct switch template this true typedef typeid unsigned using virtual \
    void volatile while";

const OF_THE_LIBRARIES: &str = "EBADF EINTR EINVAL ENOMEM EOF FILE INT_MAX NULL UINT_MAX bad cerr cin \
    clear clearerr cout endl eof errno exit fail feof ferror fflush file fileno fprintf fread free ftell \
    fwrite gcount get getc isatty ios istream malloc memcpy memmove memset ostream putc rdbuf read \
    egptr filebuf flush is_open gbump good gptr memcmp realloc sbumpc size_t std stderr stdin stdio_sync_filebuf stdout streambuf streamsize strlen write";

/// They only become the text of a pragma, which no macro can change.
const OF_THE_PRAGMAS: &str = "GCC clang diagnostic ignored pop push";

/// The manual offers these, and flex's output does not show them.
const OFFERED: &str = "YY_NO_VECTORS YY_HEADER_EXPORT_START_CONDITIONS output yygroup yygroupleng \
    yyfeed yyfinish YY_NEED_INPUT";

fn identifiers(scratch: &Scratch, texts: &[String]) -> BTreeSet<String> {
    scratch.generate(LISTER, &[]);
    let names = scratch.compile(Compiler::Tcc, &["lex.yy.c"]).output(texts.join("\n"));
    names.lines().map(String::from).collect()
}

fn flexs_texts(scratch: &Scratch) -> Vec<String> {
    let mut texts = vec![fs::read_to_string("/usr/include/FlexLexer.h").unwrap()];
    scratch.write("flex.l", format!("%option stack\n{SPEC}! REJECT;\n"));
    for flags in ["-d -l", "--bison-locations", "-R --bison-locations --yylineno", "-+"] {
        let flags = flags.split(' ').chain(["--header-file=flex.h", "-oflex.c", "flex.l"]);
        scratch.command("flex").args(flags).succeeds();
        texts.extend([scratch.read("flex.c"), scratch.read("flex.h")]);
    }
    texts
}

/// The support code with all its branches, and what is printed into it.
fn our_texts(scratch: &Scratch) -> Vec<String> {
    let mut texts = Vec::new();
    let mut paths = vec![workspace().join("lex-posix-cli/support")];
    while let Some(path) = paths.pop() {
        match fs::read_dir(&path) {
            Ok(folder) => paths.extend(folder.map(|entry| entry.unwrap().path())),
            Err(_) => texts.push(fs::read_to_string(path).unwrap()),
        }
    }
    for spec in [SPEC, FILTER, GROUPS, &format!("{SPEC}! REJECT;\n")] {
        scratch.write("ours.l", spec);
        for flags in ["-d --yylineno", "-R -i --unicode", "-+", ENGINES[1]] {
            let flags = flags.split(' ').chain(["--header-file=ours.h", "-oours.c", "ours.l"]);
            as_flex(scratch).args(flags).succeeds();
            texts.extend([scratch.read("ours.c"), scratch.read("ours.h")]);
        }
    }
    texts
}

#[test]
fn we_take_no_name_that_flex_leaves_free() {
    let scratch = Scratch::new();
    let mut flexs = identifiers(&scratch, &flexs_texts(&scratch));
    // flex's locals, such as `i` and `buf`, would be in the way of a spec's macros.
    flexs.retain(|name| name.starts_with("yy") || name.contains(['_', 'L', 'E', 'Y']));
    let mut ours = identifiers(&scratch, &our_texts(&scratch));
    assert!(ours.contains("yylx_step_0") && ours.contains("yylx_word_0"));

    let listed =
        [OF_THE_LANGUAGES, OF_THE_LIBRARIES, OF_THE_PRAGMAS, OFFERED, "input unput"].join(" ");
    // `YY_WITH_` never reaches the output, and the `M4_` names come only when they are asked for.
    let prefixes = ["yylx_", "YYLX_", "_", "YY_WITH_", "M4_YY_"];
    ours.retain(|name| {
        !prefixes.iter().any(|prefix| name.starts_with(prefix))
            && !flexs.contains(name)
            && !listed.split(' ').any(|word| word == name)
    });
    assert_eq!(ours, BTreeSet::new());
}

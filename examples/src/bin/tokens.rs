//! Lists the tokens of a Rust source file, each with its line and column.
//!
//! ```sh
//! cargo run -p lex-examples --bin tokens -- lex-core/src/lib.rs
//! ```

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::{env, fs};

#[derive(Debug)]
enum Kind {
    Keyword,
    Name,
    Lifetime,
    Number,
    Character,
    String,
    Comment,
    Punctuation,
    Unclosed,
    Unknown,
}

lex_runtime::lex! {
    struct Scanner {
        /// The open comments, or the `#`s that close a raw string.
        depth: usize,
    }
    type Token = Kind;
    <
%x COMMENT RAW
NAME        r"[\p{XID_Start}_]\p{XID_Continue}*"
DIGITS      [0-9][0-9_]*
ESCAPE      r"\\(.|\n)"
%%
as|async|await|break|const|continue|crate|dyn|else|enum|extern|false|fn     |
for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|Self         |
static|struct|super|trait|true|type|unsafe|use|where|while                  return Kind::Keyword;

("r#")?{NAME}                           return Kind::Name;
"'"{NAME}                               return Kind::Lifetime;
{DIGITS}("."{DIGITS})?{NAME}?           |
r"{DIGITS}\.(?![._\p{XID_Start}])"      |
{DIGITS}("."{DIGITS})?[eE][-+]{DIGITS}{NAME}?   return Kind::Number;
r"b?'([^'\\\n]|\\.[^'\n]*)'"            return Kind::Character;
r#"[bc]?\"([^"\\]|{ESCAPE})*\""#        return Kind::String;
"//".*                                  return Kind::Comment;

"/*"                    { self.depth = 1; yymore(); BEGIN COMMENT; }
<COMMENT>"/*"           { self.depth += 1; yymore(); }
<COMMENT>"*/"           {
                            self.depth -= 1;
                            if self.depth == 0 { BEGIN INITIAL; return Kind::Comment; }
                            yymore();
                        }

r##"[bc]?r(?<hashes>#*)\""##    { self.depth = hashes.len(); yymore(); BEGIN RAW; }
<RAW>r##"\"(?<hashes>#*)"##     {
                            if hashes.len() >= self.depth { BEGIN INITIAL; return Kind::String; }
                            yymore();
                        }

<COMMENT,RAW>r#"[^*/"]+|."#     yymore();
<COMMENT,RAW><<EOF>>            { BEGIN INITIAL; return Kind::Unclosed; }

"::"|"->"|"=>"|"&&"|"||"|".."[.=]?      |
([-+*/%^&|=!<>]|"<<"|">>")"="?          |
r"[][(){}.,;:#$?@~]"                    return Kind::Punctuation;
[[:space:]]+                            ;
.                                       return Kind::Unknown;
    >
}

fn list(source: &str) -> io::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    let mut scanner = Scanner::new(source);
    while let Some(kind) = scanner.yylex()? {
        let place = format!("{}:{}", scanner.line(), scanner.column());
        let kind = format!("{kind:?}");
        writeln!(output, "{place:8} {kind:12} {}", scanner.yytext().replace('\n', "\\n"))?;
    }
    output.flush()
}

fn main() -> ExitCode {
    let [_, path] = &env::args_os().collect::<Vec<_>>()[..] else {
        eprintln!("usage: tokens FILE.rs");
        return ExitCode::from(2);
    };
    match fs::read_to_string(path).and_then(|source| list(&source)) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("{}: {error}", path.display());
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

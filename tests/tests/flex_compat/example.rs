//! Runs one spec as every kind of scanner, and through flex, which vouches for the expected output.

use lex_tests::{Compiler, ENGINES, Outcome, Program, Run, SANITIZERS, Scratch};

/// Lets one spec serve a plain and a reentrant scanner. `run` is the spec's own or the default.
const PRELUDE: &str = r#"%top{
#ifdef REENTRANT
#define ONLY yyscanner
#define LAST , yyscanner
#define PARAMETER yyscan_t yyscanner
#define GUTS struct yyguts_t *yyg = (struct yyguts_t *)yyscanner; (void)yyg;
#else
#define ONLY
#define LAST
#define PARAMETER void
#define GUTS
#endif
}
%option noyywrap
"#;

const MAIN: &str = r#"
int main(void) {
#ifdef REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner)) return 9;
#endif
    run(ONLY);
    return yylex_destroy(ONLY);
}
"#;

/// Prepares to run the program under the name `flex`.
pub fn as_flex(scratch: &Scratch) -> Run {
    scratch.link_names();
    scratch.command(scratch.path("bin/flex"))
}

pub struct Example {
    scratch: Scratch,
    spec: String,
    run: &'static str,
    input: Vec<u8>,
    kinds: &'static [&'static [&'static str]],
    like_flex: bool,
}

const PLAIN: &[&str] = &[];
const REENTRANT: &[&str] = &["-R", "-DREENTRANT"];

impl Example {
    pub fn new(spec: &str) -> Example {
        Example {
            scratch: Scratch::new(),
            spec: spec.into(),
            run: "while (yylex(ONLY)) continue;",
            input: Vec::new(),
            kinds: &[PLAIN, REENTRANT],
            like_flex: true,
        }
    }

    /// The statements that use the scanner, in place of a loop over `yylex`.
    pub fn run(self, run: &'static str) -> Example {
        Example { run, ..self }
    }

    pub fn input(self, input: impl AsRef<[u8]>) -> Example {
        Example { input: input.as_ref().into(), ..self }
    }

    pub fn file(self, name: &str, contents: &str) -> Example {
        self.scratch.write(name, contents);
        self
    }

    pub fn only_plain(self) -> Example {
        Example { kinds: &[PLAIN], ..self }
    }

    pub fn only_reentrant(self) -> Example {
        Example { kinds: &[REENTRANT], ..self }
    }

    /// Marks one of the differences in docs/flex.md, so that flex is not asked.
    pub fn unlike_flex(self) -> Example {
        Example { like_flex: false, ..self }
    }

    #[track_caller]
    pub fn prints(&self, expected: &str) {
        for (build, outcome) in self.outcomes() {
            assert!(outcome.status.success(), "{build}: {outcome}");
            assert_eq!(outcome.text(), expected, "{build}");
        }
    }

    /// The scanner exits as after a fatal error, and `message` is part of what it says.
    #[track_caller]
    pub fn dies(&self, message: &str) {
        for (build, outcome) in self.outcomes() {
            let died = outcome.status.code() == Some(2) && outcome.stderr.contains(message);
            assert!(died, "{build}: {outcome}");
        }
    }

    /// How each build of the scanner ends. tcc makes most of them, because it is quick.
    pub fn outcomes(&self) -> Vec<(String, Outcome)> {
        let Example { scratch, spec, run, .. } = self;
        let delimiter = if spec.matches("%%").count() < 2 { "%%\n" } else { "" };
        let driver = format!("static void run(PARAMETER) {{ GUTS {{\n{run}\n}} }}{MAIN}");
        scratch.write("scan.l", format!("{PRELUDE}{spec}{delimiter}{driver}"));
        let mut outcomes = Vec::new();
        let mut record = |build: String, program: Program| {
            outcomes.push((build, program.command().input(&self.input).run()));
        };
        let quickly = |kind: &[&str]| {
            let defines = kind.iter().copied().filter(|flag| flag.starts_with("-D"));
            scratch.compile(Compiler::Tcc, &defines.chain(["lex.yy.c"]).collect::<Vec<_>>())
        };
        for kind in self.kinds {
            if self.like_flex {
                scratch.command("flex").args(*kind).arg("scan.l").succeeds();
                record(format!("flex {kind:?}"), quickly(kind));
            }
            for engine in ENGINES.iter().rev() {
                scratch.lex(kind).args([engine, "scan.l"]).succeeds();
                record(format!("{engine} {kind:?}"), quickly(kind));
            }
        }
        let checked = [&SANITIZERS[..], &["lex.yy.c"]].concat();
        record("direct, with sanitizers".into(), scratch.compile(Compiler::Gcc, &checked));
        outcomes
    }
}

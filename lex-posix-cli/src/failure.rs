//! The ways a run can fail.

use std::io;
use std::path::PathBuf;

pub enum Failure {
    Usage {
        message: String,
        help: Option<String>,
    },
    Read {
        name: String,
        cause: io::Error,
    },
    Write {
        path: PathBuf,
        cause: io::Error,
    },
    /// `--verify` found these outputs missing or different.
    Stale(Vec<PathBuf>),
    /// The Rust that was made of the spec does not parse.
    BadRust(String),
    /// Its diagnostics have been shown.
    BadSpec,
}

impl Failure {
    pub fn usage(message: impl ToString) -> Failure {
        Failure::Usage { message: message.to_string(), help: None }
    }

    /// What is left to tell the user.
    pub fn message(&self) -> Option<String> {
        let text = match self {
            Failure::Usage { message, help } => {
                format!(
                    "{message}\nhelp: {}",
                    help.as_deref().unwrap_or("`--help` lists the options")
                )
            }
            Failure::Read { name, cause } => format!("cannot read {name}: {cause}"),
            // The reader, such as `head`, has what it wanted.
            Failure::Write { cause, .. } if cause.kind() == io::ErrorKind::BrokenPipe => {
                return None;
            }
            Failure::Write { path, cause } => format!("cannot write {}: {cause}", path.display()),
            Failure::Stale(paths) => {
                let state = |path: &PathBuf| if path.exists() { "out of date" } else { "missing" };
                let each = |path: &PathBuf| format!("{} is {}", path.display(), state(path));
                let all = Vec::from_iter(paths.iter().map(each)).join(", and ");
                format!("{all}\nhelp: run the same command without `--verify`")
            }
            Failure::BadRust(cause) => format!("the scanner is not well-formed Rust: {cause}"),
            Failure::BadSpec => return None,
        };
        Some(format!("{}: error: {text}\n", env!("CARGO_PKG_NAME")))
    }
}

impl From<lexopt::Error> for Failure {
    fn from(error: lexopt::Error) -> Failure {
        Failure::usage(error)
    }
}

impl From<lex_core::diagnostic::Error> for Failure {
    fn from(error: lex_core::diagnostic::Error) -> Failure {
        let explanation = error.explain();
        Failure::Usage { message: explanation.message, help: Some(explanation.help) }
    }
}

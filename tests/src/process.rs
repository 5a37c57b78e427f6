//! Runs a program to its end and keeps what it printed.

use std::ffi::OsStr;
use std::fmt;
use std::io::{Read, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::thread;
use std::time::Duration;
use wait_timeout::ChildExt;

/// Turns a scanner that loops for ever into a failure. It is no measure of speed.
const PATIENCE: Duration = Duration::from_secs(600);
/// Keeps a scanner that prints for ever from filling the memory.
const MOST_OUTPUT: u64 = 1 << 29;

/// A command, with the bytes for its standard input.
#[must_use]
pub struct Run {
    command: Command,
    input: Vec<u8>,
}

impl Run {
    /// Prepares to run `program`, with empty input.
    pub fn new(program: impl AsRef<OsStr>) -> Run {
        let mut command = Command::new(program);
        command.env_remove("POSIXLY_CORRECT");
        Run { command, input: Vec::new() }
    }

    /// Adds an argument.
    pub fn arg(self, argument: impl AsRef<OsStr>) -> Run {
        self.args([argument])
    }

    /// Adds arguments.
    pub fn args(mut self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Run {
        self.command.args(arguments);
        self
    }

    /// Sets an environment variable.
    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Run {
        self.command.env(name, value);
        self
    }

    /// Sets the working folder.
    pub fn within(mut self, folder: impl AsRef<std::path::Path>) -> Run {
        self.command.current_dir(folder);
        self
    }

    /// Sets what arrives, through a pipe, on standard input.
    pub fn input(mut self, bytes: impl AsRef<[u8]>) -> Run {
        self.input = bytes.as_ref().to_vec();
        self
    }

    /// The bare command, for a test that talks to the program while it runs.
    pub fn into_command(self) -> Command {
        self.command
    }

    /// Runs the command, whatever its exit status.
    #[track_caller]
    pub fn run(self) -> Outcome {
        let Run { mut command, input } = self;
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = match command.spawn() {
            Ok(child) => child,
            Err(error) => {
                panic!("cannot run {:?}; is it installed? {error}", command.get_program())
            }
        };
        let (mut stdin, stdout, stderr) = (
            child.stdin.take().unwrap(),
            child.stdout.take().unwrap(),
            child.stderr.take().unwrap(),
        );
        thread::scope(|scope| {
            // A program may exit without reading all its input.
            scope.spawn(move || drop(stdin.write_all(&input)));
            let (stdout, stderr) = (scope.spawn(|| drain(stdout)), scope.spawn(|| drain(stderr)));
            let Some(status) = child.wait_timeout(PATIENCE).unwrap() else {
                child.kill().unwrap();
                panic!("{command:?} did not end");
            };
            Outcome {
                command: format!("{command:?}"),
                status,
                stdout: stdout.join().unwrap(),
                stderr: String::from_utf8_lossy(&stderr.join().unwrap()).into_owned(),
            }
        })
    }

    /// Runs the command, which must exit with 0.
    #[track_caller]
    pub fn succeeds(self) -> Outcome {
        let outcome = self.run();
        assert!(outcome.status.success(), "{outcome}");
        outcome
    }

    /// Runs the command, which must exit, not crash, with a status other than 0.
    #[track_caller]
    pub fn fails(self) -> Outcome {
        let outcome = self.run();
        assert!(outcome.status.code().is_some_and(|code| code != 0), "{outcome}");
        outcome
    }
}

fn drain(stream: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    stream.take(MOST_OUTPUT).read_to_end(&mut bytes).unwrap();
    bytes
}

/// How a command ended. `Display` shows it for a failure message.
pub struct Outcome {
    command: String,
    /// The exit status.
    pub status: ExitStatus,
    /// Standard output.
    pub stdout: Vec<u8>,
    /// Standard error.
    pub stderr: String,
}

impl Outcome {
    /// Standard output, as text.
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Outcome { command, status, stderr, .. } = self;
        write!(
            f,
            "{command}: {status}\n-- stdout\n{:.4000}\n-- stderr\n{stderr:.8000}",
            self.text()
        )
    }
}

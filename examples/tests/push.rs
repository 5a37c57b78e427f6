//! The C example whose input is pushed.

use lex_tests::{Scratch, cli, workspace};
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

#[test]
fn each_sum_is_answered_once_it_is_complete() {
    let scratch = Scratch::new();
    for name in ["Makefile", "grammar.y", "main.c", "scanner.l"] {
        fs::copy(workspace().join("examples/push").join(name), scratch.path(name)).unwrap();
    }
    let make = scratch.command("make").arg("CFLAGS=-Wall -Wextra -Werror");
    make.arg(format!("LEX={}", cli().display())).succeeds();

    let mut command = scratch.command(scratch.path("sums")).into_command();
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    // Each piece ends inside a token.
    for (piece, answer) in [("1 + 2 * 3; 1", "7"), ("2.5 * 2; /* a\n*", "25"), ("/ 8 / 2;\n3", "4")]
    {
        input.write_all(piece.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), &ended.stderr[..]), (Some(1), &b"line 3: syntax error\n"[..]));
}

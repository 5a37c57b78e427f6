//! A contender whose scanner the driver has written as a file beside this one.
mod scanner;

use scanner::Scanner;

fn main() {
    harness::serve_lex!(Scanner);
}

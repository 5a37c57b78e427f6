//! The program in place of flex 2.6.4: its syntax, options, C interface and use in builds.

mod buffers;
mod builds;
mod example;
mod flags;
mod hooks;
mod linking;
mod names;
mod options;
mod projects;
mod random_calls;
mod reentrant;
mod shapes;
mod syntax;
mod warnings;
mod words;

//! With a `Token`, text that no rule matches is hardly meant to be printed.

use lex_runtime::lex;

lex! {
    struct Forgetful;
    type Token = u8;
    <
%x TAG
%%
"<"             BEGIN TAG;
.               return 1;
<TAG>">"        BEGIN INITIAL;
    >
}

lex! {
    struct Deliberate;
    type Token = u8;
    <
%%
a               return 1;
r".|\n"         ECHO;
    >
}

lex! {
    struct Allowed;
    type Token = u8;
    <
%option allow="unmatched-input"
%%
a               return 1;
    >
}

lex! {
    struct Unfinished;
    type Token = u8;
    <
%%
a               1
    >
}

fn main() {
    let _ = (Forgetful::new(""), Deliberate::new(""), Allowed::new(""), Unfinished::new(""));
}

//! A filter whose echoes wait while some actions run, and must be out before the others.

lex_runtime::lex! {<
%x QUIET
%%
"-"+            ;
"_"+            output(' ');
"="             { ECHO; output('='); }
"("             BEGIN QUIET;
<QUIET>[a-z]    ;
<QUIET>")"      BEGIN(INITIAL);
p               print!("P");
r               return 1;
j               { print!("J"); REJECT; }
j               output('!');
<<EOF>>         { output('<'); print!(">"); yyterminate(); }
>}

struct AtExit;

impl Drop for AtExit {
    fn drop(&mut self) {
        Scanner::new("a_b").for_each(drop);
    }
}

thread_local!(static AT_EXIT: AtExit = const { AtExit });

fn main() -> Result<(), lex_runtime::Error> {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mark = |token: Result<i32, _>| token.map(|_| print!("R"));
    // This thread drops its own variable after any that the scanner has made.
    let work = move || {
        AT_EXIT.with(|_| ());
        Scanner::new(&text).try_for_each(mark)?;
        Scanner::from_reader(text.as_bytes()).try_for_each(mark)
    };
    std::thread::spawn(work).join().unwrap()
}

//! The rules of scripts.l for logos, over `str`.

#[derive(logos::Logos, Clone, Copy)]
#[logos(skip r"[ \t\n]+")]
enum Token {
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name = 1,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex(r"[(\[{]")]
    Opener,
    #[regex(r"[)\]}]")]
    Closer,
    #[regex("[,;:.]")]
    Separator,
    #[regex(".", priority = 0)]
    Other,
}

fn main() {
    harness::race(harness::load_text().as_str(), |text, _| {
        let mut lexer = logos::Lexer::<Token>::new(text);
        let mut tally = harness::Tally::default();
        while let Some(Ok(token)) = lexer.next() {
            tally.count(token as i32, lexer.span().len());
        }
        tally
    });
}

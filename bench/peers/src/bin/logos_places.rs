//! Lines are counted in logos's callbacks, and a column is the distance from the line's start.

#[path = "../../../callers/c.rs"]
mod caller;

mod rules {
    include!("../../c_tokens_logos.rs");

    c_tokens! {
        #[logos(extras = Lines)]
        #[logos(skip r"[ \t\x0b\x0c\r]+")]
        #[logos(skip(r"\n[ \t]*", start_line))]
        #[logos(skip(r"/\*([^*]|\*+[^*/])*\*+/", count_lines))]
    }

    #[derive(Default)]
    pub struct Lines {
        pub count: usize,
        pub start: usize,
    }

    fn start_line(lexer: &mut Lexer) {
        lexer.extras = Lines { count: lexer.extras.count + 1, start: lexer.span().start + 1 };
    }

    pub fn count_lines(lexer: &mut Lexer) {
        if let Some(last) = lexer.slice().rfind('\n') {
            lexer.extras.count += lexer.slice().bytes().filter(|&byte| byte == b'\n').count();
            lexer.extras.start = lexer.span().start + last + 1;
        }
    }
}

fn main() {
    harness::serve_pieces(|pieces| {
        caller::outline(pieces.iter().map(|&piece| rules::Lexer::new(piece)), |token, lexer| {
            let (line, column) = (lexer.extras.count, lexer.span().start - lexer.extras.start);
            if let rules::Token::String(_) = token {
                rules::count_lines(lexer);
            }
            (line + 1) << 8 | (column + 1)
        })
    });
}

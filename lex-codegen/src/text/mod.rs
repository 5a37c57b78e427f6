//! The lex text in its three forms, and the way back from a place in it to Rust tokens.

mod bare;
mod code;
mod file;
mod gaps;
mod literal;
mod path;

pub use code::{Code, Leaf, Node, statements, stream};
#[cfg(feature = "standalone")]
pub use code::{joined, trivia_length};

use crate::mistake::{Mistake, TokenRange};
use crate::origin::{LineColumn, Origin};
use crate::tokens::{is_punct, is_word};
use bare::Layout;
use file::File;
use lex_core::diagnostic::{Diagnostic, Error, Problem};
use lex_core::source::{Location, Source, Span as TextSpan};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use std::rc::Rc;

const FORMS: &str = "write it between `<` and `>`, as a string, or as `include!(\"file.l\")`";

/// A lex text, and where it stands.
pub struct LexText {
    /// What lex-core reads. Its files have the names that the origin gave.
    pub source: Source,
    pub(crate) origin: Rc<dyn Origin>,
    form: Form,
}

/// In a string or a file, every place has the span of one literal.
enum Form {
    Bare(Layout),
    String {
        span: Span,
        /// Its lines are numbered as those of its file, and not from its own start.
        has_file_lines: bool,
        has_escapes: bool,
    },
    Files(Vec<File>),
    /// Outside a macro. Its tokens have places, but only in this process.
    #[cfg_attr(not(feature = "standalone"), expect(dead_code))]
    Plain,
}

/// Why there is no text.
pub enum Unread {
    Mistake(Mistake),
    /// The IDE withholds what is needed.
    NoLayout,
}

impl From<Mistake> for Unread {
    fn from(mistake: Mistake) -> Unread {
        Unread::Mistake(mistake)
    }
}

/// How a call holds its text.
#[derive(Clone, Copy, Debug)]
pub enum Holder {
    /// Between `<` and `>`.
    Bare,
    /// In this literal.
    String(Span),
    /// In files of its own.
    Files,
}

impl LexText {
    #[cfg(feature = "standalone")]
    pub(crate) fn plain(origin: Rc<dyn Origin>, source: Source) -> LexText {
        LexText { origin, source, form: Form::Plain }
    }

    /// How it is held.
    pub fn holder(&self) -> Holder {
        match self.form {
            Form::Bare(_) => Holder::Bare,
            Form::String { span, .. } => Holder::String(span),
            Form::Files(_) | Form::Plain => Holder::Files,
        }
    }

    /// Where the byte at `offset` stands in the Rust file, if the text is bare.
    pub fn line_column(&self, offset: usize) -> Option<LineColumn> {
        let Form::Bare(layout) = &self.form else { return None };
        Some(layout.line_column(&self.source, offset))
    }

    /// A span of the user's own that holds every action, if there is one.
    pub(crate) fn whole(&self) -> Option<Span> {
        let Form::Bare(layout) = &self.form else { return None };
        Some(layout.whole())
    }

    pub(crate) fn read(origin: &Rc<dyn Origin>, tokens: &[TokenTree]) -> Result<LexText, Unread> {
        match tokens {
            [text @ .., last] if is_punct(last, ';') => LexText::read(origin, text),
            [open, inside @ .., close] if is_punct(open, '<') && is_punct(close, '>') => {
                bare::read(origin, open, inside, close)
            }
            [TokenTree::Ident(name), bang, TokenTree::Group(argument)]
                if name == "include" && is_punct(bang, '!') =>
            {
                file::read(origin, argument)
            }
            // What `macro_rules!` passes on as an expression or a literal.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                LexText::read(origin, &Vec::from_iter(group.stream()))
            }
            [TokenTree::Literal(text)] => {
                literal::read(origin, text).ok_or_else(|| not_a_text(tokens).into())
            }
            _ => Err(not_a_text(tokens).into()),
        }
    }

    /// Whether the compiler can point at single tokens of the text.
    pub(crate) fn has_spans(&self) -> bool {
        matches!(self.form, Form::Bare(_) | Form::Plain)
    }

    /// Whether the compiler's marks on [`span_range`](Self::span_range) show just `span`.
    pub(crate) fn can_mark(&self, span: TextSpan) -> bool {
        matches!(&self.form, Form::Bare(layout) if layout.is_whole_tokens(span))
    }

    pub(crate) fn span_range(&self, span: TextSpan) -> TokenRange {
        match &self.form {
            Form::Bare(layout) => layout.span_range(span),
            Form::String { span, .. } => TokenRange::single(*span),
            Form::Files(files) => TokenRange::single(file::holding(files, span).argument.span),
            Form::Plain => TokenRange::single(Span::call_site()),
        }
    }

    /// Where the line of `span` is, unless the compiler says so itself.
    pub(crate) fn name_line(&self, span: TextSpan) -> Option<String> {
        let Location { file, line, .. } = self.source.locate(span.start);
        match self.form {
            Form::Bare(_) => None,
            Form::String { has_file_lines: false, .. } => {
                Some(format!("line {line} of the string"))
            }
            _ => Some(format!("{file}:{line}")),
        }
    }

    /// The line of `span`, to end an identifier with. Where there are several files, it says which.
    pub(crate) fn line_as_word(&self, span: TextSpan) -> String {
        let line = self.source.locate(span.start).line;
        match &self.form {
            Form::Files(files) if files.len() > 1 => {
                let name = file::holding(files, span).argument.path.file_name().unwrap_or_default();
                let name =
                    name.to_string_lossy().replace(|c: char| !c.is_ascii_alphanumeric(), "_");
                format!("{line}_of_{name}")
            }
            _ => line.to_string(),
        }
    }

    /// What this form adds to an explanation that was written for a plain lex file.
    pub(crate) fn note_on(&self, diagnostic: &Diagnostic) -> Option<&'static str> {
        use Error::{IndentedDelimiter, IndentedRule, MissingAction, Unclosed};
        let help = diagnostic.explain().help;
        let is_raw = || self.source.excerpt(diagnostic.span).text.contains("r\"");
        match (&self.form, &diagnostic.problem) {
            (Form::Bare(_), _) if help.contains("column one") => {
                Some("between `<` and `>`, column one is the column of `%%`")
            }
            (Form::Bare(_), _) if help.contains('\\') && !is_raw() => Some(
                "between `<` and `>`, a pattern with a backslash goes in a raw string: r\"...\"",
            ),
            (
                Form::String { has_escapes: true, .. },
                Problem::Error(MissingAction | Unclosed(_)),
            ) => Some("Rust has replaced this string's escapes; r#\"...\"# leaves them to lex"),
            (Form::String { .. }, Problem::Error(IndentedDelimiter | IndentedRule)) => {
                Some("a string keeps its indentation; the `< ... >` form may be indented")
            }
            _ => None,
        }
    }

    /// The blanks in brackets that may have been tabs, since the compiler has lost the source.
    pub(crate) fn unseen_blanks(&self) -> Vec<TextSpan> {
        if let Form::Bare(layout) = &self.form { layout.unseen_blanks() } else { Vec::new() }
    }

    /// Makes cargo rebuild when a file, or a variable in its path, changes.
    pub(crate) fn dependency(&self) -> Option<TokenStream> {
        let Form::Files(files) = &self.form else { return None };
        let paths = files.iter().map(|file| &file.absolute_path);
        let variables = files.iter().flat_map(|file| &file.argument.variables);
        let guard = files.iter().any(|file| file.is_guessed).then(only_for_the_ide);
        Some(quote! {
            #guard
            #(const _: &[u8] = ::core::include_bytes!(#paths);)*
            #(const _: &str = ::core::env!(#variables);)*
        })
    }
}

/// Goes with an expansion that rests on a guess, so that it is never built.
pub fn only_for_the_ide() -> TokenStream {
    quote! {
        #[allow(unexpected_cfgs)]
        const _: () = {
            #[cfg(not(rust_analyzer))]
            ::core::compile_error!("`lex!` cannot see where its tokens or its file are: give the lex text as a string");
        };
    }
}

fn not_a_text(tokens: &[TokenTree]) -> Mistake {
    let late_header = tokens.windows(2).rfind(|pair| {
        let ends_text = is_punct(&pair[0], '>') || matches!(pair[0], TokenTree::Literal(_));
        ends_text && is_word(&pair[1], &["pub", "struct", "type"])
    });
    let has_rules = tokens.windows(2).any(|pair| pair.iter().all(|token| is_punct(token, '%')));
    match (tokens, late_header) {
        ([], _) => Mistake::at(Span::call_site(), "the lex text is missing", FORMS),
        (_, Some([_, item])) => {
            Mistake::on(item, "the header comes before the lex text", "move this item up")
        }
        ([open, ..], _) if is_punct(open, '<') => Mistake::on(
            open,
            "this `<` is never closed",
            "end the lex text with `>`, and put nothing after it",
        ),
        ([name, bang, _], _) if is_word(name, &["include_str", "include_bytes"]) => Mistake::on(
            quote!(#name #bang),
            format!("`lex!` cannot expand `{name}!`"),
            "write `include!` instead",
        ),
        ([first, ..], _) if has_rules => {
            Mistake::on(first, "expected `<` before the lex text", FORMS)
        }
        ([TokenTree::Literal(_), next, ..], _) => Mistake::on(
            next,
            "the lex text has ended before this",
            "give it as one string; r#\"...\"# can hold quotes",
        ),
        ([first, ..], _) if tokens.iter().any(|token| is_punct(token, ';')) => Mistake::on(
            first,
            "expected the header or the lex text",
            "the header has `struct Name;`, `type Token`, `type Text` and `type Error`",
        ),
        ([first, ..], _) => Mistake::on(first, "expected the lex text", FORMS),
    }
}

//! Diagnostics, as editors and people read them.

use crate::failure::Failure;
use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use anstream::{AutoStream, ColorChoice};
use lex_core::diagnostic::Message;
use lex_core::source::{Excerpt, Location, Source, Span};

/// Beyond this many the input is probably not a lex spec, and the first ones would scroll away.
const MOST_SHOWN: usize = 100;

/// Fails if any is an error.
pub fn show(source: &Source, diagnostics: &[Message]) -> Result<(), Failure> {
    let colour = AutoStream::choice(&std::io::stderr()) != ColorChoice::Never;
    let mut shown: Vec<_> = diagnostics.iter().collect();
    if shown.len() > MOST_SHOWN {
        shown.sort_by_key(|diagnostic| !diagnostic.is_error);
    }
    let mut text: String = shown
        .iter()
        .take(MOST_SHOWN)
        .map(|diagnostic| render(source, diagnostic, colour))
        .collect();
    if shown.len() > MOST_SHOWN {
        text += &format!("... and {} more\n", shown.len() - MOST_SHOWN);
    }
    crate::streams::print_error(&text);
    if diagnostics.iter().any(|it| it.is_error) { Err(Failure::BadSpec) } else { Ok(()) }
}

fn render(source: &Source, diagnostic: &Message, colour: bool) -> String {
    let (level, word, hue) = match diagnostic.is_error {
        true => (Level::ERROR, "error", AnsiColor::BrightRed),
        false => (Level::WARNING, "warning", AnsiColor::Yellow),
    };
    let (style, renderer) = match colour {
        true => (hue.on_default().bold(), Renderer::styled()),
        false => (Style::new(), Renderer::plain()),
    };
    let explanation = &diagnostic.explanation;
    let Location { file, line, column } = source.locate(diagnostic.span.start);
    let lint = diagnostic.lint.map(|lint| format!(" [{}]", lint.name())).unwrap_or_default();
    let group = Group::with_level(level)
        .elements(snippets(source, diagnostic))
        .element(Level::HELP.message(&explanation.help));
    let message = explanation.message.replace(char::is_control, "?");
    format!(
        "{file}:{line}:{column}: {style}{word}{style:#}: {message}{lint}\n{}\n",
        renderer.render(&[group])
    )
}

type Quote<'a> = Snippet<'a, Annotation<'a>>;

fn snippets<'a>(source: &'a Source, diagnostic: &Message) -> Vec<Quote<'a>> {
    let mut marks = vec![(diagnostic.span, AnnotationKind::Primary, None)];
    let related = diagnostic.related.iter();
    marks.extend(
        related.map(|related| (related.span, AnnotationKind::Context, Some(related.label))),
    );
    let place = |span: Span| source.locate(span.start);
    let own_file = place(diagnostic.span).file;
    marks.sort_by_key(|&(span, ..)| (place(span).file != own_file, span));
    // A very long line is cut differently round each of two marks.
    let share_a_quote = |a: Span, b: Span| {
        place(a).file == place(b).file
            && (place(a).line < place(b).line || source.excerpt(a).text == source.excerpt(b).text)
    };
    marks
        .chunk_by(|a, b| share_a_quote(a.0, b.0))
        .map(|marks| {
            let first = place(marks[0].0);
            let (mut text, mut line, mut annotations) = (String::new(), first.line, Vec::new());
            let mut line_start = 0;
            for &(span, kind, label) in marks {
                // The renderer numbers lines by counting them, and folds away all gaps but those of one.
                if place(span).line == line + 2 {
                    text += "\n";
                    text += &source.excerpt(source.line_before(span)).text;
                    line += 1;
                }
                if place(span).line > line {
                    text += &"\n".repeat(place(span).line - line);
                    (line, line_start) = (place(span).line, text.len());
                }
                let Excerpt { text: quoted, marked } = source.excerpt(span);
                let marked = line_start + marked.start..line_start + marked.end;
                annotations.push(kind.span(marked).label(label));
                text.replace_range(line_start.., &quoted);
            }
            let path = (first.file != own_file).then_some(first.file);
            Snippet::source(text).line_start(first.line).path(path).annotations(annotations)
        })
        .collect()
}

//! Explanations of what stands at a place, in Markdown.

use crate::document::Place;
use crate::names::{Name, NameKind, Piece};
use crate::unit::{Machine, Outdated, Unit};
use crate::vocabulary;
use lex_core::index::{Mark, MarkKind};
use lex_core::rules::RuleId;
use lex_core::source::Span;
use lex_core::{Symbol, spell};
use std::collections::BTreeMap;

/// Definitions that each use the last twice would be written out for ever.
const LONGEST_PATTERN: usize = 2000;
const LONGEST_EXAMPLE: usize = 60;
const MOST_LOSSES: usize = 6;

/// An explanation.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct Hover {
    pub place: Place,
    pub markdown: String,
}

impl Hover {
    /// For an editor that shows no Markdown. Backticks stay round short quotations, as in a message.
    pub fn plain_text(&self) -> String {
        let is_fence = |line: &str| {
            line.starts_with("```") && matches!(line.trim_start_matches('`'), "" | "text")
        };
        Vec::from_iter(self.markdown.lines().filter(|line| !is_fence(line))).join("\n")
    }
}

impl Unit {
    /// Explains the name, the option or the word of lex at `offset`.
    pub fn explain_word(&self, offset: usize) -> Option<Hover> {
        let name = self.name_at(offset).filter(|name| {
            name.place != self.text.place(Span::new(offset - name.text.len().min(offset), offset))
        });
        if let Some(name) = name {
            return Some(Hover { markdown: self.explain_name(&name)?, place: name.place });
        }
        let (span, meaning) = match self.index.mark_at(offset) {
            Some(Mark { span, kind }) => (span, explain_mark(kind, &self.string(span))?),
            None => {
                let pieces = self.pieces(&self.actions());
                let tokens =
                    self.tokens(pieces.iter().find(|it| it.span.range().contains(&offset))?.span);
                let at = tokens.iter().position(|token| token.span.range().contains(&offset))?;
                let word = vocabulary::words(self.host()).find(|word| tokens[at].is(word.name()));
                (tokens[at].span, word.filter(|_| !Piece::is_qualified(&tokens, at))?.explanation())
            }
        };
        Some(Hover { place: self.text.place(span), markdown: meaning })
    }

    fn explain_name(&self, name: &Name) -> Option<String> {
        let quoted = code(&name.text);
        Some(match name.kind {
            NameKind::Definition => {
                let patterns = self.patterns();
                let pattern = *patterns.get(name.text.as_bytes())?;
                let (written, mut whole) = (self.source().pattern_text(pattern), String::new());
                self.write_out(pattern, &patterns, &mut vec![pattern], &mut whole);
                let mut markdown = block(&format!("{}  {written}", name.text));
                if whole != written {
                    markdown += &format!(
                        "\n\nWritten out:\n\n{}",
                        block(&shorten(&whole, LONGEST_PATTERN))
                    );
                }
                markdown
            }
            NameKind::Condition if name.text == "INITIAL" => {
                "`INITIAL` is the start condition in which scanning begins.".into()
            }
            NameKind::Condition => {
                let declared =
                    self.index.conditions.iter().find(|it| self.string(it.name) == name.text)?;
                match declared.exclusive {
                    true => format!(
                        "{quoted} is an exclusive start condition: only rules that name it, or `*`, are active in it."
                    ),
                    false => format!(
                        "{quoted} is an inclusive start condition: rules that name no condition are active in it too."
                    ),
                }
            }
            NameKind::Group => {
                let line = name.declarations.first()?.line();
                format!(
                    "{quoted} is a named group: the part of the match that {} takes on line {line}.",
                    code(&format!("(?<{}>...)", name.text))
                )
            }
        })
    }

    /// `open` are the patterns that are being written out.
    fn write_out(
        &self,
        pattern: Span,
        patterns: &BTreeMap<&[u8], Span>,
        open: &mut Vec<Span>,
        out: &mut String,
    ) {
        let (source, mut copied) = (self.source(), pattern.start);
        for mark in
            self.index.marks_in(pattern).iter().filter(|mark| mark.kind == MarkKind::Reference)
        {
            let inner = patterns.get(source.slice(mark.span)).filter(|inner| !open.contains(inner));
            let is_closed = source.text()[mark.span.end] == b'}';
            let Some(&inner) = inner.filter(|_| is_closed && out.len() <= LONGEST_PATTERN) else {
                continue;
            };
            *out += &source.pattern_text(Span::new(copied, mark.span.start - 1));
            let is_class = |mark: &Mark| {
                mark.kind == MarkKind::Class && !source.slice(mark.span)[1..].contains(&b'[')
            };
            let is_atom = matches!(self.index.marks_in(inner), [only] if is_class(only));
            *out += if is_atom { "" } else { "(" };
            open.push(inner);
            self.write_out(inner, patterns, open, out);
            open.pop();
            *out += if is_atom { "" } else { ")" };
            copied = mark.span.end + 1;
        }
        *out += &source.pattern_text(Span::new(copied, pattern.end.max(copied)));
    }

    /// The number of the rule whose conditions or pattern `offset` is in. `<<EOF>>` is no pattern.
    pub fn rule_at(&self, offset: usize) -> Option<usize> {
        let number = self.index.rule_before(offset)?;
        let pattern = self.index.rules[number].pattern;
        let first = self.index.mark_at(pattern.start).map(|mark| mark.kind);
        (offset < pattern.end && first != Some(MarkKind::EndOfFile)).then_some(number)
    }

    /// Says where a rule is active, and what it wins and loses.
    pub fn explain_rule(&self, number: usize) -> Result<Hover, Outdated> {
        let (rule, machine) = (&self.index.rules[number], self.machine()?);
        let id =
            machine.and_then(|it| it.written.iter().position(|&written| written == Some(number)));
        let markdown = match (machine, id) {
            (Some(machine), Some(id)) => self.explain_contest(machine, RuleId::new(id)),
            (Some(_), None) => "This rule has a mistake, so it matches nothing yet.".into(),
            (None, _) => {
                "The automaton is over a limit, so what this rule matches is not known.".into()
            }
        };
        Ok(Hover { place: self.text.place(self.source().with_hidden(rule.pattern)), markdown })
    }

    fn explain_contest(&self, Machine { spec, draft, written }: &Machine, id: RuleId) -> String {
        let contest = draft.automaton.contest(spec, id);
        let example = |text: &Vec<Symbol>| {
            code(&shorten(&spell(text, draft.automaton.alphabet.is_unicode()), LONGEST_EXAMPLE))
        };
        let conditions = spec.rules[id.index()].conditions.iter();
        let conditions =
            Vec::from_iter(conditions.map(|it| code(&spec.conditions[it.index()].name)));
        let mut markdown = format!("Active in {}.\n\n", conditions.join(", "));
        markdown += &match Vec::from_iter(contest.wins.iter().map(example)).join(", ").as_str() {
            "" => "Wins no text.\n".into(),
            texts => format!("Wins {texts}.\n"),
        };
        for (winner, text) in contest.losses.iter().take(MOST_LOSSES) {
            let Some(winner) = written[winner.index()].map(|it| self.index.rules[it].pattern)
            else {
                continue;
            };
            let pattern = code(&shorten(&self.source().pattern_text(winner), LONGEST_EXAMPLE));
            markdown += &format!(
                "\n- Loses {} to {pattern} on line {}.",
                example(text),
                self.text.place(winner).line()
            );
        }
        if contest.losses.len() > MOST_LOSSES {
            markdown += &format!("\n- Loses to {} more.", contest.losses.len() - MOST_LOSSES);
        }
        markdown
    }
}

fn explain_mark(kind: MarkKind, text: &str) -> Option<String> {
    match kind {
        MarkKind::Option => vocabulary::explain_option(text),
        MarkKind::Directive => Some(vocabulary::directive(text)?.explanation()),
        MarkKind::EndOfFile => {
            Some("`<<EOF>>` runs its action when the last input has ended.".into())
        }
        MarkKind::ClassName => {
            let (name, members) = lex_core::class_names().find(|(name, _)| *name == text)?;
            Some(format!("`[:{name}:]` is {}.", code(&members)))
        }
        _ => None,
    }
}

fn shorten(text: &str, longest: usize) -> String {
    text.char_indices()
        .nth(longest)
        .map_or_else(|| text.into(), |(end, _)| format!("{}...", &text[..end]))
}

/// More backticks than any run of them in `text`.
fn fence(text: &str, fewest: usize) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(fewest.max(longest + 1))
}

fn code(text: &str) -> String {
    // Markdown drops a blank from each end.
    let needs_blanks = text.contains('`') || text.starts_with(' ') && !text.trim().is_empty();
    let (fence, blank) = (fence(text, 1), if needs_blanks { " " } else { "" });
    format!("{fence}{blank}{text}{blank}{fence}")
}

fn block(text: &str) -> String {
    let fence = fence(text, 3);
    format!("{fence}text\n{text}\n{fence}")
}

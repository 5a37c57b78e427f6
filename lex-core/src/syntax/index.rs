//! What stands where in a text, for an editor. It takes no automaton, and no mistake stops it.

pub use super::mark::{Mark, MarkKind, Scope};

use super::reader::Reader;
use super::skim::Skimmer;
use super::{Action, File, Trigger};
use crate::code::UserCode;
use crate::options::Options;
use crate::report::Report;
use crate::source::{Source, Span};

/// The parts of a text. Each list is in the text's order.
pub struct Index {
    /// The options, with those of the text applied.
    pub options: Options,
    /// The code outside the actions.
    pub code: UserCode,
    /// Every piece that is not code. No two overlap.
    pub marks: Vec<Mark>,
    /// The definitions.
    pub definitions: Vec<Definition>,
    /// The declared start conditions.
    pub conditions: Vec<Condition>,
    /// The scopes.
    pub scopes: Vec<Scope>,
    /// The rules, broken ones too.
    pub rules: Vec<Rule>,
}

/// A named pattern.
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct Definition {
    pub name: Span,
    pub pattern: Span,
}

/// A start condition.
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct Condition {
    pub name: Span,
    pub exclusive: bool,
}

/// A rule as it is written.
pub struct Rule {
    /// From its own start conditions to the end of its action.
    pub whole: Span,
    /// Its pattern.
    pub pattern: Span,
    /// All that follows the pattern.
    pub action: Span,
    /// The action is `|`.
    pub shares_action: bool,
    /// The names in its prefix and in those of its scopes, with `*` for all.
    pub conditions: Vec<String>,
    /// The index of its innermost scope.
    pub scope: Option<usize>,
}

impl Index {
    /// Reads `source`, whose `%option` lines are applied on top of `options`.
    pub fn new(source: &Source, options: Options) -> Index {
        let mut unheard = Report::default();
        let mut reader = Reader::new(source, File { options, ..File::default() }, &mut unheard);
        if reader.definitions() {
            reader.rules_section();
        }
        let File { options, code, definitions, conditions, rules, mut marks, scopes, .. } =
            reader.file;
        let definitions = Vec::from_iter(definitions.iter().map(|written| {
            let (name, body) = (written.name.span, written.body);
            marks.push(Mark { span: name, kind: MarkKind::Definition });
            let end = Skimmer::new(source, body.start, &mut marks).pattern(body.end);
            Definition { name, pattern: Span::new(source.skip_hidden(body.start), end) }
        }));
        let conditions = Vec::from_iter(
            (conditions.iter())
                .filter(|declared| {
                    source.slice(declared.name.span) == declared.name.text.as_bytes()
                })
                .map(|declared| Condition {
                    name: declared.name.span,
                    exclusive: declared.exclusive,
                }),
        );
        marks.extend(conditions.iter().map(|it| Mark { span: it.name, kind: MarkKind::Condition }));
        marks.extend(code.comments.iter().map(|&span| Mark { span, kind: MarkKind::Comment }));
        let rules = rules.into_iter().map(|rule| Rule::new(source, rule, &mut marks)).collect();
        marks.sort_by_key(|mark| mark.span);
        marks.dedup_by(|next, kept| next.span.start < kept.span.end);
        Index { options, code, marks, definitions, conditions, scopes, rules }
    }

    /// The marks that start in `span`.
    pub fn marks_in(&self, span: Span) -> &[Mark] {
        let [start, end] = [span.start, span.end]
            .map(|at| self.marks.partition_point(|mark| mark.span.start < at));
        &self.marks[start..end.max(start)]
    }

    /// The mark that has the byte at `offset`.
    pub fn mark_at(&self, offset: usize) -> Option<Mark> {
        let after = self.marks.partition_point(|mark| mark.span.end <= offset);
        self.marks.get(after).copied().filter(|mark| mark.span.start <= offset)
    }

    /// Each `%%` that ends a section.
    pub fn delimiters(&self) -> impl Iterator<Item = Span> {
        self.marks.iter().filter(|mark| mark.kind == MarkKind::Delimiter).map(|mark| mark.span)
    }

    /// The number of the last rule that starts at `offset` or before.
    pub fn rule_before(&self, offset: usize) -> Option<usize> {
        self.rules.partition_point(|rule| rule.whole.start <= offset).checked_sub(1)
    }
}

impl Rule {
    fn new(source: &Source, written: super::Rule, marks: &mut Vec<Mark>) -> Rule {
        let super::Rule { conditions, trigger, span, action, whole, scope } = written;
        let end = match trigger {
            Trigger::EndOfFile => {
                marks.push(Mark { span, kind: MarkKind::EndOfFile });
                span.end
            }
            Trigger::Pattern(_) => Skimmer::new(source, span.start, marks).pattern(span.end),
            Trigger::Broken => Skimmer::new(source, span.start, marks).pattern(span.start),
        };
        let rest = source.slice(Span::new(end, whole.end.max(end)));
        let last = end + rest.trim_ascii_end().len();
        let all = conditions.all.then(|| "*".into());
        Rule {
            whole: Span::new(whole.start, last),
            pattern: Span::new(span.start, end),
            action: Span::new(last - rest.trim_ascii().len(), last),
            shares_action: matches!(action, Action::Next(_)),
            conditions: all
                .into_iter()
                .chain(conditions.names.into_iter().map(|name| name.text))
                .collect(),
            scope,
        }
    }
}

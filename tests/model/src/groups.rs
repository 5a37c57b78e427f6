//! Which text each named group has, straight from POSIX's rule for subexpressions.

use crate::matching::Matcher;
use crate::spec::{Action, Pattern, Spec};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// The groups that took part in a match, by their numbers.
pub type Captures = BTreeMap<usize, Range<usize>>;

/// A group that an action can name.
pub(crate) struct Local {
    pub number: usize,
    pub optional: bool,
}

impl Spec {
    /// The groups of `rule` in `head`, the text that it matched.
    pub fn captures(&self, rule: usize, head: &[u8]) -> Captures {
        let mut captures = Captures::new();
        self.matcher(head).capture(&self.rules[rule].head, 0..head.len(), &mut captures);
        captures
    }

    /// The groups of all the rules that share the action of `rule`.
    pub(crate) fn locals(&self, rule: usize) -> Vec<Local> {
        let sharing = self.rules.split_inclusive(|rule| !matches!(rule.action, Action::Next));
        let sharing = sharing.flat_map(|rules| vec![rules; rules.len()]).nth(rule).unwrap();
        let mut numbers = BTreeSet::new();
        sharing.iter().for_each(|rule| collect_numbers(&rule.head, &mut numbers));
        let local = |number| Local {
            number,
            optional: sharing.iter().any(|rule| can_avoid(&rule.head, number)),
        };
        numbers.into_iter().map(local).collect()
    }
}

fn collect_numbers(pattern: &Pattern, numbers: &mut BTreeSet<usize>) {
    if let Pattern::Group(number, _) = pattern {
        numbers.insert(*number);
    }
    pattern.parts().iter().for_each(|part| collect_numbers(part, numbers));
}

fn can_avoid(pattern: &Pattern, group: usize) -> bool {
    match pattern {
        Pattern::Group(number, _) if *number == group => false,
        Pattern::Repeat { least: 0, .. } => true,
        Pattern::Choice(parts) => parts.iter().any(|part| can_avoid(part, group)),
        _ => pattern.parts().iter().all(|part| can_avoid(part, group)),
    }
}

/// A sequence in a sequence is printed with no parentheses, and so is no subexpression.
fn flattened(pattern: &Pattern) -> Vec<&Pattern> {
    match pattern {
        Pattern::Sequence(parts) => parts.iter().flat_map(flattened).collect(),
        _ => vec![pattern],
    }
}

impl Matcher<'_> {
    fn fills(self, parts: &[&Pattern], text: Range<usize>) -> bool {
        parts.iter().fold(vec![text.start], |at, part| self.ends(part, at)).contains(&text.end)
    }

    /// `pattern` is known to match `text`.
    fn capture(self, pattern: &Pattern, text: Range<usize>, captures: &mut Captures) {
        match pattern {
            _ if !pattern.has(&|part| matches!(part, Pattern::Group(..))) => {}
            Pattern::Group(number, body) => {
                captures.insert(*number, text.clone());
                self.capture(body, text, captures);
            }
            Pattern::Caseless(body) => {
                Matcher { caseless: true, ..self }.capture(body, text, captures)
            }
            Pattern::Sequence(_) => {
                let (parts, mut at) = (flattened(pattern), text.start);
                for (index, part) in parts.iter().enumerate() {
                    let leaves_a_match =
                        |&end: &usize| self.fills(&parts[index + 1..], end..text.end);
                    let end = self.ends(part, vec![at]).into_iter().rfind(leaves_a_match).unwrap();
                    self.capture(part, at..end, captures);
                    at = end;
                }
            }
            // A choice, or a part that is optional.
            _ => {
                if let Some(part) =
                    pattern.parts().iter().find(|part| self.fills(&[part], text.clone()))
                {
                    self.capture(part, text, captures);
                }
            }
        }
    }
}

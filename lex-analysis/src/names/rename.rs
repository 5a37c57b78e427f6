//! Gives a name another spelling, unless that would change what the text means.

use super::rust::Role;
use super::{Action, Name, NameKind, Piece};
use crate::document::Change;
use crate::unit::Unit;
use crate::vocabulary;
use crate::workspace::Workspace;
use lex_codegen::METHODS;
use lex_core::code::{Host, Kind, Token, is_identifier};
use lex_core::source::Span;

/// Why a name must stay, in words for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal(pub String);

impl Name {
    /// Whether it can have another spelling at all.
    pub fn check_renaming(&self) -> Result<(), Refusal> {
        match self.declarations[..] {
            [] if self.text == "INITIAL" => Err(Refusal("`INITIAL` is lex's own name".into())),
            [] => Err(Refusal(format!("`{}` is not declared", self.text))),
            _ => Ok(()),
        }
    }
}

impl Unit {
    /// The changes that spell `name` as `new`. `workspace` has the files round the spec.
    pub fn rename(
        &self,
        name: &Name,
        new: &str,
        workspace: &Workspace,
    ) -> Result<Vec<Change>, Refusal> {
        name.check_renaming()?;
        if new != name.text {
            self.check_spelling(name.kind, new)?;
            let actions = self.actions();
            self.check_collision(name, new, &actions)?;
            if name.kind != NameKind::Definition {
                self.check_code(name, new, &actions)?;
            }
            if name.kind == NameKind::Condition {
                self.check_other_files(name, workspace)?;
            }
        }
        let places = name.declarations.iter().chain(&name.uses);
        Ok(places.map(|place| Change { place: place.clone(), text: new.into() }).collect())
    }

    fn refuse(&self, span: Span, reason: &str) -> Result<(), Refusal> {
        Err(Refusal(format!(
            "`{}` on line {} {reason}",
            self.string(span),
            self.text.place(span).line()
        )))
    }

    fn check_spelling(&self, kind: NameKind, new: &str) -> Result<(), Refusal> {
        let (is_name, more) = match kind {
            NameKind::Definition => {
                (!new.starts_with('-') && is_identifier(new.replace('-', "_").as_bytes()), ", `-`")
            }
            _ => (is_identifier(new.as_bytes()), ""),
        };
        if !is_name {
            Err(Refusal(format!(
                "`{new}` is no name: use letters, digits{more} and `_`, and start with a letter"
            )))
        } else if kind != NameKind::Definition && vocabulary::is_reserved(self.host(), new) {
            Err(Refusal(format!("`{new}` has a meaning of its own in an action")))
        } else if kind == NameKind::Condition && self.host() == Host::Rust && METHODS.contains(&new)
        {
            Err(Refusal(format!("`{new}` is a method of the scanner")))
        } else {
            Ok(())
        }
    }

    fn check_collision(&self, name: &Name, new: &str, actions: &[Action]) -> Result<(), Refusal> {
        let is_seen_too =
            |span: &Span| name.actions.iter().any(|&number| actions[number].groups.contains(span));
        let mut namesakes = self.mentions(actions);
        namesakes.retain(|other| self.source().slice(other.span) == new.as_bytes());
        let taken = namesakes.iter().find(|other| match (name.kind, other.kind) {
            (NameKind::Group, NameKind::Group) => is_seen_too(&other.span),
            (one, other) if one == other => true,
            (NameKind::Definition, _) | (_, NameKind::Definition) => false,
            // Both are then names of Rust.
            _ => self.host() == Host::Rust,
        });
        taken.map_or(Ok(()), |other| self.refuse(other.span, "already has that name"))
    }

    fn check_code(&self, name: &Name, new: &str, actions: &[Action]) -> Result<(), Refusal> {
        let (is_group, is_rust) = (name.kind == NameKind::Group, self.host() == Host::Rust);
        for piece @ Piece { span, action } in self.pieces(actions) {
            let tokens = self.tokens(span);
            let roles = self.roles(piece, &tokens);
            let sees_it = !is_group || action.is_some_and(|number| name.actions.contains(&number));
            for (at, token) in tokens.iter().enumerate() {
                if action.is_none()
                    && is_group
                    && token.is(&name.text)
                    && Piece::wants_group(&tokens[..at])
                {
                    return self
                        .refuse(token.span, "is outside the actions, and may mean several groups");
                } else if is_rust && token.is(new) && is_declared(&tokens[..at], is_group) {
                    return self.refuse(token.span, "already has that name");
                } else if !sees_it || is_group && !is_rust {
                    continue;
                } else if token.is(new) && roles[at] != Role::Other {
                    return self.refuse(token.span, "would change its meaning");
                } else if token.is(&name.text) && roles[at] == Role::Unknown {
                    return self.refuse(
                        token.span,
                        "is given to a macro, which may mean something else by it",
                    );
                } else if is_rust && [new, &name.text].iter().any(|word| formats(token, word)) {
                    return self.refuse(token.span, "may be a format string that has the name");
                } else if is_rust
                    && token.is(&name.text)
                    && roles[at] == Role::Value
                    && is_field_too(&tokens, at)
                {
                    return self.refuse(
                        token.span,
                        "also names a field: write it as `field: value` first",
                    );
                }
            }
        }
        Ok(())
    }

    fn check_other_files(&self, name: &Name, workspace: &Workspace) -> Result<(), Refusal> {
        self.use_elsewhere(&name.text, workspace).map_or(Ok(()), |place| {
            let (name, line, file) = (&name.text, place.line(), place.document.path.display());
            Err(Refusal(format!(
                "`{name}` is also used outside the lex text, on line {line} of {file}"
            )))
        })
    }
}

fn formats(token: &Token, name: &str) -> bool {
    let text = || String::from_utf8_lossy(token.text).replace("{{", "");
    token.kind == Kind::String
        && (['}', ':'].iter().any(|next| text().contains(&format!("{{{name}{next}")))
            || text().contains(&format!("{name}$")))
}

/// Whether the word after `before` is being declared as something that a group's local could not hide, or that
/// the constant of a start condition would clash with.
fn is_declared(before: &[Token], is_group: bool) -> bool {
    let words: &[&str] = if is_group { &["const", "static", "struct"] } else { &["const", "fn"] };
    before.last().is_some_and(|last| words.iter().any(|word| last.is(word)))
}

/// Whether the word at `at` stands as in `Token { word }`.
fn is_field_too(tokens: &[Token], at: usize) -> bool {
    let mut depth = 0;
    let opening = tokens[..at].iter().rposition(|token| {
        depth += i32::from(matches!(token.text, b")" | b"]" | b"}"));
        depth -= i32::from(matches!(token.text, b"(" | b"[" | b"{"));
        depth < 0
    });
    let is_struct = |opening| matches!(&tokens[..=opening], [.., name, open] if open.is("{") && name.text[0].is_ascii_uppercase());
    opening.is_some_and(is_struct)
        && matches!(tokens[at - 1].text, b"{" | b",")
        && tokens.get(at + 1).is_some_and(|next| matches!(next.text, b"}" | b","))
}

//! What an action does to the scan, as far as its words show.
//!
//! A call is *plain* if it is a statement of the action's own block, its argument is written out, and nothing
//! before it can leave the action. A trial follows those, and admits to the rest.

use crate::brackets::{group_end, is_closer, is_opener};
use crate::names::Piece;
use crate::unit::Unit;
use lex_core::code::{self, Host, Kind, Token};
use lex_core::rules::{ConditionId, Spec};
use lex_core::source::Span;
use std::collections::{BTreeMap, BTreeSet};

/// One thing that an action does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Begin(ConditionId),
    Push(ConditionId),
    Pop,
    /// `yyless(n)`
    Keep(usize),
    /// `yyless(yyleng - n)`
    GiveBack(usize),
    /// Only running it would show whether it switches the condition, and to which.
    MaySwitch,
    /// Likewise for where the next token starts.
    MayMove,
}

#[derive(Clone, Default)]
pub struct Effects {
    /// In the order of the code.
    pub sequence: Vec<Effect>,
    /// The conditions that it names as it switches, also in the macros and functions that it uses.
    pub targets: BTreeSet<ConditionId>,
}

/// What some code may do.
#[derive(Clone, Default, PartialEq, Eq)]
struct Reach {
    switches: bool,
    moves: bool,
    /// It may end the action.
    leaves: bool,
    targets: BTreeSet<ConditionId>,
}

/// A macro or a function of the spec.
struct Helper<'a> {
    name: &'a [u8],
    body: Vec<Token<'a>>,
    is_macro: bool,
}

pub struct Reader<'a> {
    unit: &'a Unit,
    spec: &'a Spec,
    helpers: BTreeMap<&'a [u8], Reach>,
}

impl Reach {
    fn add(&mut self, other: &Reach) {
        self.switches |= other.switches;
        self.moves |= other.moves;
        self.leaves |= other.leaves;
        self.targets.extend(&other.targets);
    }
}

impl<'a> Reader<'a> {
    pub fn new(unit: &'a Unit, spec: &'a Spec) -> Reader<'a> {
        let helpers = Vec::from_iter(unit.index.code.all().flat_map(|span| helpers(unit, span)));
        let mut reader = Reader { unit, spec, helpers: BTreeMap::new() };
        // Helpers use each other, in any order.
        loop {
            let known = reader.helpers.clone();
            for Helper { name, body, is_macro } in &helpers {
                let mut reach = Reach::default();
                (0..body.len()).for_each(|at| reach.add(&reader.reach(body, at)));
                reach.leaves &= is_macro;
                reader.helpers.entry(name).or_default().add(&reach);
            }
            if reader.helpers == known {
                return reader;
            }
        }
    }

    pub fn effects(&self, action: Span) -> Effects {
        let (tokens, mut effects) = (self.unit.tokens(action), Effects::default());
        let (mut at, mut depth, mut starts_statement, mut is_sure) = (0, 0_usize, true, true);
        while let Some(token) = tokens.get(at) {
            if starts_statement && (token.is("{") || token.is("%")) {
                at += 1;
                continue;
            }
            let plain = (starts_statement && is_sure).then(|| self.plain_call(&tokens[at..]));
            if let Some((effect, length)) = plain.flatten() {
                effects.sequence.push(effect);
                at += length;
                continue;
            }
            let reach = self.reach(&tokens, at);
            effects.sequence.extend(reach.switches.then_some(Effect::MaySwitch));
            effects.sequence.extend(reach.moves.then_some(Effect::MayMove));
            effects.targets.extend(reach.targets);
            is_sure &= !reach.leaves && !token.is("#");
            depth = (depth + usize::from(is_opener(token))).saturating_sub(is_closer(token).into());
            starts_statement = depth == 0 && (token.is(";") || token.is("}"));
            at += 1;
        }
        effects
    }

    /// The effect of the call that starts `tokens`, if it is written out, and its length.
    fn plain_call(&self, tokens: &[Token]) -> Option<(Effect, usize)> {
        let is_method = matches!(tokens, [this, dot, ..] if this.is("self") && dot.is("."));
        let name = if is_method { 2 } else { 0 };
        let (argument, length) = argument(tokens, name)?;
        if !tokens.get(length).is_none_or(|next| next.is(";") || next.is("}")) {
            return None;
        }
        let number = |token: &Token| str::from_utf8(token.text).ok()?.parse().ok();
        let effect = match (is_method, tokens[name].text, argument) {
            (false, b"BEGIN", _) | (true, b"begin", _) => Effect::Begin(self.condition(argument)?),
            (false, b"yy_push_state", _) | (true, b"push_condition", _) => {
                Effect::Push(self.condition(argument)?)
            }
            (false, b"yy_pop_state", _) | (true, b"pop_condition", _) => Effect::Pop,
            // After `yymore`, the count would take in earlier tokens.
            (false, b"yyless", [count]) if !self.spec.mentions("yymore") => {
                Effect::Keep(number(count)?)
            }
            (false, b"yyless", [all, minus, count]) if all.is("yyleng") && minus.is("-") => {
                Effect::GiveBack(number(count)?)
            }
            _ => return None,
        };
        Some((effect, length))
    }

    fn condition(&self, argument: &[Token]) -> Option<ConditionId> {
        let name = match argument {
            [zero] if zero.is("0") => return Some(ConditionId::new(0)),
            [name] => name,
            [_, first, second, name] if first.is(":") && second.is(":") => name,
            _ => return None,
        };
        self.spec.conditions.iter().position(|it| name.is(&it.name)).map(ConditionId::new)
    }

    /// What the token at `at` may do.
    fn reach(&self, tokens: &[Token], at: usize) -> Reach {
        let (token, mut reach) = (&tokens[at], Reach::default());
        if token.kind != Kind::Word {
            return reach;
        }
        let is_call = tokens.get(at + 1).is_some_and(|next| next.is("("));
        let is_member = Piece::is_qualified(tokens, at);
        let is_method = is_call && is_member && self.unit.host() == Host::Rust;
        match token.text {
            b"BEGIN" | b"yy_push_state" | b"yy_pop_state" | b"yy_start" => reach.switches = true,
            b"begin" | b"push_condition" | b"pop_condition" | b"set_conditions" if is_method => {
                reach.switches = true
            }
            b"REJECT" => (reach.moves, reach.leaves) = (true, true),
            b"yyless" | b"unput" | b"yyunput" | b"input" | b"yyinput" if is_call && !is_member => {
                reach.moves = true
            }
            b"bump" | b"seek" if is_method => reach.moves = true,
            b"return" | b"break" | b"continue" | b"goto" | b"yyterminate" => reach.leaves = true,
            name => return self.helpers.get(name).cloned().unwrap_or_default(),
        }
        if reach.switches {
            // The argument may choose among several.
            let words = argument(tokens, at).map_or(&[][..], |(argument, _)| argument).chunks(1);
            reach.targets.extend(words.filter_map(|word| self.condition(word)));
        }
        reach
    }
}

/// The first argument of the word at `name`, and where the call ends. `BEGIN` needs no brackets.
fn argument<'a, 't>(tokens: &'a [Token<'t>], name: usize) -> Option<(&'a [Token<'t>], usize)> {
    if !tokens.get(name + 1)?.is("(") {
        return tokens[name].is("BEGIN").then(|| (&tokens[name + 1..name + 2], name + 2));
    }
    let end = group_end(tokens, name + 1);
    Some((tokens.get(name + 2..end - 1)?.split(|token| token.is(",")).next()?, end))
}

fn helpers(unit: &Unit, span: Span) -> Vec<Helper<'_>> {
    let all = Vec::from_iter(code::tokens(unit.source(), span, unit.host()));
    let lines = all.split(|token| token.kind == Kind::Newline);
    let mut helpers = Vec::from_iter(lines.filter_map(|line| match line {
        [hash, define, name, body @ ..] if hash.is("#") && define.is("define") => {
            Some(Helper { name: name.text, body: body.to_vec(), is_macro: true })
        }
        _ => None,
    }));
    let (tokens, mut at) = (unit.tokens(span), 0);
    while at < tokens.len() {
        let Some((name, open)) = head(&tokens, at, unit.host()) else {
            at += 1;
            continue;
        };
        let (end, is_macro) = (group_end(&tokens, open), tokens[at].is("macro_rules"));
        helpers.push(Helper {
            name: tokens[name].text,
            body: tokens[open..end].to_vec(),
            is_macro,
        });
        at = end;
    }
    helpers
}

/// Where the name and the body are, if a function or a macro of Rust starts at `at`.
fn head(tokens: &[Token], at: usize, host: Host) -> Option<(usize, usize)> {
    let is_body = |&open: &usize| tokens.get(open).is_some_and(|token| token.is("{"));
    match (host, &tokens[at..]) {
        (Host::Rust, [word, _, ..]) if word.is("fn") => {
            Some((at + 1, (at..tokens.len()).find(is_body)?))
        }
        (Host::Rust, [word, _, _, _, ..]) if word.is("macro_rules") => Some((at + 2, at + 3)),
        (Host::C, [name, open, ..]) if name.kind == Kind::Word && open.is("(") => {
            let end = group_end(tokens, at + 1);
            // C++ has words such as `const` here.
            let words = tokens[end..].iter().take_while(|token| token.kind == Kind::Word).count();
            Some((at, Some(end + words).filter(is_body)?))
        }
        _ => None,
    }
}

//! Tells a name of a value from the same word as a type, a macro or a field, by the tokens of Rust alone.
//! A parser would not do, as the code has lex's words in it and is often half typed.

use crate::brackets::{group_end, is_closer, is_opener};
use crate::vocabulary;
use lex_core::code::{Host, Kind, Token};

/// What a word stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A local or a constant, which may be a group or a start condition.
    Value,
    Other,
    /// It is given to a macro, which may make anything of it.
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Brace,
    /// The `|` of a closure.
    Parameters,
    /// Of a macro that may take other things than expressions.
    Macro,
    MacroRules,
    Other,
}

const EXPRESSION_MACROS: &str = "assert assert_eq assert_ne dbg debug_assert debug_assert_eq debug_assert_ne \
    eprint eprintln format format_args matches panic print println todo unimplemented unreachable vec write writeln";
const PRIMITIVES: &str =
    "bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize";

fn is_among(list: &str, token: &Token) -> bool {
    list.split(' ').any(|word| token.is(word))
}

/// Whether the tokens from `at` on spell `text`, with no blank.
fn spells(tokens: &[Token], at: usize, text: &str) -> bool {
    tokens.get(at..at + text.len()).is_some_and(|part| {
        part.iter().map(|token| token.text).eq(text.as_bytes().chunks(1))
            && part.windows(2).all(|pair| pair[0].span.end == pair[1].span.start)
    })
}

fn follows(tokens: &[Token], at: usize, text: &str) -> bool {
    at >= text.len() && spells(tokens, at - text.len(), text)
}

fn is_keyword(tokens: &[Token], at: usize) -> bool {
    vocabulary::is_keyword(Host::Rust, tokens[at].text) && !follows(tokens, at, "r#")
}

/// The role of each token. Code that is not `in_yylex` reaches the names of actions only through its macros.
pub fn roles(tokens: &[Token], in_yylex: bool) -> Vec<Role> {
    let (mut roles, mut open, mut values_from) = (Vec::new(), Vec::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        let is_field = open.last() == Some(&Bracket::Brace)
            && at > 0
            && matches!(tokens[at - 1].text, b"{" | b",")
            && spells(tokens, at + 1, ":");
        let is_value = at >= values_from && !is_field;
        let is_seen = in_yylex || open.contains(&Bracket::MacroRules);
        let is_ambiguous = || !is_value || is_among(PRIMITIVES, token);
        roles.push(match is_seen && stands_alone(tokens, at) {
            true if open.contains(&Bracket::Macro) && is_ambiguous() => Role::Unknown,
            true if is_value => Role::Value,
            _ => Role::Other,
        });
        if is_opener(token) {
            open.push(bracket(tokens, at));
        } else if is_closer(token) {
            open.pop_if(|last| *last == Bracket::Parameters);
            open.pop();
        } else if is_field {
            values_from = values_from.max(at + 2);
        } else if at < values_from {
        } else if token.is("|") || spells(tokens, at, "=>") {
            let was_open = open.pop_if(|last| *last == Bracket::Parameters).is_some();
            if token.is("|") && !was_open && !follows_operand(tokens, at) {
                open.push(Bracket::Parameters);
            }
        } else {
            values_from = end_of_types(tokens, at);
        }
    }
    roles
}

/// Whether the token is a word that is no member, label, macro, prefix of a literal or part of a path.
fn stands_alone(tokens: &[Token], at: usize) -> bool {
    let is_prefix = tokens.get(at + 1).is_some_and(|next| {
        next.span.start == tokens[at].span.end && b"\"'#".contains(&next.text[0])
    });
    let is_macro = spells(tokens, at + 1, "!") && tokens.get(at + 2).is_some_and(is_opener);
    let is_member = follows(tokens, at, ".") && !follows(tokens, at, "..");
    // `r#type` is three tokens.
    let start = if follows(tokens, at, "r#") { at - 2 } else { at };
    tokens[at].kind == Kind::Word
        && !(is_keyword(tokens, at) || is_prefix || is_macro || is_member)
        && !(start < at && follows(tokens, start, ".") || spells(tokens, at + 1, "::"))
        && !["::", "'", "$"].iter().any(|sign| follows(tokens, start, sign))
}

fn bracket(tokens: &[Token], at: usize) -> Bracket {
    match &tokens[..at] {
        [.., word, _, _] if word.is("macro_rules") => Bracket::MacroRules,
        [.., name, bang] if bang.is("!") && follows_operand(tokens, at - 1) => {
            if is_among(EXPRESSION_MACROS, name) { Bracket::Other } else { Bracket::Macro }
        }
        _ if tokens[at].is("{") => Bracket::Brace,
        _ => Bracket::Other,
    }
}

/// Whether the sign at `at` is a binary operator, or the second half of one.
fn follows_operand(tokens: &[Token], at: usize) -> bool {
    let is_second = at > 0 && (spells(tokens, at - 1, "||") || spells(tokens, at - 1, "<<"));
    let Some(last) = at.checked_sub(1 + usize::from(is_second)) else { return false };
    match tokens[last].kind {
        Kind::Word => !is_keyword(tokens, last) || is_among("self true false", &tokens[last]),
        Kind::Punctuation => is_closer(&tokens[last]) || tokens[last].is("?"),
        _ => true,
    }
}

/// The end of the type, attribute or item that the token at `at` brings in. It has no values.
fn end_of_types(tokens: &[Token], at: usize) -> usize {
    let ends_item = |&end: &usize| tokens[end].is(";") || tokens[end].is("{");
    let is_annotation = || {
        let is_label = at > 0 && follows(tokens, at - 1, "'");
        let is_path = spells(tokens, at, "::") || follows(tokens, at + 1, "::");
        at > 0
            && !is_label
            && !is_path
            && !matches!(tokens[at - 1].kind, Kind::String | Kind::Constant)
    };
    match tokens[at].text {
        b"as" if is_keyword(tokens, at) => type_end(tokens, at + 1),
        b">" if follows(tokens, at + 1, "->") => type_end(tokens, at + 1),
        b":" if is_annotation() => type_end(tokens, at + 1),
        b"<" if !follows_operand(tokens, at) => angle_end(tokens, at),
        b"#" if spells(tokens, at + 1, "[") => group_end(tokens, at + 1),
        b"enum" | b"mod" | b"struct" | b"trait" | b"type" | b"use" if is_keyword(tokens, at) => {
            (at..tokens.len()).find(ends_item).map_or(tokens.len(), |end| group_end(tokens, end))
        }
        _ => at,
    }
}

fn type_end(tokens: &[Token], mut at: usize) -> usize {
    while let Some(token) = tokens.get(at) {
        at = match token.text {
            b"&" | b"*" | b"const" | b"dyn" | b"impl" | b"mut" => at + 1,
            b"'" => at + 2,
            b"(" | b"[" => return group_end(tokens, at),
            _ if spells(tokens, at, "::") => at + 2,
            _ if token.kind != Kind::Word => break,
            _ if spells(tokens, at + 1, "::") => at + 1,
            b"fn" | b"Fn" | b"FnMut" | b"FnOnce" if spells(tokens, at + 1, "(") => at + 1,
            _ if spells(tokens, at + 1, "<") && !spells(tokens, at + 1, "<=") => {
                return angle_end(tokens, at + 1);
            }
            _ => return at + 1,
        };
    }
    at
}

/// How a token changes the depth in angle brackets.
fn angle(tokens: &[Token], at: usize) -> i32 {
    i32::from(tokens[at].is("<")) - i32::from(tokens[at].is(">") && !follows(tokens, at + 1, "->"))
}

/// Just after the `>` that closes the `<` at `open`, or else after that `<`.
fn angle_end(tokens: &[Token], open: usize) -> usize {
    let mut depth = 0;
    let close = (open..tokens.len()).find(|&at| {
        depth += angle(tokens, at);
        depth == 0
    });
    close.unwrap_or(open) + 1
}

/// The name of the type in `T::word`, `T::<A>::word` or `<a::T<A>>::word`, where `at` is that word.
fn owner(tokens: &[Token], at: usize) -> Option<usize> {
    let last = at.checked_sub(3).filter(|_| follows(tokens, at, "::"))?;
    if !tokens[last].is(">") {
        return Some(last);
    }
    let mut depth = 0;
    let open = (0..=last).rev().find(|&at| {
        depth += angle(tokens, at);
        depth == 0
    })?;
    match follows(tokens, open, "::") {
        true => open.checked_sub(3),
        false => (open + 1..last).find(|&at| matches!(tokens[at + 1].text, b"<" | b">" | b"as")),
    }
}

/// The name of the type that the `impl` at `at` is for.
fn implemented<'a>(tokens: &[Token<'a>], mut at: usize) -> Option<&'a [u8]> {
    let mut name = None;
    while let Some(token) = tokens.get(at).filter(|token| !token.is("{") && !token.is("where")) {
        name = if token.kind == Kind::Word { Some(token.text) } else { name };
        at = if token.is("<") { angle_end(tokens, at) } else { at + 1 };
    }
    name
}

/// For each token, the name of the type whose member it is, if it ends a path. `Self` is `outermost` outside
/// any `impl`.
pub fn owners<'a>(tokens: &[Token<'a>], outermost: Option<&'a [u8]>) -> Vec<Option<&'a [u8]>> {
    let (mut open, mut next) = (Vec::new(), None);
    let each = |at: usize| {
        let within = open.last().copied().unwrap_or(outermost);
        let starts_item = at == 0 || is_among("{ } ; ] unsafe", &tokens[at - 1]);
        match tokens[at].text {
            b"impl" if starts_item => next = Some(implemented(tokens, at)),
            b"{" => open.push(next.take().unwrap_or(within)),
            b"}" => _ = open.pop(),
            _ => {}
        }
        let owner = owner(tokens, at)?;
        match tokens[owner].text {
            b"Self" => within,
            _ if follows(tokens, owner, "$") => Some(MACRO_VARIABLE),
            name => Some(name),
        }
    };
    (0..tokens.len()).map(each).collect()
}

/// The owner in `$name::word`, which may be any type.
pub const MACRO_VARIABLE: &[u8] = b"$";

/// The other names that `type` and `use ... as` give to any of `names`.
pub fn aliases<'a>(tokens: &[Token<'a>], names: &[&[u8]]) -> Vec<&'a [u8]> {
    let is_known = |token: &Token| names.contains(&token.text);
    let alias = |at: usize| match &tokens[at..] {
        [old, word, new, ..] if is_known(old) && word.is("as") => Some(new.text),
        [word, new, rest @ ..] if word.is("type") => {
            rest.iter().take_while(|token| !token.is(";")).any(is_known).then_some(new.text)
        }
        _ => None,
    };
    (0..tokens.len()).filter_map(alias).filter(|alias| !names.contains(alias)).collect()
}

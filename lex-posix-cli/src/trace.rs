//! `--trace`: how a sample splits.

use crate::Compiled;
use crate::failure::Failure;
use lex_core::automaton::Alphabet;
use lex_core::rules::Group;
use lex_core::trace::Token;
use lex_core::{Symbol, spell};
use std::io::{self, BufWriter, Write};

pub fn print(compiled: &Compiled, sample: &[u8]) -> Result<(), Failure> {
    write(compiled, sample, BufWriter::new(io::stdout().lock()))
        .map_err(crate::streams::stdout_failure)
}

fn write(compiled: &Compiled, sample: &[u8], mut out: impl Write) -> io::Result<()> {
    let Compiled { spec, scanner, .. } = compiled;
    let alphabet = &scanner.automaton.alphabet;
    writeln!(out, "# A plain BEGIN is followed. No other action is run.")?;
    writeln!(out, "{:<9} {:<12} {:<9} text", "# place", "condition", "rule line")?;
    let (mut line, mut column, mut reached) = (1, 1, 0);
    for token in scanner.automaton.trace(spec, &scanner.groups, sample) {
        let symbols = symbols(alphabet, &sample[token.text.clone()]);
        reached = token.text.end;
        let (place, rule) = (format!("{line}:{column}"), compiled.rule_line(token.rule));
        let condition = &spec.conditions[token.condition.index()].name;
        let text =
            quoted(alphabet, &sample[token.text.clone()]) + &groups(compiled, &token, sample);
        writeln!(out, "{place:<9} {condition:<12} {rule:<9} {text}{}", remarks(compiled, &token))?;
        for symbol in symbols {
            (line, column) =
                if symbol == spec.newline.into() { (line + 1, 1) } else { (line, column + 1) };
        }
    }
    if reached < sample.len() {
        writeln!(
            out,
            "# That token is empty and changes nothing, so the scanner would loop here."
        )?;
    }
    out.flush()
}

fn symbols(alphabet: &Alphabet, mut text: &[u8]) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    while let Some((symbol, width)) = alphabet.decode(text) {
        symbols.push(symbol);
        text = &text[width..];
    }
    symbols
}

fn quoted(alphabet: &Alphabet, text: &[u8]) -> String {
    format!("\"{}\"", spell(&symbols(alphabet, text), alphabet.is_unicode()).replace('"', "\\\""))
}

fn groups(Compiled { spec, scanner, .. }: &Compiled, token: &Token, sample: &[u8]) -> String {
    let action = spec.rules[token.rule.index()].action.map(|action| &spec.actions[action.index()]);
    let shown = |(index, group): (usize, &Group)| match token.groups.get(&index) {
        Some(text) => format!(
            "  {}={}",
            group.name,
            quoted(&scanner.automaton.alphabet, &sample[text.clone()])
        ),
        None => format!("  no {}", group.name),
    };
    action.into_iter().flat_map(|action| &action.groups).enumerate().map(shown).collect()
}

fn remarks(compiled: &Compiled, token: &Token) -> String {
    let mut remarks = String::new();
    if !token.ties.is_empty() {
        remarks += &format!("  ties with line {}", compiled.rule_lines(&token.ties));
    }
    if token.backup > 0 {
        remarks += &format!(
            "  backs up {} {} read for line {}",
            token.backup,
            if token.backup == 1 { "byte" } else { "bytes" },
            compiled.rule_lines(&token.abandoned)
        );
    }
    if token.may_switch {
        remarks += "  may switch the condition, which is not followed";
    }
    remarks
}

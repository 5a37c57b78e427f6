//! `--trace`: how a sample splits.

use crate::Compiled;
use crate::failure::Failure;
use lex_core::spell;
use lex_core::trace::Token;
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
    for token in scanner.automaton.trace(spec, sample) {
        let mut symbols = Vec::new();
        while let Some((symbol, width)) = alphabet.decode(&sample[reached..token.text.end]) {
            symbols.push(symbol);
            reached += width;
        }
        let (place, rule) = (format!("{line}:{column}"), compiled.rule_line(token.rule));
        let condition = &spec.conditions[token.condition.index()].name;
        let text = spell(&symbols, alphabet.is_unicode()).replace('"', "\\\"");
        writeln!(
            out,
            "{place:<9} {condition:<12} {rule:<9} \"{text}\"{}",
            remarks(compiled, &token)
        )?;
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

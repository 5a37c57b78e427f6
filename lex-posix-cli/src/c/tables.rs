//! The plan's numbers as C arrays.

use super::writer::Writer;
use crate::Compiled;
use lex_core::options::Flag;
use lex_core::plan::{Chains, Plan, Split, WideClasses};

/// Writes `values` in the narrowest type that holds them.
pub fn array(out: &mut Writer, name: &str, values: impl IntoIterator<Item = u32>) {
    let values: Vec<_> = values.into_iter().collect();
    let item = match values.iter().max() {
        Some(0x1_0000..) => "yylx_u32",
        Some(0x100..) => "unsigned short",
        _ => "unsigned char",
    };
    out.line(format!("YYLX_UNUSED static const {item} {name}[{}] = {{", values.len()));
    out.wrapped(
        values.chunks(8).map(|eight| eight.iter().map(|value| format!("{value},")).collect()),
    );
    out.line("};");
}

/// An array that is indexed by the number of a rule.
fn by_rule(out: &mut Writer, name: &str, values: impl Iterator<Item = u32>) {
    array(out, name, [0].into_iter().chain(values));
}

pub fn print(Compiled { source, spec, scanner }: &Compiled, out: &mut Writer) {
    let (plan, tables) = (&scanner.plan, &scanner.plan.tables);
    out.line(format!("\n#define YYLX_NUM_CONDITIONS {}", spec.conditions.len()));
    out.line(format!("#define YYLX_NUM_STATES {}", tables.accept.len()));
    if let Some(length) = plan.long_backup {
        out.line(format!("#define YYLX_LONG_BACKUP {length}"));
    }
    let mut arrays = vec![
        ("yylx_classes", &tables.classes),
        ("yylx_starts", &tables.starts),
        ("yylx_accept", &tables.accept),
        ("yylx_base", &tables.base),
        ("yylx_row", &tables.row),
        ("yylx_next", &tables.next),
        ("yylx_check", &tables.check),
        ("yylx_rows", &tables.rows),
    ];
    if let Some(choices) = &tables.choices {
        arrays.extend([("yylx_first_choice", &choices.first), ("yylx_choices", &choices.rules)]);
    }
    if let Some(lookahead) = &tables.lookahead {
        out.line(format!("#define YYLX_END_CLASS {}", lookahead.end_class));
        by_rule(out, "yylx_looks_ahead", plan.rules.iter().map(|rule| rule.looks_ahead.into()));
        if tables.choices.is_some() {
            arrays.extend([
                ("yylx_forbidden_row", &lookahead.row),
                ("yylx_forbidden", &lookahead.forbidden),
            ]);
        }
    }
    if let Some(wide) = &tables.wide {
        out.line(format!("#define YYLX_LAST_STRETCH {}", wide.starts.len() - 1));
        leaves(wide, out);
        arrays.extend([("yylx_wide_starts", &wide.starts), ("yylx_wide_classes", &wide.classes)]);
    }
    if let Some(loops) = &plan.loops {
        arrays.push(("yylx_loop_of", &loops.of_state));
        if let Some(Chains { states, place, room }) = &loops.chains {
            arrays.extend([
                ("yylx_chains", states),
                ("yylx_chain_place", place),
                ("yylx_chain_room", room),
            ]);
        }
        let bytes = loops.ranges.iter().flatten().flat_map(|range| [range.lift, range.floor]);
        array(out, "yylx_loop_ranges", bytes.flat_map(|byte| [byte.into(); 16]));
    }
    for (name, values) in arrays {
        array(out, name, values.iter().copied());
    }
    if plan.rules.iter().any(|rule| rule.constant) {
        let at_end = std::iter::repeat_n(0, 1 + spec.conditions.len());
        by_rule(
            out,
            "yylx_is_constant",
            plan.rules.iter().map(|rule| rule.constant.into()).chain(at_end),
        );
    }
    if tables.choices.is_some() && plan.has_fast_path {
        by_rule(out, "yylx_may_reject", plan.rules.iter().map(|rule| rule.may_reject.into()));
    }
    if plan.rules.iter().any(|rule| rule.split != Split::Whole) {
        splits(plan, out);
    }
    if spec.options.has(Flag::LineNumbers) {
        by_rule(out, "yylx_spans_lines", plan.rules.iter().map(|rule| rule.spans_lines.into()));
    }
    if spec.options.has(Flag::Debug) {
        by_rule(
            out,
            "yylx_rule_lines",
            spec.rules.iter().map(|rule| source.locate(rule.span.start).line as u32),
        );
    }
}

/// What `yylx_list_wide` reads. Every character of two bytes gets a block, to spare it a test.
fn leaves(WideClasses { blocks, leaves, .. }: &WideClasses, out: &mut Writer) {
    let count = blocks.len().max(0x800 / 64);
    out.line(format!("#define YYLX_LAST_BLOCK {}", count - 1));
    out.line(format!("#define YYLX_NOT_LISTED {}", WideClasses::SEARCH));
    array(out, "yylx_wide_blocks", (0..count).map(|block| blocks[block.min(blocks.len() - 1)]));
    array(out, "yylx_wide_leaves", leaves.iter().flatten().map(|&class| class.into()));
}

/// What `yylx_split` reads. As code, thousands of rules would take a compiler minutes.
fn splits(plan: &Plan, out: &mut Writer) {
    let columns = |split| match split {
        Split::Whole => [0; 3],
        Split::Head(length) => [1, length, 0],
        Split::Tail(length) => [2, 0, length],
        Split::Search(states) => [3, states.head.index(), states.tail.index()],
    };
    for (column, name) in ["yylx_has_context", "yylx_heads", "yylx_tails"].iter().enumerate() {
        let of_rules = plan.rules.iter().map(|rule| columns(rule.split)[column] as u32);
        // The last is for `YY_END_OF_BUFFER`.
        by_rule(out, name, of_rules.chain([0]));
    }
}

/// The length of `yytext` in a match, unless that is all of it.
pub fn head_length(split: Split, text: &str, length: &str) -> Option<String> {
    match split {
        Split::Whole => None,
        Split::Head(head) => Some(head.to_string()),
        Split::Tail(tail) => Some(format!("{length} - {tail}")),
        Split::Search(states) => {
            let (head, tail) = (states.head.index(), states.tail.index());
            Some(format!("yylx_search_split({text}, {length}, {head}, {tail} YYLX_LAST_ARG)"))
        }
    }
}

//! The switches that run the user's actions, each between its hooks.

use super::groups;
use super::writer::Writer;
use crate::Compiled;
use lex_core::options::Flag;
use lex_core::plan::Plan;
use lex_core::rules::{Action, Braces, Shape};

/// The `case` labels of one action.
#[derive(Clone, Default)]
struct Labels {
    /// Those of its rules that only return a constant.
    constants: Vec<String>,
    patterns: Vec<String>,
    ends: Vec<String>,
}

/// Whether the output is in a part that counts only if constant rules cannot share their hooks.
struct Unshared(bool);

impl Unshared {
    fn set(&mut self, is_inside: bool, out: &mut Writer) {
        if std::mem::replace(&mut self.0, is_inside) != is_inside {
            out.line(if is_inside { "#if !YYLX_SHARES_HOOKS" } else { "#endif" });
        }
    }
}

pub fn print(compiled: &Compiled, out: &mut Writer) {
    let spec = &compiled.spec;
    let labels = labels(compiled);
    constants(compiled, &labels, out);

    out.line("    switch (yy_act) {");
    let (mut loose_code, mut unshared) = (spec.code.among_rules.as_slice(), Unshared(false));
    for (index, (action, labels)) in spec.actions.iter().zip(labels).enumerate() {
        let (before, after) =
            loose_code.split_at(loose_code.partition_point(|code| code.start < action.code.start));
        loose_code = after;
        let Labels { constants, patterns, ends } = labels;
        if !before.is_empty() {
            unshared.set(false, out);
            out.user_code(before);
        }
        if !constants.is_empty() {
            unshared.set(true, out);
            case(index, action, constants, Vec::new(), out);
        }
        if !(patterns.is_empty() && ends.is_empty()) {
            unshared.set(false, out);
            case(index, action, patterns, ends, out);
        }
    }
    unshared.set(false, out);
    out.user_code(loose_code);
    let unmatched = match (spec.options.has(Flag::NoDefault), spec.options.has(Flag::ImitateFlex)) {
        (true, true) => "YY_FATAL_ERROR(\"flex scanner jammed\")",
        (true, false) => "YY_FATAL_ERROR(\"scanner jammed: no rule matches the input\")",
        (false, _) => "ECHO",
    };
    out.line(format!("    case YY_NUM_RULES: {{ YY_RULE_SETUP {unmatched}; YY_BREAK }}"));
    out.line("    default: yyterminate();\n    }");
}

fn labels(Compiled { spec, scanner, .. }: &Compiled) -> Vec<Labels> {
    let mut all = vec![Labels::default(); spec.actions.len()];
    for (id, rule) in spec.numbered_rules() {
        let Some(action) = rule.action else { continue };
        let Labels { constants, patterns, .. } = &mut all[action.index()];
        let is_constant = scanner.plan.rules[id.index()].constant;
        if is_constant { constants } else { patterns }.push(format!("case {}:", id.number()));
    }
    for (number, condition) in spec.conditions.iter().enumerate() {
        if let Some(action) = condition.end_action {
            all[action.index()].ends.push(format!("case YY_STATE_EOF({number}):"));
        }
    }
    all
}

/// To the hooks these rules are one action, which compilers turn into a table of values.
fn constants(Compiled { spec, scanner, .. }: &Compiled, labels: &[Labels], out: &mut Writer) {
    let has_some = |(_, labels): &(_, &Labels)| !labels.constants.is_empty();
    let mut cases = spec.actions.iter().zip(labels).filter(has_some).peekable();
    if cases.peek().is_none() {
        return;
    }
    out.line("#if YYLX_SHARES_HOOKS");
    // Their matches are not saved, so a name that hides a `REJECT` must not compile.
    let Plan { tables, rules, .. } = &scanner.plan;
    let bars_reject =
        tables.choices.is_some() && rules.iter().any(|rule| rule.constant && !rule.may_reject);
    if bars_reject {
        out.line("#define yylx_rejected yylx_this_REJECT_needs_option_reject");
    }
    out.line("    if (yylx_is_constant[yy_act]) do { YY_RULE_SETUP switch (yy_act) {");
    while let Some((action, labels)) = cases.next() {
        // A `default` of its own would keep the compiler from making the table.
        let default = cases.peek().is_none().then(|| "default:".into());
        out.wrapped(labels.constants.iter().cloned().chain(default));
        out.enter_user_code(&[action.code]);
    }
    out.leave_user_code();
    out.line("    } YY_BREAK } while (0); else");
    if bars_reject {
        out.line("#undef yylx_rejected");
    }
    out.line("#endif");
}

fn case(index: usize, action: &Action, patterns: Vec<String>, ends: Vec<String>, out: &mut Writer) {
    let setup = match (patterns.is_empty(), ends.is_empty()) {
        (true, _) => "",
        (false, true) => "YY_RULE_SETUP",
        (false, false) => "if (yy_act < YY_END_OF_BUFFER) { YY_RULE_SETUP }",
    };
    // Compilers can warn of a statement that is only `;`, unless it has a label.
    let is_empty = action.shape == Shape::Empty;
    let (opening, closing) = match action.braces {
        Braces::Own => (format!("{{ {setup} {{"), "} YY_BREAK }"),
        Braces::Absent if is_empty || !action.groups.is_empty() => (setup.into(), "YY_BREAK"),
        // A declaration cannot follow a label.
        Braces::Absent => (format!("; {setup}"), "YY_BREAK"),
    };
    let find_groups = (!action.groups.is_empty()).then(|| groups::call(index));
    out.wrapped(patterns.into_iter().chain(ends).chain(find_groups).chain([opening]));
    if !is_empty || action.braces == Braces::Absent {
        groups::with_names(&action.groups, out, |out| out.user_code(&[action.code]));
    }
    out.line(format!("    {closing}"));
}

//! The switches that run the user's actions.

use super::writer::Writer;
use crate::Compiled;
use lex_core::options::Flag;

pub fn print(Compiled { spec, scanner, .. }: &Compiled, out: &mut Writer) {
    let mut labels = vec![Vec::new(); spec.actions.len()];
    let mut constant_labels = labels.clone();
    for (id, rule) in spec.numbered_rules() {
        let list = if scanner.plan.rules[id.index()].constant {
            &mut constant_labels
        } else {
            &mut labels
        };
        if let Some(action) = rule.action {
            list[action.index()].push(format!("case {}:", id.number()));
        }
    }
    for (number, condition) in spec.conditions.iter().enumerate() {
        if let Some(action) = condition.end_action {
            labels[action.index()].push(format!("case YYLX_END_RULE({number}):"));
        }
    }

    // A `default` of its own would keep the compiler from making a table of the values.
    if let Some(last) = constant_labels.iter_mut().rfind(|labels| !labels.is_empty()) {
        last.push("default:".into());
        out.line("    if (yylx_is_constant[yy_act]) switch (yy_act) {");
        for (action, labels) in
            spec.actions.iter().zip(constant_labels).filter(|(_, labels)| !labels.is_empty())
        {
            out.wrapped(labels);
            out.user_code(&[action.code]);
        }
        out.line("    }");
    }

    out.line("    switch (yy_act) {");
    let mut loose_code = spec.code.among_rules.as_slice();
    for (action, labels) in spec.actions.iter().zip(labels) {
        let (before, after) =
            loose_code.split_at(loose_code.partition_point(|code| code.start < action.code.start));
        out.user_code(before);
        loose_code = after;
        if !labels.is_empty() {
            out.wrapped(labels.into_iter().chain(["{".into()]));
            out.user_code(&[action.code]);
            out.line("    } YY_BREAK");
        }
    }
    out.user_code(loose_code);
    let unmatched = match spec.options.has(Flag::NoDefault) {
        true => "YY_FATAL_ERROR(\"scanner jammed: no rule matches the input\")",
        false => "ECHO",
    };
    out.line(format!("    case YY_NUM_RULES: {unmatched}; YY_BREAK"));
    out.line("    default: yyterminate();\n    }");
}

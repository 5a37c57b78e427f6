//! Which parts of the support code a scanner has.

use crate::Compiled;
use lex_core::options::{Flag, OPTIONAL_FUNCTIONS};
use lex_core::plan::{Direct, Passing, Split};

/// A write to one of these must be noticed before the next token.
const LOOP_VARIABLES: [&str; 6] = [
    "YY_DO_BEFORE_ACTION",
    "yy_buffer_stack",
    "yy_buffer_stack_top",
    "yy_c_buf_p",
    "yy_more_flag",
    "yy_n_chars",
];

/// `feature` is a name in the support code, after its `YY_WITH_`.
pub fn has(compiled: &Compiled, feature: &str) -> bool {
    let Compiled { source, spec, scanner } = compiled;
    let (options, plan) = (&spec.options, &scanner.plan);
    let (direct, reentrant) = (plan.direct.as_ref(), options.has(Flag::Reentrant));
    let (class, imitation) = (options.has(Flag::Class), options.has(Flag::ImitateFlex));
    match feature {
        "ANCHORS" => plan.anchored,
        "ARRAY" => options.has(Flag::Array),
        "BATCH" => options.has(Flag::Batch) && has(compiled, "FLEX_READS"),
        "BRIDGE" => options.has(Flag::BisonBridge),
        "CHAINS" => plan.loops.as_ref().is_some_and(|loops| loops.chains.is_some()),
        "CLASS" => class,
        "CONTEXT" => plan.rules.iter().any(|rule| rule.split != Split::Whole),
        "DEBUG" => options.has(Flag::Debug),
        "DIRECT" => direct.is_some(),
        "ECHOES" => direct.is_some_and(|direct| direct.passing == Passing::Echoed),
        "EXTRA_TYPE" => options.extra_type.is_some(),
        "FAST_MORE" => {
            let hindered = ["ARRAY", "ECHOES", "LOOP_VARIABLES"].iter().any(|it| has(compiled, it));
            plan.has_fast_path && spec.mentions("yymore") && !hindered
        }
        "FAST_PATH" => plan.has_fast_path,
        "FEED" => options.has(Flag::Feed),
        "FLEX" => options.has(Flag::Flex),
        "FLEX_READS" => (imitation || class) && !options.has(Flag::Feed),
        "FLEX_START" => class || spec.mentions("yy_start"),
        "GROUPS" => spec.has_groups(),
        "IMITATION" => imitation,
        "INTERACTIVE" => options.has(Flag::AlwaysInteractive),
        "KEYWORDS" => direct.is_some_and(|direct| !direct.words.is_empty()),
        "LESS_HOOK" => {
            spec.mentions("YY_LESS_LINENO") || options.has(Flag::Flex) && spec.includes_in_rules()
        }
        "LEX_COMPAT" => options.has(Flag::LexCompat),
        "LINES" => options.has(Flag::LineNumbers),
        "LOCATIONS" => options.has(Flag::BisonLocations),
        "LOOKAHEAD" => plan.tables.lookahead.is_some(),
        "LOOPS" => plan.loops.is_some(),
        "LOOP_VARIABLES" => LOOP_VARIABLES.iter().any(|name| spec.mentions(name)),
        "M4_NAMES" => options.has(Flag::M4Names),
        "MAIN" => options.has(Flag::Main),
        "MEMO" => plan.long_backup.is_some(),
        "MIXED" => direct.is_some_and(Direct::is_partial),
        "NAMED_RULE_SETUP" => spec.mentions("YY_RULE_SETUP"),
        "NEVER_INTERACTIVE" => options.has(Flag::NeverInteractive),
        "OWN_NEED_INPUT" => spec.code.definition_of(source, "YY_NEED_INPUT").is_some(),
        "PEEKING" => class && !has(compiled, "BATCH") && !has(compiled, "LOOP_VARIABLES"),
        "PREFIX" => options.prefix.as_ref().is_some_and(|prefix| prefix != "yy"),
        "READ" => options.has(Flag::Read),
        "REENTRANT" => reentrant,
        "REJECT" => plan.tables.choices.is_some(),
        "REJECT_BEFORE_ELSE" => spec.actions.iter().any(|action| action.rejects_before_else),
        "SEARCH" => {
            !plan.searches.is_empty()
                || plan.rules.iter().any(|rule| matches!(rule.split, Split::Search(_)))
        }
        "SHORT_READS" => plan.has_fast_path && !class && !options.has(Flag::Feed),
        "SIEVE" => {
            direct.is_some_and(|direct| direct.steps.iter().any(|step| step.sieve.is_some()))
        }
        "STACK" => options.has(Flag::Stack),
        "STDINIT" => options.has(Flag::StdInit),
        "SUBCLASS" => options.subclass.is_some(),
        "TERMINAL_TEST" => {
            has(compiled, "UNISTD") && !options.has(Flag::NeverInteractive) && !class
        }
        "UNICODE" => options.has(Flag::Unicode),
        "UNISTD" => {
            (options.has(Flag::Flex) || options.has(Flag::Read)) && !options.has(Flag::NoUnistd)
        }
        "WRAP" => !options.has(Flag::NoWrap),
        function => {
            assert!(OPTIONAL_FUNCTIONS.contains(&function), "no support file asks for {function}");
            let applies = match function.rsplit('_').next() {
                Some("column" | "extra") => reentrant,
                Some("lval") => reentrant && options.has(Flag::BisonBridge),
                Some("lloc") => reentrant && options.has(Flag::BisonLocations),
                _ if function.starts_with("yy_scan")
                    || function.starts_with("yyget")
                    || function.starts_with("yyset") =>
                {
                    !class
                }
                _ => true,
            };
            applies && !options.omitted.contains(function)
        }
    }
}

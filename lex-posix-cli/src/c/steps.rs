//! The direct engine as labels and gotos, inside `support/fast/fast_path.c`.

use super::helpers::test;
use super::words;
use super::writer::Writer;
use super::{tables, tangles};
use lex_core::ByteSet;
use lex_core::plan::{
    Case, Direct, Dispatch, Lookup, Plan, RunId, Step, StepId, Stop, WideClasses,
};
use lex_core::rules::RuleId;
use std::collections::{BTreeMap, BTreeSet};

struct Printer<'a, 'w> {
    plan: &'a Plan,
    direct: &'a Direct,
    newline: u8,
    out: &'a mut Writer<'w>,
    /// Only labels that are used may be written.
    exits: BTreeSet<RuleId>,
    backs_up: bool,
    /// The steps at which the compiler is made to forget the mark.
    forgetful: BTreeSet<StepId>,
}

pub fn print(plan: &Plan, direct: &Direct, newline: u8, out: &mut Writer) {
    let forgetful = tangles::heads(direct);
    let mut printer =
        Printer { plan, direct, newline, out, exits: BTreeSet::new(), backs_up: false, forgetful };
    printer.entries();
    for (index, step) in direct.steps.iter().enumerate() {
        printer.step(StepId::new(index), step);
    }
    if printer.backs_up {
        printer.back_up();
    }
    for rule in printer.exits.clone() {
        printer.exit(rule);
    }
    out.line(
        "yylx_passed: YYLX_UNUSED;\n    YYLX_PASS_OVER(1);\n    yylx_c = *yylx_p;\n    goto yylx_next_token;",
    );
}

fn go_to(step: StepId) -> String {
    format!("goto yylx_step_{};", step.index())
}

impl Printer<'_, '_> {
    fn entries(&mut self) {
        self.out.line("yylx_next_token:");
        let stride = if self.plan.anchored { 1 } else { 2 };
        let mut cases: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for (number, &step) in self.direct.entries.iter().step_by(stride).enumerate() {
            let jump = match self.direct.leaves(step) {
                true => format!(
                    "yylx_state = {}; goto yylx_in_tables;",
                    self.plan.tables.starts[number * stride]
                ),
                false => go_to(step),
            };
            cases.entry(jump).or_default().push(format!("case {number}:"));
        }
        if cases.len() == 1 {
            if self.direct.words.iter().any(|words| words.columns.len() > 1) {
                self.out.line("    if (YYLX_RARELY((unsigned)YY_START >= YYLX_NUM_CONDITIONS)) goto yylx_give_up;");
            }
            return self.out.line(format!("    {}", go_to(self.direct.entries[0])));
        }
        let selector = if self.plan.anchored {
            "(unsigned)YY_START * 2 + (YY_AT_BOL() != 0)"
        } else {
            "YY_START"
        };
        let [within, at_start] = [0, 1].map(|index| go_to(self.direct.entries[index]));
        self.out.line(match within == at_start {
            true => format!("    if (YYLX_MOSTLY(!YY_START)) {within}"),
            false => format!(
                "    if (YYLX_MOSTLY(!YY_START)) {{ if (YY_AT_BOL()) {at_start} {within} }}"
            ),
        });
        self.out.line(format!("    switch ({selector}) {{"));
        for (jump, labels) in cases {
            self.out.wrapped(labels.into_iter().chain([jump]));
        }
        self.out.line("    default: goto yylx_give_up;\n    }");
    }

    fn step(&mut self, id: StepId, step: &Step) {
        self.wide_run(id);
        self.out.line(format!("yylx_step_{}: YYLX_UNUSED;", id.index()));
        if self.forgetful.contains(&id) {
            self.out.line("    YYLX_FORGET_MARK();");
        }
        let is_regular = self.direct.starts_data(id);
        if let Some(gap) = step.gap {
            self.gap(gap, step, is_regular);
        }
        if step.sieve.is_some() {
            self.out.line(format!(
                "    if (YYLX_PASSES) {{
        yylx_p = yylx_skip(yylx_sieve_{index}, yylx_nibbles_{index}, yylx_p, yylx_end);
        YYLX_SETTLE()
        yylx_c = *yylx_p;
        if (yylx_p != yylx_start) {{ YYLX_STOP_RUN(); YYLX_PASS_OVER(1); }}
    }}",
                index = id.index()
            ));
        }
        if let Some(run) = step.run {
            self.out.line(format!("    yylx_p = yylx_run_{}(yylx_p, yylx_end);", run.index()));
        }
        if let Some(lookup) = &step.lookup {
            self.look_up(lookup);
        }
        match (step.mark, &step.lookup) {
            (Some(_), Some(_)) => self.out.line("    yylx_mark = yylx_p;"),
            (Some(rule), None) => {
                self.out.line(format!("    yylx_mark = yylx_p; yy_act = {};", rule.number()))
            }
            (None, _) => {}
        }
        let stop = match &step.lookup {
            Some(lookup) => self.take_word(lookup),
            None => self.stop(step.stop),
        };
        if step.is_final {
            if let Stop::Match(_) = step.stop {
                self.out.line("    YYLX_CAN_GROW_IF(0);");
            }
            return self.out.line(format!("    {stop}"));
        }
        if step.stop != Stop::Never {
            self.out.line("    yylx_c = *yylx_p;");
        }
        if let Some((first, target)) = step.first {
            let (test, go) = (test(first, "yylx_c"), self.follow(step, target, "++yylx_p;"));
            self.out.line(format!("    if (YYLX_MOSTLY({test})) {{ {go} }}"));
        }
        if step.short_tokens.is_some() && !is_regular {
            let index = id.index();
            self.out.line(format!(
                "    if (!(yylx_longer_{index}[yylx_c] & yylx_extends_{index}[yylx_p[1]])) {{
        yy_act = (int)yylx_short_rule_{index}[yylx_c];
        ++yylx_p;
        YYLX_CAN_GROW_IF(yylx_longer_{index}[yylx_c]);
        YYLX_STOP_EXACTLY();
        goto yylx_take;
    }}
    YYLX_IF_LAST_BYTE(yylx_longer_{index}[yylx_c] > 1)"
            ));
        }
        self.wide_edges(id, step, &stop);
        self.edges(step, stop);
    }

    fn gap(&mut self, gap: RunId, step: &Step, is_regular: bool) {
        let member = test(self.direct.runs[gap.index()].member, "yylx_c");
        let run = format!("yylx_c = *(yylx_p = yylx_run_{}(yylx_p + 1, yylx_end));", gap.index());
        let rest = match is_regular && self.direct.runs[gap.index()].set.contains(b' ') {
            true => format!(
                "{{
            yylx_c = *(yylx_p = yylx_skip_indent(yylx_p + 1));
            if (YYLX_RARELY({member})) {run}
        }}"
            ),
            false => run,
        };
        let (allowed, hooked) = match step.gap_rule.map(|rule| self.stop(Stop::Match(rule))) {
            Some(take) => (
                "",
                format!(
                    "\n        if (!YYLX_PASSES) {{ if (YYLX_RARELY(!yylx_c)) goto yylx_wants_text; {take} }}"
                ),
            ),
            None => ("YYLX_PASSES && ", String::new()),
        };
        self.out.line(format!(
            "    if ({allowed}({member})) {{
        yylx_c = *++yylx_p;
        if ({member}) {rest}{hooked}
        {}();
        YYLX_PASS_OVER({});
    }}",
            if step.gap_rule.is_some() { "YYLX_STOP_GAP" } else { "YYLX_STOP_RUN" },
            u8::from(self.direct.runs[gap.index()].set.contains(self.newline))
        ));
    }

    /// The code of an edge, which `consumes` its symbol unless it leaves.
    fn follow(&self, from: &Step, target: StepId, consumes: &str) -> String {
        match (self.direct.leaves(target), from.state) {
            (false, _) => format!("{consumes} {}", go_to(target)),
            (true, 0) => "goto yylx_by_tables;".into(),
            (true, state) => format!("yylx_state = {state}; goto yylx_in_tables;"),
        }
    }

    /// Goes on only with a rule in `yy_act`.
    fn look_up(&mut self, Lookup { table, onward }: &Lookup) {
        let words = &self.direct.words[*table];
        self.out.line(format!("    yy_act = {};", words::call(*table, words, self.plan.anchored)));
        if words.gives_only_rules() {
            return;
        }
        self.out.line(
            "    if (YYLX_RARELY(yy_act > YY_NUM_RULES)) switch (yy_act - YY_NUM_RULES - 1) {",
        );
        for &(state, step) in onward {
            self.out.line(format!("    case {state}: {}", go_to(step)));
        }
        self.out.line(match self.direct.is_partial() {
            true => {
                "    case 0: goto yylx_by_tables;
    default: yylx_state = (unsigned)(yy_act - YY_NUM_RULES - 1); goto yylx_in_tables;\n    }"
            }
            false => "    default: goto yylx_give_up;\n    }",
        });
    }

    fn take_word(&self, lookup: &Lookup) -> String {
        let passed = self.direct.passed_fallback(lookup).map_or(String::new(), |fallback| {
            format!("if (yy_act == YYLX_PASSES * {}) goto yylx_passed; ", fallback.number())
        });
        format!("YYLX_STOP(); {passed}goto yylx_take;")
    }

    /// The way into a step after a character of several bytes, where more are likely to follow.
    fn wide_run(&mut self, id: StepId) {
        let Some(classes) = self.direct.wide_run(id) else { return };
        self.out.line(format!(
            "yylx_wide_{}: YYLX_UNUSED;
    for (;;) {{
        unsigned yylx_class;
        size_t yylx_width = yylx_list_wide(yylx_p, &yylx_class);
        if (!yylx_width) break;
        switch (yylx_class) {{",
            id.index()
        ));
        let listed = classes
            .iter()
            .map(|class| class.index())
            .filter(|&class| class < WideClasses::SEARCH.into());
        let labels: Vec<_> = listed.map(|class| format!("case {class}:")).collect();
        let stay = (!labels.is_empty()).then(|| "yylx_p += yylx_width; continue;".into());
        self.out.wrapped(labels.into_iter().chain(stay));
        self.out.line("        default: break;\n        }\n        break;\n    }");
    }

    fn wide_edges(&mut self, id: StepId, step: &Step, stop: &str) {
        if step.wide_edges.is_empty() {
            return;
        }
        // Each word of a text in another script starts here.
        let is_hot = id == self.direct.entries[0];
        self.out.line(format!(
            "    if ({}(yylx_c > 0x7F)) {{
        unsigned yylx_class;
        size_t yylx_width = {}((char *)yylx_p, (const char *)yylx_end, &yylx_class);
        if (yylx_width < 2) goto yylx_give_up;
        switch (yylx_class) {{",
            if is_hot { "" } else { "YYLX_RARELY" },
            if is_hot { "yylx_decode_wide" } else { "yylx_call_decode_wide" },
        ));
        for edge in &step.wide_edges {
            let labels = edge.classes.iter().map(|class| format!("case {}:", class.index()));
            let go = match self.direct.wide_run(edge.target) {
                Some(_) => format!("yylx_p += yylx_width; goto yylx_wide_{};", edge.target.index()),
                None => self.follow(step, edge.target, "yylx_p += yylx_width;"),
            };
            self.out.wrapped(labels.chain([go]));
        }
        self.out.line(format!("        default: {stop}\n        }}\n    }}"));
    }

    fn edges(&mut self, step: &Step, stop: String) {
        let code = |this: &Self, target: Option<StepId>| {
            target.map_or_else(|| stop.clone(), |target| this.follow(step, target, "++yylx_p;"))
        };
        let Dispatch { cases, otherwise } = self.direct.dispatch(step, ByteSet::default());
        // With no fallback, the run of a word may have gone on past the automaton's end.
        let has_fallback = |lookup: &Lookup| self.direct.words[lookup.table].fallback.is_some();
        let at_nul =
            if step.lookup.as_ref().is_none_or(has_fallback) { "wants_text" } else { "give_up" };
        self.out.line(format!("    switch (yylx_c) {{\n    case 0: goto yylx_{at_nul};"));
        for Case { bytes, target } in cases {
            let labels: Vec<_> = bytes.iter().filter(|&byte| byte != 0).map(case_label).collect();
            if !labels.is_empty() {
                let go = code(self, target);
                self.out.wrapped(labels.into_iter().chain([go]));
            }
        }
        let go = code(self, otherwise);
        self.out.line(format!("    default: {go}\n    }}"));
    }

    fn stop(&mut self, stop: Stop) -> String {
        match stop {
            Stop::Match(rule) => {
                self.exits.insert(rule);
                format!("goto yylx_rule_{};", rule.number())
            }
            Stop::BackUp => {
                self.backs_up = true;
                "goto yylx_back_up;".into()
            }
            Stop::Resume(twin) => go_to(twin),
            Stop::Tables => "goto yylx_by_tables;".into(),
            Stop::Word => unreachable!("only a lookup gives the rule"),
            Stop::Never => "goto yylx_give_up;".into(),
        }
    }

    fn back_up(&mut self) {
        self.out.line("yylx_back_up: YYLX_UNUSED;\n    YYLX_STOP();");
        if self.plan.long_backup.is_some() {
            self.out.line("    if (yylx_p - yylx_mark > YYLX_LONG_BACKUP) goto yylx_give_up;");
        }
        self.out.line("    yylx_p = yylx_mark;\n    switch (yy_act) {");
        for &rule in &self.direct.marked_rules {
            let jump = self.stop(Stop::Match(rule));
            self.out.line(format!("    case {}: {jump}", rule.number()));
        }
        let otherwise = if self.direct.marks_words() { "take" } else { "give_up" };
        self.out.line(format!("    default: goto yylx_{otherwise};\n    }}"));
    }

    fn exit(&mut self, rule: RuleId) {
        let (exit, number) = (self.direct.exits[rule.index()], rule.number());
        self.out.line(format!("yylx_rule_{number}: YYLX_UNUSED;\n    yy_act = {number};"));
        self.out.line("    YYLX_STOP_EXACTLY();");
        if self.plan.rules[rule.index()].looks_ahead {
            self.out.line("    yylx_p = yylx_start + yylx_less_lookahead(yy_act, (char *)yylx_start, (size_t)(yylx_p - yylx_start));");
        }
        let split = self.plan.rules[rule.index()].split;
        if let Some(head) = tables::head_length(split, "(char *)yylx_start", "yylx_context") {
            self.out.line(format!("    YYLX_CUT_CONTEXT({head});"));
        }
        if exit.passed {
            self.out.line(format!("    if (yy_act == YYLX_PASSES * {number}) goto yylx_passed;"));
        }
        self.out.line("    goto yylx_take;");
    }
}

fn case_label(byte: u8) -> String {
    match byte {
        b' '..=b'~' if !matches!(byte, b'\'' | b'\\') => format!("case '{}':", char::from(byte)),
        _ => format!("case {byte}:"),
    }
}

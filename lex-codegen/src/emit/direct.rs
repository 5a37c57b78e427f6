//! The direct engine as one function of nested blocks and loops.

use super::helpers::{self, Gap, ShortToken, run_name, sieve_name, test};
use super::number;
use super::structure::{Nesting, Structure};
use lex_core::ByteSet;
use lex_core::plan::{Direct, Dispatch, Lookup, Plan, RulePlan, RunId, Split, Step, StepId, Stop};
use lex_core::rules::RuleId;
use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::Lifetime;

/// A piece of code that is written once, however many jump to it.
#[derive(Clone, Copy)]
enum Node {
    Step(StepId),
    Exit(RuleId),
    BackUp,
    /// The call of the table loop, from `yy_state`.
    Tables,
}

/// Gives the code for a jump.
type Jump<'a> = &'a mut dyn FnMut(Node) -> TokenStream;

struct Printer<'a> {
    plan: &'a Plan,
    direct: &'a Direct,
    newline: u8,
}

pub fn function(plan: &Plan, direct: &Direct, newline: u8) -> TokenStream {
    let printer = Printer { plan, direct, newline };
    // Printing each node once with empty jumps shows which jumps it makes.
    let targets = |node| {
        let mut targets = Vec::new();
        printer.node(node, &mut |target| {
            targets.push(printer.index(target));
            TokenStream::new()
        });
        targets
    };
    let edges: Vec<_> =
        (0..=printer.index(Node::Tables)).map(|index| targets(printer.node_at(index))).collect();
    let entries: Vec<_> = direct.entries.iter().map(|entry| entry.index()).collect();
    let structure = Structure::new(&edges, &entries);

    let hubs: Vec<_> = (0..edges.len()).filter(|&node| structure.nestings[node].is_hub).collect();
    let arms = hubs.iter().map(|&hub| (number(hub), printer.tree(&structure, hub)));
    let (numbers, arms): (Vec<_>, Vec<_>) = arms.unzip();
    let dispatch = quote!(match yy_hub { #(#numbers => { #arms })* _ => return yy_rt::Found::give_up(yy_start) });
    let body = printer.with_joins(&structure, structure.root(), dispatch);
    let (entry, helpers) = (printer.entry(), helpers::items(direct, plan.rules.len()));
    let read_cursor = helpers::read_cursor();
    let (table_loop, state) =
        direct.is_partial().then(|| (table_loop(), quote!(let mut yy_state = 0u32;))).unzip();
    quote! {
        #helpers
        #table_loop

        #[inline(always)]
        #[allow(unused_assignments, unused_imports, unused_mut, unused_variables)]
        fn yy_find(yy_text: &[u8], yy_cursor: &mut yy_rt::Cursor, yy_run_end: usize) -> yy_rt::Found {
            use ::core::option::Option::Some;
            #read_cursor
            'token: loop {
                let (mut yy_start, mut yy_mark, mut yy_marked) = (yy_at, yy_at, 0u32);
                #state
                let mut yy_hub: u32 = #entry;
                'dispatch: loop { #body }
            }
        }
    }
}

/// Out of line, so that it takes no registers from the direct code.
fn table_loop() -> TokenStream {
    quote! {
        #[inline(never)]
        fn yy_in_tables(yy_text: &[u8], yy_cursor: &mut yy_rt::Cursor, yy_progress: yy_rt::Progress) -> yy_rt::Found {
            YY_TABLES.go_on(yy_text, yy_cursor, yy_progress)
        }
    }
}

fn label(kind: &str, node: usize) -> Lifetime {
    Lifetime::new(&format!("'{kind}_{node}"), Span::call_site())
}

fn give_up() -> TokenStream {
    quote!(return yy_rt::Found::give_up(yy_start))
}

/// Single bytes become one jump table, where ranges would become a chain of comparisons.
fn pattern(bytes: ByteSet) -> TokenStream {
    let bytes = bytes.iter().map(Literal::byte_character);
    quote!(#(#bytes)|*)
}

impl Printer<'_> {
    fn index(&self, node: Node) -> usize {
        match node {
            Node::Step(step) => step.index(),
            Node::Exit(rule) => self.direct.steps.len() + rule.index(),
            Node::BackUp => self.direct.steps.len() + self.direct.exits.len(),
            Node::Tables => self.index(Node::BackUp) + 1,
        }
    }

    fn node_at(&self, index: usize) -> Node {
        match index.checked_sub(self.direct.steps.len()) {
            None => Node::Step(StepId::new(index)),
            Some(rule) if rule < self.direct.exits.len() => Node::Exit(RuleId::new(rule)),
            Some(rule) if rule == self.direct.exits.len() => Node::BackUp,
            Some(_) => Node::Tables,
        }
    }

    fn entry(&self) -> TokenStream {
        let entries = &self.direct.entries;
        if entries.iter().all(|&entry| entry == entries[0]) {
            let only = number(entries[0].index());
            return quote!(#only);
        }
        let arms = entries.chunks(2).zip((0u32..).map(number)).map(|(pair, condition)| {
            let (within, at_start) = (number(pair[0].index()), number(pair[1].index()));
            match pair[0] == pair[1] {
                true => quote!(#condition => #within,),
                false => quote!(#condition => if yy_line_start { #at_start } else { #within },),
            }
        });
        quote!(match yy_condition { #(#arms)* _ => u32::MAX })
    }

    /// A node, with all that it dominates.
    fn tree(&self, structure: &Structure, from: usize) -> TokenStream {
        let code = self.node(self.node_at(from), &mut |target| {
            let to = self.index(target);
            let (nesting, hub, again, join) =
                (&structure.nestings[to], number(to), label("loop", to), label("join", to));
            match nesting {
                Nesting { is_hub: true, .. } => quote!(yy_hub = #hub; continue 'dispatch),
                _ if structure.leads_back(from, to) => quote!(continue #again),
                Nesting { is_join: true, .. } => quote!(break #join),
                _ => self.tree(structure, to),
            }
        });
        let (code, again) =
            (self.with_joins(structure, &structure.nestings[from], code), label("loop", from));
        if structure.nestings[from].is_loop { quote!(#again: loop { #code }) } else { code }
    }

    fn with_joins(
        &self,
        structure: &Structure,
        nesting: &Nesting,
        code: TokenStream,
    ) -> TokenStream {
        nesting.joins.iter().fold(code, |code, &join| {
            let (label, after) = (label("join", join), self.tree(structure, join));
            quote!(#label: { #code } #after)
        })
    }

    fn node(&self, node: Node, jump: Jump) -> TokenStream {
        match node {
            Node::Step(id) => self.step(id, &self.direct.steps[id.index()], jump),
            Node::Exit(rule) => self.exit(rule),
            Node::BackUp => self.back_up(jump),
            // Taken apart, or every token would be written to memory where this one is returned.
            Node::Tables => quote! {
                let yy_rt::Found { rule: yy_rule, start: _, end: yy_end } = yy_in_tables(
                    yy_text,
                    yy_cursor,
                    yy_rt::Progress { start: yy_start, line_start: yy_line_start, state: yy_state, at: yy_at, rule: yy_marked, mark: yy_mark },
                );
                return yy_rt::Found { rule: yy_rule, start: yy_start, end: yy_end }
            },
        }
    }

    fn step(&self, id: StepId, step: &Step, jump: Jump) -> TokenStream {
        let give_up = give_up();
        let mut code = TokenStream::new();
        let mut handled = ByteSet::default();
        let note_line_start = self.note_line_start();
        if let Some(gap) = step.gap {
            handled = self.direct.runs[gap.index()].set;
            let at_end = quote!(return yy_rt::Found::give_up(yy_at));
            let (run, member) = (run_name(gap), test(self.direct.runs[gap.index()].member));
            let gap = Gap { member, run: quote!(yy_at = #run(yy_text, yy_at + 1);) };
            code.extend(helpers::first_byte(self.plan, Some(gap), self.newline, at_end));
        }
        if step.sieve.is_some() {
            let sieve = sieve_name(id);
            code.extend(quote!(yy_at = #sieve.skip(yy_text, yy_at);));
            code.extend(note_line_start.map(|note| quote!(if yy_at != yy_start { #note })));
            code.extend(quote!(yy_start = yy_at;));
        }
        code.extend(step.run.map(|run| self.run(run)));
        code.extend(step.lookup.as_ref().map(|lookup| self.look_up(lookup, jump)));
        code.extend(step.mark.map(|rule| number(rule.number())).map(|rule| match step.lookup {
            Some(_) => quote!((yy_mark, yy_marked) = (yy_at, yy_word);),
            None => quote!((yy_mark, yy_marked) = (yy_at, #rule);),
        }));
        if step.is_final {
            code.extend(self.stop(step, jump));
            return code;
        }
        let at_end = match step.stop {
            Stop::Never | Stop::Tables => give_up,
            _ if step.waits_for_end => give_up,
            // It asks about the end once for all steps, since a smaller `yylex` is inlined sooner.
            stop if stop == Stop::BackUp || step.mark.is_some() => jump(Node::BackUp),
            _ => {
                let stop = self.stop(step, jump);
                quote!(if !yy_cursor.is_whole { #give_up } #stop)
            }
        };
        if step.gap.is_none() {
            code.extend(
                quote!(if yy_at >= yy_text.len() { #at_end } let yy_byte = yy_text[yy_at];),
            );
        }
        if let Some((first, target)) = step.first {
            let (first, go) = (test(first), self.follow(step, target, quote!(1), jump));
            code.extend(quote!(if #first { #go }));
        }
        if step.short_tokens.is_some() {
            let ShortToken { test, found } = ShortToken::at(id);
            code.extend(quote!(if #test { return #found }));
        }
        if let Some(wide) = self.wide_edges(step, jump) {
            handled = handled.union(ByteSet::HIGH);
            code.extend(wide);
        }
        let Dispatch { cases, otherwise } = self.direct.dispatch(step, handled);
        let mut go = |target: Option<StepId>| match target {
            Some(target) => self.follow(step, target, quote!(1), jump),
            None => self.stop(step, jump),
        };
        let (patterns, arms): (Vec<_>, Vec<_>) =
            cases.iter().map(|case| (pattern(case.bytes), go(case.target))).unzip();
        let otherwise = go(otherwise);
        code.extend(match arms.is_empty() {
            true => otherwise,
            false => quote!(match yy_byte { #(#patterns => { #arms })* _ => { #otherwise } }),
        });
        code
    }

    /// What the front has taken of the same run is not taken again.
    fn run(&self, run: RunId) -> TokenStream {
        let likeliest = self.direct.front.as_ref().and_then(|front| front.likeliest.as_ref());
        let name = run_name(run);
        match likeliest.is_some_and(|token| token.run == run) {
            true => {
                quote!(yy_at = if yy_at <= yy_run_end { yy_run_end } else { #name(yy_text, yy_at) };)
            }
            false => quote!(yy_at = #name(yy_text, yy_at);),
        }
    }

    /// The code of an edge, which consumes `width` bytes unless it leaves.
    fn follow(&self, from: &Step, target: StepId, width: TokenStream, jump: Jump) -> TokenStream {
        let leaves = self.direct.leaves(target);
        let (go, state) =
            (jump(if leaves { Node::Tables } else { Node::Step(target) }), number(from.state));
        if leaves { quote!(yy_state = #state; #go) } else { quote!(yy_at += #width; #go) }
    }

    /// Goes on only with a rule in `yy_word`.
    fn look_up(&self, Lookup { table, onward }: &Lookup, jump: Jump) -> TokenStream {
        let words = &self.direct.words[*table];
        let meaning = helpers::look_up(*table, words, self.plan.anchored, words.branches);
        let not_a_rule = (!words.gives_only_rules()).then(|| {
            let (last, states) = (number(self.plan.rules.len()), onward.iter().map(|&(state, _)| number(state)));
            let steps: Vec<_> = onward.iter().map(|&(_, step)| jump(Node::Step(step))).collect();
            let otherwise = match self.direct.is_partial().then(|| jump(Node::Tables)) {
                Some(go) => quote!(yy_other => { yy_state = yy_other; #go }),
                None => quote!(_ => return yy_rt::Found::give_up(yy_start)),
            };
            quote!(if yy_word > #last { match yy_word - #last - 1 { #(#states => { #steps })* #otherwise } })
        });
        quote!(let yy_word = #meaning; #not_a_rule)
    }

    fn wide_edges(&self, step: &Step, jump: Jump) -> Option<TokenStream> {
        let arms = step.wide_edges.iter().map(|edge| {
            let classes = edge.classes.iter().map(|class| number(class.index()));
            let width = match self.direct.wide_run(edge.target) {
                Some(_) => {
                    let run = helpers::wide_run_name(edge.target);
                    quote!(#run(yy_text, yy_at + yy_symbol.width) - yy_at)
                }
                None => quote!(yy_symbol.width),
            };
            let go = self.follow(step, edge.target, width, jump);
            quote!(#(#classes)|* => { #go })
        });
        let (arms, give_up): (Vec<_>, _) = (arms.collect(), give_up());
        (!arms.is_empty()).then(|| {
            let stop = self.stop(step, jump);
            quote! {
                if !yy_byte.is_ascii() {
                    let Some(yy_symbol) = YY_WIDE.character(yy_text, yy_at) else { #give_up };
                    match yy_symbol.class { #(#arms)* _ => { #stop } }
                }
            }
        })
    }

    fn stop(&self, step: &Step, jump: Jump) -> TokenStream {
        match step.stop {
            Stop::Match(rule) => self.matched(rule, jump),
            Stop::Word => {
                let fallback =
                    step.lookup.as_ref().and_then(|lookup| self.direct.passed_fallback(lookup));
                let pass =
                    fallback.map(|fallback| (number(fallback.number()), self.exit(fallback)));
                let pass = pass.map(|(fallback, pass)| quote!(if yy_word == #fallback { #pass }));
                quote!(#pass return yy_rt::Found { rule: yy_word, start: yy_start, end: yy_at })
            }
            Stop::BackUp => jump(Node::BackUp),
            Stop::Resume(twin) => jump(Node::Step(twin)),
            Stop::Tables => jump(Node::Tables),
            Stop::Never => give_up(),
        }
    }

    fn matched(&self, rule: RuleId, jump: Jump) -> TokenStream {
        let is_long = matches!(self.plan.rules[rule.index()].split, Split::Search(_));
        if is_long { jump(Node::Exit(rule)) } else { self.exit(rule) }
    }

    fn back_up(&self, jump: Jump) -> TokenStream {
        let give_up = give_up();
        let check =
            self.plan.long_backup.map(|long| quote!(if yy_at - yy_mark > #long && !yy_cursor.affords(yy_at - yy_mark, yy_text) { #give_up }));
        let rules = self.direct.marked_rules.iter().map(|rule| number(rule.number()));
        let stops: Vec<_> =
            self.direct.marked_rules.iter().map(|&rule| self.matched(rule, jump)).collect();
        let otherwise = match self.direct.marks_words() {
            true => quote!(return yy_rt::Found { rule: yy_marked, start: yy_start, end: yy_at }),
            false => give_up.clone(),
        };
        quote! {
            if yy_at >= yy_text.len() && !yy_cursor.is_whole { #give_up }
            #check
            yy_at = yy_mark;
            match yy_marked { #(#rules => { #stops })* _ => #otherwise }
        }
    }

    fn exit(&self, rule: RuleId) -> TokenStream {
        let (exit, own) = (self.direct.exits[rule.index()], number(rule.number()));
        let RulePlan { looks_ahead, split, .. } = self.plan.rules[rule.index()];
        let matched = match looks_ahead {
            true => quote!(yy_start + YY_TABLES.less_lookahead(#own, &yy_text[yy_start..yy_at])),
            false => quote!(yy_at),
        };
        let end = match split {
            Split::Whole => matched,
            Split::Head(length) => quote!(yy_start + #length),
            Split::Tail(length) => quote!(#matched - #length),
            Split::Search(_) => {
                quote!(yy_start + YY_TABLES.head_length(#own, &yy_text[yy_start..#matched]))
            }
        };
        let note_line_start = self.note_line_start();
        match exit.passed {
            true => quote!(#note_line_start continue 'token),
            false => quote!(return yy_rt::Found { rule: #own, start: yy_start, end: #end }),
        }
    }

    fn note_line_start(&self) -> Option<TokenStream> {
        helpers::note_line_start(self.plan, self.newline)
    }
}

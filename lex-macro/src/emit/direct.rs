//! The direct engine as one function of nested blocks and loops.

use super::helpers::{self, keywords_name, run_name, short_token_names, sieve_name, test};
use super::number;
use super::structure::{Nesting, Structure};
use lex_core::ByteSet;
use lex_core::plan::{Direct, Dispatch, Plan, RulePlan, Split, Step, StepId, Stop};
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
        (0..=printer.index(Node::BackUp)).map(|index| targets(printer.node_at(index))).collect();
    let entries: Vec<_> = direct.entries.iter().map(|entry| entry.index()).collect();
    let structure = Structure::new(&edges, &entries);

    let hubs: Vec<_> = (0..edges.len()).filter(|&node| structure.nestings[node].is_hub).collect();
    let arms = hubs.iter().map(|&hub| (number(hub), printer.tree(&structure, hub)));
    let (numbers, arms): (Vec<_>, Vec<_>) = arms.unzip();
    let dispatch = quote!(match yy_hub { #(#numbers => { #arms })* _ => return yy_rt::Found::give_up(yy_start) });
    let body = printer.with_joins(&structure, structure.root(), dispatch);
    let (entry, helpers) = (printer.entry(), helpers::items(direct));
    quote! {
        #helpers

        #[inline(always)]
        #[allow(unused_assignments, unused_mut, unused_variables)]
        fn yy_find(yy_ahead: yy_rt::Ahead<'_>) -> yy_rt::Found {
            use ::core::option::Option::Some;
            let yy_rt::Ahead { text: yy_text, at: mut yy_at, condition: yy_condition, line_start: mut yy_line_start, is_whole: yy_is_whole } = yy_ahead;
            'token: loop {
                let (mut yy_start, mut yy_mark, mut yy_marked) = (yy_at, yy_at, 0u32);
                let mut yy_hub: u32 = #entry;
                'dispatch: loop { #body }
            }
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
        }
    }

    fn node_at(&self, index: usize) -> Node {
        match index.checked_sub(self.direct.steps.len()) {
            None => Node::Step(StepId::new(index)),
            Some(rule) if rule < self.direct.exits.len() => Node::Exit(RuleId::new(rule)),
            Some(_) => Node::BackUp,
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
        }
    }

    fn step(&self, id: StepId, step: &Step, jump: Jump) -> TokenStream {
        let give_up = give_up();
        let read = |at_end| quote!(let Some(&yy_byte) = yy_text.get(yy_at) else { #at_end };);
        let mut code = TokenStream::new();
        let mut handled = ByteSet::default();
        if let Some(gap) = step.gap {
            let (run, member) = (run_name(gap), test(self.direct.runs[gap.index()].member));
            handled = self.direct.runs[gap.index()].set;
            let (first, second) =
                (read(give_up.clone()), read(quote!(return yy_rt::Found::give_up(yy_at))));
            code.extend(quote! {
                #first
                if #member {
                    yy_at += 1;
                    #second
                    if #member { yy_at = #run(yy_text, yy_at + 1); }
                    yy_start = yy_at;
                }
            });
        }
        if step.sieve.is_some() {
            let sieve = sieve_name(id);
            code.extend(quote!(yy_at = #sieve.skip(yy_text, yy_at); yy_start = yy_at;));
        }
        code.extend(step.run.map(run_name).map(|run| quote!(yy_at = #run(yy_text, yy_at);)));
        code.extend(
            step.mark
                .map(|rule| number(rule.number()))
                .map(|rule| quote!((yy_mark, yy_marked) = (yy_at, #rule);)),
        );
        if step.is_final {
            code.extend(self.stop(step.stop, jump));
            return code;
        }
        code.extend(read(match step.stop {
            Stop::Never | Stop::Tables => give_up,
            _ if step.waits_for_end => give_up,
            // It asks about the end once for all steps, since a smaller `yylex` is inlined sooner.
            stop if stop == Stop::BackUp || step.mark.is_some() => jump(Node::BackUp),
            stop => {
                let stop = self.stop(stop, jump);
                quote!(if !*yy_is_whole { #give_up } #stop)
            }
        }));
        if let Some((first, target)) = step.first {
            let (first, go) = (test(first), jump(Node::Step(target)));
            code.extend(quote!(if #first { yy_at += 1; #go }));
        }
        if step.short_tokens.is_some() {
            let [rules, longer, extends] = short_token_names(id);
            code.extend(quote! {
                let yy_extends = yy_rt::extends(&#extends, yy_text, yy_at + 1, yy_is_whole);
                if #longer[yy_byte as usize] & yy_extends == 0 {
                    return yy_rt::Found { rule: #rules[yy_byte as usize] as _, start: yy_start, end: yy_at + 1 };
                }
            });
        }
        if let Some(wide) = self.wide_edges(step, jump) {
            handled = handled.union(ByteSet::HIGH);
            code.extend(wide);
        }
        let Dispatch { cases, otherwise } = self.direct.dispatch(step, handled);
        let mut go = |target: Option<StepId>| match target {
            Some(target) => {
                let go = jump(Node::Step(target));
                quote!(yy_at += 1; #go)
            }
            None => self.stop(step.stop, jump),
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

    fn wide_edges(&self, step: &Step, jump: Jump) -> Option<TokenStream> {
        let arms = step.wide_edges.iter().map(|edge| {
            let (classes, go) = (
                edge.classes.iter().map(|class| number(class.index())),
                jump(Node::Step(edge.target)),
            );
            quote!(#(#classes)|* => { yy_at += yy_symbol.width; #go })
        });
        let (arms, give_up): (Vec<_>, _) = (arms.collect(), give_up());
        (!arms.is_empty()).then(|| {
            let stop = self.stop(step.stop, jump);
            quote! {
                if !yy_byte.is_ascii() {
                    let Some(yy_symbol) = YY_TABLES.wide_symbol(yy_text, yy_at) else { #give_up };
                    match yy_symbol.class { #(#arms)* _ => { #stop } }
                }
            }
        })
    }

    fn stop(&self, stop: Stop, jump: Jump) -> TokenStream {
        match stop {
            Stop::Match(rule) => {
                let (exit, split) =
                    (self.direct.exits[rule.index()], self.plan.rules[rule.index()].split);
                let is_long = exit.keywords.is_some() || matches!(split, Split::Search(_));
                if is_long { jump(Node::Exit(rule)) } else { self.exit(rule) }
            }
            Stop::BackUp => jump(Node::BackUp),
            Stop::Resume(twin) => jump(Node::Step(twin)),
            Stop::Never | Stop::Tables => give_up(),
        }
    }

    fn back_up(&self, jump: Jump) -> TokenStream {
        let give_up = give_up();
        let check =
            self.plan.long_backup.map(|long| quote!(if yy_at - yy_mark > #long { #give_up }));
        let rules = self.direct.marked_rules.iter().map(|rule| number(rule.number()));
        let stops: Vec<_> = self
            .direct
            .marked_rules
            .iter()
            .map(|&rule| self.stop(Stop::Match(rule), jump))
            .collect();
        quote! {
            if yy_at >= yy_text.len() && !*yy_is_whole { #give_up }
            #check
            yy_at = yy_mark;
            match yy_marked { #(#rules => { #stops })* _ => #give_up }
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
        let pass = quote!(#note_line_start continue 'token);
        let Some(table) = exit.keywords else {
            return if exit.passed {
                pass
            } else {
                quote!(return yy_rt::Found { rule: #own, start: yy_start, end: #end })
            };
        };
        let (name, give_up) = (keywords_name(table), give_up());
        let pass = exit.passed.then(|| quote!(if yy_rule == #own { #pass }));
        let defer =
            self.direct.keywords[table].can_defer().then(|| quote!(if yy_rule == 0 { #give_up }));
        quote! {
            let yy_rule = #name.rule(yy_text, yy_start, yy_at);
            #pass
            #defer
            return yy_rt::Found { rule: yy_rule, start: yy_start, end: yy_at }
        }
    }

    fn note_line_start(&self) -> Option<TokenStream> {
        let newline = self.newline;
        self.plan
            .anchored
            .then(|| quote!(yy_line_start = yy_text.get(yy_at - 1) == Some(&#newline);))
    }
}

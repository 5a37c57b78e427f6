//! Takes the code out of a compiled text, and checks it on the way.

use super::{Arm, Groups, Program};
use crate::action::{self, Body, GroupKind, GroupLocal, Role, Translator};
use crate::check;
use crate::context::Context;
use crate::mistake::Mistake;
use crate::text::{self, Code, LexText};
use crate::tokens::{identifier, is_punct, is_word};
use lex_core::Compilation;
use lex_core::diagnostic::{Diagnostic, Error, Opening, Problem};
use lex_core::rules::{Action, RuleId, Shape, Spec};
use lex_core::source::Span as TextSpan;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

impl Program {
    /// It has no actions if an error may have cost something that they use.
    pub fn read(
        context: &Context,
        text: &LexText,
        compilation: &Compilation,
    ) -> (Program, Vec<Mistake<TextSpan>>) {
        let mut reader = Reader {
            context,
            text,
            compilation,
            translator: Translator::new(context),
            mistakes: Vec::new(),
            is_sound: !context.header.is_damaged && !lacks_declarations(text, compilation),
        };
        let code = &compilation.spec.code;
        reader.mistakes.extend(check::unseen_blank(&compilation.spec, text));
        let conditions = reader.conditions();
        let sections = [&code.top, &code.definitions, code.subroutines.as_slice()];
        let sections = sections.map(|pieces| reader.items(pieces));
        let (items, span) = (sections.iter().cloned().collect(), text.whole());
        let entry = reader.entry();
        let arms = reader.arms();
        let (entry, arms) = if reader.is_sound { (entry, arms) } else { Default::default() };
        let calls = reader.translator.calls;
        (Program { conditions, items, sections, span, entry, arms, calls }, reader.mistakes)
    }
}

struct Reader<'a> {
    context: &'a Context,
    text: &'a LexText,
    compilation: &'a Compilation,
    translator: Translator<'a>,
    mistakes: Vec<Mistake<TextSpan>>,
    /// All that the actions may rely on is there.
    is_sound: bool,
}

impl<'a> Reader<'a> {
    fn spec(&self) -> &'a Spec {
        &self.compilation.spec
    }

    fn report(&mut self, mistake: Mistake<TextSpan>) {
        self.mistakes.push(mistake);
        self.is_sound = false;
    }

    fn code(&mut self, pieces: &[TextSpan]) -> Code {
        // An unclosed comment has been reported, and has taken in the rest of the text.
        let open_comment = Problem::Error(Error::Unclosed(Opening::Comment));
        if self.compilation.diagnostics.iter().any(|found| found.problem == open_comment) {
            return Code::default();
        }
        self.text.code(pieces).map_err(|mistake| self.report(mistake)).unwrap_or_default()
    }

    fn conditions(&mut self) -> Vec<Ident> {
        let declared = self.spec().conditions.iter().enumerate();
        let name = |(index, condition): (usize, &lex_core::rules::Condition)| {
            let span = condition.span?;
            identifier(&condition.name, self.text.span_range(span).first).or_else(|| {
                let message = format!("`{}` cannot be the name of a Rust constant", condition.name);
                self.report(Mistake::new(span, message, "rename the start condition"));
                Some(format_ident!("YY_CONDITION_{index}"))
            })
        };
        declared.filter_map(name).collect()
    }

    fn items(&mut self, pieces: &[TextSpan]) -> TokenStream {
        let code = self.code(pieces);
        self.mistakes.extend(check::own_yyqueue(&code).err());
        let tokens = text::stream(&code.nodes);
        if syn::parse2::<syn::File>(tokens.clone()).is_err() {
            let (mistakes, sound_items) = check::broken_items(self.text, &code);
            mistakes.into_iter().for_each(|mistake| self.report(mistake));
            return action::open_impls(self.context, sound_items);
        }
        if self.text.has_spans() {
            return action::open_impls(self.context, tokens);
        }
        let named = text::statements(&code.nodes).map(|nodes| {
            let item = action::open_impls(self.context, text::stream(nodes));
            let keyword =
                nodes.iter().find(|node| is_word(&node.token, &["const", "fn", "impl", "static"]));
            match keyword
                .filter(|_| fits_in_macro(&item) && syn::parse2::<syn::Item>(item.clone()).is_ok())
            {
                Some(keyword) => {
                    let name = self.name_after_line("code", keyword.place);
                    quote!(macro_rules! #name { () => { #item } } #name!();)
                }
                None => item,
            }
        });
        named.collect()
    }

    fn entry(&mut self) -> TokenStream {
        let code = self.code(&self.spec().code.entry);
        self.mistakes.extend(check::own_yyqueue(&code).err());
        self.translator.entry(text::stream(&code.nodes)).unwrap_or_else(|error| {
            self.report(check::broken_statements(self.context, self.text, &code, &error));
            TokenStream::new()
        })
    }

    fn arms(&mut self) -> Vec<Arm> {
        let spec = self.spec();
        let mut rules = vec![Vec::new(); spec.actions.len()];
        for (id, action) in spec.numbered_rules().filter_map(|(id, rule)| Some((id, rule.action?)))
        {
            rules[action.index()].push(id);
        }
        let plan = self.compilation.scanner.as_ref().map(|scanner| &scanner.plan);
        let mut arms = Vec::new();
        for (index, (action, rules)) in spec.actions.iter().zip(rules).enumerate() {
            let ends = spec.conditions.iter().zip(0..).filter(|(condition, _)| {
                condition.end_action.is_some_and(|id| id.index() == index)
            });
            let constant = match rules.first().zip(plan) {
                Some((rule, plan)) => plan.rules[rule.index()].constant,
                None => plan.is_some() && action.shape == Shape::ReturnsConstant,
            };
            let role = match ends.clone().next() {
                _ if constant => Role::Constant,
                _ if plan.is_none() => Role::Checked,
                Some(_) => Role::End,
                None => Role::Token,
            };
            let body = self.body(action, role).unwrap_or_else(|mistake| {
                let pattern = rules.last().map(|rule| spec.rules[rule.index()].span);
                match pattern
                    .and_then(|pattern| check::misplaced_line(self.text, pattern, action.code))
                {
                    Some(misplaced) => self.report(misplaced),
                    None => self.mistakes.push(mistake),
                }
                Body::Statements(TokenStream::new())
            });
            let patterns: Vec<_> = rules
                .iter()
                .map(|rule| self.text.source.string(spec.rules[rule.index()].span))
                .collect();
            arms.push(Arm {
                // A stub's actions are there to be checked, also those whose patterns are wrong.
                rules: match plan {
                    Some(_) => rules.iter().map(|rule| rule.number()).collect(),
                    None => vec![index as u32 + 1],
                },
                ends: ends.filter(|_| plan.is_some()).map(|(_, number)| number).collect(),
                body,
                groups: std::mem::take(&mut self.translator.uses_groups)
                    .then(|| self.groups(action, &rules)),
                description: Some(if patterns.is_empty() {
                    "<<EOF>>".into()
                } else {
                    patterns.join(" | ")
                }),
            });
        }
        arms
    }

    fn groups(&self, action: &Action, rules: &[RuleId]) -> Groups {
        let recipe = |&rule: &RuleId| {
            Some((rule, self.compilation.scanner.as_ref()?.groups.recipes.get(&rule)?.clone()))
        };
        Groups { count: action.groups.len(), recipes: rules.iter().filter_map(recipe).collect() }
    }

    fn body(&mut self, action: &Action, role: Role) -> Result<Body, Mistake<TextSpan>> {
        if action.shape == Shape::Empty || self.has_error_near(action.code) {
            return Ok(Body::Statements(TokenStream::new()));
        }
        let code = self.text.code(&[action.code])?;
        check::words(self.context, self.spec(), self.text, &code)?;
        check::own_yyqueue(&code)?;
        let groups = action.groups.iter().map(|group| GroupLocal {
            name: group.name.clone(),
            place: self.text.span_range(group.span).first,
            kind: if group.optional { GroupKind::Optional } else { GroupKind::Certain },
        });
        let body = self
            .translator
            .action(text::stream(&code.nodes), role, groups.collect())
            .map_err(|error| check::broken_action(self.context, self.text, &code, &error))?;
        check::returns_its_token(self.context, &code)?;
        // Said once, in place of a type error for each action.
        if self.is_sound
            && let Some(mistake) = check::undeclared_type(self.context, &code)
        {
            self.report(mistake);
        }
        let name = self.name_after_line("action", action.code);
        let wrap = |tokens: TokenStream| match !self.text.has_spans() && fits_in_macro(&tokens) {
            true => quote!({ macro_rules! #name { () => {{ #tokens }} } #name!() }),
            false => tokens,
        };
        Ok(match body {
            Body::Constant(value) => Body::Constant(wrap(value)),
            Body::OfText(value) => Body::OfText(wrap(value)),
            Body::Statements(statements) => Body::Statements(wrap(statements)),
        })
    }

    /// An error in an action, or loose code on the next line, may mean that it was cut in the wrong place.
    fn has_error_near(&self, code: TextSpan) -> bool {
        let line = |offset| self.text.source.line_index(offset);
        let is_near = |error: &Diagnostic| {
            let after = usize::from(
                self.spec()
                    .code
                    .among_rules
                    .iter()
                    .any(|loose| loose.range().contains(&error.span.start)),
            );
            error.span.start >= code.start && line(error.span.start) <= line(code.end) + after
        };
        self.compilation.diagnostics.iter().filter(|found| found.is_error()).any(is_near)
    }

    /// In a string or a file all tokens have one span. Code is wrapped in a macro of this name
    /// there, so that the compiler's note on where an error comes from gives the line.
    fn name_after_line(&self, kind: &str, place: TextSpan) -> Ident {
        format_ident!("{kind}_at_line_{}", self.text.line_as_word(place))
    }
}

fn lacks_declarations(text: &LexText, Compilation { spec, diagnostics, .. }: &Compilation) -> bool {
    // A broken pattern has lost its groups.
    let has_groups = || text.source.text().windows(2).any(|pair| pair == b"?<" || pair == b"P<");
    let delimiter = spec.rules[spec.default_rule().index()].span;
    diagnostics.iter().any(|found| match found.problem {
        Problem::Error(Error::Unclosed(Opening::CodeBlock | Opening::Comment)) => true,
        Problem::Error(_) => found.span.start < delimiter.start || has_groups(),
        Problem::Warning(_) => false,
    })
}

fn fits_in_macro(tokens: &TokenStream) -> bool {
    tokens.clone().into_iter().all(|token| match token {
        TokenTree::Group(group) => fits_in_macro(&group.stream()),
        _ => !is_punct(&token, '$'),
    })
}

//! What needs an action's syntax tree: `return`, `break`, and words inside format strings.

use super::Translator;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Item, Macro, Stmt, Token};

impl Translator<'_> {
    pub(super) fn redirect(&self, mut statements: Vec<Stmt>, in_action: bool) -> TokenStream {
        let mut visitor =
            Visitor { translator: self, returns_token: true, breaks_action: in_action };
        statements.iter_mut().for_each(|statement| visitor.visit_stmt_mut(statement));
        quote!(#(#statements)*)
    }
}

#[derive(Clone, Copy)]
struct Visitor<'a> {
    translator: &'a Translator<'a>,
    /// Not inside a closure or an async block.
    returns_token: bool,
    /// Not inside a loop either.
    breaks_action: bool,
}

impl VisitMut for Visitor<'_> {
    fn visit_item_mut(&mut self, _: &mut Item) {}

    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        visit_mut::visit_stmt_mut(self, statement);
        if let Stmt::Macro(call) = statement
            && let Some(bound) = self.bind_captures(&call.mac)
        {
            *statement = Stmt::Expr(bound, call.semi_token);
        }
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        if call.tokens.to_string().contains("return")
            && let Ok(mut arguments) =
                call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
        {
            arguments.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
            call.tokens = arguments.into_token_stream();
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let mut inner = match expr {
            Expr::Closure(_) | Expr::Async(_) | Expr::Const(_) => {
                Visitor { returns_token: false, breaks_action: false, ..*self }
            }
            Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) => {
                Visitor { breaks_action: false, ..*self }
            }
            _ => *self,
        };
        visit_mut::visit_expr_mut(&mut inner, expr);
        let (context, next_token) =
            (self.translator.context, self.translator.context.label("'yy_token"));
        *expr = match &*expr {
            Expr::Return(statement) if self.returns_token => {
                let keyword = statement.return_token.span;
                Expr::Verbatim(match statement.expr.as_deref().map(without_parentheses) {
                    Some(Expr::Call(call)) if is_error(call) => {
                        context.return_error(keyword, &call.args)
                    }
                    Some(value) => self.return_token(value),
                    None => self.return_token(quote::quote_spanned!(keyword=> ())),
                })
            }
            // As in C, both end the action.
            Expr::Break(syn::ExprBreak { label: None, .. })
            | Expr::Continue(syn::ExprContinue { label: None, .. })
                if self.breaks_action =>
            {
                Expr::Verbatim(quote!(continue #next_token))
            }
            Expr::Macro(call) => match self.bind_captures(&call.mac) {
                Some(bound) => bound,
                None => return,
            },
            _ => return,
        };
    }
}

impl Visitor<'_> {
    fn return_token(&self, value: impl ToTokens) -> TokenStream {
        let (context, this) = (self.translator.context, self.translator.context.local("self"));
        match self.translator.runs_again {
            true => {
                let token = context.token_type();
                context.return_token(quote!({
                    let yy_token: #token = #value;
                    #this.yy_end_rules.run_again();
                    yy_token
                }))
            }
            false => context.return_token(value),
        }
    }

    /// `println!("{yytext}")` needs a real variable.
    fn bind_captures(&self, call: &Macro) -> Option<Expr> {
        let mut words = Vec::new();
        captured_words(call.tokens.clone(), &mut words);
        let values = words.iter().filter_map(|word| self.translator.variable(word));
        let bindings = quote!(#(#[allow(unused_variables)] let #words = #values;)*);
        (!words.is_empty()).then(|| Expr::Verbatim(quote!(({ #bindings #call }))))
    }
}

fn captured_words(tokens: TokenStream, words: &mut Vec<Ident>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => captured_words(group.stream(), words),
            TokenTree::Literal(literal) => {
                let text = literal.to_string();
                let is_captured = |word: &&str| {
                    ['}', ':'].iter().any(|end| text.contains(&format!("{{{word}{end}")))
                };
                let found = ["yytext", "yyleng", "yylineno"].into_iter().filter(is_captured);
                words.extend(found.map(|word| Ident::new(word, literal.span())));
            }
            _ => {}
        }
    }
}

/// `return (x);` is a habit from C.
pub(super) fn without_parentheses(mut value: &Expr) -> &Expr {
    while let Expr::Paren(inner) = value {
        value = &inner.expr;
    }
    value
}

pub(super) fn is_error(call: &syn::ExprCall) -> bool {
    let Expr::Path(name) = &*call.func else { return false };
    let names = Vec::from_iter(name.path.segments.iter().map(|segment| segment.ident.to_string()));
    match &names[..] {
        [only] => only == "Err",
        [.., of, last] => of == "Result" && last == "Err",
        [] => false,
    }
}

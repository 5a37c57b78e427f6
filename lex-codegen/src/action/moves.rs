//! Lets the argument of `self.bump` and its like read the scanner.
//!
//! They are reached through `DerefMut`, which would borrow the scanner before the argument is known.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Expr;
use syn::visit_mut::{self, VisitMut};

pub struct ArgumentFirst;

impl VisitMut for ArgumentFirst {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        evaluate_argument_first(expr);
    }
}

pub fn evaluate_argument_first(expr: &mut Expr) {
    let Expr::MethodCall(call) = expr else { return };
    let moves =
        ["bump", "seek", "set_conditions", "push_condition"].iter().any(|name| call.method == name);
    let is_own = matches!(&*call.receiver, Expr::Path(name) if name.path.is_ident("self"));
    if let [argument] = &mut Vec::from_iter(&mut call.args)[..]
        && moves
        && is_own
        && !matches!(argument, Expr::Closure(_))
        && reads_scanner(argument.to_token_stream())
    {
        let value = std::mem::replace(*argument, Expr::Verbatim(quote!(yy_value)));
        *expr = Expr::Verbatim(quote!((match (#value,) { (yy_value,) => #call })));
    }
}

fn reads_scanner(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => reads_scanner(group.stream()),
        TokenTree::Ident(word) => word == "self",
        _ => false,
    })
}

//! Actions that only put a token together. Those of a spec can share one `match` with no jump.

use super::{Body, Translator, control};
use quote::ToTokens;
use syn::{Expr, parse_quote};

impl Translator<'_> {
    /// The body that returns `value`, if that has only constructors, constants and a lent `yytext`.
    pub(super) fn data(&self, value: &Expr) -> Option<Body> {
        let (mut value, mut has_text) = (control::without_parentheses(value).clone(), false);
        let is_error = matches!(&value, Expr::Call(call) if control::is_error(call));
        (!is_error && !self.uses_groups && self.is_data(&mut value, &mut has_text)).then(|| {
            (if has_text { Body::OfText } else { Body::Constant })(value.into_token_stream())
        })
    }

    /// Puts the local `yy_text` in the place of `yytext`.
    fn is_data(&self, value: &mut Expr, has_text: &mut bool) -> bool {
        let mut is_data = |part: &mut Expr| self.is_data(part, has_text);
        match value {
            Expr::Lit(_) => true,
            Expr::Path(path) => !path.path.is_ident("self"),
            Expr::Call(call) => is_constructor(&call.func) && call.args.iter_mut().all(is_data),
            Expr::Tuple(tuple) => tuple.elems.iter_mut().all(is_data),
            Expr::Struct(value) => {
                value.rest.is_none()
                    && value.fields.iter_mut().all(|field| is_data(&mut field.expr))
            }
            Expr::MethodCall(call) if call.method == "lent_yytext" => {
                let text = self.context.local_at("yy_text", call.method.span());
                (*value, *has_text) = (parse_quote!(#text), true);
                true
            }
            _ => false,
        }
    }
}

/// It goes by the capital. A function that is taken for one is still called as written.
fn is_constructor(function: &Expr) -> bool {
    let Expr::Path(path) = function else { return false };
    let name = path.path.segments.last().map(|last| last.ident.to_string());
    name.is_some_and(|name| name.starts_with(char::is_uppercase))
}

//! The arguments of `include!`: strings, and `concat!` and `env!` of them.

use crate::mistake::Mistake;
use crate::origin::Origin;
use proc_macro2::{Group, Span, TokenStream};
use std::path::PathBuf;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, ExprLit, Lit, Token};

const HELP: &str =
    "write `include!(\"scan.l\")`, or `include!(concat!(env!(\"OUT_DIR\"), \"/scan.l\"))`";

pub struct Argument {
    pub path: PathBuf,
    /// That of its last string, which has the file's name.
    pub span: Span,
    /// The environment variables in it.
    pub variables: Vec<String>,
}

pub fn arguments(origin: &dyn Origin, group: &Group) -> Result<Vec<Argument>, Mistake> {
    let Some(expressions) = list(group.stream()).filter(|list| !list.is_empty()) else {
        return Err(Mistake::on(group, "`include!` takes paths, with commas between them", HELP));
    };
    let argument = |expression: &Expr| {
        let mut argument = Argument { path: PathBuf::new(), span: group.span(), variables: vec![] };
        argument.append(origin, expression).map(|()| argument)
    };
    expressions.iter().map(argument).collect()
}

fn list(tokens: TokenStream) -> Option<Vec<Expr>> {
    Some(Vec::from_iter(Punctuated::<Expr, Token![,]>::parse_terminated.parse2(tokens).ok()?))
}

fn string(expression: &Expr) -> Option<&syn::LitStr> {
    match expression {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text),
        // What `macro_rules!` passes on.
        Expr::Group(group) => string(&group.expr),
        _ => None,
    }
}

impl Argument {
    fn append(&mut self, origin: &dyn Origin, expression: &Expr) -> Result<(), Mistake> {
        if let Some(text) = string(expression) {
            self.path.as_mut_os_string().push(text.value());
            self.span = text.span();
            return Ok(());
        }
        let unknown = || {
            let message = "a path here is made of strings, `concat!` and `env!`";
            Mistake::on(expression, message, HELP)
        };
        let call = match expression {
            Expr::Group(group) => return self.append(origin, &group.expr),
            Expr::Macro(call) => &call.mac,
            _ => return Err(unknown()),
        };
        let name = call.path.segments.last().ok_or_else(unknown)?.ident.to_string();
        match (name.as_str(), &list(call.tokens.clone()).ok_or_else(unknown)?[..]) {
            ("concat", parts) => parts.iter().try_for_each(|part| self.append(origin, part)),
            ("env", [variable] | [variable, _]) => {
                self.append_variable(origin, string(variable).ok_or_else(unknown)?)
            }
            _ => Err(unknown()),
        }
    }

    fn append_variable(&mut self, origin: &dyn Origin, name: &syn::LitStr) -> Result<(), Mistake> {
        let variable = name.value();
        let Some(value) = origin.variable(&variable) else {
            let help = match variable.as_str() {
                "OUT_DIR" => "cargo sets it only for a package that has a build.rs",
                _ => "set it for the build, or give the path as a string",
            };
            let message = format!("the environment variable `{variable}` is not set");
            return Err(Mistake::on(name, message, help));
        };
        self.path.as_mut_os_string().push(value);
        self.variables.push(variable);
        Ok(())
    }
}

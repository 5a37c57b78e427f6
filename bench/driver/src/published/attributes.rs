//! What the attributes of a `#[derive(Logos)]` enum say.

use anyhow::Result;
use syn::parse::ParseStream;
use syn::{Expr, ItemEnum, Lit, LitStr, Token};

#[derive(Default)]
pub struct Attributes {
    pub scans_bytes: bool,
    pub subpatterns: Vec<Subpattern>,
    pub definitions: Vec<Definition>,
}

pub struct Subpattern {
    pub name: String,
    pub regex: String,
}

/// One `token`, `regex` or `skip`.
#[derive(Default)]
pub struct Definition {
    /// `None` for text that is skipped.
    pub variant: Option<Variant>,
    pub text: String,
    pub is_literal: bool,
    /// Flags that start a regex, for a text that ignores case.
    pub flags: &'static str,
    pub priority: Option<usize>,
    /// The callback, if it is a named function.
    pub callback: Option<String>,
}

#[derive(Clone, PartialEq)]
pub struct Variant {
    pub name: String,
    pub has_value: bool,
}

impl Attributes {
    pub fn of(tokens: &ItemEnum) -> Result<Self> {
        let mut found = Self::default();
        for attribute in tokens.attrs.iter().filter(|it| it.path().is_ident("logos")) {
            attribute.parse_nested_meta(|setting| found.read_setting(&setting))?;
        }
        for variant in &tokens.variants {
            // Such a variant is taken to belong to a feature that is off.
            if variant.attrs.iter().any(|it| it.path().is_ident("cfg")) {
                continue;
            }
            for attribute in &variant.attrs {
                let is_literal = attribute.path().is_ident("token");
                if is_literal || attribute.path().is_ident("regex") {
                    let mut definition = attribute.parse_args_with(Definition::parse)?;
                    definition.is_literal = is_literal;
                    if definition.callback.as_deref() != Some("skip") {
                        let has_value = !variant.fields.is_empty();
                        definition.variant =
                            Some(Variant { name: variant.ident.to_string(), has_value });
                    }
                    found.definitions.push(definition);
                }
            }
        }
        Ok(found)
    }

    fn read_setting(&mut self, setting: &syn::meta::ParseNestedMeta) -> syn::Result<()> {
        let input = setting.input;
        match setting.path.require_ident()?.to_string().as_str() {
            "skip" => {
                let text = input.parse::<LitStr>()?.value();
                self.definitions.push(Definition { text, ..Definition::default() });
            }
            "subpattern" => {
                let name = input.parse::<syn::Ident>()?.to_string();
                let regex = setting.value()?.parse::<LitStr>()?.value();
                self.subpatterns.push(Subpattern { name, regex });
            }
            "utf8" => self.scans_bytes = !setting.value()?.parse::<syn::LitBool>()?.value,
            "error" | "extras" => drop(setting.value()?.parse::<syn::Type>()?),
            _ => return Err(setting.error("an unknown setting of logos")),
        }
        Ok(())
    }
}

impl Definition {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let mut definition = Self { text: input.parse::<LitStr>()?.value(), ..Self::default() };
        input.parse::<Option<Token![,]>>()?;
        for argument in input.parse_terminated(|input| input.parse::<Expr>(), Token![,])? {
            match &argument {
                Expr::Assign(setting) if is_named(&setting.left, "priority") => {
                    let Expr::Lit(syn::ExprLit { lit: Lit::Int(number), .. }) = &*setting.right
                    else {
                        return Err(input.error("a priority is not a number"));
                    };
                    definition.priority = Some(number.base10_parse()?);
                }
                Expr::Call(call) if is_named(&call.func, "ignore") => {
                    let is_ascii = call.args.iter().any(|what| is_named(what, "ascii_case"));
                    definition.flags = if is_ascii { "(?i-u)" } else { "(?i)" };
                }
                Expr::Path(_) => definition.callback = last_name(&argument),
                _ => {}
            }
        }
        Ok(definition)
    }
}

fn last_name(expression: &Expr) -> Option<String> {
    let Expr::Path(path) = expression else { return None };
    Some(path.path.segments.last()?.ident.to_string())
}

fn is_named(expression: &Expr, name: &str) -> bool {
    last_name(expression).is_some_and(|last| last == name)
}

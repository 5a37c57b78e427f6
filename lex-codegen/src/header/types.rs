//! Checks the header's types. The expansion repeats them, so the compiler would complain of each
//! copy, and advise changes to code that the user did not write.

use super::{Generics, Header};
use crate::mistake::Mistake;
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Lifetime, Type, TypeReference, parse_quote};

/// Reports each lifetime that the scanner does not have, and puts `'input` in its place.
pub fn check_lifetimes(header: &mut Header, mistakes: &mut Vec<Mistake>) {
    let fields = header.fields.iter_mut().map(|field| &mut field.ty);
    for ty in fields.chain([&mut header.token]).chain(&mut header.error) {
        Lifetimes { generics: &header.generics, mistakes }.visit_type_mut(ty);
    }
}

pub fn check_text(ty: &Type) -> Result<(), Mistake> {
    match ty.to_token_stream().to_string().replace(' ', "").as_str() {
        "str" | "[u8]" => Ok(()),
        _ => Err(Mistake::on(
            ty,
            "`Text` is `str` or `[u8]`",
            "write `type Text = str;` for characters, or `type Text = [u8];` for bytes",
        )),
    }
}

struct Lifetimes<'a> {
    generics: &'a Generics,
    mistakes: &'a mut Vec<Mistake>,
}

impl VisitMut for Lifetimes<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        // These can bind lifetimes of their own.
        if !matches!(ty, Type::FnPtr(_) | Type::TraitObject(_) | Type::Array(_)) {
            visit_mut::visit_type_mut(self, ty);
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut TypeReference) {
        if reference.lifetime.is_none() {
            let help = "write `&'input` to borrow from the text that is scanned";
            self.mistakes.push(Mistake::on(
                reference.and_token,
                "this reference needs a lifetime",
                help,
            ));
            reference.lifetime = Some(parse_quote!('input));
        }
        visit_mut::visit_type_reference_mut(self, reference);
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident != "static"
            && self.generics.lifetimes().all(|known| known.ident != lifetime.ident)
        {
            let message = format!("the scanner has no lifetime `{lifetime}`");
            let mut help = String::from("write `'input` to borrow from the text that is scanned");
            if lifetime.ident != "_" {
                help += &format!(", or declare it: `struct Name<{lifetime}>`");
            }
            self.mistakes.push(Mistake::on(&lifetime, message, help));
            *lifetime = parse_quote!('input);
        }
    }
}

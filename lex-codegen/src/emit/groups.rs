//! The code before an action that finds its named groups, as places in `yytext`.

use super::number;
use crate::context::Context;
use crate::program::Groups;
use lex_core::ByteSet;
use lex_core::automaton::SearchStates;
use lex_core::groups::{Branch, Cut, Instruction, NotchId, Point, Stretch, Test};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

/// Fills `yy_groups`, from which the action's own code makes the locals.
pub fn places(context: &Context, groups: &Groups, searches: &[SearchStates]) -> TokenStream {
    let [this, matched, rule, places] =
        ["self", "yy_match", "yy_rule", "yy_groups"].map(|name| context.local(name));
    let (count, printer) = (number(groups.count), Printer { context, searches });
    let arms = groups.recipes.iter().map(|(id, recipe)| {
        let (rule, instructions) =
            (number(id.number()), printer.instructions(&recipe.instructions));
        quote!(#rule => { #instructions })
    });
    quote! {
        #[allow(unused_mut)]
        let mut #places: [::core::option::Option<::core::ops::Range<usize>>; #count] =
            [const { ::core::option::Option::None }; #count];
        #[allow(unused_variables, clippy::all, clippy::pedantic)]
        {
            let yy_cutter = #this.yy.cutter(#matched);
            match #rule { #(#arms)* _ => {} }
        }
    }
}

fn point(Point { notch, offset }: Point) -> TokenStream {
    let notch = match notch {
        NotchId::START => quote!(yy_cutter.start),
        NotchId::END => quote!(yy_cutter.end),
        _ => {
            let name = format_ident!("yy_notch_{}", notch.index());
            quote!(#name)
        }
    };
    let distance = number(offset.unsigned_abs());
    match offset {
        0 => notch,
        1.. => quote!(#notch + #distance),
        _ => quote!(#notch - #distance),
    }
}

fn range(Stretch { from, to }: Stretch) -> TokenStream {
    let (from, to) = (point(from), point(to));
    quote!(#from..#to)
}

fn is_among(byte: TokenStream, bytes: ByteSet) -> TokenStream {
    let ranges = bytes.ranges().into_iter().map(|range| {
        let [low, high] = [*range.start(), *range.end()].map(Literal::byte_character);
        quote!(#low..=#high)
    });
    if bytes.is_empty() { quote!(false) } else { quote!(::core::matches!(#byte, #(#ranges)|*)) }
}

struct Printer<'a> {
    context: &'a Context,
    searches: &'a [SearchStates],
}

impl Printer<'_> {
    fn instructions(&self, instructions: &[Instruction]) -> TokenStream {
        instructions.iter().map(|instruction| self.instruction(instruction)).collect()
    }

    fn instruction(&self, instruction: &Instruction) -> TokenStream {
        match instruction {
            Instruction::Notch(notch, text, cut) => {
                let (notch, cut) =
                    (point(Point { notch: *notch, offset: 0 }), self.cut(cut, *text));
                quote!(let #notch = #cut;)
            }
            Instruction::Capture(index, text) => {
                let (places, index, text) =
                    (self.context.local("yy_groups"), number(*index), range(*text));
                quote!(#places[#index] = ::core::option::Option::Some(#text);)
            }
            Instruction::Choose(text, branches) => {
                let tests = branches.iter().map(|branch| self.fits(branch, *text));
                let bodies = branches.iter().map(|branch| self.instructions(&branch.instructions));
                quote!(#(if #tests { #bodies })else*)
            }
        }
    }

    fn cut(&self, cut: &Cut, text: Stretch) -> TokenStream {
        let text = range(text);
        match cut {
            Cut::AtFew(stops) => {
                let stops = stops.iter().copied().map(Literal::byte_character);
                quote!(yy_cutter.at_few(#text, [#(#stops),*]))
            }
            Cut::AtAny(stops) => {
                let test = is_among(quote!(yy_byte), *stops);
                quote!(yy_cutter.at_any(#text, |yy_byte| #test))
            }
            Cut::Search(id, starts_tail) => {
                let SearchStates { head, tail } = self.searches[id.index()];
                let (head, tail) = (number(head.index()), number(tail.index()));
                let test = is_among(quote!(yy_byte), *starts_tail);
                quote!(yy_cutter.search(#text, [#head, #tail], |yy_byte| #test))
            }
        }
    }

    fn fits(&self, branch: &Branch, text: Stretch) -> TokenStream {
        let (from, to) = (point(text.from), point(text.to));
        let test = match branch.fits {
            Test::Always => quote!(true),
            Test::StartsWith(bytes) => is_among(quote!(yy_cutter.byte(#from)), bytes),
            Test::Fills(id) => {
                let head = number(self.searches[id.index()].head.index());
                quote!(yy_cutter.fills(#from..#to, #head))
            }
        };
        if branch.fits_empty {
            quote!(#from == #to || #test)
        } else {
            quote!(#from != #to && #test)
        }
    }
}

//! The tables and small functions that the direct code calls.

use super::{array, number};
use lex_core::plan::{
    ByteTest, Direct, LaneTest, Plan, Run, RunId, ShortTokens, Sieve, StepId, Vector, Words,
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

pub fn items(direct: &Direct, rule_count: usize) -> TokenStream {
    let bit_tables = direct.bit_tables.iter().enumerate().map(|(index, table)| {
        let (name, values) = (table_name(index), array(table));
        quote!(static #name: [u8; 256] = #values;)
    });
    let short = direct.steps.iter().enumerate();
    let short = short.filter_map(|(index, step)| {
        Some(short_tokens(StepId::new(index), step.short_tokens.as_ref()?))
    });
    let sieves = direct
        .steps
        .iter()
        .enumerate()
        .filter_map(|(index, step)| Some(sieve(StepId::new(index), step.sieve.as_deref()?)));
    let runs =
        direct.runs.iter().enumerate().map(|(index, run)| run_function(RunId::new(index), run));
    let words =
        direct.words.iter().enumerate().map(|(index, table)| word_table(index, table, rule_count));
    let wide_runs =
        (0..direct.steps.len()).filter_map(|index| wide_run(direct, StepId::new(index)));
    bit_tables.chain(short).chain(sieves).chain(runs).chain(wide_runs).chain(words).collect()
}

/// Tests the variable `yy_byte`.
pub fn test(test: ByteTest) -> TokenStream {
    let (table, mask) = (table_name(test.table), number(test.mask));
    quote!(#table[yy_byte as usize] & #mask != 0)
}

fn table_name(index: usize) -> Ident {
    format_ident!("YY_BITS_{index}")
}

pub fn run_name(run: RunId) -> Ident {
    format_ident!("yy_run_{}", run.index())
}

pub fn wide_run_name(step: StepId) -> Ident {
    format_ident!("yy_wide_run_{}", step.index())
}

fn wide_run(direct: &Direct, step: StepId) -> Option<TokenStream> {
    let (name, classes) =
        (wide_run_name(step), direct.wide_run(step)?.iter().map(|class| number(class.index())));
    Some(quote! {
        #[inline]
        fn #name(yy_text: &[u8], yy_at: usize) -> usize {
            YY_WIDE.run(yy_text, yy_at, |yy_class| ::core::matches!(yy_class, #(#classes)|*))
        }
    })
}

fn words_name(index: usize) -> Ident {
    format_ident!("YY_WORDS_{index}")
}

/// The meaning of the token so far.
pub fn look_up(index: usize, words: &Words, is_anchored: bool, branches: bool) -> TokenStream {
    let columns = format_ident!("YY_COLUMNS_{index}");
    let column = match (words.columns.len(), is_anchored) {
        (1, _) => quote!(0),
        (_, false) => quote!(#columns[yy_condition as usize * 2] as usize),
        (_, true) => quote!(#columns[yy_condition as usize * 2 + yy_line_start as usize] as usize),
    };
    let name = words_name(index);
    quote!(#name.meaning::<#branches>(yy_text, yy_start, yy_at, #column))
}

fn short_token_names(step: StepId) -> [Ident; 3] {
    ["SHORT_RULE", "LONGER", "EXTENDS"].map(|name| format_ident!("YY_{name}_{}", step.index()))
}

/// The token that `yy_byte` is by itself, at an entry.
pub struct ShortToken {
    /// Whether there is one.
    pub test: TokenStream,
    pub found: TokenStream,
}

impl ShortToken {
    pub fn at(entry: StepId) -> ShortToken {
        ShortToken::in_tables(short_token_names(entry).map(|name| quote!(#name)))
    }

    pub fn in_tables([rules, longer, extends]: [TokenStream; 3]) -> ShortToken {
        ShortToken {
            test: quote!(yy_rt::extends(&#extends, yy_text, yy_at + 1, yy_cursor) & #longer[yy_byte as usize] == 0),
            found: quote!(yy_rt::Found { rule: #rules[yy_byte as usize] as _, start: yy_start, end: yy_at + 1 }),
        }
    }
}

pub fn read_cursor() -> TokenStream {
    quote! {
        let (mut yy_at, yy_condition, mut yy_line_start) = (yy_cursor.at, yy_cursor.condition, yy_cursor.line_start);
    }
}

pub struct Gap {
    /// Whether `yy_byte` is in it.
    pub member: TokenStream,
    /// Moves `yy_at` from a byte of it to its end.
    pub run: TokenStream,
}

/// Reads `yy_byte`, after any gap.
pub fn first_byte(plan: &Plan, gap: Option<Gap>, newline: u8, at_end: TokenStream) -> TokenStream {
    // In a debug build, `get` would be two calls.
    let read = quote! {
        if yy_at >= yy_text.len() { #at_end }
        yy_byte = yy_text[yy_at];
    };
    let pass = gap.map(|Gap { member, run }| {
        let note_line_start = note_line_start(plan, newline);
        quote! {
            if #member {
                yy_at += 1;
                #read
                if #member { #run #read }
                yy_start = yy_at;
                #note_line_start
            }
        }
    });
    quote!(let mut yy_byte; #read #pass)
}

/// For a token that starts at `yy_at`, after passed text.
pub fn note_line_start(plan: &Plan, newline: u8) -> Option<TokenStream> {
    plan.anchored.then(|| quote!(yy_line_start = yy_text.get(yy_at - 1) == Some(&#newline);))
}

fn short_tokens(step: StepId, table: &ShortTokens) -> TokenStream {
    let [rules_name, longer_name, extends_name] = short_token_names(step);
    let rules = array(table.rules.iter().map(|rule| rule.map_or(0, |rule| rule.number())));
    let fits_a_byte = table.rules.iter().flatten().all(|rule| rule.number() <= u8::MAX.into());
    let width = if fits_a_byte { quote!(u8) } else { quote!(u32) };
    let (longer, extends) = (array(*table.longer), array(*table.extends));
    quote! {
        static #rules_name: [#width; 256] = #rules;
        static #longer_name: [u8; 256] = #longer;
        static #extends_name: [u8; 256] = #extends;
    }
}

pub fn sieve_name(step: StepId) -> Ident {
    format_ident!("YY_SIEVE_{}", step.index())
}

fn sieve(step: StepId, Sieve { groups, nibbles }: &Sieve) -> TokenStream {
    let (name, groups) = (sieve_name(step), array(groups.iter().map(array)));
    let nibbles = array(nibbles.iter().map(|tables| format!("{tables:?}")));
    quote!(static #name: yy_rt::Sieve = yy_rt::Sieve { groups: #groups, nibbles: #nibbles };)
}

fn lanes(tests: &[LaneTest]) -> TokenStream {
    let one = |test: &LaneTest| match test {
        LaneTest::Is(byte) => quote!(yy_block.is(#byte)),
        LaneTest::Within(low, high) => quote!(yy_block.within(#low, #high)),
        LaneTest::FoldedWithin(low, high) => quote!(yy_block.folded_within(#low, #high)),
    };
    let any = tests.iter().map(one).reduce(|all, next| quote!(#all.or(#next)));
    quote!(|yy_block| #any)
}

fn run_function(id: RunId, run: &Run) -> TokenStream {
    let (function, tests) = match &run.vector {
        None => (quote!(run), vec![]),
        Some(Vector::While(tests)) => (quote!(run_while), vec![lanes(tests)]),
        Some(Vector::Until(tests)) => (quote!(run_until), vec![lanes(tests)]),
        Some(Vector::UntilPair(first, second)) => {
            (quote!(run_until_pair), vec![lanes(first), lanes(second)])
        }
        Some(Vector::WhileCompound { members, separators, heads }) => {
            (quote!(run_while_compound), vec![lanes(members), lanes(separators), lanes(heads)])
        }
    };
    let (name, table, mask) = (run_name(id), table_name(run.member.table), run.member.mask);
    let peek = run.peeks.then(|| {
        quote!(if yy_at < yy_text.len() && #table[yy_text[yy_at] as usize] & #mask == 0 { return yy_at })
    });
    quote! {
        #[inline(always)]
        fn #name(yy_text: &[u8], yy_at: usize) -> usize {
            #peek
            yy_rt::#function(yy_text, yy_at, #(#tests,)* &#table, #mask)
        }
    }
}

fn word_table(index: usize, words: &Words, rule_count: usize) -> TokenStream {
    let Words { folds, hash, .. } = words;
    let (name, halves) = (words_name(index), 1 + usize::from(words.long_keys));
    let otherwise = words.otherwise().number(rule_count);
    let (multipliers, shift, displacements) =
        (array(&hash.multipliers[..halves]), hash.shift, array(&hash.displacements));
    let prefix = hash.prefix.map_or(
        quote!(::core::option::Option::None),
        |mask| quote!(::core::option::Option::Some(#mask)),
    );
    let keys = array(hash.slots.iter().map(|key| format!("{:?}", &key[..halves])));
    let meanings = array(words.meanings().map(|meaning| meaning.number(rule_count)));
    let columns = (words.columns.len() > 1).then(|| {
        let (name, count) = (format_ident!("YY_COLUMNS_{index}"), words.column_of.len());
        let starts = array(words.column_of.iter().map(|column| column * hash.slots.len()));
        quote!(static #name: [u32; #count] = #starts;)
    });
    quote! {
        #columns
        const #name: yy_rt::Words<#halves> = yy_rt::Words {
            otherwise: #otherwise,
            folds: #folds,
            multipliers: #multipliers,
            shift: #shift,
            displacements: &#displacements,
            prefix: #prefix,
            keys: &#keys,
            meanings: &#meanings,
        };
    }
}

//! The keywords of the actions' languages.

use lex_core::code::Host;
use std::collections::BTreeSet;
use std::sync::LazyLock;

const C_AND_CPP: &str = "auto bool break case catch char class const constexpr continue default delete do \
    double else enum extern false float for friend goto if inline int long namespace new nullptr operator \
    private protected public register restrict return short signed sizeof static struct switch template this \
    throw true try typedef typename union unsigned using virtual void volatile while";

const RUST: &str = "Self abstract as async await become box break const continue crate do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return \
    self static struct super trait true try type typeof unsafe unsized use virtual where while yield";

pub fn is_keyword(host: Host, word: &[u8]) -> bool {
    static SETS: LazyLock<[BTreeSet<&[u8]>; 2]> = LazyLock::new(|| {
        [C_AND_CPP, RUST].map(|list| list.split(' ').map(str::as_bytes).collect())
    });
    SETS[usize::from(host == Host::Rust)].contains(word)
}

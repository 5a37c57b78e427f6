//! Tells the crate whether it is optimised, which `cfg(debug_assertions)` does not.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var_os("OPT_LEVEL").is_some_and(|level| level == "0") {
        println!("cargo::rustc-cfg=lex_unoptimised");
    }
}

//! Tells the crate how it is optimised, which `cfg(debug_assertions)` does not.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    match std::env::var("OPT_LEVEL").as_deref() {
        Ok("0") => println!("cargo::rustc-cfg=lex_unoptimised"),
        Ok("s" | "z") => println!("cargo::rustc-cfg=lex_small"),
        _ => {}
    }
}

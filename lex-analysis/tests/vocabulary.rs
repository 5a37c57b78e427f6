//! What is offered is valid, and what is valid is explained.

use lex_analysis::{Document, Language, Prompt, Unit, Workspace};
use lex_core::options::Options;
use std::sync::Arc;

fn unit(text: &str) -> Arc<Unit> {
    let mut workspace = Workspace::default();
    workspace.put(Document { path: "a".into(), language: Language::Lex, text: text.into() });
    workspace.units("a".as_ref()).remove(0)
}

#[test]
fn every_option_is_explained() {
    for name in Options::names().filter(|name| !name.starts_with("tables-") && name != "skel") {
        assert!(unit(&format!("%option {name}\n")).explain_word(8).is_some(), "{name}");
    }
}

#[test]
fn every_offered_property_exists() {
    let start = "%option unicode\n%%\n\\p{";
    let offers = unit(start).completions(start.len(), Prompt::User);
    assert!(offers.len() > 50);
    let members: String = offers.iter().map(|offer| format!("\\p{{{}}}", offer.text)).collect();
    assert_eq!(unit(&format!("%option unicode\n%%\n[{members}] ;\n")).findings().unwrap(), []);
}

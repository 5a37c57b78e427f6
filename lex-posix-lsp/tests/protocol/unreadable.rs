//! Patterns of the bare form that rustc cannot cut into tokens. rustc itself says which those are.

use crate::client::{Client, NONE, bare};
use std::process::Command;

const PATTERNS: &str = r##"[\t]+ ` € "\." "\xff" [^"] [^'] 'if' [-+/*] [(] 0x[0-9a-f]+ 0b[01]+ 0o8 0x1.5 0b1e [0-9e] [0-9_E]
    L"'" L# #"if" ## "'"_* [a-zA-Z_][a-zA-Z0-9_]* "\n" [[:space:]]+ "/*" [0-9a-fA-F] [eE][-+]?[0-9]+ 1e3 0x1e "a"_b 'a' #[a-z]"##;

fn rustc_reads(client: &mut Client, edition: &str, text: &str) -> bool {
    client
        .write("probe.rs", &format!("macro_rules! m {{ ($($t:tt)*) => {{}} }}\nm! {{\n{text}\n}}"));
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc
        .args(["--crate-type=lib", "--emit=dep-info", "--edition", edition])
        .arg(client.path("probe.rs"));
    rustc.arg("--out-dir").arg(client.path("")).output().unwrap().status.success()
}

#[test]
fn such_a_pattern_gets_a_message_and_a_raw_string() {
    let (mut client, mut refused) = (Client::new(), 0);
    for pattern in PATTERNS.split_whitespace() {
        let is_readable = rustc_reads(&mut client, "2024", pattern);
        for spec in ["%option nowarn\n%%\n<*>@ ECHO;\nz ;", "%option nowarn\nD @\n%%\n{D} ECHO;"] {
            client.open("a.rs", &bare(&spec.replace('@', pattern)));
            if is_readable {
                assert_eq!(client.faults("a.rs"), NONE);
                continue;
            }
            let line = if spec.contains("D @") { 4 } else { 5 };
            assert_eq!(client.faults("a.rs"), [format!("{line} {pattern}")]);
            let hashes = if pattern.contains('"') { "#" } else { "" };
            let mended = bare(&spec.replace('@', &format!("r{hashes}\"{pattern}\"{hashes}")));
            let fixes = client.fixes();
            assert_eq!(client.edited("a.rs", &fixes[0]["edit"]), mended);
            client.open("a.rs", &mended);
            assert_eq!(client.faults("a.rs"), NONE);
        }
        refused += usize::from(!is_readable);
    }
    assert_eq!(refused, 22);
}

#[test]
fn what_an_older_edition_reads_gets_no_message_there() {
    for (edition, faults) in [("2018", 0), ("2021", 1), ("2024", 2)] {
        let mut client = Client::new();
        client.write("Cargo.toml", &format!("[workspace.package]\nedition = \"{edition}\"\n"));
        client.write("inner/Cargo.toml", "[package]\nedition.workspace = true\n");
        client.open("inner/a.rs", &bare("%%\nL\"x\" ;\n#\"if\" ;"));
        assert_eq!(client.faults("inner/a.rs").len(), faults, "{edition}");
        let unread =
            ["L\"x\"", "#\"if\""].map(|pattern| !rustc_reads(&mut client, edition, pattern));
        assert_eq!(unread.iter().filter(|&&unread| unread).count(), faults, "{edition}");
    }
}

#[test]
fn a_mistake_in_an_action_is_not_laid_on_a_pattern() {
    let text = bare("%%\nr\"\\t\" f(\\);\n(a|r\"\\n\") ;\nx|r\"\\.\" ;");
    assert_eq!(Client::on("a.rs", &text).faults("a.rs"), NONE);
}

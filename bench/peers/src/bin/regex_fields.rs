#[path = "../../captures.rs"]
mod captures;

const PATTERNS: &[&str] = &[
    r"([A-Za-z_][\w.-]*)=([^ \t\r\n]*)",
    r"([A-Za-z_][\w.-]*)\[(\d+)\]",
    r"([A-Za-z_][\w.-]*)@([A-Za-z_][\w.-]*)",
    r"(\d{1,3}(?:\.\d{1,3}){3})(?::(\d+))?",
    r"(\d\d):(\d\d):(\d\d(?:[.,]\d+)?)",
    r"[A-Za-z_][\w.-]*|\d+",
];

fn main() {
    captures::serve(PATTERNS, |byte| !byte.is_ascii_alphanumeric() && byte != b'_');
}

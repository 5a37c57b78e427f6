#[path = "../../captures.rs"]
mod captures;

const PATTERNS: &[&str] = &[
    r"([A-Z][a-z]{2} [ 0-9]?\d) (\d\d:\d\d:\d\d) ([^ \n]+) ([^ :\[\n]+)(?:\[(\d+)\])?: (.*)\n",
    r"(\d{4}[-/]\d\d[-/]\d\d)[ T](\d\d:\d\d:\d\d)([^ \n]*) (.*)\n",
    r#"([^ \n]+) - ([^ \n]+) \[([^\]\n]+)\] "([^"\n]*)" (\d{3}).*\n"#,
    r"\[([^\]\n]+)\] (.*)\n",
    r".*\n|.+",
];

fn main() {
    captures::serve(PATTERNS, |_| false);
}

//! A spec as lex text. The actions call helpers that the drivers in tests/drivers define.

use crate::groups::Local;
use crate::spec::{Action, Alphabet, Condition, Host, Pattern, Rule, Spec, Step, Symbol};

impl Spec {
    /// The lex text, in the flex dialect.
    pub fn text(&self, host: Host) -> String {
        let options = [
            (true, " nowarn"),
            (self.alphabet == Alphabet::Unicode && host != Host::RustStr, " unicode"),
            (self.caseless, " caseless"),
            (self.ascii_case, " ascii-case"),
            (!self.lossy && self.alphabet == Alphabet::Unicode, " nolossy"),
            (self.lends && !self.refuses_unmatched, " default"),
            (self.refuses_unmatched, " nodefault"),
            (self.counts_lines, " yylineno"),
            (host == Host::ReentrantC, " reentrant"),
        ];
        let chosen: String = options.iter().filter(|(on, _)| *on).map(|(_, name)| *name).collect();
        let mut text = format!("%option{chosen}\n");
        for (index, condition) in self.conditions.iter().enumerate().skip(1) {
            let kind = if *condition == Condition::Exclusive { 'x' } else { 's' };
            text += &format!("%{kind} {}\n", condition_name(index));
        }
        let (alphabet, lends) = (self.alphabet, self.lends);
        let printer = |rule| Printer { alphabet, host, lends, locals: self.locals(rule) };
        let rules = self.rules.iter().enumerate().map(|(index, rule)| printer(index).rule(rule));
        text + "%%\n" + &rules.collect::<String>()
    }
}

fn condition_name(index: usize) -> String {
    if index == 0 { "INITIAL".into() } else { format!("C{index}") }
}

fn joined<T>(items: &[T], separator: &str, print: impl Fn(&T) -> String) -> String {
    items.iter().map(print).collect::<Vec<_>>().join(separator)
}

struct Printer {
    alphabet: Alphabet,
    host: Host,
    lends: bool,
    locals: Vec<Local>,
}

impl Printer {
    fn rule(&self, rule: &Rule) -> String {
        let conditions = match joined(&rule.conditions, ",", |&index| condition_name(index)) {
            names if names.is_empty() => names,
            names => format!("<{names}>"),
        };
        let anchor = if rule.anchored { "^" } else { "" };
        let tail = match &rule.tail {
            None => String::new(),
            Some(Pattern::Text(text))
                if *text == [Symbol::from(b'\n')] && rule.forbidden.is_none() =>
            {
                "$".into()
            }
            Some(tail) => format!("/{}", self.pattern(tail)),
        };
        let forbidden =
            joined(rule.forbidden.as_slice(), "", |next| format!("(?!{})", self.pattern(next)));
        let action = match &rule.action {
            Action::Next => "|".into(),
            Action::Steps(steps) => match &steps[..] {
                [] => ";".into(),
                [step @ (Step::Echo | Step::Begin(_) | Step::Return(_))] => self.step(step),
                _ => format!("{{ {} }}", joined(steps, " ", |step| self.step(step))),
            },
        };
        format!("{conditions}{anchor}{}{tail}{forbidden}  {action}\n", self.pattern(&rule.head))
    }

    fn pattern(&self, pattern: &Pattern) -> String {
        match pattern {
            Pattern::Text(text) => {
                format!("\"{}\"", joined(text, "", |&symbol| self.symbol(symbol)))
            }
            Pattern::Class { ranges, negated } => {
                let members = joined(ranges, "", |range| match (*range.start(), *range.end()) {
                    (low, high) if low == high => self.symbol(low),
                    // All beyond ASCII, as specs for bytes write it: whole, or in pieces.
                    (0x80, 0x10_FFFF) if ranges.len() == 1 => "\\300-\\377\\200-\\277".into(),
                    (low @ ..=0x80, 0x10_FFFF) => format!("\\{low:03o}-\\377"),
                    (low, high) => format!("{}-{}", self.symbol(low), self.symbol(high)),
                });
                format!("[{}{members}]", if *negated { "^" } else { "" })
            }
            Pattern::Dot => ".".into(),
            Pattern::Sequence(parts) => joined(parts, "", |part| self.pattern(part)),
            Pattern::Choice(parts) => {
                format!("({})", joined(parts, "|", |part| self.pattern(part)))
            }
            Pattern::Repeat { body, least, most } => {
                let body = match **body {
                    Pattern::Sequence(_) | Pattern::Repeat { .. } => {
                        format!("({})", self.pattern(body))
                    }
                    _ => self.pattern(body),
                };
                match (least, most) {
                    (0, None) => format!("{body}*"),
                    (1, None) => format!("{body}+"),
                    (0, Some(1)) => format!("{body}?"),
                    // In parentheses, an interval reads alike in both dialects.
                    (_, None) => format!("({body}{{{least},}})"),
                    (_, Some(most)) if most == least => format!("({body}{{{least}}})"),
                    (_, Some(most)) => format!("({body}{{{least},{most}}})"),
                }
            }
            Pattern::Caseless(body) => format!("(?i:{})", self.pattern(body)),
            Pattern::Until(closer) => format!("(?until:{})", self.pattern(closer)),
            Pattern::Group(number, body) => format!("(?<g{number}>{})", self.pattern(body)),
        }
    }

    fn symbol(&self, symbol: Symbol) -> String {
        match char::from_u32(symbol).unwrap() {
            '\n' => "\\n".into(),
            plain if plain.is_ascii_alphanumeric() || " _+*/<>=!;(),".contains(plain) => {
                plain.into()
            }
            other if other.is_ascii_punctuation() => format!("\\{other}"),
            _ if symbol < 0x80 || self.alphabet == Alphabet::Bytes => format!("\\{symbol:03o}"),
            _ => format!("\\u{{{symbol:x}}}"),
        }
    }

    /// `offset` in `text`, moved back to the start of a symbol.
    fn boundary(&self, text: &str, offset: &str) -> String {
        match self.alphabet {
            Alphabet::Bytes => offset.into(),
            Alphabet::Unicode => format!("boundary({text}, {offset})"),
        }
    }

    fn step(&self, step: &Step) -> String {
        let is_c = matches!(self.host, Host::C | Host::ReentrantC);
        let input = if self.host == Host::ReentrantC { "input(yyscanner)" } else { "input()" };
        let with_input = |c: &str, rust: &str| match is_c {
            true => format!("{{ int c = {input}; if (c != 0) {c}(c); }}"),
            false => {
                format!("if let Some(c) = input() {{ if u32::from(c) != 0 {{ {rust}(c); }} }}")
            }
        };
        match step {
            Step::Echo => "ECHO;".into(),
            Step::ShowGroups if is_c => joined(&self.locals, " ", |Local { number, .. }| {
                format!("show_group(yygroup(g{number}), yygroupleng(g{number}));")
            }),
            Step::ShowGroups => {
                let shown =
                    joined(&self.locals, ", ", |Local { number, optional }| match optional {
                        true => format!("shown_group(g{number})"),
                        false => format!("shown_group(Some(g{number}))"),
                    });
                let units = if self.host == Host::RustStr {
                    "String::from_utf8(shown).unwrap().chars()"
                } else {
                    "shown"
                };
                format!("let shown = [{shown}].concat(); for c in {units} {{ output(c); }}")
            }
            Step::Mark(letter) if is_c => format!("putchar('{letter}');"),
            Step::Mark(letter) => format!("output('{letter}');"),
            Step::Begin(index) => format!("BEGIN {};", condition_name(*index)),
            Step::More => "yymore();".into(),
            Step::Less { quarters } => {
                format!("yyless({});", self.boundary("yytext", &format!("yyleng * {quarters} / 4")))
            }
            Step::Reject => "REJECT;".into(),
            Step::Input => with_input("putchar", "output"),
            Step::Peek => with_input("unput", "unput"),
            Step::Unput(symbol) if self.host == Host::RustStr => {
                format!("unput('\\u{{{symbol:x}}}');")
            }
            Step::Unput(symbol) => {
                let suffix = if is_c { "" } else { "u8" };
                let mut bytes = self.alphabet.encode(*symbol);
                bytes.reverse();
                joined(&bytes, " ", |byte| format!("unput({byte}{suffix});"))
            }
            Step::UnputLast => match self.host {
                Host::RustStr => "if let Some(c) = yytext.chars().next_back() { unput(c); }",
                Host::RustBytes => "if let Some(&c) = yytext.last() { unput(c); }",
                _ => "if (yyleng > 0) { int c = yytext[yyleng - 1]; unput(c); }",
            }
            .into(),
            Step::Bump(length) => {
                let (rest, most) = ("self.remainder()", "self.remainder().len()");
                format!("self.bump({});", self.boundary(rest, &format!("{most}.min({length})")))
            }
            Step::PushCondition(index) => {
                format!("self.push_condition(Self::{});", condition_name(*index))
            }
            Step::PopCondition => "self.pop_condition();".into(),
            Step::Queue(number) if self.lends => format!("yyqueue(Lent::Nothing({number}));"),
            Step::Queue(number) => format!("yyqueue({number});"),
            Step::Seek { eighths } => {
                let offset = format!("self.source().len() * {eighths} / 8");
                format!("self.seek({});", self.boundary("self.source()", &offset))
            }
            // Some stay constants, which have a path of their own.
            Step::Return(number) if self.lends && number % 3 == 0 => {
                format!("return Lent::Nothing({number});")
            }
            Step::Return(number) if self.lends => format!("return Lent::Text({number}, yytext);"),
            Step::Return(number) => format!("return {number};"),
            Step::Sometimes(step) => format!("if (turn()) {{ {} }}", self.step(step)),
        }
    }
}

//! One spec for each way to use a name, in each form of scanner.

use super::name::{Name, Value, parameters};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Plain,
    Prefixed,
    /// With the bison bridge, which has names of its own.
    Reentrant,
    Class,
}

pub const FORMS: [Form; 4] = [Form::Plain, Form::Prefixed, Form::Reentrant, Form::Class];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Top,
    Definitions,
    Entry,
    LastSection,
}

const PLACES: [Place; 4] = [Place::Top, Place::Definitions, Place::Entry, Place::LastSection];

/// Code to put into the frame of a spec.
#[derive(Clone, Default)]
pub struct Parts {
    /// What it tries, for a failure's message.
    pub label: String,
    options: String,
    /// By [`Place`].
    code: [String; 4],
    /// It runs once, in an action.
    action: String,
    /// It runs after the scan.
    last: String,
}

impl Parts {
    fn with(mut self, place: Place, code: &str) -> Parts {
        self.code[place as usize] += &format!("{code}\n");
        self
    }

    pub fn text(&self, form: Form) -> String {
        let Parts { options, code: [top, definitions, entry, last_section], action, last, .. } =
            self;
        let (form_options, start, scan) = match form {
            Form::Plain => ("", "", "yylex()"),
            Form::Prefixed => ("prefix=\"my\"", "", "yylex()"),
            Form::Reentrant => (
                "reentrant bison-bridge bison-locations",
                "yyscan_t yyscanner; yylex_init(&yyscanner);",
                "yylex(LEX_ARGUMENTS)",
            ),
            Form::Class => ("c++", "yyFlexLexer lexer;", "lexer.yylex()"),
        };
        let wrap = if last_section.contains("return putchar('w')") { "" } else { "noyywrap" };
        // flex counts a rejected newline twice.
        let line = if action.contains("REJECT") || definitions.contains("REJECT") {
            "0"
        } else {
            "yylineno"
        };
        let text = format!(
            r#"%top{{
#include <stdio.h>
#include <stdlib.h>
typedef int YYSTYPE, YYLTYPE;
static int turns, count;
static char text[9] = "tx";
static void *other_scanner;
{top}}}
%option {wrap} stack yylineno reject yymore {form_options} {options}
%{{
{definitions}%}}
%s S
%%
%{{
{entry}%}}
"<"\n"x"   {{ if (!turns++) {{
{action}
}} putchar('!'); }}
<S>[a-z]   printf("S%s", yytext);
^[a-z]     printf("^%s", yytext);
[a-z]      printf("(%s)", yytext);
\n         putchar('/');
"?"        printf("%d %d %d", {line}, count, *text);
%%
{last_section}
int main(void) {{
    {start}
    if (!freopen("in", "r", stdin)) return 9;
    while ({scan}) putchar('+');
    {last}
    return 0;
}}
"#
        );
        spelt_out(&text, form)
    }
}

/// The scanner is passed in so many words, since a macro with arguments counts them.
fn spelt_out(text: &str, form: Form) -> String {
    let words = [
        ("LAST_PARAMETER", ", yyscan_t yyscanner", ""),
        ("PARAMETER", "yyscan_t yyscanner", "void"),
        ("LEX_ARGUMENTS", "&count, &count, yyscanner", ""),
        ("GUTS", "struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;", ""),
        ("V(", "(yyg->", "("),
        ("$", "yyscanner", ""),
        ("@", ", yyscanner", ""),
    ];
    words.iter().fold(text.into(), |text, (word, reentrant, other)| {
        text.replace(word, if form == Form::Reentrant { reentrant } else { other })
    })
}

fn shown(usage: &str, value: Option<Value>) -> String {
    match value {
        Some(Value::Number) => format!("printf(\"=%ld\", (long)({usage}));"),
        Some(Value::Pointer) => format!("printf(\"=%d\", !({usage}));"),
        None => format!("{usage};"),
    }
}

/// One spec that asks in each place whether each name is a macro, and prints the constants.
pub fn questions(names: &[Name], form: Form) -> Parts {
    let mut parts = Parts { label: "#ifdef".into(), ..Parts::default() };
    // Only our class has this one, which does what it does in C.
    let is_asked = |known: &&Name| form != Form::Class || known.name != "YY_FLUSH_BUFFER";
    for Name { name, usage, value, .. } in names.iter().filter(is_asked) {
        for place in [Place::Definitions, Place::LastSection] {
            let answer = format!("{place:?}_has_{name}");
            let test = format!(
                "#ifdef {name}\nenum {{ {answer} = 1 }};\n#else\nenum {{ {answer} }};\n#endif"
            );
            parts = parts.with(place, &test);
            parts.last += &format!("printf(\"\\n{answer} %d\", {answer});\n");
        }
        let value =
            if usage.is_none() && value.is_some() { shown(name, *value) } else { "".into() };
        parts.action += &format!("#ifdef {name}\nprintf(\"\\n{name}\"); {value}\n#endif\n");
    }
    parts
}

/// Each way to use `name`. Many are no C, or not with flex.
pub fn uses(name: &Name) -> Vec<Parts> {
    let Some(usage) = &name.usage else { return Vec::new() };
    let in_action = |action: String| Parts {
        label: format!("{}: {action}", name.name),
        action,
        ..Parts::default()
    };
    let own_macro = format!("#define MINE putchar('o'); {usage}");
    let function =
        format!("static int helper(PARAMETER) {{ GUTS {} return 1; }}", shown(usage, name.value));
    let from_function = |place: Place| {
        let parts = in_action(format!("helper($); /* {place:?} */"));
        parts.with(Place::Definitions, "static int helper(PARAMETER);").with(place, &function)
    };
    vec![
        in_action(format!("{usage};")),
        in_action(usage.clone()),
        in_action(format!("if (turns) {usage}; else putchar('e');")),
        in_action(format!("if (turns) {usage} else putchar('e');")),
        in_action(format!("if (!turns) {usage};")),
        in_action(format!("turns ? (void)({usage}) : (void)0; {}", shown("0", name.value))),
        in_action(shown(&format!("({usage})"), name.value)),
        in_action(format!("if (&{}) putchar('&');", name.name)),
        in_action("MINE;".into()).with(Place::Definitions, &own_macro),
        in_action("MINE".into()).with(Place::Definitions, &own_macro),
        from_function(Place::Definitions),
        from_function(Place::LastSection),
    ]
}

/// Each way to put something else in the place of `name`.
pub fn replacements(known: &Name, form: Form) -> Vec<Parts> {
    let Name { name, usage, value, by, own, omit, is_function } = known;
    let usage = usage.as_deref().unwrap_or_default();
    let mut list = parameters(name, &spelt_out(usage, form));
    if name == "YY_EXTRA_TYPE" {
        list.clear();
    }
    let renamed = [format!("#define {name} other"), format!("#define {name}{list} other{list}")];
    let mut macros = Vec::from_iter(by.iter().map(|by| format!("#define {name}{list} {by}")));
    if *is_function {
        macros.extend(renamed.clone());
    } else if let Some(by) = by.as_ref().filter(|_| !list.is_empty()) {
        macros.push(format!("#define other{list} {by}\n{}", renamed[0]));
    }
    let mut all = Vec::new();
    for options in [""].into_iter().chain(omit.as_deref()) {
        let frame = |what: &str| Parts {
            label: format!("{name}, {options}: {what}"),
            options: options.into(),
            action: if usage.is_empty() { String::new() } else { shown(usage, *value) },
            ..Parts::default()
        };
        for (text, place) in macros.iter().flat_map(|text| PLACES.map(|place| (text, place))) {
            let text = format!("#undef {name}\n{text}");
            all.push(frame(&format!("{place:?} has {text}")).with(place, &text));
        }
        let Some(own) = own else { continue };
        for (own_name, text) in [(&name[..], ""), ("other", &renamed[0]), ("other", &renamed[1])] {
            let own = own.replace("NAME", own_name);
            let undefine = if text.is_empty() { String::new() } else { format!("#undef {name}\n") };
            let declared = format!("{undefine}{text}\n{};", own.split(" {").next().unwrap());
            let parts = frame(&format!("{text} {own}")).with(Place::Definitions, &declared);
            all.push(parts.with(Place::LastSection, &own));
        }
    }
    all
}

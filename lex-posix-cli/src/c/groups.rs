//! The functions that find each action's named groups, with the cuts of `support/matcher/groups.c`.

use super::configuration::Configuration;
use super::writer::Writer;
use crate::Compiled;
use lex_core::ByteSet;
use lex_core::automaton::SearchStates;
use lex_core::groups::{Branch, Cut, Instruction, Point, Stretch, Test};
use lex_core::rules::{Group, RuleId};

/// The statement that runs before the action at `index`.
pub fn call(index: usize) -> String {
    format!("YYLX_FIND_GROUPS(yylx_find_groups_{index});")
}

/// Runs `print` where the names of `groups` are known. Elsewhere they fail to compile, even in a
/// macro, and so cannot give what an earlier match left.
pub fn with_names(groups: &[Group], out: &mut Writer, print: impl FnOnce(&mut Writer)) {
    for (index, Group { name, .. }) in groups.iter().enumerate() {
        out.line(format!("#define yylx_group_{name} {index}"));
    }
    print(out);
    groups.iter().for_each(|Group { name, .. }| out.line(format!("#undef yylx_group_{name}")));
}

pub fn print(Compiled { spec, scanner, .. }: &Compiled, names: &Configuration, out: &mut Writer) {
    let last_parameter = names.rename("YYLX_LAST_PARAM").unwrap_or_default();
    let most = spec.actions.iter().map(|action| action.groups.len()).max().unwrap_or(0);
    out.line(format!("#define YYLX_MOST_GROUPS {most}"));
    let recipes = Vec::from_iter(&scanner.groups.recipes);
    let inlines = scanner.groups.are_few();
    let action_of = |rule: &RuleId| spec.rules[rule.index()].action;
    for sharing in recipes.chunk_by(|(a, _), (b, _)| action_of(a) == action_of(b)) {
        let index = action_of(sharing[0].0).expect("the default rule has no groups").index();
        let groups = &spec.actions[index].groups;
        out.line(format!(
            "
YYLX_INLINE void yylx_find_groups_{index}(int yylx_rule, const char *yylx_text, size_t yylx_readable,
    size_t yylx_notch_0, size_t yylx_notch_1, struct yylx_place *yylx_groups{last_parameter}) {{
    YYLX_GUTS"
        ));
        for notch in 2..sharing.iter().map(|(_, recipe)| recipe.notches).max().unwrap_or(0) {
            out.line(format!("    size_t yylx_notch_{notch};"));
        }
        out.line(
            "    (void)yylx_text, (void)yylx_readable, (void)yylx_notch_0, (void)yylx_notch_1;",
        );
        for (index, Group { name, optional, .. }) in groups.iter().enumerate() {
            // The compiler cannot see that a group which is certain is set on every path.
            let offset = if *optional { -1 } else { 0 };
            out.line(format!("    YYLX_CAPTURE({index}, {offset}, {offset}); /* {name} */"));
        }
        out.line("    switch (yylx_rule) {");
        for (rule, recipe) in sharing {
            out.line(format!("    case {}:", rule.number()));
            Printer { groups, searches: &scanner.plan.searches, inlines, out }
                .instructions(&recipe.instructions, 2);
            out.line("        break;");
        }
        out.line("    default: break;\n    }\n}");
    }
}

fn point(Point { notch, offset }: Point) -> String {
    match offset {
        0 => format!("yylx_notch_{}", notch.index()),
        1.. => format!("yylx_notch_{} + {offset}", notch.index()),
        _ => format!("yylx_notch_{} - {}", notch.index(), -offset),
    }
}

fn ends(Stretch { from, to }: Stretch) -> String {
    format!("{}, {}", point(from), point(to))
}

/// As `yylx_has_byte` reads it.
fn bits(bytes: ByteSet) -> String {
    let mut bits = [0u8; 32];
    bytes.iter().for_each(|byte| bits[usize::from(byte / 8)] |= 1 << (byte % 8));
    format!("\"{}\"", bits.map(|eight| format!("\\{eight:o}")).concat())
}

struct Printer<'a, 'w> {
    groups: &'a [Group],
    searches: &'a [SearchStates],
    inlines: bool,
    out: &'a mut Writer<'w>,
}

impl Printer<'_, '_> {
    fn instructions(&mut self, instructions: &[Instruction], depth: usize) {
        let indent = "    ".repeat(depth);
        for instruction in instructions {
            match instruction {
                Instruction::Notch(notch, text, cut) => {
                    let (notch, cut) = (notch.index(), self.cut(cut, *text));
                    self.out.line(format!("{indent}yylx_notch_{notch} = {cut};"));
                    // A later part may be measured from the end, and leave it unused.
                    self.out.line(format!("{indent}(void)yylx_notch_{notch};"));
                }
                Instruction::Capture(index, text) => {
                    let (name, text) = (&self.groups[*index].name, ends(*text));
                    self.out.line(format!("{indent}YYLX_CAPTURE({index}, {text}); /* {name} */"));
                }
                Instruction::Choose(text, branches) => {
                    for (index, branch) in branches.iter().enumerate() {
                        let (opening, test) =
                            (if index == 0 { "if" } else { "else if" }, self.fits(branch, *text));
                        self.out.line(format!("{indent}{opening} ({test}) {{"));
                        self.instructions(&branch.instructions, depth + 1);
                        self.out.line(format!("{indent}}}"));
                    }
                }
            }
        }
    }

    fn cut(&self, cut: &Cut, text: Stretch) -> String {
        let text = ends(text);
        let call = if self.inlines { "" } else { "call_" };
        match cut {
            Cut::AtFew(stops) => {
                let [a, b, c] = [0, 1, 2].map(|index| stops[index % stops.len()]);
                format!("yylx_{call}cut_at_few(yylx_text, yylx_readable, {text}, {a}, {b}, {c})")
            }
            Cut::AtAny(stops) => {
                format!("yylx_{call}cut_at_any(yylx_text, {text}, {})", bits(*stops))
            }
            Cut::Search(id, tail_starts) => {
                let SearchStates { head, tail } = self.searches[id.index()];
                let (head, tail, starts) = (head.index(), tail.index(), bits(*tail_starts));
                format!(
                    "yylx_cut_by_search(yylx_text, {text}, {head}, {tail}, {starts} YYLX_LAST_ARG)"
                )
            }
        }
    }

    fn fits(&self, branch: &Branch, text: Stretch) -> String {
        let (from, to) = (point(text.from), point(text.to));
        // A comparison could be of a notch with itself, which compilers warn of.
        let length = format!("({to}) - ({from})");
        let test = match branch.fits {
            Test::Always if branch.fits_empty => return "1".into(),
            Test::Always => return format!("{length} != 0"),
            Test::StartsWith(bytes) => format!("yylx_has_byte({}, yylx_text[{from}])", bits(bytes)),
            Test::Fills(id) => {
                let head = self.searches[id.index()].head.index();
                format!("yylx_fills(yylx_text, {from}, {to}, {head})")
            }
        };
        if branch.fits_empty {
            format!("{length} == 0 || {test}")
        } else {
            format!("{length} != 0 && {test}")
        }
    }
}

//! The tables and small functions that the direct code calls.

use super::tables::array;
use super::words;
use super::writer::Writer;
use lex_core::plan::{ByteTest, Direct, LaneTest, Plan, Run, ShortTokens, Sieve, StepId, Vector};

pub fn print(plan: &Plan, direct: &Direct, out: &mut Writer) {
    for (index, table) in direct.bit_tables.iter().enumerate() {
        byte_array(out, &format!("yylx_bits_{index}"), table, 0);
    }
    for (index, step) in direct.steps.iter().enumerate() {
        if let Some(table) =
            step.short_tokens.as_ref().filter(|_| !direct.starts_data(StepId::new(index)))
        {
            short_tokens(index, table, out);
        }
        if let Some(Sieve { groups, nibbles }) = step.sieve.as_deref() {
            let doubled = nibbles.iter().flatten().flat_map(|table| [table; 2]).flatten();
            array(
                out,
                &format!("yylx_sieve_{index}"),
                groups.iter().flatten().map(|&bits| bits.into()),
            );
            array(out, &format!("yylx_nibbles_{index}"), doubled.map(|&bits| bits.into()));
        }
    }
    for (index, run) in direct.runs.iter().enumerate() {
        run_function(index, run, out);
    }
    for (index, table) in direct.words.iter().enumerate() {
        words::function(index, table, plan.rules.len(), out);
    }
}

/// A NUL may be the buffer's end, so no table lets it pass as the plan's byte 0 would.
fn byte_array(out: &mut Writer, name: &str, table: &[u8; 256], for_nul: u8) {
    array(out, name, [for_nul].iter().chain(&table[1..]).map(|&bits| bits.into()));
}

pub fn test(test: ByteTest, byte: &str) -> String {
    format!("yylx_bits_{}[{byte}] & {}", test.table, test.mask)
}

fn short_tokens(step: usize, table: &ShortTokens, out: &mut Writer) {
    array(
        out,
        &format!("yylx_short_rule_{step}"),
        table.rules.iter().map(|rule| rule.map_or(0, |rule| rule.number())),
    );
    byte_array(out, &format!("yylx_longer_{step}"), &table.longer, 1);
    byte_array(out, &format!("yylx_extends_{step}"), &table.extends, u8::MAX);
}

fn lanes(tests: &[LaneTest], vector: &str) -> String {
    let one = |test: &LaneTest| match test {
        LaneTest::Is(byte) => format!("YYLX_IS({vector}, {byte})"),
        LaneTest::Within(low, high) => format!("YYLX_WITHIN({vector}, {low}, {high})"),
        LaneTest::FoldedWithin(low, high) => format!("YYLX_FOLDED_WITHIN({vector}, {low}, {high})"),
    };
    tests.iter().map(one).collect::<Vec<_>>().join(" | ")
}

fn run_function(index: usize, run: &Run, out: &mut Writer) {
    out.line(format!("\nYYLX_INLINE unsigned char *yylx_run_{index}(unsigned char *yylx_p, const unsigned char *yylx_end) {{"));
    if run.peeks {
        out.line(format!("    if (!({})) return yylx_p;", test(run.member, "*yylx_p")));
    }
    if let Some(vector) = &run.vector {
        let stops = match vector {
            Vector::While(tests) => format!("YYLX_FAILING({})", lanes(tests, "yylx_v")),
            Vector::Until(tests) => format!("YYLX_PASSING({})", lanes(tests, "yylx_v")),
            Vector::UntilPair(first, second) => {
                format!(
                    "YYLX_PASSING(({}) & ({}))",
                    lanes(first, "yylx_v"),
                    lanes(second, "yylx_load(yylx_p + 1)")
                )
            }
            Vector::WhileCompound { members, separators, heads } => format!(
                "YYLX_FAILING({} | (({}) & ({})))",
                lanes(members, "yylx_v"),
                lanes(separators, "yylx_v"),
                lanes(heads, "yylx_load(yylx_p + 1)")
            ),
        };
        out.line(format!(
            "#if YYLX_VECTORS
    for (; !YYLX_RARELY(yylx_end - yylx_p <= 16); yylx_p += 16) {{
        yylx_bytes yylx_v = yylx_load(yylx_p);
        yylx_u64 yylx_stops = {stops};
        if (YYLX_MOSTLY(yylx_stops)) return yylx_p + YYLX_FIRST_LANE(yylx_stops);
    }}
#endif"
        ));
    }
    out.line(format!(
        "    (void)yylx_end;\n    while ({}) ++yylx_p;\n    return yylx_p;\n}}",
        test(run.member, "*yylx_p")
    ));
}

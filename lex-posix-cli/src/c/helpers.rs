//! The tables and small functions that the direct code calls.

use super::tables::array;
use super::writer::Writer;
use lex_core::plan::{ByteTest, Direct, Keywords, LaneTest, Run, ShortTokens, Sieve, Vector};

pub fn print(direct: &Direct, out: &mut Writer) {
    for (index, table) in direct.bit_tables.iter().enumerate() {
        byte_array(out, &format!("yylx_bits_{index}"), table, 0);
    }
    for (index, step) in direct.steps.iter().enumerate() {
        if let Some(table) = &step.short_tokens {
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
    for (index, keywords) in direct.keywords.iter().enumerate() {
        keyword_function(index, keywords, out);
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

fn wide_number(value: u64) -> String {
    if value == 0 {
        "0".into()
    } else {
        format!("YYLX_U64({:#x}, {:#x})", value >> 32, value & 0xFFFF_FFFF)
    }
}

fn keyword_function(index: usize, keywords: &Keywords, out: &mut Writer) {
    let (hash, halves) = (&keywords.hash, 0..1 + usize::from(keywords.long_keys));
    out.line(format!("\nstatic const yylx_u64 yylx_keys_{index}[] = {{"));
    out.wrapped(
        hash.slots
            .iter()
            .flat_map(|slot| &slot.key[halves.clone()])
            .map(|&half| wide_number(half) + ","),
    );
    out.line("};");
    array(
        out,
        &format!("yylx_key_rules_{index}"),
        hash.slots.iter().map(|slot| slot.rule.map_or(0, |rule| rule.number())),
    );
    if !hash.displacements.is_empty() {
        array(
            out,
            &format!("yylx_displacements_{index}"),
            hash.displacements.iter().map(|&offset| offset.into()),
        );
    }
    out.line("\n/* The rule of a word, or 0 if only the tables know. */");
    out.line(format!(
        "YYLX_INLINE int yylx_keyword_{index}(const unsigned char *yylx_p, size_t yylx_length, const unsigned char *yylx_end) {{"
    ));
    let length = if keywords.long_keys {
        "yylx_length > 16 ? 16 : yylx_length"
    } else {
        "yylx_length & -(size_t)(yylx_length <= 8)"
    };
    out.line(format!("    const yylx_u64 *yylx_masks = yylx_key_masks[{length}];"));
    let fold = if keywords.folds {
        format!(" | {}", wide_number(0x2020_2020_2020_2020))
    } else {
        String::new()
    };
    for half in halves.clone() {
        out.line(format!(
            "    yylx_u64 yylx_bytes_{half} = yylx_key_half(yylx_p, {}, yylx_end){fold};",
            half * 8
        ));
        out.line(format!("    yylx_u64 yylx_key_{half} = yylx_bytes_{half} & yylx_masks[{half}];"));
    }
    let joined = |term: &dyn Fn(usize) -> String, operator: &str| {
        halves.clone().map(term).collect::<Vec<_>>().join(operator)
    };
    let sum =
        joined(&|half| format!("yylx_key_{half} * {}", wide_number(hash.multipliers[half])), " + ");
    out.line(format!("    yylx_u64 yylx_hash = {sum};"));
    let early = hash.prefix.map_or("yylx_hash".to_owned(), |mask| {
        format!(
            "(yylx_bytes_0 & {}) * {}",
            wide_number(mask.into()),
            wide_number(hash.multipliers[0])
        )
    });
    let displaced = match hash.displacements.len() {
        0 => String::new(),
        count => format!(" ^ yylx_displacements_{index}[(yylx_u32)({early} >> 32) % {count}]"),
    };
    out.line(format!("    size_t yylx_slot = (size_t)(yylx_hash >> {}){displaced};", hash.shift));
    let differs = joined(
        &|half| {
            format!("(yylx_keys_{index}[yylx_slot * {} + {half}] ^ yylx_key_{half})", halves.len())
        },
        " | ",
    );
    out.line(format!("    int yylx_found = -(int)!({differs});"));
    if keywords.ascii_only {
        out.line(format!(
            "    if ((yylx_key_0 | yylx_key_1) & {}) return 0;",
            wide_number(0x8080_8080_8080_8080)
        ));
    }
    let host = keywords.host.number();
    let rule = format!("(int)yylx_key_rules_{index}[yylx_slot]");
    out.line(match keywords.branches {
        true => format!("    if (yylx_found) return {rule};\n    return {host};\n}}"),
        false => format!("    return {host} ^ (({host} ^ {rule}) & yylx_found);\n}}"),
    });
}

//! The function that looks a word up, with the keys of `support/fast/keywords.c`.

use super::tables::array;
use super::writer::Writer;
use lex_core::plan::Words;

/// The expression for the meaning of the token so far.
pub fn call(index: usize, words: &Words, is_anchored: bool) -> String {
    let column = match (words.columns.len(), is_anchored) {
        (1, _) => "0".to_owned(),
        (_, false) => format!("yylx_columns_{index}[YY_START * 2]"),
        (_, true) => format!("yylx_columns_{index}[YY_START * 2 + (YY_AT_BOL() != 0)]"),
    };
    format!("yylx_word_{index}(yylx_start, (size_t)(yylx_p - yylx_start), yylx_end, {column})")
}

fn wide_number(value: u64) -> String {
    if value == 0 {
        "0".into()
    } else {
        format!("YYLX_U64({:#x}, {:#x})", value >> 32, value & 0xFFFF_FFFF)
    }
}

pub fn function(index: usize, words: &Words, rule_count: usize, out: &mut Writer) {
    let (hash, halves) = (&words.hash, 0..1 + usize::from(words.long_keys));
    out.line(format!("\nstatic const yylx_u64 yylx_keys_{index}[] = {{"));
    let keys = hash.slots.iter().flat_map(|key| &key[halves.clone()]);
    out.wrapped(keys.map(|&half| wide_number(half) + ","));
    out.line("};");
    let meanings = words.columns.iter().flatten().map(|meaning| meaning.number(rule_count));
    array(out, &format!("yylx_meanings_{index}"), meanings);
    if words.columns.len() > 1 {
        let starts = words.column_of.iter().map(|column| (column * hash.slots.len()) as u32);
        array(out, &format!("yylx_columns_{index}"), starts);
    }
    if !hash.displacements.is_empty() {
        array(
            out,
            &format!("yylx_displacements_{index}"),
            hash.displacements.iter().map(|&offset| offset.into()),
        );
    }
    out.line("\n/* A word's rule; or past the rules, its state in the tables, which is 0 if it is unknown. */");
    out.line(format!(
        "YYLX_INLINE int yylx_word_{index}(const unsigned char *yylx_p, size_t yylx_length, const unsigned char *yylx_end, size_t yylx_column) {{"
    ));
    let length = if words.long_keys {
        "yylx_length > 16 ? 16 : yylx_length"
    } else {
        "yylx_length & -(size_t)(yylx_length <= 8)"
    };
    out.line(format!("    const yylx_u64 *yylx_masks = yylx_key_masks[{length}];"));
    let fold = if words.folds {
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
    let fallback = words.otherwise().number(rule_count);
    let rule = format!("(int)yylx_meanings_{index}[yylx_column + yylx_slot]");
    out.line(match words.branches {
        true => format!("    if (yylx_found) return {rule};\n    return {fallback};\n}}"),
        false => format!("    return {fallback} ^ (({fallback} ^ {rule}) & yylx_found);\n}}"),
    });
}

//! Text in several scripts: the names of countries, regions, languages and currencies in iso-codes.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::paths;

const INPUT_BYTES: usize = 1_000_000;

pub struct Script {
    pub name: &'static str,
    pub locales: &'static [&'static str],
}

pub const SCRIPTS: [Script; 5] = [
    Script { name: "Cyrillic", locales: &["ru", "uk"] },
    Script { name: "Greek", locales: &["el"] },
    Script { name: "Japanese", locales: &["ja"] },
    Script { name: "Chinese", locales: &["zh_CN", "zh_TW"] },
    Script { name: "accented Latin", locales: &["cs", "fr", "vi"] },
];

impl Script {
    /// A name on each line. Shuffling keeps the branch predictor from learning the repeats.
    pub fn input(&self) -> Result<PathBuf> {
        let mut names = Vec::new();
        for locale in self.locales {
            let folder = format!("iso-codes/usr/share/locale/{locale}/LC_MESSAGES");
            for path in paths::files_under(&paths::download(&folder))? {
                let translations = translations(&paths::read(&path)?);
                names.extend(translations.with_context(|| format!("cannot parse {path:?}"))?);
            }
        }
        // Many names are left as they are in English.
        names.retain(|name| !name.is_ascii());
        let bytes: usize = names.iter().map(String::len).sum();
        ensure!(bytes > 20_000, "iso-codes gave too little {} text", self.name);
        let mut lines = Vec::from_iter(names.iter().map(String::as_str));
        lines = lines.repeat(INPUT_BYTES.div_ceil(bytes));
        fastrand::Rng::with_seed(1).shuffle(&mut lines);
        paths::write(&format!("inputs/{}", self.locales.join("+")), lines.join("\n"))
    }
}

/// The messages of a gettext catalogue, in either byte order, but for the first: its heading.
fn translations(catalogue: &[u8]) -> Option<Vec<String>> {
    let decode =
        if catalogue.starts_with(&[0xde]) { u32::from_le_bytes } else { u32::from_be_bytes };
    let number = |at: usize| Some(decode(*catalogue.get(at..)?.first_chunk()?) as usize);
    let (count, table) = (number(8)?, number(16)?);
    let message = |index: usize| {
        let (length, start) = (number(table + 8 * index)?, number(table + 8 * index + 4)?);
        String::from_utf8(catalogue.get(start..start + length)?.to_vec()).ok()
    };
    (1..count).map(message).collect()
}

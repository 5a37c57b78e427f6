//! The specs, and the real text that each one scans.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::paths;

const LOG_COPIES: usize = 16;
const LONG_INPUT_BYTES: usize = 16_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Workload {
    C,
    DenseC,
    Json,
    Sql,
    Prose,
    Log,
    /// Only for the rules that start with a word.
    Cxx,
}

impl Workload {
    pub const ALL: [Self; 6] =
        [Self::C, Self::DenseC, Self::Json, Self::Sql, Self::Prose, Self::Log];

    pub fn name(self) -> &'static str {
        match self {
            Self::DenseC => "c-dense",
            Self::Cxx => "c++",
            _ => self.spec_name(),
        }
    }

    pub fn spec_name(self) -> &'static str {
        match self {
            Self::C | Self::DenseC | Self::Cxx => "c",
            Self::Json => "json",
            Self::Sql => "sql",
            Self::Prose => "prose",
            Self::Log => "log",
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::C => "c.l on sqlite3.c",
            Self::DenseC => "c.l on sqlite3.c without its comments",
            Self::Cxx => "c.l on the headers of libstdc++",
            Self::Json => "json.l on the JSON files of iso-codes",
            Self::Sql => "sql.l (keywords, conditions, working actions) on PostGIS's scripts",
            Self::Prose => "prose.l (mostly echoes) on the texts of fortunes",
            Self::Log => "log.l (trailing context) on fail2ban's sample logs, 16 times, shuffled",
        }
    }

    /// The input file, made on first use.
    pub fn input(self) -> Result<PathBuf> {
        let name = format!("inputs/{}", self.name());
        let path = paths::output(&name)?;
        if !path.exists() {
            let text = self.text()?;
            ensure!(text.len() > 1_000_000, "the packages gave too little text for {name}");
            paths::write(&name, text)?;
        }
        Ok(path)
    }

    /// The input, repeated until the start of a process is small beside it.
    pub fn long_input(self) -> Result<PathBuf> {
        let text = paths::read(&self.input()?)?;
        let repeated = text.repeat(LONG_INPUT_BYTES.div_ceil(text.len()));
        paths::write(&format!("inputs/{}.repeated", self.name()), repeated)
    }

    fn text(self) -> Result<Vec<u8>> {
        match self {
            Self::C => paths::read(&paths::download("sqlite3.c")),
            Self::DenseC => Ok(without_comments(&Self::C.text()?)),
            Self::Json => {
                concatenate(&paths::download("iso-codes/usr/share/iso-codes/json"), |_| true)
            }
            Self::Sql => postgis_scripts(),
            Self::Prose => {
                let folder = paths::download("fortunes/usr/share/games/fortunes");
                concatenate(&folder, |name| !name.contains('.'))
            }
            Self::Log => shuffled_logs(),
            Self::Cxx => cxx_headers(),
        }
    }
}

/// Joins the wanted regular files under a folder.
fn concatenate(folder: &Path, wanted: fn(&str) -> bool) -> Result<Vec<u8>> {
    let mut text = Vec::new();
    for path in &paths::files_under(folder)? {
        if wanted(&path.file_name().context("no file name")?.to_string_lossy()) {
            text.extend(paths::read(path)?);
        }
    }
    Ok(text)
}

/// The first 4 MB, from the newest version that is installed.
fn cxx_headers() -> Result<Vec<u8>> {
    let newest = paths::list(Path::new("/usr/include/c++"))?
        .into_iter()
        .rfind(|path| path.join("bits").is_dir());
    let mut text = concatenate(&newest.context("g++ has no headers")?.join("bits"), |_| true)?;
    text.truncate(4_000_000);
    Ok(text)
}

/// Each body of code once: the package's other scripts repeat these, or are rows of data.
fn postgis_scripts() -> Result<Vec<u8>> {
    concatenate(&paths::download("postgis/usr/share/postgresql"), |name| {
        let installs_geocoder =
            name.starts_with("postgis_tiger_geocoder--") && name.matches("--").count() == 1;
        let libraries =
            ["postgis.sql", "rtpostgis.sql", "topology.sql", "sfcgal.sql", "legacy.sql"];
        installs_geocoder || libraries.contains(&name)
    })
}

/// The samples come to 150 kB. Shuffling keeps the branch predictor from learning the repeats.
fn shuffled_logs() -> Result<Vec<u8>> {
    let folder =
        paths::download("fail2ban/usr/lib/python3/dist-packages/fail2ban/tests/files/logs");
    let samples = concatenate(&folder, |_| true)?;
    let lines = samples.split_inclusive(|&byte| byte == b'\n');
    let entries: Vec<_> = lines.filter(|line| !matches!(line[0], b'#' | b'\n')).collect();
    let mut entries = entries.repeat(LOG_COPIES);
    fastrand::Rng::with_seed(1).shuffle(&mut entries);
    Ok(entries.concat())
}

fn without_comments(mut rest: &[u8]) -> Vec<u8> {
    let mut kept = Vec::new();
    while !rest.is_empty() {
        let length = match rest {
            [b'/', b'*', body @ ..] => {
                let end = body.windows(2).position(|pair| pair == b"*/");
                rest = end.map_or(&[], |end| &body[end + 2..]);
                continue;
            }
            [b'"' | b'\'', ..] => literal_length(rest),
            _ => 1,
        };
        kept.extend_from_slice(&rest[..length]);
        rest = &rest[length..];
    }
    kept
}

/// The length of the C string or character constant that starts `text`.
fn literal_length(text: &[u8]) -> usize {
    let mut at = 1;
    while at < text.len() && text[at] != text[0] && text[at] != b'\n' {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    text.len().min(at + 1)
}

//! The open documents, and the units that they belong to.

use crate::document::{Document, Language, canonical};
use crate::unit::{Documents, Unit};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use walkdir::{DirEntry, WalkDir};

/// A search of a project gives up after this many names.
const MOST_ENTRIES: usize = 50_000;

/// All that the editor has open. Each change gives the files whose findings may now differ.
#[derive(Default)]
pub struct Workspace {
    open: Documents,
    /// For each open lex file, the Rust files on disk that may include it.
    includers: BTreeMap<PathBuf, BTreeSet<PathBuf>>,
    /// The units of each Rust file, and of each lex file that stands alone.
    units: BTreeMap<PathBuf, Vec<Arc<Unit>>>,
    as_flex: bool,
}

impl Workspace {
    /// Opens a document, or replaces it.
    pub fn put(&mut self, document: Document) -> BTreeSet<PathBuf> {
        let path = document.path.clone();
        if document.language != Language::Rust {
            self.includers.entry(path.clone()).or_insert_with(|| includers(&path));
        }
        self.open.insert(path.clone(), Arc::new(document));
        self.refresh(|file| file == path)
    }

    /// Closes a document, so that its file counts again.
    pub fn close(&mut self, path: &Path) -> BTreeSet<PathBuf> {
        self.includers.remove(path);
        let mut affected = BTreeSet::from_iter(self.open.remove(path).map(|_| path.into()));
        affected.extend(self.file_changed(path));
        affected
    }

    /// Takes note that a file on disk was written or removed.
    pub fn file_changed(&mut self, path: &Path) -> BTreeSet<PathBuf> {
        if self.open.contains_key(path) {
            return BTreeSet::new();
        }
        for (included, includers) in &mut self.includers {
            includers.extend(may_include(path, included).then(|| path.into()));
        }
        self.refresh(|file| file == path)
    }

    /// Chooses whether lex files are read as under the name `flex`.
    pub fn set_flex(&mut self, as_flex: bool) -> BTreeSet<PathBuf> {
        let differs = std::mem::replace(&mut self.as_flex, as_flex) != as_flex;
        self.refresh(|_| differs)
    }

    /// The open document at `path`.
    pub fn document(&self, path: &Path) -> Option<&Arc<Document>> {
        self.open.get(path)
    }

    /// The units that the file at `path` has a part in, if any of their documents is open.
    pub fn units(&self, path: &Path) -> Vec<Arc<Unit>> {
        let is_wanted = |unit: &&Arc<Unit>| {
            unit.documents().any(|document| document.path == path)
                && unit.documents().any(|document| self.open.contains_key(&document.path))
        };
        self.units.values().flatten().filter(is_wanted).cloned().collect()
    }

    /// The units that share a file with any of `units`, open or not.
    pub fn neighbours(&self, units: &[Arc<Unit>]) -> Vec<Arc<Unit>> {
        let files = BTreeSet::from_iter(paths(units));
        let shares =
            |unit: &&Arc<Unit>| unit.documents().any(|document| files.contains(&document.path));
        self.units.values().flatten().filter(shares).cloned().collect()
    }

    /// The file at `path` as the editor has it, or else as the disk has.
    pub(crate) fn source(&self, path: &Path) -> Option<Arc<Document>> {
        let path = canonical(path);
        let open = self.open.get(&path).cloned();
        open.or_else(|| Document::load(path, Language::Rust).ok().map(Arc::new))
    }

    /// The files with these endings in the project of `file`.
    pub(crate) fn sources_round(&self, file: &Path, endings: &[&str]) -> Vec<Arc<Document>> {
        let is_wanted = |path: &PathBuf| {
            path.extension().is_some_and(|ending| endings.iter().any(|wanted| ending == *wanted))
        };
        project_of(file).filter(is_wanted).filter_map(|path| self.source(&path)).collect()
    }

    fn refresh(&mut self, has_changed: impl Fn(&Path) -> bool) -> BTreeSet<PathBuf> {
        let mut old = std::mem::take(&mut self.units);
        let mut affected = BTreeSet::new();
        let is_stale = |path: &Path, units: &[Arc<Unit>]| {
            has_changed(path)
                || units.iter().flat_map(|unit| &unit.needs).any(|file| has_changed(file))
        };
        for (path, units) in &old {
            if is_stale(path, units) {
                retire(units, &mut affected);
            }
        }
        old.retain(|path, units| !is_stale(path, units));
        // Rust comes first, since it decides which lex files stand alone.
        for language in [Language::Rust, Language::Lex, Language::LexWithRust] {
            for path in self.roots(language) {
                let units = old.remove(&path).unwrap_or_else(|| {
                    let units = self.read(&path, language);
                    affected.extend(paths(&units).chain([path.clone()]));
                    units
                });
                self.units.insert(path, units);
            }
        }
        old.values().for_each(|units| retire(units, &mut affected));
        affected
    }

    /// The files whose units are wanted.
    fn roots(&self, language: Language) -> BTreeSet<PathBuf> {
        let open = self.open.values().filter(|document| document.language == language);
        let open = open.map(|document| document.path.clone());
        match language {
            Language::Rust => open.chain(self.includers.values().flatten().cloned()).collect(),
            Language::Lex | Language::LexWithRust => {
                open.filter(|path| self.units(path).is_empty()).collect()
            }
        }
    }

    fn read(&self, path: &Path, language: Language) -> Vec<Arc<Unit>> {
        let on_disk = || Document::load(path.into(), language).ok().map(Arc::new);
        let Some(document) = self.open.get(path).cloned().or_else(on_disk) else {
            return Vec::new();
        };
        let units = match language {
            Language::Rust => Unit::of_calls(&document, &self.open),
            Language::Lex | Language::LexWithRust => {
                Vec::from_iter(Unit::of_file(&document, self.as_flex))
            }
        };
        units.into_iter().map(Arc::new).collect()
    }
}

fn paths(units: &[Arc<Unit>]) -> impl Iterator<Item = PathBuf> {
    units.iter().flat_map(|unit| unit.documents()).map(|document| document.path.clone())
}

fn retire(units: &[Arc<Unit>], affected: &mut BTreeSet<PathBuf>) {
    units.iter().for_each(|unit| unit.retire());
    affected.extend(paths(units));
}

/// What is in the outermost cargo project round `file`, or else in its own folder.
fn project_of(file: &Path) -> impl Iterator<Item = PathBuf> {
    let walk = |folder: &Path| match folder
        .ancestors()
        .filter(|above| above.join("Cargo.toml").is_file())
        .last()
    {
        Some(project) => WalkDir::new(project),
        None => WalkDir::new(folder).max_depth(1),
    };
    let has_sources = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !name.starts_with('.') && name != "target" && name != "node_modules"
    };
    let walks = file.parent().filter(|_| file.is_absolute()).map(walk).into_iter();
    let entries = walks.flat_map(move |walk| walk.into_iter().filter_entry(has_sources)).flatten();
    entries.take(MOST_ENTRIES).map(DirEntry::into_path)
}

fn includers(included: &Path) -> BTreeSet<PathBuf> {
    let found = project_of(included).filter(|path| may_include(path, included));
    found.map(|path| canonical(&path)).collect()
}

fn may_include(path: &Path, included: &Path) -> bool {
    let name = included.file_name().unwrap_or_default().to_string_lossy();
    path.extension().is_some_and(|extension| extension == "rs")
        && path.is_file()
        && std::fs::read_to_string(path).is_ok_and(|text| text.contains(&format!("{name}\"")))
}

//! Writing files so that a failure leaves the earlier ones as they were.

use crate::arguments::Input;
use crate::failure::Failure;
use crate::streams;
use same_file::Handle;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// The outputs of one run. None is changed before [`commit`](Self::commit).
#[derive(Default)]
pub struct Outputs {
    /// With `--verify` nothing is staged, and these are the files that differ from what they should be.
    stale: Option<Vec<PathBuf>>,
    /// The files that must not be written: the inputs, and the outputs so far.
    taken: Vec<Handle>,
    /// Destinations that cannot be restored, such as devices and pipes.
    streams: Vec<(PathBuf, Vec<u8>)>,
    rewrites: Vec<Rewrite>,
    /// Written in full beside their destinations.
    replacements: Vec<(PathBuf, NamedTempFile)>,
}

/// A file that is written in place, because a new one could not stand for it.
struct Rewrite {
    path: PathBuf,
    file: File,
    old: Vec<u8>,
    new: Vec<u8>,
}

impl Outputs {
    pub fn new(inputs: &[Input], verifies: bool) -> Outputs {
        let handle = |input: &Input| match input {
            // To open a named pipe again would wait for a writer.
            Input::File(path) => Handle::from_path(Some(path).filter(|path| path.is_file())?).ok(),
            Input::Stdin => Handle::stdin().ok().filter(is_plain_file),
        };
        let taken = inputs.iter().filter_map(handle).collect();
        Outputs { taken, stale: verifies.then(Vec::new), ..Outputs::default() }
    }

    pub fn print(&mut self, contents: &[u8]) -> Result<(), Failure> {
        if let Some(stdout) = Handle::stdout().ok().filter(is_plain_file) {
            self.take(stdout).map_err(streams::stdout_failure)?;
        }
        streams::print(contents)
    }

    pub fn stage(&mut self, path: &Path, contents: Vec<u8>) -> Result<(), Failure> {
        if let Some(stale) = &mut self.stale {
            // To read a pipe or a device could wait for ever.
            let found = path.is_file().then(|| fs::read(path)).transpose();
            let found =
                found.map_err(|cause| Failure::Read { name: path.display().to_string(), cause })?;
            stale.extend((found != Some(contents)).then(|| path.into()));
            return Ok(());
        }
        self.try_stage(path, contents).map_err(|cause| Failure::Write { path: path.into(), cause })
    }

    fn try_stage(&mut self, path: &Path, contents: Vec<u8>) -> io::Result<()> {
        // These lead to a plain file when the shell has redirected the stream to one.
        let is_open_stream =
            ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name));
        match fs::metadata(path) {
            Ok(existing) if existing.is_dir() => Err(ErrorKind::IsADirectory.into()),
            Ok(existing) if is_open_stream || !existing.is_file() => {
                if existing.is_file() {
                    self.take(Handle::from_path(path)?)?;
                }
                self.streams.push((path.into(), contents));
                Ok(())
            }
            Ok(existing) => self.stage_over(path, &existing, contents),
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                let path = destination(path)?;
                if self.replacements.iter().any(|(other, _)| *other == path) {
                    return Err(clash());
                }
                self.stage_beside(temporary_beside(&path)?, path, &contents)
            }
            Err(cause) => Err(cause),
        }
    }

    fn stage_over(&mut self, path: &Path, existing: &Metadata, new: Vec<u8>) -> io::Result<()> {
        if existing.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
        let file = File::options().write(true).open(path)?;
        self.take(Handle::from_file(file.try_clone()?)?)?;
        let path = destination(path)?;
        match temporary_beside(&path) {
            Ok(temporary) if can_stand_for(&temporary.as_file().metadata()?, existing) => {
                temporary.as_file().set_permissions(existing.permissions())?;
                self.stage_beside(temporary, path, &new)
            }
            _ => {
                self.rewrites.push(Rewrite { old: fs::read(&path)?, path, file, new });
                Ok(())
            }
        }
    }

    fn stage_beside(
        &mut self,
        mut file: NamedTempFile,
        path: PathBuf,
        contents: &[u8],
    ) -> io::Result<()> {
        file.as_file_mut().write_all(contents)?;
        self.replacements.push((path, file));
        Ok(())
    }

    fn take(&mut self, file: Handle) -> io::Result<()> {
        if self.taken.contains(&file) {
            return Err(clash());
        }
        self.taken.push(file);
        Ok(())
    }

    /// Writes what is likeliest to fail first.
    pub fn commit(self) -> Result<(), Failure> {
        if let Some(stale) = self.stale.filter(|stale| !stale.is_empty()) {
            return Err(Failure::Stale(stale));
        }
        for (path, contents) in self.streams {
            fs::write(&path, contents).map_err(|cause| Failure::Write { path, cause })?;
        }
        for (index, rewrite) in self.rewrites.iter().enumerate() {
            if let Err(cause) = rewrite.write() {
                for Rewrite { file, old, .. } in &self.rewrites[..=index] {
                    // The first failure is the one to report.
                    let _ = overwrite(file, old);
                }
                return Err(Failure::Write { path: rewrite.path.clone(), cause });
            }
        }
        for (path, file) in self.replacements {
            file.persist(&path).map_err(|error| Failure::Write { path, cause: error.error })?;
        }
        Ok(())
    }
}

impl Rewrite {
    fn write(&self) -> io::Result<()> {
        // A limit on the size of files kills the process. Let it strike before anything is lost.
        let (mut file, last) = (&self.file, self.new.len().saturating_sub(1));
        file.seek(SeekFrom::Start(last as u64))?;
        file.write_all(&[self.old.get(last).copied().unwrap_or_default()])?;
        overwrite(file, &self.new)
    }
}

/// Keeps the file's blocks until the end, so that a full disk still has room for the old text.
fn overwrite(mut file: &File, contents: &[u8]) -> io::Result<()> {
    file.rewind()?;
    file.write_all(contents)?;
    file.set_len(contents.len() as u64)
}

fn clash() -> io::Error {
    io::Error::other("it is also an input or another output of this run")
}

fn is_plain_file(handle: &Handle) -> bool {
    handle.as_file().metadata().is_ok_and(|metadata| metadata.is_file())
}

/// Where `path` leads through symbolic links, whether or not a file is there. The links have no loop.
fn destination(path: &Path) -> io::Result<PathBuf> {
    let path = std::path::absolute(path)?;
    let ends_in_name = !path.as_os_str().as_encoded_bytes().ends_with(b"/");
    let (Some(folder), Some(name), true) = (path.parent(), path.file_name(), ends_in_name) else {
        return Err(ErrorKind::NotFound.into());
    };
    match path.read_link() {
        Ok(target) => destination(&folder.join(target)),
        Err(_) => Ok(folder.canonicalize()?.join(name)),
    }
}

fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let create = |temporary: &Path| File::create_new(temporary);
    tempfile::Builder::new().prefix(".lex").make_in(path.parent().unwrap_or(path), create)
}

/// To rename `new` over `old` would part it from no other name, and keep its owners.
#[cfg(unix)]
fn can_stand_for(new: &Metadata, old: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;
    old.nlink() == 1 && (new.dev(), new.uid(), new.gid()) == (old.dev(), old.uid(), old.gid())
}

/// The standard library cannot count a file's names here.
#[cfg(not(unix))]
fn can_stand_for(_: &Metadata, _: &Metadata) -> bool {
    false
}

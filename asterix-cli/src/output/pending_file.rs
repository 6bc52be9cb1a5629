//! A file that is being written, and what becomes of it if the command fails.

use std::ffi::OsStr;
use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::syncer::{Syncer, sync, sync_name};
use crate::interrupt::{self, InputKind};
use crate::report::{Outcome, Stop};
use crate::stderr;

/// Dropping it unfinished removes the file, unless that holds input that cannot be read again.
pub struct PendingFile {
    // In this order, so that the file is closed before it is removed.
    file: File,
    syncer: Option<Syncer>,
    location: Location,
    /// The old file that it is to replace, or `None` if it is the new file itself.
    replaces: Option<PathBuf>,
    /// Whether the user has yet to be told where it is.
    is_untold: bool,
}

struct Location {
    path: PathBuf,
    on_drop: OnDrop,
}

#[derive(PartialEq)]
enum OnDrop {
    Removed,
    Kept,
    Finished,
}

impl PendingFile {
    /// Writes a new file in location, so that a live feed shows in it.
    pub fn create(path: &Path) -> io::Result<Self> {
        Self::new(File::create(path)?, path.to_owned(), None)
    }

    /// Writes beside an old file, which stays as it is until the end.
    pub fn replace(old: &Path, permissions: Permissions) -> io::Result<Self> {
        let old = fs::canonicalize(old)?;
        let (folder, mut name) = (old.parent().unwrap_or(&old), old.file_name().unwrap_or_default().to_owned());
        name.push(".");
        let named = |prefix: &OsStr, suffix| tempfile::Builder::new().prefix(prefix).suffix(suffix).tempfile_in(folder);
        let hidden = || named(".asterix-".as_ref(), "");
        let temporary = match interrupt::input_kind() {
            InputKind::Files => hidden(),
            // The old name may be as long as a name can be.
            InputKind::Pipe | InputKind::Sockets => named(&name, ".partial").or_else(|_| hidden()),
        }?;
        temporary.as_file().set_permissions(permissions)?;
        let (file, path) = temporary.keep()?;
        Self::new(file, path, Some(old))
    }

    fn new(file: File, path: PathBuf, replaces: Option<PathBuf>) -> io::Result<Self> {
        let input_kind = interrupt::input_kind();
        let location =
            Location { path, on_drop: if input_kind == InputKind::Sockets { OnDrop::Kept } else { OnDrop::Removed } };
        let syncer = (input_kind != InputKind::Files).then(|| Syncer::start(&file, &location.path)).transpose()?;
        Ok(Self { file, syncer, location, replaces, is_untold: input_kind == InputKind::Sockets })
    }

    pub fn replaces(&self) -> Option<&Path> {
        self.replaces.as_deref()
    }

    pub fn write(&mut self, octets: &[u8]) -> io::Result<()> {
        if let (true, Some(old)) = (std::mem::take(&mut self.is_untold), &self.replaces) {
            stderr::say(format_args!(
                "writing to {}, which replaces {} at the end",
                self.location.path.display(),
                old.display()
            ));
        }
        let synced = self.syncer.take_if(|syncer| syncer.has_failed()).map_or(Ok(()), Syncer::finish);
        self.file.write_all(octets).and(synced).inspect_err(|_| self.location.keep_if_unique())
    }

    /// Gives the file its name.
    pub fn finish(mut self) -> Outcome {
        self.location.keep_if_unique();
        self.syncer.take().map_or(Ok(()), Syncer::finish)?;
        if let Some(old) = self.replaces.as_ref().filter(|_| interrupt::cut_the_input()) {
            return Err(Stop::Failed(format!("interrupted, so {} is left as it was", old.display())));
        }
        let must_last = self.replaces.is_some() || interrupt::input_kind() == InputKind::Sockets;
        if must_last {
            sync(&self.file)?;
        }
        drop(self.file);
        if let Some(old) = &self.replaces {
            let cannot = |error| Stop::Failed(format!("cannot replace {}: {error}", old.display()));
            fs::rename(&self.location.path, old).map_err(cannot)?;
        }
        if must_last {
            sync_name(&self.location.path);
        }
        self.location.on_drop = OnDrop::Finished;
        Ok(())
    }
}

impl Location {
    /// Keeps the file if it may be the only copy of its input.
    fn keep_if_unique(&mut self) {
        if interrupt::input_kind() != InputKind::Files {
            self.on_drop = OnDrop::Kept;
        }
    }
}

impl Drop for Location {
    fn drop(&mut self) {
        match self.on_drop {
            OnDrop::Finished => {}
            OnDrop::Kept if !fs::metadata(&self.path).is_ok_and(|file| file.len() == 0) => {
                let _ = fs::OpenOptions::new().append(true).open(&self.path).and_then(|file| sync(&file));
                if self.path.exists() {
                    stderr::say(format_args!("what was written is kept in {}", self.path.display()));
                }
            }
            _ => drop(fs::remove_file(&self.path)),
        }
    }
}

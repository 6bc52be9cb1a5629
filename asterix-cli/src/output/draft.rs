//! A file that is being written, and what becomes of it if the command fails.

use std::ffi::OsStr;
use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::syncer::{Syncer, sync, sync_name};
use crate::interrupt::{self, Supply};
use crate::report::{Outcome, Stop};
use crate::stderr;

/// Dropping it unfinished removes the file, unless that holds input that cannot be read again.
pub struct Draft {
    // In this order, so that the file is closed before it is removed.
    file: File,
    syncer: Option<Syncer>,
    place: Place,
    /// The old file that it is to replace, or `None` if it is the new file itself.
    replaces: Option<PathBuf>,
    /// Whether the user has yet to be told where it is.
    is_untold: bool,
}

struct Place {
    path: PathBuf,
    fate: Fate,
}

#[derive(PartialEq)]
enum Fate {
    Removed,
    Kept,
    Finished,
}

impl Draft {
    /// Writes a new file in place, so that a live feed shows in it.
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
        let draft = match interrupt::supply() {
            Supply::Files => hidden(),
            // The old name may be as long as a name can be.
            Supply::Pipe | Supply::Sockets => named(&name, ".partial").or_else(|_| hidden()),
        }?;
        draft.as_file().set_permissions(permissions)?;
        let (file, path) = draft.keep()?;
        Self::new(file, path, Some(old))
    }

    fn new(file: File, path: PathBuf, replaces: Option<PathBuf>) -> io::Result<Self> {
        let supply = interrupt::supply();
        let place = Place { path, fate: if supply == Supply::Sockets { Fate::Kept } else { Fate::Removed } };
        let syncer = (supply != Supply::Files).then(|| Syncer::start(&file, &place.path)).transpose()?;
        Ok(Self { file, syncer, place, replaces, is_untold: supply == Supply::Sockets })
    }

    pub fn write(&mut self, octets: &[u8]) -> io::Result<()> {
        if let (true, Some(old)) = (std::mem::take(&mut self.is_untold), &self.replaces) {
            stderr::say(format_args!(
                "writing to {}, which replaces {} at the end",
                self.place.path.display(),
                old.display()
            ));
        }
        let synced = self.syncer.take_if(|syncer| syncer.has_failed()).map_or(Ok(()), Syncer::finish);
        self.file.write_all(octets).and(synced).inspect_err(|_| self.place.keep_if_unique())
    }

    /// Gives the file its name.
    pub fn finish(mut self) -> Outcome {
        self.place.keep_if_unique();
        self.syncer.take().map_or(Ok(()), Syncer::finish)?;
        if let Some(old) = self.replaces.as_ref().filter(|_| interrupt::cut_the_input()) {
            return Err(Stop::Failed(format!("interrupted, so {} is left as it was", old.display())));
        }
        let must_last = self.replaces.is_some() || interrupt::supply() == Supply::Sockets;
        if must_last {
            sync(&self.file)?;
        }
        drop(self.file);
        if let Some(old) = &self.replaces {
            let cannot = |error| Stop::Failed(format!("cannot replace {}: {error}", old.display()));
            fs::rename(&self.place.path, old).map_err(cannot)?;
        }
        if must_last {
            sync_name(&self.place.path);
        }
        self.place.fate = Fate::Finished;
        Ok(())
    }
}

impl Place {
    /// Keeps the file if it may be the only copy of its input.
    fn keep_if_unique(&mut self) {
        if interrupt::supply() != Supply::Files {
            self.fate = Fate::Kept;
        }
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        match self.fate {
            Fate::Finished => {}
            Fate::Kept if !fs::metadata(&self.path).is_ok_and(|file| file.len() == 0) => {
                let _ = fs::OpenOptions::new().append(true).open(&self.path).and_then(|file| sync(&file));
                if self.path.exists() {
                    stderr::say(format_args!("what was written is kept in {}", self.path.display()));
                }
            }
            _ => drop(fs::remove_file(&self.path)),
        }
    }
}

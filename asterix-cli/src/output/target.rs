//! Standard output or a file, behind one buffer.

use std::fs::{self, File, OpenOptions};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use crate::report::{Outcome, Stop};

/// How much is gathered before it is written.
const BATCH: usize = 1 << 16;

/// Why binary output is refused when [`Target::is_terminal`] holds.
pub const RAW_ON_TERMINAL: &str = "raw octets would garble the terminal; write them to a file with -o, or to a pipe";

pub struct Target {
    /// Writers append to this, then call [`Target::drain`].
    pub buffer: Vec<u8>,
    writer: Box<dyn Write>,
    pending: Option<Pending>,
    pub is_terminal: bool,
}

/// A file that is being written. Dropping it removes `draft`.
struct Pending {
    file: File,
    draft: TempPath,
    /// The old file that `draft` is to replace, or `None` if `draft` is the new file itself.
    replaces: Option<PathBuf>,
}

impl Target {
    /// An old file at `path` stays as it is until [`Target::finish`]. A new one is written in place, so that a live feed
    /// shows in it, and is removed again if the command fails.
    pub fn open(path: Option<&Path>) -> Outcome<Self> {
        match path.filter(|&path| path != Path::new("-")) {
            None => Ok(Self { is_terminal: io::stdout().is_terminal(), ..Self::new(io::stdout().lock()) }),
            Some(path) => {
                Self::open_file(path).map_err(|error| Stop::Failed(format!("cannot write {}: {error}", path.display())))
            }
        }
    }

    pub fn new(writer: impl Write + 'static) -> Self {
        Self { buffer: Vec::with_capacity(2 * BATCH), writer: Box::new(writer), pending: None, is_terminal: false }
    }

    fn open_file(path: &Path) -> io::Result<Self> {
        let pending = match fs::metadata(path) {
            // The shell has opened this file, perhaps to append to it.
            Ok(old)
                if old.is_file()
                    && Handle::from_path(path).is_ok_and(|file| Handle::stdout().is_ok_and(|out| out == file)) =>
            {
                return Ok(Self::new(io::stdout().lock()));
            }
            Ok(old) if old.is_file() && names_a_descriptor(path) => {
                return OpenOptions::new().append(true).open(path).map(Self::new);
            }
            // A device or a pipe cannot be replaced.
            Ok(old) if !old.is_file() => {
                return OpenOptions::new()
                    .write(true)
                    .open(path)
                    .map(|file| Self { is_terminal: file.is_terminal(), ..Self::new(file) });
            }
            Ok(old) if old.permissions().readonly() => return Err(io::ErrorKind::PermissionDenied.into()),
            Ok(old) => {
                let path = fs::canonicalize(path)?;
                let (file, draft) = tempfile::Builder::new()
                    .prefix(".asterix-")
                    .tempfile_in(path.parent().unwrap_or(&path))?
                    .into_parts();
                file.set_permissions(old.permissions())?;
                Pending { file, draft, replaces: Some(path) }
            }
            Err(_) => Pending { file: File::create(path)?, draft: TempPath::try_from_path(path)?, replaces: None },
        };
        let writer = pending.file.try_clone()?;
        Ok(Self { pending: Some(pending), ..Self::new(writer) })
    }

    /// Writes the buffer out if it is full.
    #[inline]
    pub fn drain(&mut self) -> Outcome {
        if self.buffer.len() < BATCH { Ok(()) } else { self.flush() }
    }

    pub fn flush(&mut self) -> Outcome {
        let written = self.writer.write_all(&self.buffer).and_then(|()| self.writer.flush());
        self.buffer.clear();
        Ok(written?)
    }

    /// Completes the output.
    pub fn finish(mut self) -> Outcome {
        self.flush()?;
        drop(self.writer);
        let Some(Pending { file, draft, replaces }) = self.pending else { return Ok(()) };
        let kept = match replaces {
            Some(path) if crate::interrupt::cut_the_input() => {
                return Err(Stop::Failed(format!("interrupted, so {} is left as it was", path.display())));
            }
            Some(path) => file.sync_all().map(|()| drop(file)).and_then(|()| Ok(draft.persist(path)?)),
            None => draft.keep().map(drop).map_err(io::Error::from),
        };
        Ok(kept?)
    }
}

/// Whether a path stands for a file that the process was given open, as `/dev/stderr` and `/dev/fd/3` do.
fn names_a_descriptor(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"].iter().any(|start| path.starts_with(start))
}

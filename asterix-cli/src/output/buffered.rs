//! Standard output or a file, behind one buffer.

use std::fs::{self, OpenOptions};
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;
use same_file::Handle;

use super::name;
use super::pending_file::PendingFile;
use crate::report::{Outcome, Stop};
use crate::stderr;

/// How much is gathered before it is written.
const BATCH: usize = 1 << 16;

/// Why binary output is refused when [`Output::is_terminal`] holds.
pub const RAW_ON_TERMINAL: &str = "raw octets would garble the terminal; write them to a file with -o, or to a pipe";

pub struct Output {
    /// Writers append to this, then call [`Output::drain`].
    pub buffer: Vec<u8>,
    /// If the name ends in `.gz`, what packs the buffer on its way out.
    gzip: Option<GzEncoder<Vec<u8>>>,
    writer: Writer,
    /// After a failure nothing more is written, as that would leave a hole.
    failure: Option<io::ErrorKind>,
    pub is_terminal: bool,
}

enum Writer {
    Stream(Box<dyn Write>),
    File(Box<PendingFile>),
}

impl Output {
    /// An old file at `path` stays as it is until [`Output::finish`]. A new one is written in location, so that a live feed
    /// shows in it. If the command fails, what was written is removed, unless the input cannot be read again.
    pub fn open(path: Option<&Path>) -> Outcome<Self> {
        match path.filter(|&path| path != Path::new("-")) {
            None => Ok(Self { is_terminal: io::stdout().is_terminal(), ..Self::new(io::stdout().lock()) }),
            Some(path) => {
                let cannot = |error| Stop::Failed(format!("cannot write {}: {error}", path.display()));
                let gzip = name::is_gzip(path).then(|| GzEncoder::new(Vec::new(), Compression::default()));
                Ok(Self { gzip, ..Self::open_file(path).map_err(cannot)? })
            }
        }
    }

    pub fn new(writer: impl Write + 'static) -> Self {
        Self::with(Writer::Stream(Box::new(writer)))
    }

    fn with(writer: Writer) -> Self {
        Self { buffer: Vec::with_capacity(2 * BATCH), gzip: None, writer, failure: None, is_terminal: false }
    }

    fn open_file(path: &Path) -> io::Result<Self> {
        match fs::metadata(path) {
            // The shell has opened this file, perhaps to append to it.
            Ok(old)
                if old.is_file()
                    && Handle::from_path(path).is_ok_and(|file| Handle::stdout().is_ok_and(|out| out == file)) =>
            {
                Ok(Self::new(io::stdout().lock()))
            }
            Ok(old) if old.is_file() && names_a_descriptor(path) => {
                OpenOptions::new().append(true).open(path).map(Self::new)
            }
            // A device or a pipe cannot be replaced.
            Ok(old) if !old.is_file() => {
                let file = OpenOptions::new().write(true).open(path)?;
                Ok(Self { is_terminal: file.is_terminal(), ..Self::new(file) })
            }
            Ok(old) if old.permissions().readonly() => Err(io::ErrorKind::PermissionDenied.into()),
            Ok(old) => Ok(Self::with(Writer::File(Box::new(PendingFile::replace(path, old.permissions())?)))),
            Err(_) => Ok(Self::with(Writer::File(Box::new(PendingFile::create(path)?)))),
        }
    }

    /// Writes the buffer out if it is full.
    #[inline]
    pub fn drain(&mut self) -> Outcome {
        if self.buffer.len() < BATCH { Ok(()) } else { self.pass_on(|_| Ok(())) }
    }

    /// Writes out all that it has, so that a reader of the output sees it.
    pub fn flush(&mut self) -> Outcome {
        self.pass_on(GzEncoder::flush)
    }

    /// Writes the buffer out. If that is packed, `end` says how much the packer may keep.
    fn pass_on(&mut self, end: fn(&mut GzEncoder<Vec<u8>>) -> io::Result<()>) -> Outcome {
        if let Some(gzip) = &mut self.gzip {
            gzip.write_all(&self.buffer).and_then(|()| end(gzip))?;
            self.buffer.clear();
            self.buffer.append(gzip.get_mut());
        }
        let written = self.write().inspect_err(|error| self.failure = Some(error.kind()));
        self.buffer.clear();
        Ok(written?)
    }

    fn write(&mut self) -> io::Result<()> {
        self.failure.map_or(Ok(()), |kind| Err(io::Error::from(kind)))?;
        let stream = match &mut self.writer {
            Writer::File(file) => return file.write(&self.buffer),
            Writer::Stream(stream) => stream,
        };
        let mut write = || stream.write_all(&self.buffer).and_then(|()| stream.flush());
        match self.buffer.last().filter(|_| self.is_terminal) {
            None => write(),
            Some(b'\n') => stderr::above_line(write),
            // The status line would wipe out a line that is not ended.
            Some(_) => {
                stderr::end_line();
                write()
            }
        }
    }

    /// The old file that [`Output::finish`] would replace.
    pub fn replaces(&self) -> Option<&Path> {
        match &self.writer {
            Writer::Stream(_) => None,
            Writer::File(file) => file.replaces(),
        }
    }

    /// Completes the output.
    pub fn finish(mut self) -> Outcome {
        self.pass_on(GzEncoder::try_finish)?;
        match self.writer {
            Writer::Stream(_) => Ok(()),
            Writer::File(file) => file.finish(),
        }
    }
}

/// Whether a path stands for a file that the process was given open, as `/dev/stderr` and `/dev/fd/3` do.
fn names_a_descriptor(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"].iter().any(|start| path.starts_with(start))
}

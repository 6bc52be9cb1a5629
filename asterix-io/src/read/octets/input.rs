//! Files, pipes and anything else that can be read.

use std::fmt;
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::{Duration, Instant};

use super::stream::{Remarks, Stream};
use crate::shared::error::Error;
use crate::shared::stop::Stopper;

/// How long a pipe may keep us waiting before look-ahead gives up and the user is told.
const PATIENCE: Duration = Duration::from_millis(100);

/// A stream of octets with a name for messages.
pub struct Input<'a> {
    name: String,
    read: Box<dyn Read + Send + 'a>,
    size: Option<u64>,
    /// Only for a plain file, which can be read again.
    pub(crate) path: Option<PathBuf>,
    is_pipe: bool,
}

impl<'a> Input<'a> {
    /// A file, or a named pipe or device.
    ///
    /// # Errors
    /// If it cannot be opened.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let name = path.as_ref().display().to_string();
        let cannot_read = |cause| Error::cannot(format_args!("read {name}"), cause);
        if path.as_ref().is_dir() {
            return Err(cannot_read(io::ErrorKind::IsADirectory.into()));
        }
        let file = File::open(&path).map_err(cannot_read)?;
        let metadata = file.metadata().map_err(cannot_read)?;
        Ok(if metadata.is_file() {
            Self { size: Some(metadata.len()), path: Some(path.as_ref().to_owned()), ..Self::new(name, file) }
        } else {
            Self::pipe(name, file)
        })
    }

    /// Anything that is read to its end without long waits, such as a slice. It needs no buffer of its own.
    pub fn new(name: impl Into<String>, read: impl Read + Send + 'a) -> Self {
        Self { name: name.into(), read: Box::new(read), size: None, path: None, is_pipe: false }
    }

    /// Anything that may pause, such as standard input or a TCP stream.
    ///
    /// A thread reads it, so that a pause of 0.1 s gives all that has come, and then [`Event::Idle`](crate::Event::Idle).
    pub fn pipe(name: impl Into<String>, read: impl Read + Send + 'static) -> Self {
        Self { is_pipe: true, ..Self::new(name, Pipe::new(read)) }
    }

    /// Its name in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The length of a file.
    pub fn size(&self) -> Option<u64> {
        self.size
    }

    /// Whether it may pause, and may never end.
    pub fn is_pipe(&self) -> bool {
        self.is_pipe
    }

    /// Calls `advance` with the number of octets each time that some are read, as a progress bar needs.
    #[must_use]
    pub fn on_progress(self, advance: impl FnMut(u64) + Send + 'a) -> Self {
        Self { read: Box::new(Watched { read: self.read, advance }), ..self }
    }

    pub(crate) fn into_stream(self, stopper: &Stopper) -> Stream<'a> {
        Stream::new(self.read, Remarks::about(self.name), stopper.clone())
    }
}

impl fmt::Debug for Input<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").field("name", &self.name).finish_non_exhaustive()
    }
}

struct Watched<R, F> {
    read: R,
    advance: F,
}

impl<R: Read, F: FnMut(u64)> Read for Watched<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read.read(buffer).inspect(|&len| (self.advance)(len as u64))
    }
}

/// Reads on a thread of its own, so that a pause can be noticed on any platform. A pause shows as `WouldBlock`.
struct Pipe {
    chunks: Receiver<io::Result<Vec<u8>>>,
    current: Cursor<Vec<u8>>,
    /// The time spent waiting since the last pause was reported. A trickle adds up to a pause too.
    waited: Duration,
}

impl Pipe {
    fn new(mut source: impl Read + Send + 'static) -> Self {
        let (sender, chunks) = sync_channel(4);
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            loop {
                let chunk = match source.read(&mut buffer) {
                    Ok(0) => return,
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                    // Whoever started us may have left the pipe non-blocking.
                    Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                        std::thread::sleep(PATIENCE / 10);
                        continue;
                    }
                    read => read.map(|len| buffer[..len].to_vec()),
                };
                let failed = chunk.is_err();
                if sender.send(chunk).is_err() || failed {
                    return;
                }
            }
        });
        Self { chunks, current: Cursor::default(), waited: Duration::ZERO }
    }
}

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.current.position() == self.current.get_ref().len() as u64 {
            let start = Instant::now();
            let chunk = self.chunks.recv_timeout(PATIENCE.saturating_sub(self.waited));
            self.waited += start.elapsed();
            match chunk {
                Ok(chunk) => self.current = Cursor::new(chunk?),
                Err(RecvTimeoutError::Disconnected) => return Ok(0),
                Err(RecvTimeoutError::Timeout) => {
                    self.waited = Duration::ZERO;
                    return Err(io::ErrorKind::WouldBlock.into());
                }
            }
        }
        self.current.read(buffer)
    }
}

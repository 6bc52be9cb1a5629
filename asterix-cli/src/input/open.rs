//! Opens files and standard input.

use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::{Duration, Instant};

use super::stream::Stream;
use crate::report::{Outcome, Report, Stop};

/// How long a pipe may keep us waiting before output is flushed and look-ahead gives up.
const PATIENCE: Duration = Duration::from_millis(100);

pub struct Source {
    pub name: String,
    pub stream: Stream,
    /// Whether it is a pipe or a device, which may pause and may never end.
    pub is_live: bool,
}

/// Hands each of `paths` to `read`, or standard input if there are none.
pub fn each(paths: &[PathBuf], report: &Report, mut read: impl FnMut(Source) -> Outcome) -> Outcome {
    if paths.is_empty() {
        if io::stdin().is_terminal() {
            report.note("reading standard input, as no file was named; end it with Ctrl-D (Ctrl-Z on Windows)");
        }
        return read(open(Path::new("-"), report)?);
    }
    paths.iter().try_for_each(|path| read(open(path, report)?))
}

fn open(path: &Path, report: &Report) -> Outcome<Source> {
    if path == Path::new("-") {
        return Ok(Source {
            name: "standard input".into(),
            stream: Stream::new(Pipe::new(io::stdin())),
            is_live: true,
        });
    }
    let name = path.display().to_string();
    let cannot_read = |error: io::Error| Stop::Failed(format!("cannot read {name}: {error}"));
    if path.is_dir() {
        return Err(cannot_read(io::ErrorKind::IsADirectory.into()));
    }
    let file = File::open(path).map_err(cannot_read)?;
    let metadata = file.metadata().map_err(cannot_read)?;
    let stream = match report.progress(metadata.len()) {
        _ if !metadata.is_file() => Stream::new(Pipe::new(file)),
        Some(bar) => Stream::new(bar.wrap_read(file)),
        None => Stream::new(file),
    };
    Ok(Source { name, stream, is_live: !metadata.is_file() })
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

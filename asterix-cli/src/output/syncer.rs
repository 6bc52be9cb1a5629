//! Puts a growing file on the disk, so that a power cut costs little of it.

use std::fs::File;
use std::io;
use std::path::Path;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

const INTERVAL: Duration = Duration::from_secs(1);

/// Syncs a file on a thread of its own, as the disk may take longer than a feed can wait.
pub struct Syncer {
    /// The thread ends when this is dropped, or when it fails.
    alive: Sender<()>,
    thread: JoinHandle<io::Result<()>>,
}

impl Syncer {
    pub fn start(file: &File, path: &Path) -> io::Result<Self> {
        let (file, path, (alive, ended)) = (file.try_clone()?, path.to_owned(), channel());
        let thread = std::thread::Builder::new().spawn(move || {
            let mut is_named = false;
            while ended.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                sync(&file)?;
                if !std::mem::replace(&mut is_named, true) {
                    sync_name(&path);
                }
            }
            Ok(())
        })?;
        Ok(Self { alive, thread })
    }

    pub fn has_failed(&self) -> bool {
        self.thread.is_finished()
    }

    /// Gives its error, which the system tells only once.
    pub fn finish(self) -> io::Result<()> {
        drop(self.alive);
        self.thread.join().unwrap_or(Ok(()))
    }
}

/// Puts the content of a file on the disk, if its file system can.
pub fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if matches!(error.kind(), io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported) => Ok(()),
        outcome => outcome,
    }
}

/// Puts the name of a file on the disk, where a folder can be opened for that.
pub fn sync_name(path: &Path) {
    let _ = std::path::absolute(path).and_then(|path| File::open(path.parent().unwrap_or(&path))?.sync_all());
}

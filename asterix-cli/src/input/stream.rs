//! A stream of octets that can be looked into before it is consumed.

use std::io::{self, BufRead, Read};

use crate::report::{Outcome, Report, Stop};

/// The least that is asked of the source at a time.
const CHUNK: usize = 1 << 16;

/// A failure of the source counts as its end, so that all before it is processed. `finish` reports it.
pub struct Stream {
    source: Box<dyn Read>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// The offset of `start` in the stream.
    position: u64,
    ended: bool,
    failure: Option<io::Error>,
}

impl Stream {
    pub fn new(source: impl Read + 'static) -> Self {
        Self {
            source: Box::new(source),
            buffer: Vec::new(),
            start: 0,
            end: 0,
            position: 0,
            ended: false,
            failure: None,
        }
    }

    /// Reads until `len` octets are buffered or the stream ends. `false` if the source pauses first.
    #[inline]
    pub fn fill(&mut self, len: usize) -> bool {
        self.end - self.start >= len || self.read_more(len)
    }

    fn read_more(&mut self, len: usize) -> bool {
        while self.end - self.start < len && !self.ended {
            // Moving only when that frees as much as it copies keeps the work linear.
            if self.start >= self.end - self.start {
                self.buffer.copy_within(self.start..self.end, 0);
                (self.start, self.end) = (0, self.end - self.start);
            }
            if self.buffer.len() < self.end + CHUNK {
                self.buffer.resize(self.end + CHUNK, 0);
            }
            match self.source.read(&mut self.buffer[self.end..]) {
                Ok(0) => self.ended = true,
                Ok(count) => self.end += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => return false,
                Err(error) => (self.ended, self.failure) = (true, Some(error)),
            }
        }
        true
    }

    #[inline]
    pub fn buffered(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    /// Whether nothing follows what is buffered.
    pub fn has_ended(&self) -> bool {
        self.ended
    }

    pub fn position(&self) -> u64 {
        self.position
    }

    #[inline]
    pub fn advance(&mut self, len: usize) {
        self.start += len;
        self.position += len as u64;
    }

    /// Reports why the stream ended, if it was not at its proper end.
    pub fn finish(&mut self, name: &str, report: &Report) -> Outcome {
        match self.failure.take() {
            None => {}
            Some(error) if error.raw_os_error().is_some() => {
                return Err(Stop::Failed(format!("cannot read {name}: {error}")));
            }
            // Only the gzip decoder makes errors of its own.
            Some(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                report.problem(format_args!("{name}: the gzip data is cut short"))
            }
            Some(error) => report.problem(format_args!("{name}: the gzip data is damaged: {error}")),
        }
        Ok(())
    }
}

/// Lets a decoder of gzip or text stand on top.
impl BufRead for Stream {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if !self.fill(1) {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        match self.failure.take_if(|_| self.start == self.end) {
            Some(error) => Err(error),
            None => Ok(self.buffered()),
        }
    }

    fn consume(&mut self, len: usize) {
        self.advance(len);
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.fill_buf()?.read(buffer)?;
        self.advance(len);
        Ok(len)
    }
}

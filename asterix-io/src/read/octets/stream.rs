//! A stream of octets that can be looked into before it is consumed.

use std::fmt::Display;
use std::io::{self, BufRead, Read};
use std::sync::{Arc, Mutex, PoisonError};

use crate::shared::error::Error;
use crate::shared::notice::Notice;
use crate::shared::phrases::counted;
use crate::shared::stop::Stopper;

/// The least that is asked of the source at a time.
const CHUNK: usize = 1 << 16;
/// How many notices about an input's layers may wait to be taken. Later ones are only counted.
const MAX_REMARKS: usize = 2000;

/// A failure of the source counts as its end, so that all before it is processed. `finish` reports it.
pub(crate) struct Stream<'a> {
    source: Box<dyn Read + Send + 'a>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// The offset of `start` in the stream.
    position: u64,
    ended: bool,
    failure: Option<io::Error>,
    pub remarks: Remarks,
    stopper: Stopper,
}

impl<'a> Stream<'a> {
    pub fn new(source: Box<dyn Read + Send + 'a>, remarks: Remarks, stopper: Stopper) -> Self {
        Self {
            source,
            buffer: Vec::new(),
            start: 0,
            end: 0,
            position: 0,
            ended: false,
            failure: None,
            remarks,
            stopper,
        }
    }

    /// The stream of what `layer`, such as a decompressor, makes of this one.
    pub fn through<R: Read + Send + 'a>(self, layer: impl FnOnce(Self) -> R) -> Self {
        let (remarks, stopper) = (self.remarks.clone(), self.stopper.clone());
        Self::new(Box::new(layer(self)), remarks, stopper)
    }

    /// Reads until `len` octets are buffered or the stream ends. `false` if the source pauses, or is stopped, first.
    #[inline]
    pub fn fill(&mut self, len: usize) -> bool {
        self.end - self.start >= len || self.read_more(len)
    }

    /// As `fill`, for a layer, which passes a pause on as `WouldBlock` and a failure as it is.
    pub fn require(&mut self, len: usize) -> io::Result<&[u8]> {
        if !self.fill(len) {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        match self.failure.take_if(|_| self.end - self.start < len) {
            Some(error) => Err(error),
            None => Ok(self.buffered()),
        }
    }

    fn read_more(&mut self, len: usize) -> bool {
        while self.end - self.start < len && !self.ended {
            if self.stopper.is_stopped() {
                return false;
            }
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

    pub fn name(&self) -> &str {
        self.remarks.input()
    }

    #[inline]
    pub fn advance(&mut self, len: usize) {
        self.start += len;
        self.position += len as u64;
    }

    /// Why the stream ended, if it was not at its proper end.
    pub fn finish(&mut self) -> Result<(), Error> {
        self.failure.take().map_or(Ok(()), |cause| Err(Error::cannot(format_args!("read {}", self.name()), cause)))
    }
}

/// Lets a decoder of gzip or text stand on top.
impl BufRead for Stream<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.require(1)
    }

    fn consume(&mut self, len: usize) {
        self.advance(len);
    }
}

impl Read for Stream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.fill_buf()?.read(buffer)?;
        self.advance(len);
        Ok(len)
    }
}

/// Carries the notices of a stream's layers past the layers above them, as `Read` has no room for any.
#[derive(Clone, Default)]
pub(crate) struct Remarks {
    input: Arc<str>,
    waiting: Arc<Mutex<Waiting>>,
}

#[derive(Default)]
struct Waiting {
    notices: Vec<Notice>,
    unlisted_damage: u64,
}

impl Remarks {
    pub fn about(input: String) -> Self {
        Self { input: input.into(), ..Self::default() }
    }

    /// The name of the input.
    pub fn input(&self) -> &str {
        &self.input
    }

    pub fn damage(&self, message: impl Display) {
        let mut waiting = self.waiting.lock().unwrap_or_else(PoisonError::into_inner);
        if waiting.notices.len() < MAX_REMARKS {
            waiting.notices.push(Notice::damage(&self.input, message));
        } else {
            waiting.unlisted_damage += 1;
        }
    }

    /// Something that is said once for an input.
    pub fn remark(&self, message: impl Display) {
        self.add(Notice::remark(&self.input, message));
    }

    pub fn add(&self, notice: Notice) {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner).notices.push(notice);
    }

    pub fn take(&self) -> Vec<Notice> {
        let Waiting { mut notices, unlisted_damage } =
            std::mem::take(&mut *self.waiting.lock().unwrap_or_else(PoisonError::into_inner));
        if unlisted_damage > 0 {
            let (input, message) =
                (self.input.to_string(), format!("and {}", counted(unlisted_damage, "more such error")));
            notices.push(Notice::Damage { input, message, count: unlisted_damage });
        }
        notices
    }
}

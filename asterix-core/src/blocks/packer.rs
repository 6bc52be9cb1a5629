//! Packs records into datagrams.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::fmt;
use core::time::Duration;

use super::block::{Block, HEADER};
use super::boxed::BoxedRecord;
use super::raw::RawRecord;
use super::with_newer::WithNewer;
use super::writer::BlockWriter;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::validate::Finding;
use crate::by_layout::validation_error::ValidationError;
use crate::by_type::traits::DataRecord;

/// What an Ethernet frame holds after the headers of IPv4 and UDP.
const DEFAULT_MAX_LEN: u16 = 1472;

/// One record in any form, or a whole block, as a [`Packer`] takes it.
pub trait Packable {
    /// Adds it to `writer`, as one record or one block.
    ///
    /// # Errors
    /// If a value does not fit its bits, or it overfills a block.
    fn write_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError>;

    /// The rules that it breaks.
    fn findings(&self) -> Vec<Finding>;
}

/// Fills datagrams with records of any categories, in their order.
///
/// It has no socket and no clock: you take the datagrams, and tell it the time if they are to be flushed by age.
///
/// ```
/// use asterix_core::Packer;
/// use asterix_core::prelude::*;
///
/// #[derive(Asterix)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Record {
///     #[asterix(frn = 1, item = "020")]
///     count: Option<u8>,
/// }
///
/// let mut packer = Packer::new().with_max_len(8);
/// for count in 1..=3 {
///     packer.push(&Record { count: Some(count) })?;
/// }
/// assert_eq!(packer.next_datagram(), Some(&[200, 0, 7, 0x80, 1, 0x80, 2][..]));
/// assert_eq!(packer.next_datagram(), None);
/// packer.flush();
/// assert_eq!(packer.next_datagram(), Some(&[200, 0, 5, 0x80, 3][..]));
/// # Ok::<(), asterix_core::PackError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Packer {
    max_len: u16,
    max_age: Option<Duration>,
    validates: bool,
    now: Duration,
    /// The record that is being pushed, in a block of its own.
    pushed: BlockWriter,
    /// The datagram that is being filled, and the time at which it got its first record.
    open: BlockWriter,
    opened_at: Duration,
    /// The full datagrams, back to back from `taken` on, and their lengths.
    full: Vec<u8>,
    taken: usize,
    lens: VecDeque<usize>,
}

impl Packer {
    /// A packer of datagrams of up to 1,472 octets, which fit an Ethernet frame.
    pub const fn new() -> Self {
        Self {
            max_len: DEFAULT_MAX_LEN,
            max_age: None,
            validates: false,
            now: Duration::ZERO,
            pushed: BlockWriter::new(),
            open: BlockWriter::new(),
            opened_at: Duration::ZERO,
            full: Vec::new(),
            taken: 0,
            lens: VecDeque::new(),
        }
    }

    /// Fills datagrams up to `max_len` octets.
    #[must_use]
    #[inline]
    pub fn with_max_len(self, max_len: u16) -> Self {
        Self { max_len, ..self }
    }

    /// Closes a datagram once its first record has waited for `max_age`, by the times that [`set_time`](Self::set_time) gives.
    #[must_use]
    #[inline]
    pub fn with_max_age(self, max_age: Duration) -> Self {
        Self { max_age: Some(max_age), ..self }
    }

    /// Refuses a record in which `validate` finds an error. Warnings pass.
    #[must_use]
    #[inline]
    pub fn with_validation(self) -> Self {
        Self { validates: true, ..self }
    }

    /// Adds a record. It shares the block of the one before it, unless its category differs or sends one record a block.
    /// If the datagram has no room for it, that is closed, and it starts the next.
    ///
    /// # Errors
    /// If it cannot be encoded, is too large for a datagram of its own, or does not validate where that was asked for.
    /// Nothing else is lost or changed then.
    pub fn push(&mut self, record: &(impl Packable + ?Sized)) -> Result<(), PackError> {
        self.pushed.clear();
        record.write_to(&mut self.pushed).map_err(PackError::Encode)?;
        let (len, max_len) = (self.pushed.octets().len(), usize::from(self.max_len));
        if len > max_len {
            return Err(PackError::TooLarge { len, max_len });
        }
        if self.validates {
            ValidationError::check(record.findings()).map_err(PackError::Invalid)?;
        }
        let shared = self.pushed.open_category();
        let added = if shared.is_some() && shared == self.open.open_category() { len - HEADER } else { len };
        if self.open.octets().len() + added > max_len {
            self.flush();
        }
        if self.open.octets().is_empty() {
            self.opened_at = self.now;
        }
        self.open.append_blocks(&self.pushed).map_err(PackError::Encode)?;
        self.set_time(self.now);
        Ok(())
    }

    /// Tells it the time, from any start of yours, and closes the datagram if that is old enough. Call it before you push.
    #[inline]
    pub fn set_time(&mut self, now: Duration) {
        self.now = now;
        // A clock that was set back must not keep the datagram waiting.
        self.opened_at = self.opened_at.min(now);
        if self.deadline().is_some_and(|deadline| deadline <= now) {
            self.flush();
        }
    }

    /// The time at which the datagram that is being filled will be old enough, if there is one and an age was given.
    #[inline]
    pub fn deadline(&self) -> Option<Duration> {
        Some(self.opened_at.saturating_add(self.max_age?)).filter(|_| !self.open.octets().is_empty())
    }

    /// Closes the datagram that is being filled, unless it is empty. Call it after the last record.
    #[inline]
    pub fn flush(&mut self) {
        if !self.open.octets().is_empty() {
            // Moving only when that frees as much as it copies keeps the work linear.
            if self.taken >= self.full.len() - self.taken {
                self.full.drain(..core::mem::take(&mut self.taken));
            }
            self.full.extend_from_slice(self.open.octets());
            self.lens.push_back(self.open.octets().len());
            self.open.clear();
        }
    }

    /// Takes the oldest datagram that is closed. They are kept until you take them.
    #[inline]
    pub fn next_datagram(&mut self) -> Option<&[u8]> {
        let start = self.taken;
        self.taken += self.lens.pop_front()?;
        Some(&self.full[start..self.taken])
    }
}

impl Default for Packer {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

/// Why a [`Packer`] does not take a record.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PackError {
    /// It cannot be encoded.
    Encode(EncodeError),
    /// It is too large for a datagram of its own.
    #[non_exhaustive]
    TooLarge {
        /// Its octets, with the header of its block.
        len: usize,
        /// The most that a datagram may have.
        max_len: usize,
    },
    /// Validation finds errors in it.
    Invalid(ValidationError),
}

impl fmt::Display for PackError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Encode(error) => error.fmt(f),
            Self::TooLarge { len, max_len } => {
                write!(f, "its block takes {len} octets, and a datagram may have only {max_len}")
            }
            Self::Invalid(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for PackError {}

impl<R: DataRecord> Packable for R {
    #[inline]
    fn write_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        writer.push(self)
    }

    #[inline]
    fn findings(&self) -> Vec<Finding> {
        self.validate()
    }
}

impl<R: DataRecord> Packable for WithNewer<R> {
    #[inline]
    fn write_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        self.push_to(writer)
    }

    #[inline]
    fn findings(&self) -> Vec<Finding> {
        self.validate()
    }
}

impl Packable for BoxedRecord {
    #[inline]
    fn write_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        self.push_to(writer)
    }

    #[inline]
    fn findings(&self) -> Vec<Finding> {
        self.validate()
    }
}

impl Packable for RawRecord<'_> {
    #[inline]
    fn write_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        self.push_to(writer)
    }

    #[inline]
    fn findings(&self) -> Vec<Finding> {
        self.validate()
    }
}

/// A block stays as it is, and is not validated.
impl Packable for Block<'_> {
    #[inline]
    fn write_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        writer.append_alone(self.category(), self.body())
    }

    #[inline]
    fn findings(&self) -> Vec<Finding> {
        Vec::new()
    }
}

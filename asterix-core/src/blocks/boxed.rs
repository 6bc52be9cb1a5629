//! A decoded record of any type.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::Any;
use core::fmt::{self, Debug};

use super::edition::Edition;
use super::erased::Erased;
use super::writer::BlockWriter;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::validate::Finding;
use crate::by_type::traits::DataRecord;

/// A decoded record of any type.
pub struct BoxedRecord {
    pub(super) edition: Edition,
    pub(super) record: Box<dyn Erased>,
}

impl BoxedRecord {
    /// Boxes a record.
    pub fn new<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync>(record: R) -> Self {
        Self { edition: Edition::of::<R>(), record: Box::new(record) }
    }

    /// The category and edition.
    pub fn edition(&self) -> Edition {
        self.edition
    }

    /// The record, if it is an `R`.
    pub fn downcast_ref<R: DataRecord + Any>(&self) -> Option<&R> {
        (&*self.record as &dyn Any).downcast_ref()
    }

    /// The record, if it is an `R`.
    ///
    /// # Errors
    /// Gives `self` back if it is of another type.
    pub fn downcast<R: DataRecord + Any>(self) -> Result<Box<R>, Self> {
        if self.downcast_ref::<R>().is_none() {
            return Err(self);
        }
        Ok((self.record as Box<dyn Any>).downcast().unwrap_or_else(|_| unreachable!("the type was just checked")))
    }

    /// As [`Asterix::to_vec`](crate::Asterix::to_vec).
    ///
    /// # Errors
    /// If a value does not fit its bits.
    pub fn to_vec(&self) -> Result<Vec<u8>, EncodeError> {
        self.record.octets()
    }

    /// As [`BlockWriter::push`].
    ///
    /// # Errors
    /// If a value does not fit its bits, or the record alone overfills a block.
    pub fn push_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        writer.append(self.edition.category(), &self.to_vec()?, self.edition.one_per_block())
    }

    /// As [`Asterix::validate`](crate::Asterix::validate).
    pub fn validate(&self) -> Vec<Finding> {
        self.record.findings()
    }
}

impl Clone for BoxedRecord {
    fn clone(&self) -> Self {
        Self { edition: self.edition, record: self.record.duplicate() }
    }
}

impl PartialEq for BoxedRecord {
    fn eq(&self, other: &Self) -> bool {
        self.record.equals(&*other.record)
    }
}

impl Debug for BoxedRecord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.record.fmt(f)
    }
}

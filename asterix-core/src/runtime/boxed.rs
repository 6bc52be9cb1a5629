use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::Any;
use core::fmt::{self, Debug};

use super::Edition;
use crate::traits::with_octets;
use crate::{BlockWriter, DataRecord, EncodeError, Finding};

/// A decoded record of any type.
pub struct BoxedRecord {
    edition: Edition,
    record: Box<dyn Erased>,
}

trait Erased: Any + Debug + Send + Sync {
    fn octets(&self) -> Result<Vec<u8>, EncodeError>;
    fn findings(&self) -> Vec<Finding>;
    fn duplicate(&self) -> Box<dyn Erased>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync> Erased for R {
    fn octets(&self) -> Result<Vec<u8>, EncodeError> {
        with_octets(self, <[u8]>::to_vec)
    }

    fn findings(&self) -> Vec<Finding> {
        self.validate()
    }

    fn duplicate(&self) -> Box<dyn Erased> {
        Box::new(self.clone())
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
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

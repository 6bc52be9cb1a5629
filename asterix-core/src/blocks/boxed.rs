//! A decoded record of any type.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::Any;
use core::fmt::{self, Debug};

use super::edition::Edition;
use super::erased::Erased;
use super::writer::BlockWriter;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::newer::NewerItems;
use crate::by_layout::validate::Finding;
use crate::by_layout::view::View;
use crate::by_type::traits::DataRecord;

/// A decoded record of any type, with any [newer items](NewerItems) that came with it.
pub struct BoxedRecord {
    pub(super) edition: Edition,
    pub(super) record: Box<dyn Erased>,
    pub(super) newer: Option<Box<NewerItems>>,
}

impl BoxedRecord {
    /// Boxes a record.
    pub fn new<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync>(record: R) -> Self {
        Self { edition: Edition::of::<R>(), record: Box::new(record), newer: None }
    }

    /// The category and edition.
    pub fn edition(&self) -> Edition {
        self.edition
    }

    /// The items past the end of the edition's UAP, if the sender uses a newer one.
    pub fn newer(&self) -> Option<&NewerItems> {
        self.newer.as_deref()
    }

    /// The record with only the items that its edition knows, and the newer ones.
    pub fn split_newer(self) -> (Self, Option<NewerItems>) {
        (Self { newer: None, ..self }, self.newer.map(|newer| *newer))
    }

    /// The items that the edition knows, if the record is an `R`.
    pub fn downcast_ref<R: DataRecord + Any>(&self) -> Option<&R> {
        (&*self.record as &dyn Any).downcast_ref()
    }

    /// The record, if it is an `R`.
    ///
    /// # Errors
    /// Gives `self` back if it is of another type, or has newer items, for which `R` has no room.
    /// [`split_newer`](Self::split_newer) takes those off.
    pub fn downcast<R: DataRecord + Any>(self) -> Result<Box<R>, Self> {
        if self.downcast_ref::<R>().is_none() || self.newer.is_some() {
            return Err(self);
        }
        Ok((self.record as Box<dyn Any>).downcast().unwrap_or_else(|_| unreachable!("the type was just checked")))
    }

    /// As [`Asterix::to_vec`](crate::Asterix::to_vec).
    ///
    /// # Errors
    /// If a value does not fit its bits.
    pub fn to_vec(&self) -> Result<Vec<u8>, EncodeError> {
        let known = self.record.octets()?;
        match &self.newer {
            Some(newer) => self.edition.join(&known, newer),
            None => Ok(known),
        }
    }

    /// As [`View::of_value`]: the items that the edition knows, to be read by name.
    ///
    /// # Errors
    /// If a value does not fit its bits.
    pub fn view<'a>(&self, buffer: &'a mut Vec<u8>) -> Result<View<'a>, EncodeError> {
        *buffer = self.to_vec()?;
        Ok(View::new(self.edition.layout(), buffer))
    }

    /// As [`BlockWriter::push`].
    ///
    /// # Errors
    /// If a value does not fit its bits, or the record alone overfills a block.
    pub fn push_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        if self.newer.is_some() {
            return writer.append_alone(self.edition.category(), &self.to_vec()?);
        }
        writer.append(self.edition.category(), &self.to_vec()?, self.edition.one_per_block())
    }

    /// As [`Asterix::validate`](crate::Asterix::validate), with a warning for newer items.
    pub fn validate(&self) -> Vec<Finding> {
        let mut findings = self.record.findings();
        findings.extend(self.newer().map(|newer| newer.finding(self.edition.category())));
        findings
    }
}

impl Clone for BoxedRecord {
    fn clone(&self) -> Self {
        Self { edition: self.edition, record: self.record.duplicate(), newer: self.newer.clone() }
    }
}

impl PartialEq for BoxedRecord {
    fn eq(&self, other: &Self) -> bool {
        self.record.equals(&*other.record) && self.newer == other.newer
    }
}

impl Debug for BoxedRecord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.newer {
            Some(newer) => f.debug_struct("WithNewer").field("record", &self.record).field("newer", newer).finish(),
            None => self.record.fmt(f),
        }
    }
}

//! A record behind a trait object.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::Any;
use core::fmt::Debug;

use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::validate::Finding;
use crate::by_type::traits::DataRecord;

/// What can be done with a record whose type is not known.
pub(super) trait Erased: Any + Debug + Send + Sync {
    fn octets(&self) -> Result<Vec<u8>, EncodeError>;
    fn findings(&self) -> Vec<Finding>;
    fn duplicate(&self) -> Box<dyn Erased>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync> Erased for R {
    fn octets(&self) -> Result<Vec<u8>, EncodeError> {
        self.to_vec()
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

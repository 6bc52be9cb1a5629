//! What the builders of records use.

use alloc::boxed::Box;

use super::traits::Asterix;
use crate::by_layout::validation_error::ValidationError;

/// What a setter of a [builder](crate::reference#builder) takes for an item of this type: the item itself, and whatever
/// else it implements this for.
///
/// With no other impl than that for the item itself, Rust can infer the type of an argument such as `"4CA806".parse()?`
/// or `7`, which it could not with `Into`.
#[diagnostic::on_unimplemented(message = "this setter takes a `{Self}`, and cannot make one of a `{T}`")]
pub trait ItemFrom<T> {
    /// The item for `value`.
    fn item_from(value: T) -> Self;
}

impl<T> ItemFrom<T> for T {
    #[inline(always)]
    fn item_from(value: T) -> Self {
        value
    }
}

impl<T> ItemFrom<T> for Box<T> {
    fn item_from(value: T) -> Self {
        Self::new(value)
    }
}

/// The state of a mandatory item whose setter has not been called.
#[derive(Debug)]
pub struct Missing;

/// The state of one whose setter has.
#[derive(Debug)]
pub struct Given;

/// `record`, unless `validate` finds an error in it.
#[inline(always)]
pub fn validated<R: Asterix>(record: R) -> Result<R, ValidationError> {
    ValidationError::check(record.validate())?;
    Ok(record)
}

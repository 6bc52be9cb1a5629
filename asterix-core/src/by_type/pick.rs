//! Decodes a few items of a record, and steps over the rest.

use super::traits::{DataRecord, explain};
use crate::by_layout::decode_error::DecodeError;

/// Decodes the named fields of a record and steps over its other items. That is quicker than
/// [`decode`](crate::Asterix::decode), as no whole record is made, moved and dropped.
///
/// It gives a tuple of those fields, with the types that they have in the record, and the octets after the record. The
/// errors are those of [`measure`](crate::Asterix::measure). The record must have one UAP.
///
/// ```
/// use asterix_core::pick;
/// use asterix_core::prelude::*;
///
/// #[derive(Asterix)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Record {
///     #[asterix(frn = 1, item = "030", rep)]
///     warnings: Option<Vec<u8>>,
///     #[asterix(frn = 2, item = "220")]
///     address: Option<Address>,
///     #[asterix(frn = 3, item = "110", bits = 16, lsb = 25)]
///     height: Option<Feet>,
/// }
///
/// let octets = [0xC0, 2, 7, 9, 0x4C, 0xA8, 0x06, 0xFF];
/// let ((height, address), rest) = pick!(Record { height, address }, &octets)?;
/// assert_eq!((height, address, rest), (None, Address::new(0x4CA806), &[0xFF][..]));
/// # Ok::<(), asterix_core::DecodeError>(())
/// ```
///
/// The octets may be a block's [`body`](crate::Block::body), or those of a [`RawRecord`](crate::RawRecord) of that
/// edition. As `decode` does, it refuses a record with [newer items](crate::NewerItems).
#[macro_export]
macro_rules! pick {
    ($record:ty { $($field:ident),+ $(,)? }, $octets:expr $(,)?) => {
        $crate::__private::pick::<$record, _>(
            $octets,
            |offset| $(offset == ::core::mem::offset_of!($record, $field))||+,
            |record| ($(record.$field.take(),)+),
        )
    };
}

/// A record whose items can be read singly.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a record with one UAP",
    note = "`pick!` takes a struct that is derived with `category` and `edition`"
)]
pub trait Pick: DataRecord {
    /// Reads the fields whose offset in the struct `is_picked`, and gives the length of the record. The caller checks
    /// that this is within `octets`.
    fn read_picked(&mut self, octets: &[u8], is_picked: impl Fn(usize) -> bool) -> Option<usize>;
}

/// What `pick!` calls. Once all is inlined, only the picked fields of the record are left.
#[inline(always)]
pub fn pick<R: Pick, T>(
    octets: &[u8],
    is_picked: impl Fn(usize) -> bool,
    take: impl FnOnce(&mut R) -> T,
) -> Result<(T, &[u8]), DecodeError> {
    let mut record = R::empty();
    match record.read_picked(octets, is_picked).and_then(|len| octets.get(len..)) {
        Some(rest) => Ok((take(&mut record), rest)),
        None => Err(explain::<R>(octets)),
    }
}

//! Decodes a few items of a record, and steps over the rest.

use super::items::Items;
use super::traits::{DataRecord, explain};
use crate::by_layout::decode_error::DecodeError;

/// Decodes the named fields of a record and steps over its other items. That is quicker than
/// [`decode`](crate::Asterix::decode), as no whole record is made, moved and dropped.
///
/// It gives a tuple of those fields, with the types that they have in the record, and the octets after the record. The
/// errors are those of [`measure`](crate::Asterix::measure). The record must have one UAP. In a
/// [variant](crate::reference#base-and-removes), name a field of the base through its field, as in `standard.address`.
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
    ($record:ty { $($($field:ident).+),+ $(,)? }, $octets:expr $(,)?) => {
        $crate::__private::pick::<$record, _>(
            $octets,
            |offset| $(offset == ::core::mem::offset_of!($record, $($field).+))||+,
            |record| ($(record.$($field).+.take(),)+),
        )
    };
}

/// What `pick!` calls. Once all is inlined, only the picked fields of the record are left.
#[inline(always)]
pub fn pick<R: DataRecord + Items, T>(
    octets: &[u8],
    is_picked: impl Fn(usize) -> bool + Copy,
    take: impl FnOnce(&mut R) -> T,
) -> Result<(T, &[u8]), DecodeError> {
    let mut record = R::empty();
    if let Some((present, at)) = const { R::AS_BASE.presence() }.scan(octets, 0)
        && let Some(end) = record.pick_items(present, octets, at, is_picked)
        && let Some(rest) = octets.get(end..)
    {
        return Ok((take(&mut record), rest));
    }
    Err(explain::<R>(octets))
}

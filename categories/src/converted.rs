//! A record in another edition, and what that has no place for.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use alloc::vec::Vec;
use core::fmt;

/// A record of an older edition that was made from a newer one, with what was lost on the way.
///
/// A newer edition holds all of an older one, so that way is a plain `From`. Neither way validates: the editions' rules differ.
///
/// ```
/// use asterix_categories::Converted;
/// use asterix_categories::cat020::{v1_9, v1_11};
/// use asterix_core::prelude::*;
///
/// let new = v1_11::Record::decode_exact(&[0x40, 0x41, 0x01, 0x40])?;
/// let old = Converted::<v1_9::Record>::from(new.clone());
/// assert_eq!(old.lost, ["I020/020/CF"]);
/// assert_eq!(old.record.to_vec()?, [0x40, 0x41, 0x00]);
/// assert_ne!(v1_11::Record::from(old.record.clone()), new);
/// assert_eq!(old.exact().unwrap_err().to_string(), "CAT020 1.9 has no place for I020/020/CF");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Converted<R> {
    /// The record, with all that its edition can hold.
    pub record: R,
    /// The path of each field whose value it lacks, in wire order. A flag that was 0 is no loss.
    pub lost: Vec<&'static str>,
}

impl<R: asterix_core::DataRecord> Converted<R> {
    /// The record, if nothing was lost.
    ///
    /// # Errors
    /// If anything was.
    #[inline]
    pub fn exact(self) -> Result<R, ConversionError> {
        if self.lost.is_empty() {
            return Ok(self.record);
        }
        Err(ConversionError { category: R::CATEGORY, edition: R::EDITION, lost: self.lost })
    }
}

/// A conversion between editions has lost something.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConversionError {
    category: u8,
    edition: &'static str,
    lost: Vec<&'static str>,
}

impl ConversionError {
    /// As [`Converted::lost`].
    #[inline]
    pub fn lost(&self) -> &[&'static str] {
        &self.lost
    }
}

impl fmt::Display for ConversionError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CAT{:03} {} has no place for {}", self.category, self.edition, self.lost.join(", "))
    }
}

impl core::error::Error for ConversionError {}

/// The paths whose test is true.
pub(crate) fn those_lost<const N: usize>(fields: [(&'static str, bool); N]) -> Vec<&'static str> {
    fields.into_iter().filter_map(|(path, is_lost)| is_lost.then_some(path)).collect()
}

/// A newer edition's item, with the extents that are `unknown` to an older one of so many `declared` octets. The rest is zero.
///
/// `None` if there are none, or if they are no chain.
#[cfg(any(feature = "cat020", feature = "cat021"))]
pub(crate) fn read_extents<T: asterix_core::Asterix>(declared: usize, unknown: &asterix_core::Extents) -> Option<T> {
    const ONLY_FX: u8 = 1;
    let octets = (!unknown.is_empty()).then(|| [&alloc::vec![ONLY_FX; declared], unknown.octets()].concat())?;
    T::decode_exact(&octets).ok()
}

/// A struct with the given fields, and those in brackets from `$from`. One that is forgotten does not compile.
macro_rules! carry_over {
    ($from:ident => $($to:ident)::+ { $($field:ident: $value:expr,)* ..[$($same:ident),* $(,)?] $(,)? }) => {
        $($to)::+ { $($field: $value,)* $($same: $from.$same,)* }
    };
}

pub(crate) use carry_over;

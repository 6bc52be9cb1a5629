//! Valid records for proptest.

use core::any::Any;
use core::fmt::Debug;

use proptest::prelude::{Strategy, any};

use super::generator::valid_record_with_at_most;
use crate::by_type::traits::DataRecord;

/// Twice the most items of a UAP, so that most records keep all that they were drawn with.
const MAX_ITEMS: usize = 112;

/// A proptest strategy for the records of a [`Generator`](super::Generator). It needs the feature `proptest`.
///
/// A failing record shrinks by losing items, and stays valid.
///
/// # Panics
/// When it is run, if no valid record is found.
pub fn valid_records<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync>() -> impl Strategy<Value = R> {
    (any::<u64>().no_shrink(), 0..=MAX_ITEMS).prop_map(|(seed, max_items)| valid_record_with_at_most(seed, max_items))
}

//! What validation has to look at in a fixed or extended item, worked out at compile time.

/// The places in an item where a finding can arise.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BitsToCheck {
    /// The spare bits among the first 64, at the top of a word.
    pub spare: u64,
    /// A bit for each of the first 64 fields that has a rule, the first field in the lowest.
    pub fields: u64,
    /// Whether those two words tell all.
    pub is_complete: bool,
}

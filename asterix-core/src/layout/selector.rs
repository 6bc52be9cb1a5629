//! What chooses among the UAPs of a record.

/// Where a code stands in a record.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Selector {
    pub frn: u32,
    /// Bits from the start of the item.
    pub offset: u32,
    pub bits: u32,
}

//! How large a target is.

use asterix_core::prelude::*;

/// A target's size, and which way it points.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(extended)]
pub struct Dimensions {
    /// Length, or the largest dimension if nothing follows.
    #[asterix(bits = 7, lsb = 1)]
    pub length: Metres,
    /// Where the nose points, clockwise from true north.
    #[asterix(fx, bits = 7, lsb = 360 / 2^7)]
    pub orientation: Option<Degrees>,
    /// Width.
    #[asterix(fx, bits = 7, lsb = 1)]
    pub width: Option<Metres>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

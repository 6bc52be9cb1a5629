//! What the weather pictures of CAT008 and CAT009 have in common.

use asterix_core::prelude::*;

/// The origin of a weather picture's coordinates.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum Coordinates {
    /// The radar.
    #[default]
    Local = 0,
    /// The system's reference point.
    System = 1,
}

/// The direction of the vectors that shade an area, from north.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum Shading {
    /// 0°.
    #[default]
    North = 0,
    /// 22.5°.
    NorthNorthEast = 1,
    /// 45°.
    NorthEast = 2,
    /// 67.5°.
    EastNorthEast = 3,
    /// 90°.
    East = 4,
    /// 112.5°.
    EastSouthEast = 5,
    /// 135°.
    SouthEast = 6,
    /// 157.5°.
    SouthSouthEast = 7,
}

impl Shading {
    /// The direction as an angle.
    pub fn angle(self) -> Degrees {
        Degrees(22.5 * f64::from(self as u8))
    }
}

/// The scale of a weather picture, and how its data was reduced.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct ProcessingStatus {
    /// The scaling factor of the picture's distances: a Cartesian step is 2^(F − 6) NM.
    #[asterix(bits = 5)]
    pub f: i8,
    /// The stage of data reduction, in the application's own coding; 0 in normal operation.
    #[asterix(bits = 3)]
    pub r: u8,
    /// Processing parameters, in the application's own coding.
    #[asterix(bits = 15)]
    pub q: u16,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

impl ProcessingStatus {
    /// One step of the Cartesian coordinates and lengths in the picture that this status starts.
    pub fn cartesian_step(&self) -> NauticalMiles {
        // Without `std` there is no `powi`.
        let scale = (0..self.f.unsigned_abs()).fold(1.0, |scale: f64, _| scale * 2.0);
        NauticalMiles(if self.f < 0 { scale.recip() } else { scale } / 64.0)
    }
}

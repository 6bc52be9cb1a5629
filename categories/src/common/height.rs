//! Where a system track has its height from.

use asterix_core::prelude::*;

/// One of a track's two altitudes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum HeightKind {
    /// The barometric altitude.
    #[default]
    Barometric = 0,
    /// The geometric height.
    Geometric = 1,
}

/// Where a track's geometric height comes from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum HeightSource {
    /// No source.
    #[default]
    None = 0,
    /// Satellite navigation.
    Gnss = 1,
    /// A 3D radar.
    Radar3d = 2,
    /// Triangulation.
    Triangulation = 3,
    /// Inferred from the sensors' coverage.
    Coverage = 4,
    /// Looked up from the speed.
    SpeedTable = 5,
    /// A default height.
    Assumed = 6,
    /// Multilateration.
    Multilateration = 7,
}

//! Where a target is and how it moves.

use asterix_core::prelude::*;

/// A target's position in WGS-84, in steps of about 0.6 m.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct Position {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^25, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^25, range = -180..180)]
    pub lon: Degrees,
}

/// A track's velocity along the system's axes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianVelocity {
    /// Eastward speed.
    #[asterix(bits = 16, signed, lsb = 1 / 4, range = -8192..=8192)]
    pub vx: MetresPerSecond,
    /// Northward speed.
    #[asterix(bits = 16, signed, lsb = 1 / 4, range = -8192..=8192)]
    pub vy: MetresPerSecond,
}

/// A track's acceleration along the system's axes. 31 m/s² stands for that or more.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct Acceleration {
    /// Eastward acceleration.
    #[asterix(bits = 8, signed, lsb = 1 / 4, range = -31..=31)]
    pub ax: MetresPerSecondSquared,
    /// Northward acceleration.
    #[asterix(bits = 8, signed, lsb = 1 / 4, range = -31..=31)]
    pub ay: MetresPerSecondSquared,
}

impl Acceleration {
    /// An acceleration whose parts are held to ±31 m/s², where encoding a larger one would fail.
    pub fn saturating(ax: MetresPerSecondSquared, ay: MetresPerSecondSquared) -> Self {
        let hold = |value: MetresPerSecondSquared| MetresPerSecondSquared(value.0.clamp(-31.0, 31.0));
        Self { ax: hold(ax), ay: hold(ay) }
    }
}

/// Whether a track goes up or down.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum VerticalTrend {
    /// Holding its level.
    #[default]
    Maintaining = 0,
    /// Climbing.
    Climbing = 1,
    /// Descending.
    Descending = 2,
    /// Not known, or in CAT004 and CAT020 not valid.
    Unknown = 3,
}

/// A target's speed and direction over the ground.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct GroundVelocity {
    /// The speed is more than the field holds.
    pub re: bool,
    /// Ground speed.
    #[asterix(bits = 15, lsb = 1 / 2^14)]
    pub gs: NauticalMilesPerSecond,
    /// Track angle, clockwise from true north.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub ta: Degrees,
}

/// A position in WGS-84, in steps of about 2 cm.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct PrecisePosition {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^30, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^30, range = -180..180)]
    pub lon: Degrees,
}

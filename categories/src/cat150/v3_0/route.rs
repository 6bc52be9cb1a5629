//! The points of a route.

use asterix_core::prelude::*;

/// I150/140: how the flight plan names a point.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 12)]
pub struct RoutePoint {
    /// The form of the description.
    #[asterix(name = "T")]
    pub kind: PointKind,
    /// The description.
    #[asterix(name = "E")]
    pub description: Ascii<11>,
}

/// The form in which a point is described.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum PointKind {
    /// A named point.
    Named = 1,
    /// A bearing and distance from a named point.
    BearingAndDistance = 2,
    /// Latitude and longitude, in the short form.
    ShortPosition = 3,
    /// Latitude and longitude, in the long form.
    LongPosition = 4,
    /// Cartesian coordinates.
    Cartesian = 5,
    /// A GEOREF position.
    Georef = 6,
    /// An airport.
    Airport = 14,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I150/150: a position relative to 51° N, 8° E.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianPosition {
    /// Along the x axis.
    #[asterix(bits = 16, signed, lsb = 1 / 2^6)]
    pub x: NauticalMiles,
    /// Along the y axis.
    #[asterix(bits = 16, signed, lsb = 1 / 2^6)]
    pub y: NauticalMiles,
}

/// I150/160: a time from 00:00 to 23:59.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct PointTime {
    /// Hours, as two digits.
    pub hh: Ascii<2>,
    /// Minutes, as two digits.
    pub mm: Ascii<2>,
}

impl PointTime {
    /// The time since midnight, unless the characters are no time of day.
    pub fn since_midnight(self) -> Option<Seconds> {
        let number = |Ascii([tens, ones]): Ascii<2>, limit| {
            Some(char::from(tens).to_digit(10)? * 10 + char::from(ones).to_digit(10)?).filter(|&number| number < limit)
        };
        Some(Seconds(f64::from(number(self.hh, 24)? * 3600 + number(self.mm, 60)? * 60)))
    }
}

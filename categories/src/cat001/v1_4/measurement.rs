//! Where and when the radar saw a target, and what it replied.

use asterix_core::prelude::*;

use crate::common::TimeOfDay;

/// I001/040: the measured position, as seen from the radar.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PolarPosition {
    /// Range.
    #[asterix(bits = 16, lsb = 1 / 2^7, range = 0..=512)]
    pub rho: NauticalMiles,
    /// Azimuth, clockwise from north.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub theta: Degrees,
}

/// I001/042: the calculated position, at the default site scaling factor.
///
/// The step is 2^(f − 6) NM, and the record does not carry f. This takes the default, f = 0: for a site with another,
/// multiply by 2^f.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianPosition {
    /// East of the radar.
    #[asterix(bits = 16, signed, lsb = 1 / 2^6, range = -512..=512)]
    pub x: NauticalMiles,
    /// North of the radar.
    #[asterix(bits = 16, signed, lsb = 1 / 2^6, range = -512..=512)]
    pub y: NauticalMiles,
}

/// I001/090: the pressure altitude from a Mode C reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct ReportedLevel {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The flight level.
    #[asterix(bits = 14, signed, lsb = 1 / 4, range = ..=1267.5)]
    pub hgt: FlightLevel,
}

/// I001/141: the UTC time of day, of which only the remainder after whole periods of 512 s is sent.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct TruncatedTime(#[asterix(bits = 16, lsb = 1 / 2^7)] pub Seconds);

impl TruncatedTime {
    const PERIOD: f64 = 512.0;
    const DAY: f64 = 86_400.0;

    /// The time of day with this remainder that is nearest to `nearby`, which may be on the other side of midnight.
    ///
    /// The time in the radar's last CAT002 message serves as `nearby`. The result is right if the two are less than
    /// 192 s apart: a day's last period is only 384 s long.
    ///
    /// ```
    /// use asterix_categories::{cat001::v1_4::TruncatedTime, common::TimeOfDay};
    /// use asterix_core::units::Seconds;
    ///
    /// let sector_crossing = TimeOfDay(Seconds(1023.0));
    /// assert_eq!(TruncatedTime(Seconds(1.5)).to_time_of_day(sector_crossing), TimeOfDay(Seconds(1025.5)));
    /// ```
    pub fn to_time_of_day(self, nearby: TimeOfDay) -> TimeOfDay {
        let (remainder, nearby) = (self.0.0, nearby.0.0);
        let distance = |time: f64| (time - nearby).abs().min(Self::DAY - (time - nearby).abs());
        let nearest = (0..=u8::MAX)
            .map(|periods| f64::from(periods) * Self::PERIOD + remainder)
            .take_while(|&time| time < Self::DAY)
            .min_by(|&a, &b| distance(a).total_cmp(&distance(b)));
        TimeOfDay(Seconds(nearest.unwrap_or(remainder)))
    }
}

/// I001/150: the replies that had an X pulse.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct XPulses {
    /// The Mode 3/A reply had an X pulse.
    pub xa: bool,
    /// The Mode C reply had an X pulse.
    #[asterix(spare = 1)]
    pub xc: bool,
    /// The Mode 2 reply had an X pulse.
    #[asterix(spare = 2, spare_after = 2)]
    pub x2: bool,
}

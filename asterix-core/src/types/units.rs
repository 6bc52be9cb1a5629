//! Physical quantities as small types over `f64`, so that feet cannot be passed as metres.
//!
//! ```
//! use asterix_core::units::{Feet, FlightLevel, Metres};
//!
//! let altitude = Feet::from(FlightLevel(100.0));
//! assert_eq!(Metres::from(altitude), Metres(3048.0));
//! assert_eq!(format!("{:.1}", altitude - Feet(0.5)), "9999.5 ft");
//! ```
//!
//! Values of one unit can be added, subtracted, summed and compared, and scaled by a number. `from` converts between
//! units, and the field `.0` is the bare number.
//!
//! ```
//! use asterix_core::units::{Degrees, Metres, Seconds};
//! use std::time::Duration;
//!
//! let legs = [Metres(300.0), Metres(-100.0)];
//! let mut path: Metres = legs.iter().map(|leg| leg.abs()).sum();
//! path += 2.0 * legs[0].min(Metres(50.0));
//! assert_eq!((path, path.ratio(Metres(125.0))), (Metres(500.0), 4.0));
//!
//! assert_eq!(Degrees(180.0).to_radians(), std::f64::consts::PI);
//! assert_eq!(Duration::try_from(Seconds(1.5)), Ok(Duration::from_millis(1500)));
//! ```

use core::cmp::Ordering;
use core::fmt;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use core::time::{Duration, TryFromFloatSecsError};

use crate::by_type::bits::{BitReader, BitWriter};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;

/// Each operator has one type on its right, which lets Rust infer it in `distance / count.into()`.
macro_rules! operator {
    ($name:ident, $trait:ident::$method:ident, $assign_trait:ident::$assign:ident, $other:ty) => {
        impl $trait<$other> for $name {
            type Output = Self;

            #[inline]
            fn $method(self, other: $other) -> Self {
                Self(self.0.$method(f64::from(other)))
            }
        }

        impl $assign_trait<$other> for $name {
            #[inline]
            fn $assign(&mut self, other: $other) {
                *self = self.$method(other);
            }
        }
    };
}

macro_rules! units {
    ($($(#[$doc:meta])* $name:ident $symbol:literal,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
        pub struct $name(pub f64);

        impl $name {
            /// The value without its sign.
            #[must_use]
            #[inline]
            pub const fn abs(self) -> Self {
                Self(self.0.abs())
            }

            /// The lesser of the two. If one is NaN, the other.
            #[must_use]
            #[inline]
            pub const fn min(self, other: Self) -> Self {
                Self(self.0.min(other.0))
            }

            /// The greater of the two. If one is NaN, the other.
            #[must_use]
            #[inline]
            pub const fn max(self, other: Self) -> Self {
                Self(self.0.max(other.0))
            }

            /// This value divided by `other`, which leaves no unit.
            #[inline]
            pub const fn ratio(self, other: Self) -> f64 {
                self.0 / other.0
            }

            /// The order of [`f64::total_cmp`], for `sort_by` and `max_by`.
            #[inline]
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                self.0.total_cmp(&other.0)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)?;
                write!(f, "{}{}", if $symbol.starts_with('°') { "" } else { " " }, $symbol)
            }
        }

        impl From<$name> for f64 {
            #[inline]
            fn from(value: $name) -> Self {
                value.0
            }
        }

        impl Neg for $name {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        operator!($name, Add::add, AddAssign::add_assign, $name);
        operator!($name, Sub::sub, SubAssign::sub_assign, $name);
        operator!($name, Mul::mul, MulAssign::mul_assign, f64);
        operator!($name, Div::div, DivAssign::div_assign, f64);

        impl Mul<$name> for f64 {
            type Output = $name;

            #[inline]
            fn mul(self, value: $name) -> $name {
                value * self
            }
        }

        impl Sum for $name {
            #[inline]
            fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
                values.fold(Self(0.0), Add::add)
            }
        }

        impl<'a> Sum<&'a Self> for $name {
            #[inline]
            fn sum<I: Iterator<Item = &'a Self>>(values: I) -> Self {
                values.copied().sum()
            }
        }

        #[diagnostic::do_not_recommend]
        impl super::unfit::NoOctet for $name {}

        #[diagnostic::do_not_recommend]
        impl Codec for $name {
            const FORM: Form = Form::quantity(stringify!($name), $symbol);

            #[inline(always)]
            fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
                Self(f64::unpack(bits, spec))
            }

            #[inline(always)]
            fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
                self.0.pack(bits, spec);
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $name {
            #[inline]
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_f64(self.0)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $name {
            #[inline]
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                f64::deserialize(deserializer).map(Self)
            }
        }
    )*};
}

units! {
    /// A temperature.
    Celsius "°C",
    /// A power, relative to one milliwatt.
    DecibelMilliwatts "dBm",
    /// A ratio of powers.
    Decibels "dB",
    /// An angle, latitude or longitude.
    Degrees "°",
    /// A rate of turn.
    DegreesPerSecond "°/s",
    /// A height or altitude.
    Feet "ft",
    /// A rate of climb.
    FeetPerMinute "ft/min",
    /// A pressure altitude, in hundreds of feet.
    FlightLevel "FL",
    /// A pressure. One hectopascal is one millibar.
    Hectopascals "hPa",
    /// A speed, in nautical miles an hour.
    Knots "kt",
    /// A speed, relative to that of sound.
    Mach "Mach",
    /// A frequency.
    Megahertz "MHz",
    /// A distance or height.
    Metres "m",
    /// A speed.
    MetresPerSecond "m/s",
    /// An acceleration.
    MetresPerSecondSquared "m/s²",
    /// A short time.
    Milliseconds "ms",
    /// A distance, in units of 1852 m.
    NauticalMiles "NM",
    /// A speed, as radars and ADS-B stations report it.
    NauticalMilesPerSecond "NM/s",
    /// A share of a hundred.
    Percent "%",
    /// A duration, or a time of day.
    Seconds "s",
}

/// Each line says that one of the left unit is a ratio of the right one.
macro_rules! conversions {
    ($($from:ident = $above:literal / $below:literal $to:ident,)*) => {$(
        impl From<$from> for $to {
            #[inline]
            fn from(value: $from) -> Self {
                Self(value.0 * $above / $below)
            }
        }

        impl From<$to> for $from {
            #[inline]
            fn from(value: $to) -> Self {
                Self(value.0 * $below / $above)
            }
        }
    )*};
}

conversions! {
    Feet = 3048.0 / 10_000.0 Metres,
    FeetPerMinute = 3048.0 / 600_000.0 MetresPerSecond,
    FlightLevel = 100.0 / 1.0 Feet,
    Knots = 1852.0 / 3600.0 MetresPerSecond,
    NauticalMiles = 1852.0 / 1.0 Metres,
    NauticalMilesPerSecond = 3600.0 / 1.0 Knots,
    NauticalMilesPerSecond = 1852.0 / 1.0 MetresPerSecond,
    Seconds = 1000.0 / 1.0 Milliseconds,
}

impl Degrees {
    /// An angle given in radians.
    pub const fn from_radians(radians: f64) -> Self {
        Self(radians.to_degrees())
    }

    /// The angle in radians, as `sin` and `cos` take it.
    pub const fn to_radians(self) -> f64 {
        self.0.to_radians()
    }

    /// The same direction from 0° up to 360°, as a course or an azimuth is sent.
    #[must_use]
    pub const fn to_bearing(self) -> Self {
        let turned = self.0 % 360.0 + if self.0 % 360.0 < 0.0 { 360.0 } else { 0.0 };
        // The sum of a full circle and a tiny negative angle is rounded to the full circle.
        Self(if turned == 360.0 { 0.0 } else { turned })
    }

    /// The same direction from -180° up to 180°, as a longitude is sent.
    #[must_use]
    pub const fn to_longitude(self) -> Self {
        match self.0 % 360.0 {
            angle @ 180.0.. => Self(angle - 360.0),
            angle @ ..-180.0 => Self(angle + 360.0),
            angle => Self(angle),
        }
    }
}

impl DegreesPerSecond {
    /// A rate given in radians a second.
    pub const fn from_radians(radians_per_second: f64) -> Self {
        Self(radians_per_second.to_degrees())
    }

    /// The rate in radians a second.
    pub const fn to_radians(self) -> f64 {
        self.0.to_radians()
    }
}

macro_rules! durations {
    ($($name:ident),*) => {$(
        impl From<Duration> for $name {
            #[inline]
            fn from(duration: Duration) -> Self {
                Seconds(duration.as_secs_f64()).into()
            }
        }

        /// Fails for a time that is negative, too long or NaN.
        impl TryFrom<$name> for Duration {
            type Error = TryFromFloatSecsError;

            #[inline]
            fn try_from(time: $name) -> Result<Self, Self::Error> {
                Self::try_from_secs_f64(Seconds::from(time).0)
            }
        }
    )*};
}

durations!(Seconds, Milliseconds);

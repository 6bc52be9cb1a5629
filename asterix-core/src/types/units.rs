//! Physical quantities as small types over `f64`, so that feet cannot be passed as metres.
//!
//! ```
//! use asterix_core::units::{Feet, FlightLevel, Metres};
//!
//! let altitude = Feet::from(FlightLevel(100.0));
//! assert_eq!(Metres::from(altitude), Metres(3048.0));
//! assert_eq!(format!("{:.1}", altitude - Feet(0.5)), "9999.5 ft");
//! ```

use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Sub};

use crate::by_type::bits::{BitReader, BitWriter};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;

macro_rules! operator {
    ($name:ident, $trait:ident, $method:ident, $other:ty) => {
        impl $trait<$other> for $name {
            type Output = Self;

            fn $method(self, other: $other) -> Self {
                Self(self.0.$method(f64::from(other)))
            }
        }
    };
}

macro_rules! units {
    ($($(#[$doc:meta])* $name:ident $symbol:literal,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
        pub struct $name(pub f64);

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)?;
                write!(f, "{}{}", if $symbol.starts_with('°') { "" } else { " " }, $symbol)
            }
        }

        impl From<$name> for f64 {
            fn from(value: $name) -> Self {
                value.0
            }
        }

        impl Neg for $name {
            type Output = Self;

            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        operator!($name, Add, add, $name);
        operator!($name, Sub, sub, $name);
        operator!($name, Mul, mul, f64);
        operator!($name, Div, div, f64);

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
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_f64(self.0)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $name {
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
            fn from(value: $from) -> Self {
                Self(value.0 * $above / $below)
            }
        }

        impl From<$to> for $from {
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

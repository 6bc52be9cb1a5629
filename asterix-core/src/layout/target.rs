//! What a record declares with `target(...)` and `site(...)`.

use core::fmt;

/// One entry of `target(...)` or `site(...)`. Displays without its role: `070/MODE3A unless 070/V or 070/G`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Declaration {
    /// What the fields give. Of several entries for the same thing, the first that has a value counts.
    pub role: Role,
    /// The path of the field, or those of a pair. None for [`Role::Report`], or beside a `constant`.
    pub paths: &'static [&'static str],
    /// What a role that is a flag has in place of a field.
    pub constant: Option<bool>,
    /// The tests that must all hold.
    pub only_if: &'static [Test],
    /// The tests of which none may hold.
    pub unless: &'static [Test],
}

/// Whether a field is present and has one of some codes. Displays as `070/V` or `230/STAT is 1 or 3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Test {
    /// The field.
    pub path: &'static str,
    /// The numbers that its bits may spell. With none, the field is a flag that must be true.
    pub codes: &'static [u32],
}

/// What a declared field says about a target or a site. Displays as its word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// The record reports a target, if its test holds. Each `target(...)` starts with this.
    Report,
    /// SAC and SIC, where they are not item 010.
    Source,
    /// The time since midnight, or its low bits.
    TimeOfDay,
    /// The track number.
    Track,
    /// The aircraft address.
    Address,
    /// The callsign or registration.
    Callsign,
    /// The Mode 3/A code.
    Squawk,
    /// Latitude and longitude.
    Wgs84,
    /// Slant range and azimuth from the site.
    Polar,
    /// East and north of the site.
    Cartesian,
    /// The barometric altitude.
    FlightLevel,
    /// The geometric height.
    Height,
    /// The speed over the ground.
    Speed,
    /// The direction over the ground.
    Course,
    /// Eastward and northward speed, which give both speed and course.
    Velocity,
    /// The rate of climb.
    VerticalRate,
    /// Whether the target is on the ground.
    OnGround,
    /// Whether this is the last report of its track.
    EndsTrack,
    /// Latitude and longitude of the source's site.
    Site,
    /// The height of the site.
    SiteHeight,
    /// What is added to the height of the site to make it one above the ellipsoid.
    Undulation,
    /// Speed along the x and y axes of the site's plane, whose y-axis points to true north only at the site's longitude.
    GridVelocity,
}

impl Role {
    pub(crate) const fn word(self) -> &'static str {
        match self {
            Self::Report => "when",
            Self::Source => "source",
            Self::TimeOfDay => "time_of_day",
            Self::Track => "track",
            Self::Address => "address",
            Self::Callsign => "callsign",
            Self::Squawk => "squawk",
            Self::Wgs84 | Self::Site => "wgs84",
            Self::Polar => "polar",
            Self::Cartesian => "cartesian",
            Self::FlightLevel => "flight_level",
            Self::Height | Self::SiteHeight => "height",
            Self::Speed => "speed",
            Self::Course => "course",
            Self::Velocity => "velocity",
            Self::GridVelocity => "grid_velocity",
            Self::VerticalRate => "vertical_rate",
            Self::OnGround => "on_ground",
            Self::EndsTrack => "ends_track",
            Self::Undulation => "undulation",
        }
    }

    /// Whether it belongs to `site(...)`.
    pub const fn is_of_site(self) -> bool {
        matches!(self, Self::Site | Self::SiteHeight | Self::Undulation)
    }

    /// The units that the field at `index` of [`Declaration::paths`] may have, each with what one of it is in the
    /// first of them. There are none unless the role is a quantity.
    pub const fn units(self, index: usize) -> &'static [(&'static str, f64)] {
        match (self, index) {
            (Self::TimeOfDay, _) => &[("s", 1.0), ("ms", 0.001)],
            (Self::Wgs84 | Self::Site | Self::Course, _) | (Self::Polar, 1) => &[("°", 1.0)],
            (Self::Polar | Self::Cartesian | Self::SiteHeight | Self::Undulation, _) => {
                &[("m", 1.0), ("NM", 1852.0), ("ft", 0.3048)]
            }
            (Self::FlightLevel, _) => &[("FL", 1.0), ("ft", 0.01), ("m", 1.0 / 30.48)],
            (Self::Height, _) => &[("ft", 1.0), ("m", 1.0 / 0.3048)],
            (Self::Speed | Self::Velocity | Self::GridVelocity, _) => {
                &[("kt", 1.0), ("NM/s", 3600.0), ("m/s", 3600.0 / 1852.0)]
            }
            (Self::VerticalRate, _) => &[("ft/min", 1.0), ("m/s", 60.0 / 0.3048)],
            _ => &[],
        }
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.word())
    }
}

impl fmt::Display for Declaration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_list(f, "", ", ", self.paths)?;
        write_list(f, "", "", self.constant.as_slice())?;
        write_list(f, if self.role == Role::Report { "" } else { " if " }, " and ", self.only_if)?;
        write_list(f, " unless ", " or ", self.unless)
    }
}

impl fmt::Display for Test {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.path)?;
        write_list(f, " is ", " or ", self.codes)
    }
}

fn write_list(f: &mut fmt::Formatter<'_>, start: &str, between: &str, parts: &[impl fmt::Display]) -> fmt::Result {
    parts
        .iter()
        .enumerate()
        .try_for_each(|(index, part)| write!(f, "{}{part}", if index == 0 { start } else { between }))
}

//! The row.

use std::time::Duration;

use asterix_core::{Address, OctalCode};

use super::geodesy::{Local, Position};
use crate::analysis::days::TimelinePosition;
use crate::shared::conventions::Source;

/// One report of an aircraft or vehicle. What the record lacks, or marks as invalid or garbled, is `None`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Target {
    /// The category of its record.
    pub category: u8,
    /// Who sent it: as [`Record::source`](crate::Record::source), unless the record declares another item.
    pub source: Option<Source>,
    /// The report's own time since 1970, where its arrival or [`Locator::date`](super::Locator::date) gives the day.
    pub time: Option<Duration>,
    /// Seconds since midnight UTC.
    pub time_of_day: Option<f64>,
    /// The source's track number, which it gives to another target once the track has ended.
    pub track: Option<u32>,
    /// The aircraft address.
    pub address: Option<Address>,
    /// The callsign or registration, without padding. It can hold any Latin-1 character, control characters too.
    pub callsign: Option<String>,
    /// The Mode 3/A code.
    pub squawk: Option<OctalCode>,
    /// Where it is.
    pub position: Option<Position>,
    /// Where it is from its source, if that has no site and so there is no `position`. A slant range is left as it is.
    pub local: Option<Local>,
    /// The barometric altitude, in hundreds of feet.
    pub flight_level: Option<f64>,
    /// The geometric height in feet, above whatever its category measures from.
    pub height_ft: Option<f64>,
    /// The speed over the ground, in knots.
    pub speed_kt: Option<f64>,
    /// The direction over the ground, in degrees clockwise from true north. One that comes from a velocity in the plane of
    /// a site that is not known is from the north of that plane, and a notice says so.
    pub course: Option<f64>,
    /// The rate of climb, in feet a minute.
    pub vertical_rate_fpm: Option<f64>,
    /// Whether it is on the ground.
    pub on_ground: Option<bool>,
    /// Whether the source says that this is the last report of its track.
    pub ends_track: bool,
    /// As [`Record::suspect`](crate::Record::suspect): the values may be garbage.
    pub suspect: bool,
    /// Its day even where there is no date, by which tracks are told apart. A [`Locator`](super::Locator) sets it.
    pub(crate) timeline: Option<TimelinePosition>,
}

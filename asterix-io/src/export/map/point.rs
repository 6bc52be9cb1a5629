//! A report, as a map keeps it.

use asterix_core::{Address, OctalCode};

use crate::analysis::targets::Target;
use crate::shared::conventions::Source;

// The flags of a point. `page/data.js` has the same.
pub const SUSPECT: u8 = 1;
pub const ON_GROUND: u8 = 2;
pub const AIRBORNE: u8 = 4;
pub const UNTIMED: u8 = 8;
pub const UNDATED: u8 = 16;
/// It belongs to no track.
pub const LONE: u8 = 32;

/// The most characters of a callsign.
const MAX_CALLSIGN: usize = 32;
/// The most metres from a source, along either axis.
const MAX_LOCAL: f64 = 2e7;
const METRES_IN_DEGREE: f64 = 111_195.0;

/// What is listed and coloured as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Layer {
    /// Whether its points are in the source's own coordinates.
    pub local: bool,
    pub source: Option<Source>,
    pub category: u8,
}

/// Where a report stands on the slider.
#[derive(Clone, Copy, Debug)]
pub struct AxisTime {
    /// From the midnight before the first report. NaN until any report has had a time.
    pub seconds: f64,
    /// `UNTIMED`, `UNDATED` or none.
    pub flags: u8,
}

#[derive(Clone, Debug)]
pub struct Point {
    /// Its place among all points, from 0.
    pub serial: u64,
    /// The serial of the first point of its track.
    pub track: u64,
    pub layer: Layer,
    pub flags: u8,
    /// Degrees, or metres in a local layer.
    pub east: f64,
    pub north: f64,
    pub time: f64,
    pub track_number: Option<u32>,
    pub address: Option<Address>,
    pub callsign: Option<Box<str>>,
    pub squawk: Option<OctalCode>,
    /// Flight level, height, speed, course and vertical rate. NaN where absent.
    pub values: [f32; 5],
}

impl Point {
    /// `None` if the report has no place to be drawn at.
    pub fn new(target: &Target, moment: AxisTime, serial: u64) -> Option<Self> {
        let (local, east, north) = match (target.position, target.local) {
            (Some(at), _) if at.lat.abs() <= 90.0 && at.lon.abs() <= 180.0 => (false, at.lon, at.lat),
            (None, Some(at)) if at.x.abs() <= MAX_LOCAL && at.y.abs() <= MAX_LOCAL => (true, at.x, at.y),
            _ => return None,
        };
        let standing = target.on_ground.map_or(0, |on_ground| if on_ground { ON_GROUND } else { AIRBORNE });
        let values = [target.flight_level, target.height_ft, target.speed_kt, target.course, target.vertical_rate_fpm];
        Some(Self {
            serial,
            track: serial,
            layer: Layer { local, source: target.source, category: target.category },
            flags: moment.flags | standing | if target.suspect { SUSPECT } else { 0 },
            east,
            north,
            time: moment.seconds,
            track_number: target.track,
            address: target.address,
            callsign: target.callsign.as_deref().map(shortened),
            squawk: target.squawk,
            values: values.map(|value| value.map_or(f32::NAN, |value| value as f32)),
        })
    }

    pub fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// The metres to a point of the same layer, within 1 %.
    pub fn distance(&self, other: &Self) -> f64 {
        let (east, north) = (other.east - self.east, other.north - self.north);
        if self.layer.local {
            return east.hypot(north);
        }
        let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
        let sum = haversine(north) + self.north.to_radians().cos() * other.north.to_radians().cos() * haversine(east);
        2.0 * sum.min(1.0).sqrt().asin().to_degrees() * METRES_IN_DEGREE
    }
}

fn shortened(callsign: &str) -> Box<str> {
    match callsign.char_indices().nth(MAX_CALLSIGN) {
        Some((end, _)) => format!("{}…", &callsign[..end]).into(),
        None => callsign.into(),
    }
}

/// The tracks of points that are sorted by track.
pub fn by_track(points: &[Point]) -> impl Iterator<Item = &[Point]> {
    points.chunk_by(|a, b| a.track == b.track)
}

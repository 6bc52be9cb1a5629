//! Tracks as GeoJSON lines.

use std::collections::BTreeMap;
use std::io;
use std::time::Duration;

use super::columns::{COLUMNS, TargetRow};
use super::json;
use crate::analysis::targets::geodesy::{Position, wrapped};
use crate::analysis::targets::notice::TargetNotice;
use crate::analysis::targets::target::Target;
use crate::analysis::targets::tracker::Tracker;
use crate::export::feature_collection::{FeatureCollection, PROPERTIES};
use crate::export::table::Cell;

/// How many points wait at most for their tracks to end. Then the tracks that have been silent for longest are written,
/// until half as many wait.
const MAX_POINTS: usize = 1_000_000;

/// Takes the text so far, if it is much.
pub type Drain<'d> = &'d mut dyn FnMut(&mut Vec<u8>) -> io::Result<()>;

#[derive(Debug, Default)]
pub struct TrackLines {
    tracker: Tracker,
    open: BTreeMap<u64, Line>,
    collection: FeatureCollection,
    /// The points that wait, and all that have come.
    waiting: usize,
    reports: u64,
    untracked: u64,
    splits: u64,
}

#[derive(Debug, Default)]
struct Line {
    /// Its category, source and track number, the last that is known of its identity, and whether any report is suspect.
    about: Target,
    /// The time and time of day of its first and last point.
    times: [(Option<Duration>, Option<f64>); 2],
    points: Vec<Position>,
    /// How many lines of its track have been written. The last point of one is the first of the next.
    part: u32,
    last_report: u64,
}

impl TrackLines {
    pub fn add(&mut self, target: &Target, drain: Drain<'_>, text: &mut Vec<u8>) -> io::Result<()> {
        match (self.tracker.follow(target), target.position) {
            (Some(number), Some(position)) => {
                (self.waiting, self.reports) = (self.waiting + 1, self.reports + 1);
                self.open.entry(number).or_default().add(target, position, self.reports);
            }
            (None, Some(_)) => self.untracked += 1,
            (_, None) => {}
        }
        for index in 0..self.tracker.ended().len() {
            if let Some(line) = self.open.remove(&self.tracker.ended()[index]) {
                self.write(&line, drain, text)?;
            }
        }
        if self.waiting > MAX_POINTS { self.make_room(drain, text) } else { Ok(()) }
    }

    fn make_room(&mut self, drain: Drain<'_>, text: &mut Vec<u8>) -> io::Result<()> {
        let long = self.open.iter().filter(|(_, line)| line.points.len() > 1);
        let mut by_age: Vec<_> = long.map(|(&number, line)| (line.last_report, number)).collect();
        by_age.sort_unstable();
        for (_, number) in by_age {
            if self.waiting <= MAX_POINTS / 2 {
                break;
            }
            if let Some(line) = self.open.remove(&number) {
                self.write(&line, drain, text)?;
                self.open.insert(number, line.next_part());
                self.waiting += 1;
            }
        }
        Ok(())
    }

    fn write(&mut self, line: &Line, drain: Drain<'_>, text: &mut Vec<u8>) -> io::Result<()> {
        self.waiting -= line.points.len();
        if line.points.len() < 2 {
            self.untracked += u64::from(line.part == 0);
            return Ok(());
        }
        self.splits += u64::from(line.part > 0);
        let is_cut = line.points.windows(2).any(|pair| crossing(pair[0], pair[1]).is_some());
        self.collection.open_feature(if is_cut { "MultiLineString" } else { "LineString" }, text);
        text.extend_from_slice(if is_cut { b"[[" } else { b"[" });
        json::push_position(line.points[0], text);
        for pair in line.points.windows(2) {
            if let Some(edge) = crossing(pair[0], pair[1]) {
                text.push(b',');
                json::push_position(edge, text);
                text.extend_from_slice(b"],[");
                json::push_position(Position { lon: -edge.lon, ..edge }, text);
            }
            text.push(b',');
            json::push_position(pair[1], text);
            drain(text)?;
        }
        text.extend_from_slice(if is_cut { b"]]" } else { b"]" });
        text.extend_from_slice(PROPERTIES);
        line.push_properties(text);
        text.push(b'}');
        Ok(())
    }

    /// Writes the tracks that are still open, and counts what has no line.
    pub fn finish(
        mut self,
        drain: Drain<'_>,
        text: &mut Vec<u8>,
    ) -> io::Result<impl Iterator<Item = TargetNotice> + use<>> {
        for line in std::mem::take(&mut self.open).into_values() {
            self.write(&line, drain, text)?;
        }
        self.collection.close(text);
        let (reports, times) = (self.untracked, self.splits + self.tracker.dropped());
        let untracked = (reports > 0).then_some(TargetNotice::Untracked { reports });
        Ok(untracked.into_iter().chain((times > 0).then_some(TargetNotice::SplitTracks { times })))
    }
}

impl Line {
    fn add(&mut self, target: &Target, position: Position, report: u64) {
        let about = &mut self.about;
        (about.category, about.source, about.track) = (target.category, target.source, target.track);
        (about.address, about.squawk) = (target.address.or(about.address), target.squawk.or(about.squawk));
        if target.callsign.is_some() {
            about.callsign.clone_from(&target.callsign);
        }
        about.suspect |= target.suspect;
        if target.time_of_day.is_some() {
            let now = (target.time, target.time_of_day);
            self.times = [if self.times[0].1.is_some() { self.times[0] } else { now }, now];
        }
        self.points.push(position);
        self.last_report = report;
    }

    /// The line that goes on where this one ends.
    fn next_part(self) -> Self {
        let points = Vec::from_iter(self.points.last().copied());
        Self { times: [self.times[1]; 2], points, part: self.part.saturating_add(1), ..self }
    }

    fn push_properties(&self, text: &mut Vec<u8>) {
        let about = TargetRow::of(&self.about);
        let identity = COLUMNS.iter().zip(about.to_cells()).map(|(column, cell)| (column.0, cell));
        let [(start, start_of_day), (end, end_of_day)] = self
            .times
            .map(|(time, of_day)| (time.map_or(Cell::Null, Cell::Time), of_day.map_or(Cell::Null, Cell::Double)));
        let rest = [
            ("start_time", start),
            ("end_time", end),
            ("start_time_of_day", start_of_day),
            ("end_time_of_day", end_of_day),
            ("points", Cell::Integer(self.points.len() as i64)),
            ("part", if self.part > 0 { Cell::Integer(i64::from(self.part) + 1) } else { Cell::Null }),
            json::suspect(self.about.suspect),
        ];
        json::push_object(identity.chain(rest), text);
    }
}

/// Where the short way between two points leaves the side of `from`, if it crosses the 180th meridian.
fn crossing(from: Position, to: Position) -> Option<Position> {
    ((to.lon - from.lon).abs() > 180.0).then(|| {
        let (lon, eastward) = (180f64.copysign(from.lon), wrapped(to.lon - from.lon));
        let share = if eastward == 0.0 { 0.0 } else { (lon - from.lon) / eastward };
        Position { lat: from.lat + share * (to.lat - from.lat), lon }
    })
}

//! A map of targets, as one web page.

mod data;
mod page;
mod point;
mod remark;
#[cfg(test)]
mod tests;
mod thinning;
mod time_axis;
mod trails;

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};

pub use remark::Remark;

use crate::analysis::targets::{Site, Target, Tracker};
use crate::shared::conventions::Source;
use data::Data;
use point::Point;
use time_axis::TimeAxis;
use trails::Trails;

/// Gathers targets, in bounded memory, and writes their page.
#[derive(Debug)]
pub struct Map {
    title: String,
    notes: Vec<String>,
    sites: BTreeMap<Source, Site>,
    time_axis: TimeAxis,
    tracker: Tracker,
    trails: Trails,
    counts: Counts,
}

/// How many reports there were of each kind.
#[derive(Debug, Default)]
struct Counts {
    placed: u64,
    unplaced: u64,
    suspect: u64,
    untimed: u64,
    undated: u64,
}

impl Map {
    /// The most points that [`Map::new`] keeps.
    pub const MAX_POINTS: usize = 250_000;

    /// An empty map, with the heading of its page.
    pub fn new(title: impl Into<String>) -> Self {
        Self::with_max_points(title, Self::MAX_POINTS)
    }

    /// An empty map that thins its points to `max_points`, or to one if that is 0.
    pub fn with_max_points(title: impl Into<String>, max_points: usize) -> Self {
        Self {
            title: title.into(),
            notes: Vec::new(),
            sites: BTreeMap::new(),
            time_axis: TimeAxis::default(),
            tracker: Tracker::default(),
            trails: Trails::new(max_points.max(1)),
            counts: Counts::default(),
        }
    }

    /// Adds a report. Give it all of them, in the order of the input: one with no position is counted, and may end a track.
    pub fn add(&mut self, target: &Target) {
        let time = self.time_axis.place(target);
        // The track number of a suspect report may be garbage too.
        let track = if target.suspect { None } else { self.tracker.follow(target) };
        self.counts.suspect += u64::from(target.suspect);
        let Some(point) = Point::new(target, time, self.counts.placed) else {
            self.counts.unplaced += 1;
            return;
        };
        self.counts.placed += 1;
        self.counts.untimed += u64::from(point.has(point::UNTIMED));
        self.counts.undated += u64::from(point.has(point::UNDATED));
        self.trails.add(point, track);
    }

    /// Marks where sources stand, for their range rings. It moves no target.
    pub fn add_sites(&mut self, sites: impl IntoIterator<Item = (Source, Site)>) {
        self.sites.extend(sites);
    }

    /// Shows a line of your own above the remarks, as plain text.
    pub fn add_note(&mut self, text: impl Into<String>) {
        self.notes.push(text.into());
    }

    /// Writes the page, and gives what it tells its reader about what is left out or in doubt.
    pub fn write(self, out: impl Write) -> io::Result<Vec<Remark>> {
        let (mut points, tracks) = self.trails.finish();
        self.time_axis.make_absolute(&mut points);
        points.sort_unstable_by(|a, b| {
            a.track.cmp(&b.track).then(a.time.total_cmp(&b.time)).then(a.serial.cmp(&b.serial))
        });
        let dated = self.time_axis.is_dated();
        let remarks = self.counts.remarks(&points, tracks, dated);
        let lines: Vec<String> = self.notes.into_iter().chain(remarks.iter().map(Remark::to_string)).collect();
        let data = Data { title: &self.title, remarks: &lines, dated, sites: &self.sites, points: &points };
        let mut out = BufWriter::new(out);
        page::write(&mut out, |out| data.write(out))?;
        out.flush()?;
        Ok(remarks)
    }
}

impl Counts {
    fn remarks(&self, kept: &[Point], tracks: u64, dated: bool) -> Vec<Remark> {
        let kept_tracks = point::by_track(kept).filter(|track| !track[0].has(point::LONE)).count() as u64;
        let (kept, points) = (kept.len() as u64, self.placed);
        [
            (points + self.unplaced == 0, Remark::Empty),
            (kept < points, Remark::Thinned { kept, points, kept_tracks, tracks }),
            (self.unplaced > 0, Remark::Unplaced { reports: self.unplaced }),
            (self.suspect > 0, Remark::Suspect { reports: self.suspect }),
            (self.untimed > 0, Remark::Untimed { reports: self.untimed }),
            (self.undated > 0 && dated, Remark::Undated { reports: self.undated }),
        ]
        .into_iter()
        .filter_map(|(holds, remark)| holds.then_some(remark))
        .collect()
    }
}

//! Tells which reports belong together.

use std::collections::HashMap;

use asterix_core::Address;

use super::geodesy::Position;
use super::target::Target;
use crate::analysis::days::TimelinePosition;
use crate::shared::calendar::seconds_between;
use crate::shared::conventions::Source;

/// How many tracks are open at most. Then the half that has been silent for longest is ended.
const MAX_OPEN: usize = 50_000;
/// The seconds of silence that end a track.
const MAX_GAP: f64 = 300.0;
/// After so many seconds of silence, a track also ends if it would have needed more than so many metres a second.
const LONG_GAP: f64 = 30.0;
const MAX_SPEED: f64 = 1500.0;

/// Numbers the tracks in a sequence of targets, so that a track number which is used again makes a new one.
///
/// The reports of a track have the same category, source and track number, or with no track number the same address.
/// It ends where the source says so, where the address changes, after 5 minutes of silence, and after 30 seconds of
/// silence if it then shows up further away than 1500 m/s would take it. For the targets of a
/// [`Locator`](super::Locator), it also ends where the source's time jumps, and where an input does not follow on from
/// the one before.
#[derive(Debug, Default)]
pub struct Tracker {
    open: HashMap<(u8, Option<Source>, Name), Track>,
    tracks: u64,
    reports: u64,
    /// The tracks that the last report ended, itself or not.
    ended: Vec<u64>,
    /// How many tracks were ended to make room.
    dropped: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Name {
    Number(u32),
    Address(Address),
}

/// A track's number, and the last that is known of it.
#[derive(Debug, Default)]
struct Track {
    number: u64,
    report: u64,
    address: Option<Address>,
    /// Seconds since midnight, and since 1970.
    time_of_day: Option<f64>,
    time: Option<f64>,
    timeline: Option<TimelinePosition>,
    position: Option<Position>,
}

impl Track {
    fn goes_on_with(&self, target: &Target) -> bool {
        let by_time = self.time.zip(target.time).map(|(from, to)| to.as_secs_f64() - from);
        let timelines = self.timeline.zip(target.timeline);
        let by_days = || timelines.map(|(from, to)| from.moment.seconds_to(to.moment));
        let by_clock = || self.time_of_day.zip(target.time_of_day).map(|(from, to)| seconds_between(from, to));
        let gap = by_time.or_else(by_days).or_else(by_clock).map_or(0.0, f64::abs);
        let is_too_far =
            || self.position.zip(target.position).is_some_and(|(from, to)| from.distance(to) > gap * MAX_SPEED);
        let is_same_aircraft = self.address.zip(target.address).is_none_or(|(ours, theirs)| ours == theirs);
        let is_same_segment = timelines.is_none_or(|(from, to)| from.segment == to.segment);
        is_same_aircraft && is_same_segment && gap <= MAX_GAP && !(gap > LONG_GAP && is_too_far())
    }
}

impl Tracker {
    /// The number of the track that `target` belongs to, counted from 0. `None` if it has no track number or address.
    pub fn follow(&mut self, target: &Target) -> Option<u64> {
        self.ended.clear();
        let key =
            (target.category, target.source, target.track.map(Name::Number).or(target.address.map(Name::Address))?);
        let mut track = match self.open.remove(&key) {
            Some(track) if track.goes_on_with(target) => track,
            over => {
                self.ended.extend(over.map(|track| track.number));
                self.start()
            }
        };
        self.reports += 1;
        track.report = self.reports;
        track.address = target.address.or(track.address);
        if target.time_of_day.is_some() {
            (track.time_of_day, track.time) = (target.time_of_day, target.time.map(|time| time.as_secs_f64()));
            (track.position, track.timeline) = (target.position, target.timeline);
        }
        let number = track.number;
        if target.ends_track {
            self.ended.push(number);
        } else {
            self.open.insert(key, track);
        }
        Some(number)
    }

    pub(crate) fn ended(&self) -> &[u64] {
        &self.ended
    }

    pub(crate) fn dropped(&self) -> u64 {
        self.dropped
    }

    fn start(&mut self) -> Track {
        if self.open.len() >= MAX_OPEN {
            let mut reports: Vec<_> = self.open.values().map(|track| track.report).collect();
            let oldest_kept = *reports.select_nth_unstable(MAX_OPEN / 2).1;
            self.ended
                .extend(self.open.extract_if(|_, track| track.report < oldest_kept).map(|(_, track)| track.number));
            self.ended.sort_unstable();
            self.dropped += (MAX_OPEN / 2) as u64;
        }
        self.tracks += 1;
        Track { number: self.tracks - 1, ..Track::default() }
    }
}

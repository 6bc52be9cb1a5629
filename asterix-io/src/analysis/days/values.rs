//! What goes into the dating of a record, and what comes out.

use std::time::Duration;

use crate::shared::calendar::Moment;

/// How many records after one in doubt are worth waiting for. They hold a few scans of a quiet radar, or a second of a
/// busy network, in which most of its sources show.
pub(crate) const LOOKAHEAD: usize = 1000;

/// What one record says of time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RecordTime {
    pub input: u32,
    /// Any small number that stands for its source.
    pub source: usize,
    pub time_of_day: f64,
    pub arrival: Option<Duration>,
    /// One that is not, such as a suspect record, gets a day but moves no other.
    pub is_reliable: bool,
}

/// The times of the records that come next.
#[derive(Clone)]
pub(crate) struct Upcoming<I> {
    pub times: I,
    /// Whether they reach to the end of the input, or [`LOOKAHEAD`] records on.
    pub is_complete: bool,
}

impl<I: Iterator<Item = RecordTime> + Clone> Upcoming<I> {
    /// The reliable ones in the input of `record`.
    pub(super) fn after(&self, record: &RecordTime) -> impl Iterator<Item = RecordTime> + Clone + use<I> {
        let input = record.input;
        self.times.clone().take_while(move |later| later.input == input).filter(|later| later.is_reliable)
    }

    /// The times of day of those that have its source too.
    pub(super) fn of_its_source(&self, record: &RecordTime) -> impl Iterator<Item = f64> + use<I> {
        let source = record.source;
        self.after(record).filter(move |later| later.source == source).map(|later| later.time_of_day)
    }
}

/// Where a record stands in time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TimelinePosition {
    /// The days since 1970 if it `has_date`, and else since the first record.
    pub moment: Moment,
    pub has_date: bool,
    /// The reports of a track are all in one segment. A new one starts where a source's time jumps, and where an input
    /// does not follow on.
    pub segment: u32,
}

/// A guess about days, which the user should hear of.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Doubt {
    /// A record's time is so many seconds after its arrival.
    FarFromArrival(f64),
    /// A source's time jumps, and stays.
    Jump { from: Moment, to: Moment },
    /// It jumps, and does not stay.
    Stray { from: Moment, to: Moment },
    /// An input is taken to start at `start`, at the same time as the one before or else after it.
    InputPlaced { input: u32, start: Moment, has_date: bool, is_same_time: bool },
}

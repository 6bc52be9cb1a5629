//! Works out from the times in a recording when each datagram is due.
//!
//! The senders in a recording need not agree on the time, so each has a clock of its own, which is tied to the timeline
//! where it first shows. The timeline follows whichever is ahead, and never runs backwards.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::shared::conventions::Source;
use crate::shared::origin::Flow;

/// All times here are in microseconds.
const SECOND: i64 = 1_000_000;
const DAY: i64 = 86_400 * SECOND;
/// How many clocks are remembered.
const MAX_CLOCKS: usize = 4096;
/// After a clock was set back, so many times must be in order before a leap forward is believed to be a gap.
const CALM: u32 = 16;

/// Whose time it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Clock {
    /// A capture's or a recorder's, which runs on.
    Running(Option<Flow>),
    /// A recorder's, which starts afresh at midnight.
    Daily,
    /// That in the records of a category and source, which does so too.
    Records(u8, Option<Source>),
}

impl Clock {
    fn step(self, from: i64, to: i64) -> i64 {
        match self {
            Self::Running(_) => to - from,
            _ => (to - from + DAY / 2).rem_euclid(DAY) - DAY / 2,
        }
    }

    /// How far a time may be behind the latest and only be out of order. Records are often sent seconds after their time.
    fn slack(self) -> i64 {
        if matches!(self, Self::Records(..)) { 10 * SECOND } else { SECOND }
    }
}

/// The latest time of a clock, and its place on the timeline.
#[derive(Clone, Copy)]
struct Mark {
    time: i64,
    place: i64,
}

/// A leap in time that is not followed.
#[derive(Debug, PartialEq)]
pub(super) enum Leap {
    Forward(Duration),
    Back(Duration),
}

pub(super) struct Timeline {
    pub max_gap: Duration,
    place: i64,
    marks: BTreeMap<Clock, Mark>,
    last: Option<Mark>,
    /// How many more times must be in order.
    unrest: u32,
}

impl Timeline {
    pub fn new(max_gap: Duration) -> Self {
        Self { max_gap, place: 0, marks: BTreeMap::new(), last: None, unrest: 0 }
    }

    /// How far the timeline has come.
    pub fn place(&self) -> Duration {
        duration(self.place)
    }

    pub fn has_times(&self) -> bool {
        self.last.is_some()
    }

    pub fn wait(&mut self, pause: Duration) {
        self.place = self.place.saturating_add(micros(pause));
    }

    /// Unties all clocks, as another recording begins.
    pub fn restart(&mut self) {
        *self = Self { place: self.place, ..Self::new(self.max_gap) };
    }

    /// Moves on to `time`.
    pub fn advance(&mut self, clock: Clock, time: Duration) -> Option<Leap> {
        let (time, max_gap, is_calm) = (micros(time), micros(self.max_gap), self.unrest == 0);
        self.unrest = self.unrest.saturating_sub(1);
        let ahead = |mark: Mark| (mark.place - self.place).saturating_add(clock.step(mark.time, time));
        let (lead, leap) = match self.marks.get(&clock).map(|&mark| (clock.step(mark.time, time), ahead(mark))) {
            // A new clock is taken to agree with the last one if it nearly does.
            None => (self.last.map(ahead).filter(|lead| (-clock.slack()..=max_gap).contains(lead)).unwrap_or(0), None),
            Some((step, _)) if step < -clock.slack() => {
                self.unrest = CALM;
                (0, Some(Leap::Back(duration(step))))
            }
            Some((..=0, _)) => return None,
            Some((_, lead)) if lead <= max_gap => (lead, None),
            Some(_) if !is_calm => (0, None),
            Some((_, lead)) => {
                // The gap is the same for all clocks, and must be waited for only once.
                self.marks.clear();
                (max_gap, Some(Leap::Forward(duration(lead))))
            }
        };
        if self.marks.len() >= MAX_CLOCKS {
            self.marks.clear();
        }
        let mark = Mark { time, place: self.place.saturating_add(lead) };
        self.marks.insert(clock, mark);
        (self.place, self.last) = (self.place.max(mark.place), Some(mark));
        leap.filter(|_| is_calm)
    }
}

/// Small enough that a few can be added.
fn micros(time: Duration) -> i64 {
    time.as_micros().min(1 << 60) as i64
}

fn duration(micros: i64) -> Duration {
    Duration::from_micros(micros.unsigned_abs())
}

#[cfg(test)]
mod tests {
    use super::*;

    const CAPTURE: Clock = Clock::Running(None);
    const A: Clock = Clock::Records(48, None);
    const B: Clock = Clock::Records(34, None);

    /// The second at which each is due, where gaps are cut to 5 s.
    fn places(times: impl IntoIterator<Item = (Clock, u64)>) -> Vec<u64> {
        let mut timeline = Timeline::new(Duration::from_secs(5));
        let place = |(clock, seconds)| {
            timeline.advance(clock, Duration::from_secs(seconds));
            timeline.place().as_secs()
        };
        times.into_iter().map(place).collect()
    }

    #[test]
    fn midnight_is_crossed_in_both_directions() {
        for clock in [A, Clock::Daily] {
            assert_eq!(places([86_398, 0, 86_399, 1].map(|time| (clock, time))), [0, 2, 2, 3]);
        }
    }

    #[test]
    fn a_gap_is_cut_once_for_all_clocks() {
        assert_eq!(places([(A, 10), (B, 11), (A, 4000), (B, 4001), (A, 4002)]), [0, 1, 6, 7, 8]);
        assert_eq!(places([0, 86_400, u64::MAX].map(|time| (CAPTURE, time))), [0, 5, 10]);
    }

    #[test]
    fn the_pace_goes_on_after_a_clock_is_set_back() {
        assert_eq!(places([100, 101, 50, 51, 53].map(|time| (CAPTURE, time))), [0, 1, 1, 2, 4]);
    }

    #[test]
    fn late_records_add_no_time() {
        assert_eq!(places([100, 97, 101, 95, 102].map(|time| (A, time))), [0, 0, 1, 1, 2]);
    }

    #[test]
    fn clocks_that_disagree_or_stand_still_do_not_slow_it() {
        for other in [|second| second + 3600, |second| second - 7, |_| 0] as [fn(u64) -> u64; 3] {
            let times = (1000..=1100).flat_map(|second| [(A, second), (B, other(second))]);
            assert_eq!(places(times).last(), Some(&100));
        }
    }

    #[test]
    fn times_that_are_noise_do_not_stall_it() {
        let noise = (0..1000u64).map(|index| (A, index.pow(3) * 7919 % 86_400));
        assert!(places(noise)[999] <= 30);
    }

    #[test]
    fn a_leap_is_told() {
        let mut timeline = Timeline::new(Duration::from_secs(5));
        let leaps = [100, 160, 40].map(|time| timeline.advance(CAPTURE, Duration::from_secs(time)));
        assert_eq!(
            leaps,
            [None, Some(Leap::Forward(Duration::from_secs(60))), Some(Leap::Back(Duration::from_secs(120)))]
        );
    }
}

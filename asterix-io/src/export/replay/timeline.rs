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
const MAX_TIME_SOURCES: usize = 4096;
/// After a clock was set back, so many times must be in order before a jump forward is believed to be a gap.
const ORDERED_TIMES_NEEDED: u32 = 16;

/// Whose clock a time is from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum TimeSource {
    /// A capture's or a recorder's, which runs on.
    Timestamps(Option<Flow>),
    /// A recorder's, which starts afresh at midnight.
    RecorderTimeOfDay,
    /// That in the records of a category and source, which does so too.
    Records(u8, Option<Source>),
}

impl TimeSource {
    fn step(self, from: i64, to: i64) -> i64 {
        match self {
            Self::Timestamps(_) => to - from,
            _ => (to - from + DAY / 2).rem_euclid(DAY) - DAY / 2,
        }
    }

    /// How far a time may be behind the latest and only be out of order. Records are often sent seconds after their time.
    fn max_lateness(self) -> i64 {
        if matches!(self, Self::Records(..)) { 10 * SECOND } else { SECOND }
    }
}

/// The latest time of a clock, and its position on the timeline.
#[derive(Clone, Copy)]
struct LatestTime {
    time: i64,
    position: i64,
}

/// A jump in time that is not followed.
#[derive(Debug, PartialEq)]
pub(super) enum TimeJump {
    Forward(Duration),
    Back(Duration),
}

pub(super) struct Timeline {
    pub max_gap: Duration,
    position: i64,
    latest: BTreeMap<TimeSource, LatestTime>,
    last: Option<LatestTime>,
    /// How many more times must be in order.
    ordered_times_due: u32,
}

impl Timeline {
    pub fn new(max_gap: Duration) -> Self {
        Self { max_gap, position: 0, latest: BTreeMap::new(), last: None, ordered_times_due: 0 }
    }

    /// How far the timeline has come.
    pub fn position(&self) -> Duration {
        duration(self.position)
    }

    pub fn has_times(&self) -> bool {
        self.last.is_some()
    }

    pub fn wait(&mut self, pause: Duration) {
        self.position = self.position.saturating_add(micros(pause));
    }

    /// Unties all clocks, as another recording begins.
    pub fn restart(&mut self) {
        *self = Self { position: self.position, ..Self::new(self.max_gap) };
    }

    /// Moves on to `time`.
    pub fn advance(&mut self, source: TimeSource, time: Duration) -> Option<TimeJump> {
        let (time, max_gap, is_in_order) = (micros(time), micros(self.max_gap), self.ordered_times_due == 0);
        self.ordered_times_due = self.ordered_times_due.saturating_sub(1);
        let ahead = |known: LatestTime| (known.position - self.position).saturating_add(source.step(known.time, time));
        let (lead, jump) = match self.latest.get(&source).map(|&known| (source.step(known.time, time), ahead(known))) {
            // A new clock is taken to agree with the last one if it nearly does.
            None => (
                self.last.map(ahead).filter(|lead| (-source.max_lateness()..=max_gap).contains(lead)).unwrap_or(0),
                None,
            ),
            Some((step, _)) if step < -source.max_lateness() => {
                self.ordered_times_due = ORDERED_TIMES_NEEDED;
                (0, Some(TimeJump::Back(duration(step))))
            }
            Some((..=0, _)) => return None,
            Some((_, lead)) if lead <= max_gap => (lead, None),
            Some(_) if !is_in_order => (0, None),
            Some((_, lead)) => {
                // The gap is the same for all clocks, and must be waited for only once.
                self.latest.clear();
                (max_gap, Some(TimeJump::Forward(duration(lead))))
            }
        };
        if self.latest.len() >= MAX_TIME_SOURCES {
            self.latest.clear();
        }
        let known = LatestTime { time, position: self.position.saturating_add(lead) };
        self.latest.insert(source, known);
        (self.position, self.last) = (self.position.max(known.position), Some(known));
        jump.filter(|_| is_in_order)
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

    const CAPTURE: TimeSource = TimeSource::Timestamps(None);
    const A: TimeSource = TimeSource::Records(48, None);
    const B: TimeSource = TimeSource::Records(34, None);

    /// The second at which each is due, where gaps are cut to 5 s.
    fn positions(times: impl IntoIterator<Item = (TimeSource, u64)>) -> Vec<u64> {
        let mut timeline = Timeline::new(Duration::from_secs(5));
        let position = |(source, seconds)| {
            timeline.advance(source, Duration::from_secs(seconds));
            timeline.position().as_secs()
        };
        times.into_iter().map(position).collect()
    }

    #[test]
    fn midnight_is_crossed_in_both_directions() {
        for source in [A, TimeSource::RecorderTimeOfDay] {
            assert_eq!(positions([86_398, 0, 86_399, 1].map(|time| (source, time))), [0, 2, 2, 3]);
        }
    }

    #[test]
    fn a_gap_is_cut_once_for_all_clocks() {
        assert_eq!(positions([(A, 10), (B, 11), (A, 4000), (B, 4001), (A, 4002)]), [0, 1, 6, 7, 8]);
        assert_eq!(positions([0, 86_400, u64::MAX].map(|time| (CAPTURE, time))), [0, 5, 10]);
    }

    #[test]
    fn the_pace_goes_on_after_a_clock_is_set_back() {
        assert_eq!(positions([100, 101, 50, 51, 53].map(|time| (CAPTURE, time))), [0, 1, 1, 2, 4]);
    }

    #[test]
    fn late_records_add_no_time() {
        assert_eq!(positions([100, 97, 101, 95, 102].map(|time| (A, time))), [0, 0, 1, 1, 2]);
    }

    #[test]
    fn clocks_that_disagree_or_stand_still_do_not_slow_it() {
        for other in [|second| second + 3600, |second| second - 7, |_| 0] as [fn(u64) -> u64; 3] {
            let times = (1000..=1100).flat_map(|second| [(A, second), (B, other(second))]);
            assert_eq!(positions(times).last(), Some(&100));
        }
    }

    #[test]
    fn times_that_are_noise_do_not_stall_it() {
        let noise = (0..1000u64).map(|index| (A, index.pow(3) * 7919 % 86_400));
        assert!(positions(noise)[999] <= 30);
    }

    #[test]
    fn a_jump_is_told() {
        let mut timeline = Timeline::new(Duration::from_secs(5));
        let jumps = [100, 160, 40].map(|time| timeline.advance(CAPTURE, Duration::from_secs(time)));
        assert_eq!(
            jumps,
            [None, Some(TimeJump::Forward(Duration::from_secs(60))), Some(TimeJump::Back(Duration::from_secs(120)))]
        );
    }
}

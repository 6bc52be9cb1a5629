//! Follows the times of day of one source from day to day.

use crate::shared::calendar::{DAY, HOUR, MINUTE, Moment};

/// A run with so many times is no accident of a few stray ones.
const STEADY: u32 = 3;
/// The run before a jump is given up once the one after it has so many times, and has lasted so many seconds. That is
/// longer than a sensor takes to set its clock after a restart.
const STAYED_TIMES: u32 = 8;
const STAYED_SECONDS: f64 = 600.0;
/// It is also given up after so many jumps.
const MAX_JUMPS: u32 = 100;
/// A run that is not steady is returned to only from so many jumps, unless the time goes on where it left off. Else a
/// source that reports every six hours would seem to return each day.
const MAX_JUMPS_FROM_UNSTEADY: u32 = 2;
/// A time this far before another, across midnight, is of the day before, and not most of a day later.
pub(super) const MAX_STEP_BACK: f64 = 3.0 * HOUR;

/// Times of one source, each within an hour of the one before.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    first: Moment,
    pub last: Moment,
    /// The last time that was within a minute of the one before it, and so is surely no stray.
    last_close: Moment,
    count: u32,
    /// The number of its segment, past which no track goes on.
    pub segment: u32,
}

impl Run {
    fn new(start: Moment, segment: u32) -> Self {
        Self { first: start, last: start, last_close: start, count: 1, segment }
    }

    #[inline]
    pub fn extend(&mut self, to: Moment) {
        if self.last.seconds_to(to).abs() <= MINUTE {
            self.last_close = to;
        }
        (self.last, self.count) = (to, self.count.saturating_add(1));
    }

    /// The moment with this time of day, if that is within an hour of its last time. A last time that may be a stray
    /// does not keep it from going on from the one before.
    #[inline]
    fn near(&self, time_of_day: f64) -> Option<Moment> {
        let before_stray =
            || Some(self.last_close).filter(|close| self.is_steady() && close.seconds_to(self.last).abs() <= HOUR);
        self.last.near(time_of_day).or_else(|| before_stray()?.near(time_of_day))
    }

    pub fn is_steady(&self) -> bool {
        self.count >= STEADY
    }

    /// Whether it is so long that even random times would not make it.
    #[inline]
    pub fn is_long(&self) -> bool {
        self.count >= STAYED_TIMES
    }

    /// The moment with this time of day, if that is within a minute of the end of the run and not of its start too.
    pub fn seamless_with(&self, time_of_day: f64) -> Option<Moment> {
        let ends = [self.last, self.last_close].into_iter().filter(|&end| self.first.seconds_to(end) > 2.0 * MINUTE);
        ends.map(|end| end.nearest(time_of_day)).find(|(_, apart)| apart.abs() <= MINUTE).map(|(moment, _)| moment)
    }
}

/// The run that a source is in, and the one that it may return to.
#[derive(Clone, Copy, Debug)]
pub(super) struct DayCounter {
    pub run: Run,
    before: Option<Run>,
    /// The jumps since it left `before`.
    jumps: u32,
}

impl DayCounter {
    pub fn new(start: Moment, segment: u32) -> Self {
        Self { run: Run::new(start, segment), before: None, jumps: 0 }
    }

    /// One that stands at a time which other records vouch for.
    pub fn steady_at(present: Moment) -> Self {
        Self { run: Run { count: STEADY, ..Run::new(present, 0) }, before: None, jumps: 0 }
    }

    /// Whether `time_of_day` belongs to neither run.
    #[inline]
    pub fn would_jump(&self, time_of_day: f64) -> bool {
        self.run.near(time_of_day).is_none() && self.return_to(time_of_day).is_none()
    }

    /// Takes a time of day that belongs to one of its runs, and gives its moment.
    #[inline]
    pub fn follow(&mut self, time_of_day: f64) -> Option<Moment> {
        let moment = self.run.near(time_of_day).or_else(|| self.swap_runs(time_of_day))?;
        self.run.extend(moment);
        if self.before.is_some() && self.run.is_long() && self.run.first.seconds_to(moment) > STAYED_SECONDS {
            self.before = None;
        }
        Some(moment)
    }

    #[cold]
    fn swap_runs(&mut self, time_of_day: f64) -> Option<Moment> {
        let (before, moment) = self.before.zip(self.return_to(time_of_day))?;
        (self.before, self.jumps) = (Some(std::mem::replace(&mut self.run, before)), 1);
        Some(moment)
    }

    fn return_to(&self, time_of_day: f64) -> Option<Moment> {
        let before = self.before.as_ref()?;
        let (moment, apart) = before.last.nearest(time_of_day);
        let is_trusted = before.is_steady() || self.jumps <= MAX_JUMPS_FROM_UNSTEADY;
        (if is_trusted { apart.abs() <= HOUR } else { apart > 0.0 && apart <= MINUTE }).then_some(moment)
    }

    /// The run from which a jump is measured: not one of stray times, if there is a better.
    pub fn reference(&self) -> &Run {
        self.before.as_ref().filter(|before| before.is_steady() && !self.run.is_steady()).unwrap_or(&self.run)
    }

    /// Starts a new run. The longer of the old ones is kept to return to.
    pub fn jump(&mut self, to: Moment, segment: u32) {
        let left = std::mem::replace(&mut self.run, Run::new(to, segment));
        self.jumps += 1;
        if self.jumps > MAX_JUMPS || self.before.is_none_or(|before| left.count > before.count) {
            (self.before, self.jumps) = (Some(left), 1);
        }
    }

    /// Whether its time would be back in the present run after it jumped to `time_of_day` and took the `later` ones.
    pub fn would_return(&self, time_of_day: f64, later: impl Iterator<Item = f64>) -> bool {
        // The segment tells the present run from the others.
        const PRESENT: u32 = 0;
        let mut trial = Self { run: Run { segment: PRESENT, ..self.run }, before: None, jumps: 0 };
        for time_of_day in std::iter::once(time_of_day).chain(later) {
            if trial.follow(time_of_day).is_none() {
                trial.jump(Moment { time_of_day, ..trial.run.last }, PRESENT + 1);
            }
            if trial.run.segment == PRESENT {
                return true;
            }
            if trial.before.is_none_or(|before| before.segment != PRESENT) {
                return false;
            }
        }
        false
    }
}

/// The moment of a time of day that is far from the one before. It stays in that day unless it goes back by over 12
/// hours, or by a few hours across a midnight that lies after `start`.
pub(super) fn after_jump(from: Moment, time_of_day: f64, start: Moment) -> Moment {
    let (nearest, apart) = from.nearest(time_of_day);
    let steps_back = apart >= -MAX_STEP_BACK && start.seconds_to(nearest) >= -HOUR;
    let passes_midnight = time_of_day < from.time_of_day - DAY / 2.0;
    if passes_midnight || steps_back { nearest } else { Moment { time_of_day, ..from } }
}

/// The moment of a stray time of day, which passes no midnight: in the day of `from`, or a few hours before it.
pub(super) fn of_stray(from: Moment, time_of_day: f64, earliest_day: i64) -> Moment {
    let (nearest, apart) = from.nearest(time_of_day);
    let is_late_report = (-MAX_STEP_BACK..0.0).contains(&apart) && nearest.day >= earliest_day;
    if is_late_report { nearest } else { Moment { time_of_day, ..from } }
}

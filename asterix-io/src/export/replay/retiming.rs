//! Moves the times of day of replayed records to the present.
//!
//! A source's times all move by one shift, so that the intervals between them stay exact however the sending jitters.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use asterix_core::Editor;

use super::time_fields::{self, TimeField};
use crate::shared::calendar::{DAY, complete, seconds_between};
use crate::shared::conventions::Source;

/// A source takes the shift of the first source if that puts its time so many seconds from the present. So sensors whose
/// clocks agree stay in step.
const SHARES_A_CLOCK: RangeInclusive<f64> = -10.0..=2.0;
/// A source gets a new shift if its time leaves this range, as when its clock is set or the sending falls behind.
const KEEPS_ITS_SHIFT: RangeInclusive<f64> = -30.0..=5.0;

/// A time of day in the recording, and the one that it becomes.
#[derive(Clone, Copy)]
struct Shift {
    recorded: f64,
    sent: f64,
}

impl Shift {
    /// The same shift, taken from `recorded`.
    fn at(self, recorded: f64, speed: f64) -> Self {
        Self { recorded, sent: (self.sent + seconds_between(self.recorded, recorded) / speed).rem_euclid(DAY) }
    }
}

#[derive(Default)]
pub(super) struct Retiming {
    /// The first source since the last restart, and the shift of each at its last time.
    first: Option<Option<Source>>,
    shifts: BTreeMap<Option<Source>, Shift>,
}

impl Retiming {
    /// Forgets the shifts, as the replay has left the pace of the recording.
    pub fn restart(&mut self) {
        *self = Self::default();
    }

    /// The seconds to wait from `now`, so that a first shift which makes `record` current is of whole seconds. Then the
    /// fields that hold only the fraction of a second stay right.
    pub fn wait_for_whole_seconds(&self, record: &Editor, now: f64) -> Option<f64> {
        let time = self.first.is_none().then(|| time_fields::of(&record.record()).first().map(|field| field.seconds));
        Some((time?? - now).rem_euclid(1.0))
    }

    /// Moves all times of day of a record that is sent at the time of day `now`. A suspect one moves no shift.
    pub fn apply(&mut self, record: &mut Editor, source: Option<Source>, is_suspect: bool, now: f64, speed: f64) {
        let fields = time_fields::of(&record.record());
        let last = self.shifts.get(&source).or_else(|| self.shifts.get(&self.first?)).map(|shift| shift.recorded);
        let full_time = |field: &TimeField| match last {
            Some(last) if field.period < DAY => complete(field.seconds, field.period, last),
            _ => field.seconds,
        };
        // The others may be much older, or planned.
        let Some(main) = fields.iter().min_by_key(|field| field.path.contains('/')) else { return };
        let shift = self.shift_at(full_time(main), source, now, speed);
        if !is_suspect {
            self.first.get_or_insert(source);
            self.shifts.insert(source, shift);
        }
        for field in &fields {
            let steps = (shift.at(full_time(field), speed).sent / field.step).round();
            // The field was found in this record, and the value is within its period.
            let _ = record.set(&field.path, steps * field.step % DAY % field.period / field.unit);
        }
    }

    fn shift_at(&self, recorded: f64, source: Option<Source>, now: f64, speed: f64) -> Shift {
        let usable = |source: Option<Source>, range: RangeInclusive<f64>| {
            let shift = self.shifts.get(&source).filter(|_| speed.is_finite())?.at(recorded, speed);
            range.contains(&seconds_between(now, shift.sent)).then_some(shift)
        };
        let fraction = if speed == 1.0 { (now - recorded).rem_euclid(1.0) } else { 0.0 };
        let fresh = Shift { recorded, sent: (now - fraction).rem_euclid(DAY) };
        usable(source, KEEPS_ITS_SHIFT).or_else(|| usable(self.first?, SHARES_A_CLOCK)).unwrap_or(fresh)
    }
}

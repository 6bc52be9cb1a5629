//! Puts reports on one line of time, across midnight, with a date or without.

use super::point::{AxisTime, Point, UNDATED, UNTIMED};
use crate::analysis::targets::Target;
use crate::shared::calendar::DAY;

#[derive(Debug, Default)]
pub struct TimeAxis {
    /// The last three times, the newest first. Their median is the present, which one wrong time cannot move.
    recent: Option<[f64; 3]>,
    /// The midnight from which moments count, in seconds since 1970, once a report has had a date.
    epoch: Option<f64>,
}

impl TimeAxis {
    pub fn place(&mut self, target: &Target) -> AxisTime {
        // A day may have a leap second.
        let time_of_day = target.time_of_day.filter(|seconds| (0.0..DAY + 1.0).contains(seconds));
        let moment = match (target.time.map(|time| time.as_secs_f64()), time_of_day) {
            (Some(time), _) => {
                let epoch = self.epoch.unwrap_or_else(|| time - self.nearest(time % DAY));
                AxisTime { seconds: time - *self.epoch.insert((epoch / DAY).round() * DAY), flags: 0 }
            }
            (None, Some(time_of_day)) => {
                let counted_day = target.timeline.filter(|_| self.epoch.is_none()).map(|timeline| timeline.moment.day);
                let seconds =
                    counted_day.map_or_else(|| self.nearest(time_of_day), |day| day as f64 * DAY + time_of_day);
                AxisTime { seconds, flags: UNDATED }
            }
            (None, None) => {
                return AxisTime { seconds: self.recent.map_or(f64::NAN, |[last, ..]| last), flags: UNTIMED };
            }
        };
        if !target.suspect || self.recent.is_none() {
            let [last, before, _] = self.recent.unwrap_or([moment.seconds; 3]);
            self.recent = Some([moment.seconds, last, before]);
        }
        moment
    }

    /// A time of day, on the day that brings it nearest to the present.
    fn nearest(&self, time_of_day: f64) -> f64 {
        let Some([a, b, c]) = self.recent else { return time_of_day };
        let present = a.min(b).max(a.max(b).min(c));
        time_of_day + ((present - time_of_day) / DAY).round() * DAY
    }

    pub fn is_dated(&self) -> bool {
        self.epoch.is_some()
    }

    /// Makes the times count from 1970, or else from the midnight before the earliest.
    pub fn make_absolute(&self, points: &mut [Point]) {
        let times = points.iter().map(|point| point.time).filter(|time| !time.is_nan());
        let earliest = times.reduce(f64::min).unwrap_or(0.0);
        let shift = self.epoch.unwrap_or(-(earliest / DAY).floor() * DAY);
        for point in points {
            point.time = shift + if point.time.is_nan() { earliest } else { point.time };
        }
    }
}

//! What is known of the times of the input that is being read.

use super::values::Doubt;
use crate::shared::calendar::{HOUR, Moment};

/// Whether the tracks of earlier inputs go on in an input.
#[derive(Clone, Copy, Debug)]
pub(super) enum Tracks {
    GoOn,
    /// Those of a source go on unless its times overlap its earlier ones. This is for an input with a date of its own.
    GoOnIfLater,
    End,
}

#[derive(Debug)]
pub(super) struct InputTimes {
    pub number: u32,
    pub start: Moment,
    /// Whether its days are those of the calendar. If not, they count from the first record of all.
    pub has_date: bool,
    /// Whether a record's time of arrival, if it has one, gives its day.
    pub uses_arrival: bool,
    pub tracks: Tracks,
    /// The indices of the sources that it has had so far.
    pub sources: Vec<usize>,
    /// What to say once it shows a source of the input with this number.
    pub doubt_if_shared: Option<(u32, Doubt)>,
    /// The latest time of the two sources that were heard last, the last first.
    latest: [Option<(usize, Moment)>; 2],
    /// Whether any source has had a long run. From then on, only the times of long runs are kept in `latest`.
    has_long_run: bool,
}

impl InputTimes {
    pub fn new(number: u32, start: Moment, has_date: bool, uses_arrival: bool, tracks: Tracks) -> Self {
        let (sources, latest) = (Vec::new(), [None; 2]);
        Self {
            number,
            start,
            has_date,
            uses_arrival,
            tracks,
            sources,
            doubt_if_shared: None,
            latest,
            has_long_run: false,
        }
    }

    /// The time that the input has reached.
    pub fn present(&self) -> Moment {
        self.latest[0].map_or(self.start, |(_, moment)| moment)
    }

    /// The same by the sources other than this one.
    #[inline]
    pub fn present_of_others(&self, source: usize) -> Option<Moment> {
        self.latest.iter().flatten().find(|(other, _)| *other != source).map(|&(_, moment)| moment)
    }

    #[inline]
    pub fn note_time(&mut self, source: usize, moment: Moment, is_in_long_run: bool) {
        if self.has_long_run && !is_in_long_run {
            return;
        }
        self.has_long_run = is_in_long_run;
        if self.latest[0].is_some_and(|(last, _)| last != source) {
            self.latest[1] = self.latest[0];
        }
        self.latest[0] = Some((source, moment));
    }

    /// The latest moment with this time of day from an hour before the start up to the present.
    pub fn within_span(&self, time_of_day: f64) -> Option<Moment> {
        Some(self.present().next(time_of_day).days_later(-1)).filter(|&moment| self.start.seconds_to(moment) >= -HOUR)
    }
}

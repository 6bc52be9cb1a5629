//! Gives each time of day its day.
//!
//! An input is first placed in time (`placement`), and then each of its sources counts its own midnights (`counter`).
//! Both are surer if they see the records that come next, and both work without.

mod counter;
mod input;
mod placement;
mod values;

use self::counter::{DayCounter, after_jump, of_stray};
use self::input::{InputTimes, Tracks};
use self::placement::{Relation, follows, without_repeats};
pub(crate) use self::values::{Doubt, LOOKAHEAD, RecordTime, TimelinePosition, Upcoming};
use crate::shared::calendar::{DAY, Date, HOUR, MINUTE, Moment};

/// So many different times at the end of a source's records are strays, if they do not go on from each other.
const MAX_TRAILING_STRAYS: usize = 3;

/// Dates the records of a sequence of inputs.
#[derive(Debug, Default)]
pub(crate) struct Days {
    /// Those of the first inputs.
    pub dates: Vec<Date>,
    /// Whether the last date that was given overrode times of arrival. Those of the inputs after it are as wrong.
    doubts_arrival: bool,
    input: Option<InputTimes>,
    sources: Vec<Option<SourceDays>>,
    segments: u32,
    /// The doubts about the last record, until they are taken.
    pub doubts: Vec<Doubt>,
}

#[derive(Clone, Copy, Debug)]
struct SourceDays {
    /// The last input that had the source, and whether that had a date.
    input: u32,
    has_date: bool,
    counter: DayCounter,
}

impl Days {
    /// Whether the day of `record` would be surer with the records after it.
    #[inline]
    pub fn wants_lookahead(&self, record: &RecordTime) -> bool {
        let input = self.input_of(record);
        if !record.is_reliable || record.arrival.is_some() && self.uses_arrival(record) {
            return false;
        }
        input.is_none_or(|input| match self.counter_of(record) {
            Some(counter) => counter.would_jump(record.time_of_day),
            None => input.present().near(record.time_of_day).is_none(),
        })
    }

    /// Dates the next record if it is of the usual kind, which raises no doubt: it has no time of arrival, and goes on
    /// from the last of its source.
    #[inline]
    pub fn place_usual(&mut self, record: &RecordTime) -> Option<TimelinePosition> {
        if record.is_reliable && record.arrival.is_none() { self.follow(record) } else { None }
    }

    /// Dates the next record, of whatever kind.
    #[inline]
    pub fn place<I>(&mut self, record: &RecordTime, upcoming: &Upcoming<I>) -> TimelinePosition
    where
        I: Iterator<Item = RecordTime> + Clone,
    {
        if record.is_reliable && self.input_of(record).is_none() {
            self.input = Some(self.start_input(record, upcoming));
        }
        let by_arrival = self.by_arrival(record);
        let (moment, segment) = match by_arrival {
            _ if !record.is_reliable => (by_arrival.unwrap_or_else(|| self.nearest_to_present(record)), None),
            Some(moment) => (moment, Some(self.advance_to(moment, record))),
            None => match self.follow(record) {
                Some(position) => return position,
                None => (self.jump(record, upcoming), None),
            },
        };
        let has_date = by_arrival.is_some()
            || self.given_date(record).is_some()
            || self.input.as_ref().is_some_and(|input| input.has_date);
        let of_source = || self.sources.get(record.source)?.map(|source| source.counter.run.segment);
        TimelinePosition { moment, has_date, segment: segment.or_else(of_source).unwrap_or(0) }
    }

    #[inline]
    fn input_of(&self, record: &RecordTime) -> Option<&InputTimes> {
        self.input.as_ref().filter(|input| input.number == record.input)
    }

    /// The counter of a record's source, if that has had a time in the record's input.
    #[inline]
    fn counter_of(&self, record: &RecordTime) -> Option<&DayCounter> {
        let source = self.sources.get(record.source)?.as_ref()?;
        (source.input == record.input).then_some(&source.counter)
    }

    /// A date for an input that gave no time passes to the next.
    #[inline]
    fn given_date(&self, record: &RecordTime) -> Option<Date> {
        self.dates.get(record.input as usize).or(self.dates.last().filter(|_| self.input.is_none())).copied()
    }

    #[inline]
    fn uses_arrival(&self, record: &RecordTime) -> bool {
        match self.input_of(record) {
            Some(input) => input.uses_arrival,
            None => self.given_date(record).is_none() && !self.doubts_arrival,
        }
    }

    /// The moment with the record's time of day that is nearest to its arrival.
    #[inline]
    fn by_arrival(&mut self, record: &RecordTime) -> Option<Moment> {
        let arrival = Moment::of(record.arrival.filter(|_| self.uses_arrival(record))?)?;
        let (moment, seconds) = arrival.nearest(record.time_of_day);
        if seconds.abs() > HOUR {
            self.doubts.push(Doubt::FarFromArrival(seconds));
        }
        Some(moment)
    }

    fn nearest_to_present(&self, record: &RecordTime) -> Moment {
        let time_of_day = record.time_of_day;
        match (self.given_date(record).filter(|_| self.input_of(record).is_none()), &self.input) {
            (Some(date), _) => date.at(time_of_day),
            (None, Some(input)) => input.present().nearest(time_of_day).0,
            (None, None) => Moment { day: 0, time_of_day },
        }
    }
}

// The first record of an input.
impl Days {
    #[cold]
    fn start_input<I>(&mut self, first: &RecordTime, upcoming: &Upcoming<I>) -> InputTimes
    where
        I: Iterator<Item = RecordTime> + Clone,
    {
        let steady = placement::first_steady(first.time_of_day, upcoming.after(first).map(|later| later.time_of_day));
        let arrival = first.arrival.and_then(Moment::of);
        if let Some(date) = self.given_date(first) {
            let agrees = |arrival: Moment| arrival.near(first.time_of_day) == Some(date.at(first.time_of_day));
            self.doubts_arrival = arrival.is_some_and(|arrival| !agrees(arrival));
            let start = placement::on_date(date, first.time_of_day, steady);
            return InputTimes::new(first.input, start, true, arrival.is_some_and(agrees), Tracks::GoOnIfLater);
        }
        match (arrival.filter(|_| !self.doubts_arrival), self.input.take()) {
            (Some(arrival), _) => {
                InputTimes::new(first.input, arrival.nearest(steady).0, true, true, Tracks::GoOnIfLater)
            }
            (None, Some(before)) => {
                self.place_beside(&before, steady, std::iter::once(*first).chain(upcoming.after(first)), first.input)
            }
            (None, None) => {
                let start = placement::on_date(Date::EPOCH, first.time_of_day, steady);
                InputTimes::new(first.input, start, false, true, Tracks::End)
            }
        }
    }

    /// Places the input that starts at the time of day `steady`, and with these `records`.
    fn place_beside(
        &mut self,
        before: &InputTimes,
        steady: f64,
        records: impl Iterator<Item = RecordTime>,
        number: u32,
    ) -> InputTimes {
        // The first time of each shared source that is no stray, with that source's last run.
        let mut shared: Vec<(RecordTime, &DayCounter)> = Vec::new();
        for record in records.skip_while(|record| record.time_of_day != steady) {
            if let Some(counter) = self.counter_of(&RecordTime { input: before.number, ..record })
                && shared.iter().all(|(known, _)| known.source != record.source)
            {
                shared.push((record, counter));
            }
        }
        // Where the clocks of sources differ, the end of an input is not one time, so each is also compared with itself.
        let seamless =
            shared.iter().find_map(|(record, counter)| counter.reference().seamless_with(record.time_of_day));
        let (start, relation) = match seamless {
            Some(moment) => (moment.nearest(steady).0, Relation::FollowsOn),
            None => placement::beside(before.start, self.end_of(before), steady, !shared.is_empty()),
        };
        let tracks = if relation == Relation::FollowsOn { Tracks::GoOn } else { Tracks::End };
        let mut input = InputTimes::new(number, start, before.has_date, !self.doubts_arrival, tracks);
        let doubt = |is_same_time| Doubt::InputPlaced { input: number, start, has_date: before.has_date, is_same_time };
        match relation {
            Relation::FollowsOn => {}
            Relation::SameTime => input.doubt_if_shared = Some((before.number, doubt(true))),
            Relation::Later => self.doubts.push(doubt(false)),
        }
        input
    }

    /// The latest time at which a source of `input` ended. A few stray times count only if there are no others.
    fn end_of(&self, input: &InputTimes) -> Moment {
        let runs = input.sources.iter().filter_map(|&index| Some(*self.sources[index]?.counter.reference()));
        let latest =
            runs.max_by(|a, b| a.is_steady().cmp(&b.is_steady()).then(b.last.seconds_to(a.last).total_cmp(&0.0)));
        latest.map_or(input.start, |run| run.last)
    }
}

// The records of a source within an input.
impl Days {
    /// Takes a time that goes on from its source's earlier ones in this input.
    #[inline]
    fn follow(&mut self, record: &RecordTime) -> Option<TimelinePosition> {
        let source = self.sources.get_mut(record.source)?.as_mut().filter(|source| source.input == record.input)?;
        let (input, counter) = (self.input.as_mut()?, &mut source.counter);
        let mut moment = counter.follow(record.time_of_day)?;
        // A source that has been silent for whole days, while the others went on, takes the day from them.
        if let Some(others) = input.present_of_others(record.source)
            && moment.seconds_to(others) > DAY / 2.0
            && let Some(later) = others.near(record.time_of_day)
        {
            moment = later;
            *counter = DayCounter::new(later, counter.run.segment);
        }
        input.note_time(record.source, moment, counter.run.is_long());
        Some(TimelinePosition { moment, has_date: input.has_date, segment: counter.run.segment })
    }

    /// Takes a source's first time in this input, or one that is far from its last.
    #[cold]
    fn jump<I>(&mut self, record: &RecordTime, upcoming: &Upcoming<I>) -> Moment
    where
        I: Iterator<Item = RecordTime> + Clone,
    {
        let time_of_day = record.time_of_day;
        let Some(input) = self.input_of(record) else { return self.nearest_to_present(record) };
        let own = self.counter_of(record).copied();
        if let (None, Some(moment)) = (own, input.present().near(time_of_day)) {
            self.advance_to(moment, record);
            return moment;
        }
        let counter = own.unwrap_or(DayCounter::steady_at(input.present()));
        let reference = *counter.reference();
        let from = reference.last;
        // Another source may have fallen silent long ago, so it does not take a steady one back by a day.
        let by_others = input.present_of_others(record.source).and_then(|others| others.near(time_of_day));
        let by_others = by_others.filter(|&moment| !reference.is_steady() || from.seconds_to(moment) >= -DAY / 2.0);
        let is_unconfirmed = own.is_some() && reference.is_steady() && by_others.is_none();
        if counter.would_return(time_of_day, upcoming.of_its_source(record))
            || is_unconfirmed && ends_in_strays(record, upcoming)
        {
            let to = of_stray(from, time_of_day, input.start.day - i64::from(input.sources.is_empty()));
            self.doubts.push(Doubt::Stray { from, to });
            return to;
        }
        let in_span = input.within_span(time_of_day).filter(|_| own.is_none());
        let to = by_others.or(in_span).unwrap_or_else(|| after_jump(from, time_of_day, input.start));
        // A step forward is a mere pause if the other sources vouch for it, or if there is no date to get wrong.
        let is_pause = from.seconds_to(to) > 0.0 && (by_others.is_some() || !input.has_date && to.day == from.day);
        if !is_pause {
            self.doubts.push(Doubt::Jump { from, to });
        }
        let segment = self.new_segment();
        match self.sources.get_mut(record.source).and_then(Option::as_mut).filter(|_| own.is_some()) {
            Some(source) => source.counter.jump(to, segment),
            None => drop(self.advance_to(to, record)),
        }
        to
    }

    /// Takes `moment` as the time of a record's source, and gives its segment.
    #[inline]
    fn advance_to(&mut self, moment: Moment, record: &RecordTime) -> u32 {
        let run = match self.sources.get_mut(record.source) {
            Some(Some(source)) if source.input == record.input => {
                source.counter.run.extend(moment);
                source.counter.run
            }
            _ => self.start_source(moment, record).run,
        };
        if let Some(input) = &mut self.input {
            input.note_time(record.source, moment, run.is_long());
        }
        run.segment
    }

    /// Starts the count of a source in this input, in the segment that it had if its tracks go on.
    #[cold]
    fn start_source(&mut self, moment: Moment, record: &RecordTime) -> DayCounter {
        self.sources.resize(self.sources.len().max(record.source + 1), None);
        let (earlier, new_segment) = (self.sources[record.source], self.new_segment());
        let Some(input) = &mut self.input else { return DayCounter::new(moment, new_segment) };
        let goes_on = |earlier: &SourceDays| match input.tracks {
            Tracks::GoOn => true,
            Tracks::GoOnIfLater => earlier.has_date && earlier.counter.reference().last.seconds_to(moment) >= -MINUTE,
            Tracks::End => false,
        };
        let segment = earlier.filter(goes_on).map_or(new_segment, |earlier| earlier.counter.reference().segment);
        let is_shared = |(before, _): &mut (u32, Doubt)| earlier.is_some_and(|earlier| earlier.input == *before);
        self.doubts.extend(input.doubt_if_shared.take_if(is_shared).map(|(_, doubt)| doubt));
        input.sources.push(record.source);
        let counter = DayCounter::new(moment, segment);
        self.sources[record.source] = Some(SourceDays { input: record.input, has_date: input.has_date, counter });
        counter
    }

    fn new_segment(&mut self) -> u32 {
        self.segments = self.segments.wrapping_add(1);
        self.segments
    }
}

/// Whether the source of `record` has only a few more times, of which none goes on from this one.
fn ends_in_strays(record: &RecordTime, upcoming: &Upcoming<impl Iterator<Item = RecordTime> + Clone>) -> bool {
    let times = without_repeats(std::iter::once(record.time_of_day).chain(upcoming.of_its_source(record)));
    let times: Vec<_> = times.take(MAX_TRAILING_STRAYS + 1).collect();
    upcoming.is_complete
        && times.len() <= MAX_TRAILING_STRAYS
        && !times.iter().any(|&later| follows(record.time_of_day, later, HOUR))
}

//! Turns records into targets, with what the records before them said of sites and times.

use std::collections::{BTreeMap, VecDeque};

use asterix_core::layout::Role;
use asterix_core::{Catalog, Edition};

use super::extractor::{Extractor, Extras, declares};
use super::geodesy::{Position, Site};
use super::held::{Held, HeldRecords};
use super::notice::TargetNotice;
use super::site_lookahead::SiteLookahead;
use super::source_state::SourceState;
use super::target::Target;
use super::undeclared;
use crate::analysis::days::{Days, Doubt, RecordTime, TimelinePosition};
use crate::read::reader::Reader;
use crate::shared::calendar::Date;
use crate::shared::conventions::Source;
use crate::shared::event::Record;

/// Gives the [`Target`] of each record that has one, and keeps the sites and times that the others send.
///
/// ```
/// use asterix_io::targets::Locator;
/// use asterix_io::{Event, Feed, Options};
///
/// let mut feed = Feed::new(asterix_categories::catalog(), Options::default());
/// let mut locator = Locator::new();
/// // CAT034 with a site at 45° north and 45° east, then a CAT048 plot 60 NM north of it.
/// feed.push(&[34, 0, 15, 0x81, 0x10, 1, 2, 0, 0, 0x20, 0, 0, 0x20, 0, 0], None, None);
/// feed.push(&[48, 0, 10, 0x90, 1, 2, 60, 0, 0, 0], None, None);
///
/// let mut places = Vec::new();
/// while let Some(event) = feed.next_event() {
///     if let Event::Record(record) = event {
///         places.extend(locator.target(&record).and_then(|target| target.position));
///     }
/// }
/// assert_eq!(format!("{:.3} {:.3}", places[0].lat, places[0].lon), "46.000 45.000");
/// ```
///
/// [`target`](Self::target) answers at once. [`push`](Self::push) may hold a target back, to see from the records after it
/// whether its time is a stray and which sources its input has. Use that for recordings without times of arrival, as
/// [`Reader::targets`] does. Use only one of the two on a locator.
#[derive(Debug, Default)]
pub struct Locator {
    extractor: Extractor,
    target: Target,
    sources: Vec<SourceState>,
    index_of: BTreeMap<Option<Source>, usize>,
    /// The index of the last record's source.
    current: usize,
    ahead: Option<SiteLookahead>,
    days: Days,
    held: HeldRecords,
    /// The targets that [`next_target`](Self::next_target) gives, and whether `target` comes after them.
    dated: VecDeque<Target>,
    is_target_dated: bool,
    untimed: u64,
    impossible: u64,
    notices: Vec<TargetNotice>,
}

impl Locator {
    /// One that knows no site and no date.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes this as the site of `source`, whatever that sends.
    #[must_use]
    pub fn site(mut self, source: Source, site: Site) -> Self {
        self.select_source(Some(source));
        self.sources[self.current].give_site(site);
        self
    }

    /// Takes the first record of the first input to be on this day, and counts the midnights from there. That overrides
    /// times of arrival which say otherwise.
    ///
    /// A later input follows on if it shares a source with the one before, and starts from a minute before to an hour
    /// after that one's end. Else it is taken to be recorded at the same time, if it starts within that one's span or up
    /// to an hour before. Else it starts at the next such time after that end. [`TargetNotice::InputDay`] tells of a guess.
    #[must_use]
    pub fn date(self, date: Date) -> Self {
        self.dates([date])
    }

    /// The same with a day for each input, in the order of [`Origin::input`](crate::Origin::input). They replace any that
    /// were given before.
    #[must_use]
    pub fn dates(mut self, dates: impl IntoIterator<Item = Date>) -> Self {
        self.days.dates = dates.into_iter().collect();
        self
    }

    /// Lets a site that is first sent later serve the records before it. `readers` read the same input once more.
    ///
    /// They are read only when a report has no site, and only as far as that site. [`Reader::targets`] does this by
    /// itself for files. Without it, a site serves from the record that sends it.
    #[must_use]
    pub fn look_ahead(self, readers: impl IntoIterator<Item = Reader<'static>, IntoIter: Send + 'static>) -> Self {
        Self { ahead: Some(SiteLookahead::new(readers.into_iter())), ..self }
    }

    pub(super) fn looks_ahead(&self) -> bool {
        self.ahead.is_some()
    }

    /// The categories that report no targets, and may have their sites and times. Read them along with those you want.
    pub fn service_categories(catalog: &Catalog) -> Vec<u8> {
        let serves = |edition: &Edition| declares(*edition, Role::Site) || !declares(*edition, Role::Report);
        catalog.editions().iter().copied().filter(serves).map(Edition::category).collect()
    }

    /// The target that `record` reports. Give it every record, or [`pass_over`](Self::pass_over) those you do not want.
    pub fn target(&mut self, record: &Record<'_>) -> Option<&Target> {
        self.flush();
        let (is_target, time) = self.read(record, true);
        self.date_at_once(time, is_target);
        is_target.then_some(&self.target)
    }

    /// Takes the next record, and says whether it reports a target. Take the targets with
    /// [`next_target`](Self::next_target), as they are kept until then. One is held back for at most 1,000 records.
    ///
    /// ```
    /// use asterix_io::targets::{Date, Locator};
    /// use asterix_io::{Event, Input, Options, Reader};
    ///
    /// // CAT048 plots at 22:00:00, at a stray 00:00:00, and at 22:00:01.
    /// let input = Input::new("pasted", &b"30 0015 C0 0102 9AB000 C0 0102 000000 C0 0102 9AB080"[..]);
    /// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
    /// let (mut locator, mut days) = (Locator::new().date("2024-05-01".parse()?), Vec::new());
    /// loop {
    ///     let event = reader.next_event()?;
    ///     match &event {
    ///         Some(Event::Record(record)) => drop(locator.push(record)),
    ///         Some(Event::Idle) => locator.flush(),
    ///         Some(_) => {}
    ///         None => locator.finish(),
    ///     }
    ///     while let Some(target) = locator.next_target() {
    ///         days.extend(target.time.and_then(Date::of).map(|day| day.to_string()));
    ///     }
    ///     if event.is_none() {
    ///         break;
    ///     }
    /// }
    /// assert_eq!(days, ["2024-05-01"; 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn push(&mut self, record: &Record<'_>) -> bool {
        self.take(record, true)
    }

    /// The next target of the records that were [pushed](Self::push), in their order, once it has its day.
    #[inline]
    pub fn next_target(&mut self) -> Option<&Target> {
        if !self.dated.is_empty() {
            self.queue_dated_target();
            self.target = self.dated.pop_front()?;
            return Some(&self.target);
        }
        std::mem::take(&mut self.is_target_dated).then_some(&self.target)
    }

    /// Holds no target back any longer. Call this at each [`Event::Idle`](crate::Event::Idle).
    #[inline]
    pub fn flush(&mut self) {
        if !self.held.is_empty() {
            self.release(Wait::NoLonger);
        }
    }

    /// Where to draw `record` on a map: at the position of its target, if it reports one. Call this in place of
    /// [`target`](Self::target), or [`learn_site`](Self::learn_site) for a record that you do not want.
    ///
    /// A record whose edition declares neither `target` nor `site` is drawn at its widest item with `LAT` and `LON`.
    pub fn position(&mut self, record: &Record<'_>) -> Option<Position> {
        let extras = self.extract(record);
        if extras.is_target {
            self.impossible += extras.impossible;
            self.locate(&extras);
        }
        self.take_notices(self.current);
        if extras.is_declared {
            self.target.position.filter(|_| extras.is_target)
        } else {
            undeclared::position(record.raw.view())
        }
    }

    /// Takes only the site from a record. With [`position`](Self::position), this is for the records that you do not want.
    pub fn learn_site(&mut self, record: &Record<'_>) {
        self.extract(record);
    }

    /// Takes only the site and the time from a record.
    pub fn pass_over(&mut self, record: &Record<'_>) {
        self.take(record, false);
    }

    /// The sites that were given, and the latest that each other source has sent so far.
    pub fn sites(&self) -> impl Iterator<Item = (Source, Site)> {
        self.index_of.iter().filter_map(|(source, &index)| source.zip(self.sources[index].site()))
    }

    /// Takes the notices since the last call.
    #[inline]
    pub fn notices(&mut self) -> Vec<TargetNotice> {
        std::mem::take(&mut self.notices)
    }

    /// Says that the input has ended. It holds no target back any longer, and adds to the notices the counts of what was
    /// left out since the last call.
    pub fn finish(&mut self) {
        self.release(Wait::InputEnded);
        let (reports, values) = (std::mem::take(&mut self.untimed), std::mem::take(&mut self.impossible));
        self.notices.extend((reports > 0).then_some(TargetNotice::Untimed { reports }));
        self.notices.extend((values > 0).then_some(TargetNotice::Impossible { values }));
    }

    /// Fills `target` with what the record says by itself, and learns its site. A suspect record teaches nothing.
    #[inline]
    fn extract(&mut self, record: &Record<'_>) -> Extras {
        let extras = self.extractor.read(record, &mut self.target);
        self.select_source(self.target.source);
        let state = &mut self.sources[self.current];
        if let Some(site) = extras.site(state.site()).filter(|_| !record.suspect) {
            state.learn_site(site);
        }
        extras
    }

    /// Fills `target` but for its day. Gives whether it is a target that is wanted, and what it says of time.
    #[inline]
    fn read(&mut self, record: &Record<'_>, is_wanted: bool) -> (bool, Option<RecordTime>) {
        let extras = self.extract(record);
        let time = self.time_of(record, &extras);
        let is_target = is_wanted && extras.is_target;
        if is_target {
            self.impossible += extras.impossible;
            self.untimed += u64::from(extras.truncated_time.is_some() && time.is_none());
            self.locate(&extras);
            if let Some(velocity) = extras.grid_velocity {
                self.search_site();
                self.target.course = Some(self.sources[self.current].course(&self.target, extras.cartesian, velocity));
            }
        }
        if is_wanted {
            self.take_notices(self.current);
        }
        (is_target, time)
    }

    /// Completes a truncated time of day.
    #[inline]
    fn time_of(&mut self, record: &Record<'_>, extras: &Extras) -> Option<RecordTime> {
        let (state, origin) = (&mut self.sources[self.current], record.origin);
        let (time_of_day, known_from) = match (self.target.time_of_day, extras.truncated_time) {
            (Some(time_of_day), _) => (time_of_day, origin.input),
            (None, truncated) => truncated.and_then(|(rest, period)| state.complete_time(rest, period, origin))?,
        };
        self.target.time_of_day = Some(time_of_day);
        if !record.suspect {
            state.last_time = Some((time_of_day, known_from));
        }
        // A time that the input before completed cannot show how the two inputs stand to each other.
        let is_reliable = !record.suspect && known_from == origin.input;
        Some(RecordTime { input: origin.input, source: self.current, time_of_day, arrival: origin.time, is_reliable })
    }

    #[inline]
    fn select_source(&mut self, source: Option<Source>) {
        if self.sources.get(self.current).is_none_or(|state| state.source != source) {
            self.current = *self.index_of.entry(source).or_insert_with(|| {
                self.sources.push(SourceState::new(source));
                self.sources.len() - 1
            });
        }
    }

    /// Gives `target` a position from its source's own coordinates, if it needs one.
    #[inline]
    fn locate(&mut self, extras: &Extras) {
        if self.target.position.is_none() && (extras.polar.is_some() || extras.cartesian.is_some()) {
            self.search_site();
            self.sources[self.current].place(&mut self.target, extras);
        }
    }

    /// Looks ahead for the site of the current source, once, if it has none.
    #[inline]
    fn search_site(&mut self) {
        let state = &mut self.sources[self.current];
        if state.site().is_none()
            && !std::mem::replace(&mut state.is_site_searched, true)
            && let Some(site) = self.ahead.as_mut().zip(state.source).and_then(|(ahead, source)| ahead.site_of(source))
        {
            state.learn_site(site);
        }
    }

    #[inline]
    fn take_notices(&mut self, source: usize) {
        let pending = &mut self.sources[source].pending_notices;
        if !pending.is_empty() {
            self.notices.append(pending);
        }
    }
}

/// How long held records wait for later ones.
#[derive(Clone, Copy, PartialEq)]
enum Wait {
    ForLookahead,
    /// The input pauses, so more may come.
    NoLonger,
    InputEnded,
}

// Days, for which a record may have to wait.
impl Locator {
    #[inline]
    fn take(&mut self, record: &Record<'_>, is_wanted: bool) -> bool {
        self.queue_dated_target();
        let (is_target, time) = self.read(record, is_wanted);
        if let Some(position) = time.filter(|_| self.held.is_empty()).and_then(|time| self.days.place_usual(&time)) {
            set_day(&mut self.target, position);
            self.is_target_dated = is_target;
        } else if self.held.is_empty() && !time.is_some_and(|time| self.days.wants_lookahead(&time)) {
            self.date_at_once(time, is_target);
            self.is_target_dated = is_target;
        } else if is_target || time.is_some() {
            self.held.push(Held { input: record.origin.input, time, target: is_target.then(|| self.target.clone()) });
            self.release(Wait::ForLookahead);
        }
        is_target
    }

    /// Frees `target`, if it has yet to be given.
    #[inline]
    fn queue_dated_target(&mut self) {
        if std::mem::take(&mut self.is_target_dated) {
            self.dated.push_back(std::mem::take(&mut self.target));
        }
    }

    #[inline]
    fn date_at_once(&mut self, time: Option<RecordTime>, is_target: bool) {
        let Some(time) = time else { return };
        set_day(&mut self.target, self.days.place(&time, &self.held.upcoming(false)));
        self.tell_doubts(time.source, is_target);
    }

    /// Dates the held records up to the first that has to wait.
    fn release(&mut self, wait: Wait) {
        loop {
            let is_complete = wait == Wait::InputEnded || self.held.first_has_lookahead();
            let wants_more = |first: &Held| first.time.is_some_and(|time| self.days.wants_lookahead(&time));
            let must_wait = |first: &Held| wait == Wait::ForLookahead && !is_complete && wants_more(first);
            let Some(Held { time, mut target, .. }) = self.held.pop_unless(must_wait) else { return };
            if let Some(time) = time {
                let position = self.days.place(&time, &self.held.upcoming(is_complete));
                target.iter_mut().for_each(|target| set_day(target, position));
                self.tell_doubts(time.source, target.is_some());
            }
            self.dated.extend(target);
        }
    }

    /// Turns the doubts about the last day into notices. Those of a source are given with its next wanted target.
    #[inline]
    fn tell_doubts(&mut self, index: usize, is_target: bool) {
        let state = &mut self.sources[index];
        let source = state.source;
        for doubt in self.days.doubts.drain(..) {
            match doubt {
                Doubt::FarFromArrival(_) if !is_target => {}
                Doubt::FarFromArrival(seconds) => state.announce(TargetNotice::FarFromArrival { source, seconds }),
                Doubt::Jump { from, to } => state.announce(TargetNotice::TimeJump {
                    source,
                    from: from.time_of_day,
                    to: to.time_of_day,
                    is_next_day: to.day > from.day,
                    is_day_before: to.day < from.day,
                }),
                Doubt::Stray { from, to } => {
                    state.announce(TargetNotice::StrayTime { source, from: from.time_of_day, to: to.time_of_day });
                }
                Doubt::InputPlaced { input, start, has_date, is_same_time } => {
                    let (time_of_day, date) = (start.time_of_day, start.date().filter(|_| has_date));
                    self.notices.push(TargetNotice::InputDay { input, time_of_day, date, is_same_time });
                }
            }
        }
        if is_target {
            self.take_notices(index);
        }
    }
}

#[inline]
fn set_day(target: &mut Target, position: TimelinePosition) {
    target.time = position.has_date.then(|| position.moment.since_1970()).flatten();
    target.timeline = Some(position);
}

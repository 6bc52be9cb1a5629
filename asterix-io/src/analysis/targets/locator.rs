//! Turns records into targets, with what the records before them said of sites and times.

use std::collections::BTreeMap;

use asterix_core::layout::Role;
use asterix_core::{Catalog, Edition};

use super::extractor::{Extractor, Extras, declares};
use super::geodesy::{Position, Site};
use super::notice::TargetNotice;
use super::site_lookahead::SiteLookahead;
use super::source_state::SourceState;
use super::target::Target;
use super::undeclared;
use crate::read::reader::Reader;
use crate::shared::calendar::{Date, DayCounter, Moment};
use crate::shared::conventions::Source;
use crate::shared::event::Record;
use crate::shared::origin::Origin;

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
#[derive(Debug, Default)]
pub struct Locator {
    extractor: Extractor,
    target: Target,
    sources: Vec<SourceState>,
    index_of: BTreeMap<Option<Source>, usize>,
    /// The index of the last record's source.
    current: usize,
    ahead: Option<SiteLookahead>,
    date: Option<Date>,
    /// With a `date`, the source of the first time of day, and the last time of any.
    first_timed: Option<usize>,
    latest: Option<Moment>,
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

    /// Takes the first time of day to be on this day, and counts the midnights from there. Times of arrival are then
    /// not used for the day.
    #[must_use]
    pub fn date(self, date: Date) -> Self {
        Self { date: Some(date), ..self }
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
        let extras = self.read(record, true);
        if !extras.is_target {
            return None;
        }
        self.impossible += extras.impossible;
        self.untimed += u64::from(extras.truncated_time.is_some() && self.target.time_of_day.is_none());
        if self.target.position.is_none() && (extras.polar.is_some() || extras.cartesian.is_some()) {
            self.place(&extras);
        }
        Some(&self.target)
    }

    /// Where to draw `record` on a map. Call this in place of [`target`](Self::target), for every record.
    pub fn position(&mut self, record: &Record<'_>) -> Option<Position> {
        let placed = self.target(record).and_then(|target| target.position);
        undeclared::position(record.raw.view()).or(placed)
    }

    /// Takes only the site and the time from a record.
    pub fn pass_over(&mut self, record: &Record<'_>) {
        self.read(record, false);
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

    /// Adds to the notices the counts of what was left out since the last call.
    pub fn finish(&mut self) {
        let (reports, values) = (std::mem::take(&mut self.untimed), std::mem::take(&mut self.impossible));
        self.notices.extend((reports > 0).then_some(TargetNotice::Untimed { reports }));
        self.notices.extend((values > 0).then_some(TargetNotice::Impossible { values }));
    }

    /// Fills `target` but for a position that needs a site. A suspect record teaches nothing.
    #[inline]
    fn read(&mut self, record: &Record<'_>, is_wanted: bool) -> Extras {
        let extras = self.extractor.read(record, &mut self.target);
        self.select_source(self.target.source);
        let state = &mut self.sources[self.current];
        if let Some(site) = extras.site(state.site()).filter(|_| !record.suspect) {
            state.learn_site(site);
        }
        if let (None, Some((rest, period))) = (self.target.time_of_day, extras.truncated_time) {
            self.target.time_of_day = state.complete_time(rest, period, record.origin);
        }
        if let Some(time_of_day) = self.target.time_of_day {
            if !record.suspect {
                state.last_time = Some(time_of_day);
            }
            let moment = self.moment(time_of_day, record.origin, is_wanted && extras.is_target);
            self.target.time = moment.and_then(Moment::since_1970);
        }
        if is_wanted {
            self.take_notices();
        }
        extras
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

    #[inline]
    fn moment(&mut self, time_of_day: f64, origin: &Origin, is_reported: bool) -> Option<Moment> {
        let Some(date) = self.date else {
            let arrival = Moment::of(origin.time?)?;
            return Some(self.sources[self.current].date_by_arrival(time_of_day, arrival, is_reported));
        };
        let latest = self.latest.unwrap_or(date.at(time_of_day));
        if self.target.suspect {
            return Some(latest.nearest(time_of_day).0);
        }
        let first = self.sources[*self.first_timed.get_or_insert(self.current)].clock;
        let start = first.and_then(|clock| clock.now().near(time_of_day)).unwrap_or(latest);
        let state = &mut self.sources[self.current];
        // A source that has been silent while the others went on takes the day from them.
        if let (Some(now), Some(clock)) = (latest.near(time_of_day), &mut state.clock)
            && now.day > clock.now().nearest(time_of_day).0.day
        {
            *clock = DayCounter::new(now);
        }
        self.latest = Some(state.date_by_clock(time_of_day, start));
        self.latest
    }

    #[inline]
    fn place(&mut self, extras: &Extras) {
        let state = &mut self.sources[self.current];
        if state.site().is_none()
            && state.unplaced == 0
            && let Some(site) = self.ahead.as_mut().zip(state.source).and_then(|(ahead, source)| ahead.site_of(source))
        {
            state.learn_site(site);
        }
        state.place(&mut self.target, extras);
        self.take_notices();
    }

    #[inline]
    fn take_notices(&mut self) {
        let pending_notices = &mut self.sources[self.current].pending_notices;
        if !pending_notices.is_empty() {
            self.notices.extend(std::mem::take(pending_notices));
        }
    }
}

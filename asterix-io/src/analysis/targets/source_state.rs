//! What is known of one source: where it stands, and what its clock shows.

use std::mem::{Discriminant, discriminant};

use super::extractor::Extras;
use super::geodesy::{Local, PolarFrame, Site, Stereographic};
use super::notice::TargetNotice;
use super::target::Target;
use crate::shared::calendar::{DAY, DayCounter, HOUR, Moment, complete, seconds_between};
use crate::shared::conventions::Source;
use crate::shared::origin::Origin;

/// The metres by which two sites may differ and be taken for the same.
const SAME_SITE: f64 = 100.0;
/// The seconds by which a truncated time may differ from that of its arrival and be completed by it.
const SAME_CLOCK: f64 = 5.0;
const FOOT: f64 = 0.3048;

#[derive(Debug, Default)]
pub(super) struct SourceState {
    pub source: Option<Source>,
    site_in_use: Option<Box<SiteInUse>>,
    /// The reports that found no site.
    pub unplaced: u64,
    pub clock: Option<DayCounter>,
    /// Its last time of day, by which a truncated one is completed.
    pub last_time: Option<f64>,
    /// The kinds of notice that it has caused, and those that have not been taken.
    announced: Vec<Discriminant<TargetNotice>>,
    pub pending_notices: Vec<TargetNotice>,
}

#[derive(Debug)]
struct SiteInUse {
    site: Site,
    first: Site,
    is_given: bool,
    polar: PolarFrame,
    plane: Stereographic,
}

impl SourceState {
    pub fn new(source: Option<Source>) -> Self {
        Self { source, ..Self::default() }
    }

    pub fn site(&self) -> Option<Site> {
        self.site_in_use.as_ref().map(|place| place.site)
    }

    /// Takes a site that the user gave, and that no sent one replaces.
    pub fn give_site(&mut self, site: Site) {
        self.use_site(site, site, true);
    }

    fn use_site(&mut self, site: Site, first: Site, is_given: bool) {
        self.site_in_use = Some(Box::new(SiteInUse {
            site,
            first,
            is_given,
            polar: PolarFrame::new(site),
            plane: Stereographic::new(site),
        }));
    }

    /// Takes a site that the source sent.
    pub fn learn_site(&mut self, sent: Site) {
        let Some(source) = self.source.filter(|_| self.site() != Some(sent)) else { return };
        let (known, is_given) = self.site_in_use.as_ref().map_or((sent, false), |place| (place.first, place.is_given));
        if known.position().distance(sent.position()) > SAME_SITE {
            self.announce(TargetNotice::OtherSite { source, sent, known, is_given });
        }
        if is_given {
            return;
        }
        if self.site_in_use.is_none() && self.unplaced > 0 {
            self.announce(TargetNotice::LateSite { source, site: sent, reports: self.unplaced });
        }
        self.use_site(sent, known, false);
    }

    /// Gives `target` its position from the source's own coordinates.
    #[inline]
    pub fn place(&mut self, target: &mut Target, extras: &Extras) {
        let Some(place) = &self.site_in_use else { return self.leave_local(target, extras) };
        let feet = target.flight_level.map(|level| level * 100.0).or(target.height_ft);
        let height = feet.map_or(place.site.height, |feet| feet * FOOT);
        target.position = match extras.polar {
            Some((range, azimuth)) => Some(place.polar.locate(range, azimuth, height)),
            None => extras.cartesian.map(|point| place.plane.unproject(point)),
        };
        if let Some(source) = self.source.filter(|_| !place.is_given && (place.site.lat, place.site.lon) == (0.0, 0.0))
        {
            self.announce(TargetNotice::ZeroSite { source });
        }
    }

    fn leave_local(&mut self, target: &mut Target, extras: &Extras) {
        let flat = extras.polar.map(|(range, azimuth)| {
            let (east, north) = azimuth.to_radians().sin_cos();
            Local { x: range * east, y: range * north }
        });
        target.local = flat.or(extras.cartesian);
        self.unplaced += 1;
        self.announce(TargetNotice::NoSite { source: self.source });
    }

    /// The time of day that leaves `rest` when divided by `period`: by the source's last one, or else by the time of
    /// arrival if that agrees with it.
    pub fn complete_time(&mut self, rest: f64, period: f64, origin: &Origin) -> Option<f64> {
        if let Some(last) = self.last_time {
            return Some(complete(rest, period, last));
        }
        let arrival = origin.time.or(origin.time_of_day)?.as_secs_f64() % DAY;
        let time =
            Some(complete(rest, period, arrival)).filter(|&time| seconds_between(arrival, time).abs() <= SAME_CLOCK)?;
        self.announce(TargetNotice::TimeFromArrival { source: self.source });
        Some(time)
    }

    /// The moment with this time of day that is nearest to the record's `arrival`.
    pub fn date_by_arrival(&mut self, time_of_day: f64, arrival: Moment, is_reported: bool) -> Moment {
        let (moment, seconds) = arrival.nearest(time_of_day);
        if seconds.abs() > HOUR && is_reported {
            self.announce(TargetNotice::FarFromArrival { source: self.source, seconds });
        }
        moment
    }

    /// The moment with this time of day that follows the source's last, or else `start`.
    pub fn date_by_clock(&mut self, time_of_day: f64, start: Moment) -> Moment {
        let clock = self.clock.get_or_insert(DayCounter::new(start));
        let (jumped_from, now) = (clock.advance(time_of_day), clock.now());
        if let Some(from) = jumped_from {
            let (source, is_next_day) = (self.source, now.day > from.day);
            self.announce(TargetNotice::TimeJump { source, from: from.time_of_day, to: time_of_day, is_next_day });
        }
        now
    }

    #[cold]
    fn announce(&mut self, notice: TargetNotice) {
        if !self.announced.contains(&discriminant(&notice)) {
            self.announced.push(discriminant(&notice));
            self.pending_notices.push(notice);
        }
    }
}

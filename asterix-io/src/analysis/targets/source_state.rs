//! What is known of one source: where it stands, and what its clock shows.

use std::mem::{Discriminant, discriminant};

use super::extractor::Extras;
use super::geodesy::{Local, PolarFrame, Site, Stereographic, bearing};
use super::notice::TargetNotice;
use super::target::Target;
use crate::shared::calendar::{DAY, complete, seconds_between};
use crate::shared::conventions::Source;
use crate::shared::origin::Origin;

/// The metres by which two sites may differ and be taken for the same.
const SAME_SITE: f64 = 100.0;
/// The seconds by which a truncated time may differ from that of its arrival and be completed by it.
const SAME_CLOCK: f64 = 5.0;
/// The seconds by which the first truncated times of an input may differ from the last time of the input before, and be
/// completed by it. The times of an unrelated input pass this test by chance once in 25 inputs, with a period of 512 s.
const FOLLOWS_ON: f64 = 10.0;
/// How many jumps of a source's time are told.
const MAX_JUMPS_TOLD: usize = 10;
/// No target of a source is this many metres from its site, so a site that far away turns no course.
const MAX_GRID_RANGE: f64 = 3_000_000.0;
const FOOT: f64 = 0.3048;

#[derive(Debug, Default)]
pub(super) struct SourceState {
    pub source: Option<Source>,
    site_in_use: Option<Box<SiteInUse>>,
    /// The reports that found no site.
    pub unplaced: u64,
    /// Whether the input has been searched for its site.
    pub is_site_searched: bool,
    /// Its last time of day, by which a truncated one is completed, and the input whose full time led to it.
    pub last_time: Option<(f64, u32)>,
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

impl SiteInUse {
    /// Whether it is what a source sends that has not been set up.
    fn is_unset(&self) -> bool {
        !self.is_given && (self.site.lat, self.site.lon) == (0.0, 0.0)
    }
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
        if let Some(source) = self.source.filter(|_| place.is_unset()) {
            self.announce(TargetNotice::ZeroSite { source });
        }
    }

    /// The course of `target`, for a velocity along the axes of the site's plane. It is from true north if that is known.
    #[inline]
    pub fn course(&mut self, target: &Target, cartesian: Option<Local>, velocity: (f64, f64)) -> f64 {
        let plane = self.site_in_use.as_ref().filter(|site| !site.is_unset()).map(|site| &site.plane);
        let point = plane.and_then(|plane| cartesian.or_else(|| Some(plane.project(target.position?))));
        match plane.zip(point.filter(|point| point.x.abs().max(point.y.abs()) <= MAX_GRID_RANGE)) {
            Some((plane, point)) => plane.true_bearing(point, velocity),
            None => {
                if plane.is_none() && target.position.is_some() {
                    self.announce(TargetNotice::GridCourse { source: self.source });
                }
                bearing(velocity.0.atan2(velocity.1).to_degrees())
            }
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
    /// arrival if that agrees with it. It comes with the number of the input that had what completed it.
    pub fn complete_time(&mut self, rest: f64, period: f64, origin: &Origin) -> Option<(f64, u32)> {
        let within = |seconds: f64, near: f64| {
            Some(complete(rest, period, near)).filter(|&time| seconds_between(near, time).abs() <= seconds)
        };
        if let Some((last, input)) = self.last_time
            && let Some(time) = within(if input == origin.input { DAY } else { FOLLOWS_ON }, last)
        {
            return Some((time, input));
        }
        let time = within(SAME_CLOCK, origin.time.or(origin.time_of_day)?.as_secs_f64() % DAY)?;
        self.announce(TargetNotice::TimeFromArrival { source: self.source });
        Some((time, origin.input))
    }

    /// Adds a notice, unless there have been enough of its kind.
    #[cold]
    pub fn announce(&mut self, notice: TargetNotice) {
        let limit = if matches!(notice, TargetNotice::TimeJump { .. }) { MAX_JUMPS_TOLD } else { 1 };
        if self.announced.iter().filter(|&&kind| kind == discriminant(&notice)).count() < limit {
            self.announced.push(discriminant(&notice));
            self.pending_notices.push(notice);
        }
    }
}

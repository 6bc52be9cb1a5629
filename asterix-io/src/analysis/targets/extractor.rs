//! What one record says by itself about a target or a site.

use asterix_core::layout::{Layout, Profiles, Role};
use asterix_core::{Address, Edition, FieldPlan, OctalCode, View};

use super::geodesy::{Local, Position, Site, bearing};
use super::plan::{Entry, Plan};
use super::target::Target;
use crate::shared::calendar::DAY;
use crate::shared::conventions::Source;
use crate::shared::event::Record;

/// No two points near the earth are much further apart, in metres.
const MAX_RANGE: f64 = 12_000_000.0;

/// What a record has that a [`Target`] cannot take as it is.
#[derive(Debug, Default)]
pub(super) struct Extras {
    pub is_target: bool,
    /// The low part of a time of day, and the seconds after which it starts again.
    pub truncated_time: Option<(f64, f64)>,
    /// Metres and degrees.
    pub polar: Option<(f64, f64)>,
    pub cartesian: Option<Local>,
    /// A velocity along the axes of the site's plane, which gives the course as no earlier entry did.
    pub grid_velocity: Option<(f64, f64)>,
    /// Whether its edition has a `target(...)` or `site(...)` at all.
    pub is_declared: bool,
    site: Option<Position>,
    site_height: Option<f64>,
    undulation: Option<f64>,
    declared_source: Option<Source>,
    ends_track: Option<bool>,
    /// How many positions and times were left out as they cannot be.
    pub impossible: u64,
}

impl Extras {
    /// The site that the record sends. If it has no height, it keeps that of the one `before`.
    pub fn site(&self, before: Option<Site>) -> Option<Site> {
        let Position { lat, lon } = self.site?;
        let height = self.site_height.map(|height| height + self.undulation.unwrap_or(0.0));
        Site::new(lat, lon, height.or(before.map(|site| site.height)).unwrap_or(0.0))
    }

    /// `value`, which is counted if it is absent.
    fn possible<T>(&mut self, value: Option<T>) -> Option<T> {
        self.impossible += u64::from(value.is_none());
        value
    }
}

/// Reads records by the plans of their editions.
#[derive(Debug, Default)]
pub(super) struct Extractor {
    editions: Vec<EditionPlans>,
    /// The room of an earlier callsign.
    spare: String,
}

#[derive(Debug)]
struct EditionPlans {
    edition: Edition,
    /// Where there are several UAPs, what reads the code that chooses.
    selector: Option<(&'static Profiles, FieldPlan)>,
    uaps: Vec<Plan>,
    is_declared: bool,
}

impl EditionPlans {
    fn new(edition: Edition) -> Self {
        let layout = edition.layout();
        let selector = match layout {
            Layout::Profiles(profiles) => Some((profiles, FieldPlan::new(layout, [profiles.select]))),
            _ => None,
        };
        let is_declared = uaps(edition).any(|uap| !uap.declarations().is_empty());
        Self { edition, selector, is_declared, uaps: uaps(edition).map(|uap| Plan::new(layout, uap)).collect() }
    }

    /// `None` for a record that has only the items before the one that chooses its UAP.
    #[inline]
    fn plan_for(&mut self, record: View<'_>) -> Option<&mut Plan> {
        let Some((profiles, selector)) = &self.selector else { return self.uaps.first_mut() };
        let mut code = None;
        selector.read(record, |_, field| code = field.bits());
        let code = u32::try_from(code?).ok()?;
        let listed = profiles.cases_with_codes().position(|(_, codes)| codes.iter().any(|codes| codes.contains(&code)));
        self.uaps.get_mut(listed.or_else(|| profiles.cases_with_codes().position(|(_, codes)| codes.is_empty()))?)
    }
}

fn uaps(edition: Edition) -> impl Iterator<Item = &'static Layout> {
    let (only, several) = match edition.layout() {
        Layout::Profiles(profiles) => (None, profiles.cases),
        only => (Some(only), &[][..]),
    };
    only.into_iter().chain(several.iter().map(|case| case.layout))
}

/// Whether any UAP of `edition` has an entry for `role`.
pub(super) fn declares(edition: Edition, role: Role) -> bool {
    uaps(edition).flat_map(Layout::declarations).any(|declaration| declaration.role == role)
}

impl Extractor {
    /// Replaces `target` with what `record` says.
    #[inline]
    pub fn read(&mut self, record: &Record<'_>, target: &mut Target) -> Extras {
        let (edition, view) = (record.raw.edition(), record.raw.view());
        if let Some(room) = target.callsign.take() {
            self.spare = room;
        }
        *target = Target {
            category: edition.category(),
            source: record.source,
            suspect: record.suspect,
            ..Target::default()
        };
        let mut extras = Extras::default();
        let is_ours = |plans: &EditionPlans| plans.edition.category() == edition.category() && plans.edition == edition;
        let index = self.editions.iter().position(is_ours).unwrap_or_else(|| {
            self.editions.push(EditionPlans::new(edition));
            self.editions.len() - 1
        });
        extras.is_declared = self.editions[index].is_declared;
        let Some(plan) = self.editions[index].plan_for(view) else { return extras };
        plan.read(view);
        for entry in &plan.entries {
            match plan.bits(entry) {
                Some([bits, _]) if entry.role == Role::Callsign && target.callsign.is_none() => {
                    plan.spell(&entry.operands[0], bits, &mut self.spare);
                    target.callsign = (!self.spare.is_empty()).then(|| std::mem::take(&mut self.spare));
                }
                Some(bits) => take(entry, bits, target, &mut extras),
                None => {}
            }
        }
        target.source = extras.declared_source.or(target.source);
        target.ends_track = extras.ends_track == Some(true);
        extras.is_target = plan.is_target().unwrap_or_else(|| {
            let is_placed = target.position.is_some() || extras.polar.is_some() || extras.cartesian.is_some();
            is_placed || target.track.is_some() || target.address.is_some()
        });
        extras
    }
}

/// Takes the value of an entry, unless an earlier one gave the same thing.
#[inline]
fn take(entry: &Entry, bits: [u64; 2], target: &mut Target, extras: &mut Extras) {
    fn fill<T>(place: &mut Option<T>, value: impl FnOnce() -> Option<T>) {
        if place.is_none() {
            *place = value();
        }
    }
    let [first, second] = [0, 1].map(|index| move || entry.operands[index].quantity(bits[index]));
    let number = || Some(first());
    let flag = || entry.constant.or_else(|| Some(entry.operands[0].flag(bits[0])));
    match entry.role {
        Role::Source => fill(&mut extras.declared_source, || Some(Source { sac: bits[0] as u8, sic: bits[1] as u8 })),
        Role::TimeOfDay if entry.operands[0].period() < DAY => {
            fill(&mut extras.truncated_time, || Some((first(), entry.operands[0].period())));
        }
        // A day can have a leap second.
        Role::TimeOfDay => {
            fill(&mut target.time_of_day, || extras.possible(number().filter(|time| (0.0..DAY + 1.0).contains(time))));
        }
        Role::Track => fill(&mut target.track, || u32::try_from(bits[0]).ok()),
        Role::Address => fill(&mut target.address, || Address::new(bits[0] as u32)),
        Role::Squawk => fill(&mut target.squawk, || OctalCode::new(bits[0] as u16)),
        Role::Wgs84 => fill(&mut target.position, || extras.possible(Position::new(first(), second()))),
        Role::Polar if extras.polar.is_none() => {
            extras.polar =
                extras.possible(Some((first(), second())).filter(|(range, _)| (0.0..MAX_RANGE).contains(range)));
        }
        Role::Cartesian => fill(&mut extras.cartesian, || Some(Local { x: first(), y: second() })),
        Role::FlightLevel => fill(&mut target.flight_level, number),
        Role::Height => fill(&mut target.height_ft, number),
        Role::Speed => fill(&mut target.speed_kt, number),
        Role::Course if extras.grid_velocity.is_none() => fill(&mut target.course, || Some(bearing(first()))),
        Role::Velocity | Role::GridVelocity => {
            let (x, y) = (first(), second());
            fill(&mut target.speed_kt, || Some((x * x + y * y).sqrt()));
            let gives_course = target.course.is_none() && extras.grid_velocity.is_none() && (x != 0.0 || y != 0.0);
            match entry.role {
                Role::Velocity if gives_course => target.course = Some(bearing(x.atan2(y).to_degrees())),
                _ if gives_course => extras.grid_velocity = Some((x, y)),
                _ => {}
            }
        }
        Role::VerticalRate => fill(&mut target.vertical_rate_fpm, number),
        Role::OnGround => fill(&mut target.on_ground, flag),
        Role::EndsTrack => fill(&mut extras.ends_track, flag),
        Role::Site if extras.site.is_none() => extras.site = extras.possible(Position::new(first(), second())),
        Role::SiteHeight => fill(&mut extras.site_height, number),
        Role::Undulation => fill(&mut extras.undulation, number),
        _ => {}
    }
}

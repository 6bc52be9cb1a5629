//! Whether the octets after each block are a recorder's time, and not a counter or a checksum.

use asterix_core::Catalog;

use crate::read::frames::Frames;
use crate::read::frames::evidence::{FoundBlock, framing_edition};
use crate::shared::calendar::DAY;
use crate::shared::conventions::time_of_day;

/// How many seconds a recorder's clock may be off the records' and still agree with them, apart from a time zone.
const CLOCK_ERROR: f64 = 120.0;
/// Time zones differ by half hours.
const ZONE: f64 = 1800.0;
/// The steps of a clock from block to block: a little back where two lines are recorded, and up to an hour of silence.
const CLOCK_STEPS: std::ops::Range<f64> = -1.0..3600.0;
/// A counter steps by one, or by the few blocks that were passed over. Read as milliseconds, that stays below this.
const COUNTER_STEP: f64 = 0.0035;

/// How well the stamps after the blocks pass as times of day.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stamps {
    /// They agree with the records' own times.
    Agree,
    /// They only run like a clock.
    RunLikeClock,
    NoClock,
}

impl Stamps {
    /// Reads the stamps after `blocks`, which stand in `octets`, as `frames` has them.
    pub fn of(frames: Frames, blocks: &[FoundBlock<'_>], octets: &[u8], catalog: &Catalog) -> Self {
        let times = blocks.iter().filter_map(|found| {
            let stamp = frames.time_of_day(frames.first(&octets[found.start..])?)?;
            let record = found.block.raw_records(framing_edition(catalog, found.block)?).next()?.ok()?;
            Some((stamp.as_secs_f64(), time_of_day(record.view())))
        });
        let (stamps, own): (Vec<_>, Vec<_>) = times.unzip();
        let steps: Vec<_> = stamps.windows(2).map(|pair| shortest(pair[1] - pair[0], DAY)).collect();
        if !nearly_all(&stamps, |time| time <= DAY + 1.0) || !nearly_all(&steps, |step| CLOCK_STEPS.contains(&step)) {
            return Self::NoClock;
        }
        let may_be_counter = steps.iter().all(|&step| step < COUNTER_STEP);
        let zone = if may_be_counter { DAY } else { ZONE };
        let errors: Vec<_> = stamps.iter().zip(&own).filter_map(|(stamp, own)| Some(stamp - (*own)?)).collect();
        let agreeing = errors.iter().filter(|&&error| shortest(error, zone).abs() < CLOCK_ERROR).count();
        match (2 * agreeing > errors.len(), may_be_counter) {
            (true, _) => Self::Agree,
            (false, false) => Self::RunLikeClock,
            (false, true) => Self::NoClock,
        }
    }
}

/// Whether nine in ten of `values` pass, which leaves room for damage.
fn nearly_all(values: &[f64], passes: impl Fn(f64) -> bool) -> bool {
    let count = values.iter().filter(|&&value| passes(value)).count();
    count > 0 && 10 * count >= 9 * values.len()
}

/// The difference that is smallest if any number of `period`s is added.
fn shortest(difference: f64, period: f64) -> f64 {
    difference - (difference / period).round() * period
}

//! Time stamps.

use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Sub};
use core::time::Duration;

use asterix_core::prelude::*;

const DAY: u64 = 86_400;
const NANOS_PER_STEP: u32 = 1_000_000_000 / 128;

/// UTC time since the last midnight. Displays as `09:06:08.500`.
///
/// Timestamps are given as the time since 1970, which is `SystemTime::now().duration_since(UNIX_EPOCH)`.
///
/// A time is sent as its nearest step of 1/128 s, which for the last 4 ms of a day is 00:00.
///
/// Times sort as a clock shows them, from 00:00. A difference goes the short way round the clock, so it is right across
/// midnight, and sorts times that lie within 12 hours of a known one:
///
/// ```
/// use asterix_categories::common::TimeOfDay;
/// use asterix_core::units::Seconds;
///
/// let (before, after) = (TimeOfDay(Seconds(86_399.0)), TimeOfDay(Seconds(2.0)));
/// assert_eq!((after - before, before - after), (Seconds(3.0), Seconds(-3.0)));
/// assert_eq!(before + Seconds(3.0), after);
///
/// let mut times = [before, after];
/// times.sort();
/// assert_eq!(times, [after, before]);
/// let start = times[0];
/// times.sort_by(|&a, &b| (a - start).total_cmp(&(b - start)));
/// assert_eq!(times, [before, after]);
/// ```
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct TimeOfDay(#[asterix(bits = 24, lsb = 1 / 2^7, range = 0..86_400)] pub Seconds);

impl TimeOfDay {
    /// The time of day of a timestamp. It is rounded down to a step, so it never reaches 24:00.
    pub fn from_timestamp(since_1970: Duration) -> Self {
        Self(Seconds(
            (since_1970.as_secs() % DAY) as f64 + f64::from(since_1970.subsec_nanos() / NANOS_PER_STEP) / 128.0,
        ))
    }

    /// The time of day by the system clock.
    #[cfg(feature = "std")]
    pub fn now() -> Self {
        std::time::SystemTime::now().into()
    }

    /// The timestamp with this time of day that is nearest to `nearby`, which may be on the other side of midnight.
    ///
    /// `None` if the time of day is negative or not a number.
    ///
    /// ```
    /// use asterix_categories::common::TimeOfDay;
    /// use asterix_core::units::Seconds;
    /// use std::time::Duration;
    ///
    /// // Stamped at 23:59:59, and received two seconds into the next day.
    /// let received = Duration::from_secs(20_000 * 86_400 + 2);
    /// assert_eq!(TimeOfDay(Seconds(86_399.0)).to_timestamp(received), Some(received - Duration::from_secs(3)));
    /// ```
    pub fn to_timestamp(self, nearby: Duration) -> Option<Duration> {
        let time = Duration::try_from_secs_f64(self.0.0).ok()?;
        let today = nearby.as_secs() / DAY;
        let on_day = |day: u64| Duration::from_secs(day.checked_mul(DAY)?).checked_add(time);
        (today.saturating_sub(2)..=today + 1).filter_map(on_day).min_by_key(|timestamp| timestamp.abs_diff(nearby))
    }
}

/// What is left of `seconds` after whole days, from 0 to below 86,400.
fn within_day(seconds: f64) -> f64 {
    let rest = seconds % DAY as f64;
    // A tiny negative rest rounds up to a whole day, which the second remainder takes off. Adding 0 turns -0 into 0.
    if rest < 0.0 { (rest + DAY as f64) % DAY as f64 } else { rest + 0.0 }
}

/// The time from `earlier`, the short way round the clock: from -12 hours to 12 hours.
/// Rounded down to a step, as by [`TimeOfDay::from_timestamp`].
#[cfg(feature = "std")]
impl From<std::time::SystemTime> for TimeOfDay {
    fn from(time: std::time::SystemTime) -> Self {
        Self::from_timestamp(time.duration_since(std::time::UNIX_EPOCH).unwrap_or_else(|before| {
            Duration::from_secs(before.duration().as_secs() / DAY * DAY + DAY).saturating_sub(before.duration())
        }))
    }
}

impl Sub for TimeOfDay {
    type Output = Seconds;

    fn sub(self, earlier: Self) -> Seconds {
        let (day, apart) = (DAY as f64, (self.0 - earlier.0).0 % DAY as f64);
        Seconds(if apart.abs() > day / 2.0 { apart - day.copysign(apart) } else { apart })
    }
}

/// The time so much later, which starts again from 0 at midnight.
impl Add<Seconds> for TimeOfDay {
    type Output = Self;

    fn add(self, time: Seconds) -> Self {
        Self(Seconds(within_day((self.0 + time).0)))
    }
}

/// The time so much earlier, which may be on the day before.
impl Sub<Seconds> for TimeOfDay {
    type Output = Self;

    fn sub(self, time: Seconds) -> Self {
        self + -time
    }
}

/// No octets decode to NaN, which alone is not equal to itself.
impl Eq for TimeOfDay {}

/// The order of the clock, with NaN last.
impl Ord for TimeOfDay {
    fn cmp(&self, other: &Self) -> Ordering {
        let (ours, theirs) = (self.0.0, other.0.0);
        ours.partial_cmp(&theirs).unwrap_or_else(|| ours.is_nan().cmp(&theirs.is_nan()))
    }
}

impl PartialOrd for TimeOfDay {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for TimeOfDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Ok(time) = Duration::try_from_secs_f64(self.0.0) else { return self.0.fmt(f) };
        let seconds = time.as_secs();
        write!(f, "{:02}:{:02}:{:02}.{:03}", seconds / 3600, seconds / 60 % 60, seconds % 60, time.subsec_millis())
    }
}

/// Since when a ground station's counter has run.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum CountingPeriod {
    /// Since midnight UTC.
    #[default]
    SinceMidnight = 0,
    /// Since the report before.
    SinceLastReport = 1,
}

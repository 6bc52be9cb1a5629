//! Time stamps.

use core::fmt;
use core::time::Duration;

use asterix_core::prelude::*;

const DAY: u64 = 86_400;
const NANOS_PER_STEP: u32 = 1_000_000_000 / 128;

/// UTC time since the last midnight. Displays as `09:06:08.500`.
///
/// Timestamps are given as the time since 1970, which is `SystemTime::now().duration_since(UNIX_EPOCH)`.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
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
        Self::from_timestamp(std::time::UNIX_EPOCH.elapsed().unwrap_or_default())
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

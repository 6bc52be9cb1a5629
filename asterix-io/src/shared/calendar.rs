//! From a time of day to a time.

use std::fmt;
use std::str::FromStr;
use std::time::{Duration, UNIX_EPOCH};

/// Seconds.
pub(crate) const DAY: f64 = 86_400.0;
/// Times that are closer than this are taken to follow each other.
pub(crate) const HOUR: f64 = 3600.0;
pub(crate) const MINUTE: f64 = 60.0;
/// The days from 1970 to the year 10000, which ISO 8601 cannot spell.
const LAST_DAY: i64 = 2_932_897;

/// A day in UTC, from 1970 to 9999. Parses from and displays as `2024-05-01`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(i64);

/// A text that is no [`Date`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DateError;

impl fmt::Display for DateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("write a day from 1970 on as YYYY-MM-DD, such as 2024-05-01")
    }
}

impl std::error::Error for DateError {}

impl Date {
    pub(crate) const EPOCH: Self = Self(0);

    /// The day of a time since 1970, unless it is after 9999.
    pub fn of(time: Duration) -> Option<Self> {
        let day = i64::try_from(time.as_secs() / DAY as u64).ok()?;
        (day < LAST_DAY).then_some(Self(day))
    }

    /// This day at so many seconds since midnight.
    pub(crate) fn at(self, time_of_day: f64) -> Moment {
        Moment { day: self.0, time_of_day }
    }
}

impl FromStr for Date {
    type Err = DateError;

    fn from_str(text: &str) -> Result<Self, DateError> {
        let midnight = humantime::parse_rfc3339(&format!("{text}T00:00:00Z")).ok().filter(|_| text.len() == 10);
        midnight.and_then(|time| Self::of(time.duration_since(UNIX_EPOCH).ok()?)).ok_or(DateError)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let midnight = UNIX_EPOCH + Duration::from_secs(self.0.unsigned_abs() * DAY as u64);
        f.pad(&humantime::format_rfc3339_seconds(midnight).to_string()[..10])
    }
}

/// `09:06:08.500`, for seconds since midnight.
pub(crate) fn clock_text(seconds: f64) -> String {
    let (whole, milliseconds) = (seconds as u64, (seconds.fract() * 1000.0 + 1e-6) as u64);
    format!("{:02}:{:02}:{:02}.{:03}", whole / 3600, whole / 60 % 60, whole % 60, milliseconds.min(999))
}

/// `2023-11-14T22:13:20.000000Z`, for the time since 1970.
pub(crate) fn timestamp_text(time: Duration) -> String {
    match Date::of(time).and(UNIX_EPOCH.checked_add(time)) {
        Some(instant) => humantime::format_rfc3339_micros(instant).to_string(),
        None => format!("{} s after 1970", time.as_secs()),
    }
}

/// The seconds from one time of day to another, the short way round the clock.
pub(crate) fn seconds_between(from: f64, to: f64) -> f64 {
    let apart = to - from;
    if apart.abs() > DAY / 2.0 { apart - DAY.copysign(apart) } else { apart }
}

/// The time of day nearest to `near` that leaves `rest` when divided by `period`. The count starts anew at midnight.
pub(crate) fn complete(rest: f64, period: f64, near: f64) -> f64 {
    let nearest = |to: f64| rest + period * ((to - rest) / period).round();
    let last = rest + period * (((DAY - rest) / period).ceil() - 1.0);
    let candidates = [nearest(near), rest, last].into_iter().filter(|time| (0.0..DAY).contains(time));
    let distance = |time: &f64| seconds_between(near, *time).abs();
    candidates.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(rest)
}

/// A day since 1970, and a time of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Moment {
    pub day: i64,
    pub time_of_day: f64,
}

impl Moment {
    pub fn of(time: Duration) -> Option<Self> {
        Some(Date::of(time)?.at((time.as_secs() % DAY as u64) as f64 + f64::from(time.subsec_nanos()) / 1e9))
    }

    /// The seconds from this moment to another.
    #[inline]
    pub fn seconds_to(self, other: Self) -> f64 {
        (other.day - self.day) as f64 * DAY + (other.time_of_day - self.time_of_day)
    }

    pub fn days_later(self, days: i64) -> Self {
        Self { day: self.day + days, ..self }
    }

    /// Its day, unless that is before 1970 or after 9999.
    pub fn date(self) -> Option<Date> {
        (0..LAST_DAY).contains(&self.day).then_some(Date(self.day))
    }

    /// The first moment after this one that has this time of day.
    pub fn next(self, time_of_day: f64) -> Self {
        Self { day: self.day + i64::from(time_of_day <= self.time_of_day), time_of_day }
    }

    /// The nearest moment that has this time of day, and the seconds to it.
    #[inline]
    pub fn nearest(self, time_of_day: f64) -> (Self, f64) {
        let apart = time_of_day - self.time_of_day;
        let days = i64::from(apart < -DAY / 2.0) - i64::from(apart > DAY / 2.0);
        (Self { day: self.day + days, time_of_day }, apart + days as f64 * DAY)
    }

    /// The same, if it is within an hour.
    #[inline]
    pub fn near(self, time_of_day: f64) -> Option<Self> {
        let (nearest, apart) = self.nearest(time_of_day);
        (apart.abs() <= HOUR).then_some(nearest)
    }

    /// The time since 1970, unless it is before that or after 9999.
    pub fn since_1970(self) -> Option<Duration> {
        let midnight = Duration::from_secs(u64::try_from(self.day).ok()? * DAY as u64);
        let time = midnight + Duration::from_nanos((self.time_of_day * 1e9 + 0.5) as u64);
        Date::of(time).map(|_| time)
    }
}

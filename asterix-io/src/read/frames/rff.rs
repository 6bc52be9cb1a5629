//! The header of an `rff` file, and the clock that it starts.

use std::time::{Duration, UNIX_EPOCH};

use crate::shared::origin::Origin;

pub(crate) const HEADER: usize = 128;
/// The room for the start, as text.
const START: usize = 20;
const DAY: u64 = 86_400;

/// How the time of a frame is read.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Timing {
    pub start: Start,
    pub is_big_endian: bool,
}

/// When a recording started, in seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Start {
    #[default]
    Unknown,
    /// Since midnight, where the date is in doubt.
    TimeOfDay(u32),
    /// Since 1970.
    Time(u64),
}

impl Start {
    /// Reads `2024-03-01 14:13:00`, `24/03/01 14:13:00` or `01/03/24 14:13:00` at the start of a file.
    pub fn of(header: &[u8]) -> Self {
        let text = header[..header.len().min(START)].split(|&octet| octet == 0).next().unwrap_or_default();
        let text = String::from_utf8_lossy(text);
        let numbers: Vec<_> =
            text.split(|character: char| " -/.:T".contains(character)).filter(|part| !part.is_empty()).collect();
        let [first, month, last, hour, minute, second, ..] = numbers[..] else { return Self::Unknown };
        let seconds = |date: String| {
            let instant = humantime::parse_rfc3339(&format!("{date}T{hour:0>2}:{minute:0>2}:{second:0>2}Z")).ok()?;
            Some(instant.duration_since(UNIX_EPOCH).ok()?.as_secs())
        };
        let on = |year: &str, day: &str| {
            let century = match year.len() {
                2 if year >= "70" => "19",
                2 => "20",
                _ => "",
            };
            seconds(format!("{century}{year}-{month:0>2}-{day:0>2}"))
        };
        match (on(first, last), on(last, first)) {
            (Some(time), None) | (None, Some(time)) => Self::Time(time),
            (Some(one), Some(other)) if one == other => Self::Time(one),
            _ => seconds("1970-01-01".into()).map_or(Self::Unknown, |seconds| Self::TimeOfDay(seconds as u32)),
        }
    }
}

impl Timing {
    /// The byte order in which the times on `frames` move least. A wrong one makes milliseconds of hours.
    pub fn detect<'f>(start: Start, frames: impl Iterator<Item = &'f [u8]>) -> Self {
        let frames: Vec<_> = frames.collect();
        let travel = |clock: &Self| {
            let times = frames.iter().map(|frame| clock.milliseconds(frame));
            times.fold((0, 0), |(sum, last), time| (sum + u64::from(time.abs_diff(last)), time)).0
        };
        let [little, big] = [false, true].map(|is_big_endian| Self { start, is_big_endian });
        if travel(&big) < travel(&little) { big } else { little }
    }

    fn milliseconds(self, frame: &[u8]) -> u32 {
        let octets = frame.first_chunk().copied().unwrap_or_default();
        if self.is_big_endian { u32::from_be_bytes(octets) } else { u32::from_le_bytes(octets) }
    }

    pub fn stamp(self, frame: &[u8], origin: &mut Origin) {
        let elapsed = Duration::from_millis(self.milliseconds(frame).into());
        origin.elapsed = Some(elapsed);
        match self.start {
            Start::Unknown => {}
            Start::Time(start) => origin.time = Some(Duration::from_secs(start) + elapsed),
            Start::TimeOfDay(start) => {
                origin.time_of_day =
                    Some(Duration::new((u64::from(start) + elapsed.as_secs()) % DAY, elapsed.subsec_nanos()));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_counts_only_where_one_order_fits() {
        let starts = [
            ("2024-03-01 14:13:00", Start::Time(1_709_302_380)),
            ("01/03/2024 14:13:00", Start::Time(1_709_302_380)),
            ("98/03/01 00:00:01", Start::Time(888_710_401)),
            ("01-03-98 00:00:01", Start::Time(888_710_401)),
            ("12/12/12 00:00:00", Start::Time(1_355_270_400)),
            ("24/03/01 14:13:00", Start::TimeOfDay(51_180)),
            ("2023-02-30 14:13:00", Start::TimeOfDay(51_180)),
            ("2024-03-01 25:13:00", Start::Unknown),
            ("a recording", Start::Unknown),
        ];
        for (text, start) in starts {
            assert_eq!(Start::of(text.as_bytes()), start, "{text}");
        }
    }
}

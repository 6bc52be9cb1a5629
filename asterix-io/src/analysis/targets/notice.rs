//! What was guessed or left out on the way from records to targets.

use std::fmt;

use super::geodesy::Site;
use crate::shared::calendar::{Date, clock_text};
use crate::shared::conventions::Source;
use crate::shared::notice::Notice;
use crate::shared::phrases::counted;

/// Something that the user of the targets should know. Displays as a sentence. Each kind comes once for a source,
/// but for jumps of its time, of which ten are told.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum TargetNotice {
    /// A source sends positions in its own coordinates, and its site is not known.
    #[non_exhaustive]
    NoSite {
        /// `None` for records that name no source.
        source: Option<Source>,
    },
    /// A site came after reports that needed it, in an input that cannot be read ahead.
    #[non_exhaustive]
    LateSite {
        /// Whose it is.
        source: Source,
        /// The site.
        site: Site,
        /// How many reports have no position for lack of it.
        reports: u64,
    },
    /// A source sent a site that is over 100 m from the one that was given for it, or that it sent first.
    #[non_exhaustive]
    OtherSite {
        /// Whose it is.
        source: Source,
        /// What it sent.
        sent: Site,
        /// The other one.
        known: Site,
        /// Whether `known` was given, and so stays in use.
        is_given: bool,
    },
    /// A source sent latitude 0 and longitude 0 as its site, as one does that is not set up. It is used.
    #[non_exhaustive]
    ZeroSite {
        /// Whose it is.
        source: Source,
    },
    /// A source's times are over an hour from those at which its records arrived, so the day may be wrong.
    #[non_exhaustive]
    FarFromArrival {
        /// `None` for records that name no source.
        source: Option<Source>,
        /// Its time less that of arrival.
        seconds: f64,
    },
    /// A source's time of day jumped by over an hour and stayed there, so its day from there on is a guess. Its
    /// tracks end there.
    #[non_exhaustive]
    TimeJump {
        /// `None` for records that name no source.
        source: Option<Source>,
        /// The seconds since midnight before the jump.
        from: f64,
        /// Those after it.
        to: f64,
        /// Whether it was taken to be in the next day.
        is_next_day: bool,
        /// Whether it was taken to have stepped back across midnight.
        is_day_before: bool,
    },
    /// A source's time of day jumped by over an hour, and did not go on from there. Such times move no other record.
    #[non_exhaustive]
    StrayTime {
        /// `None` for records that name no source.
        source: Option<Source>,
        /// The seconds since midnight before the first such time.
        from: f64,
        /// That time.
        to: f64,
    },
    /// An input has no date of its own and does not follow on from the one before, so its day is a guess. No track goes
    /// on into it.
    #[non_exhaustive]
    InputDay {
        /// Its number, as in [`Origin::input`](crate::Origin::input).
        input: u32,
        /// The seconds since midnight at which it starts.
        time_of_day: f64,
        /// The day on which it is taken to start, if the input before it has a date.
        date: Option<Date>,
        /// Whether it is taken to be recorded at the same time as the input before it, and not after that.
        is_same_time: bool,
    },
    /// A source sends velocities in its own plane, and its site is not known, so courses are from the north of that
    /// plane. That differs from true north by up to some degrees, far east or west of the site.
    #[non_exhaustive]
    GridCourse {
        /// `None` for records that name no source.
        source: Option<Source>,
    },
    /// A source sends only the low bits of its times, and they were completed by the times of arrival.
    #[non_exhaustive]
    TimeFromArrival {
        /// `None` for records that name no source.
        source: Option<Source>,
    },
    /// Reports have only the low bits of their time, and nothing came before them to complete it.
    #[non_exhaustive]
    Untimed {
        /// How many.
        reports: u64,
    },
    /// Positions off the globe and times past the end of the day were left out.
    #[non_exhaustive]
    Impossible {
        /// How many.
        values: u64,
    },
    /// A format that has no mark for suspect targets was given some.
    #[non_exhaustive]
    Unmarked {
        /// How many.
        reports: u64,
    },
    /// GeoJSON was given targets with no position.
    #[non_exhaustive]
    Unplaced {
        /// How many.
        reports: u64,
    },
    /// Targets made no line, as they have neither a track number nor an address, or are alone in their track.
    #[non_exhaustive]
    Untracked {
        /// How many.
        reports: u64,
    },
    /// So many points or tracks were open that tracks were written before their end, and may go on in another line.
    #[non_exhaustive]
    SplitTracks {
        /// How many times.
        times: u64,
    },
    /// What the reader of a [`Targets`](super::Targets) guessed or skipped.
    Reader(Notice),
}

impl fmt::Display for TargetNotice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |source: &Option<Source>| match source {
            Some(source) => format!("source {source}"),
            None => "an unnamed source".to_owned(),
        };
        match self {
            Self::NoSite { source } => {
                write!(f, "the site of {} is not known, so its reports have no latitude and longitude", name(source))
            }
            Self::LateSite { source, site, reports } => {
                write!(f, "source {source} sent its site, {site}, too late for {}", counted(*reports, "report"))
            }
            Self::OtherSite { source, sent, known, is_given: true } => {
                write!(f, "source {source} sends the site {sent}, but the given one is used: {known}")
            }
            Self::OtherSite { source, sent, known, is_given: false } => {
                write!(
                    f,
                    "the site of source {source} moves from {known} to {sent}; each report is placed by the latest"
                )
            }
            Self::ZeroSite { source } => {
                write!(
                    f,
                    "source {source} sends latitude 0 and longitude 0 as its site, which is used but likely wrong"
                )
            }
            Self::FarFromArrival { source, seconds } => write!(
                f,
                "the times of {} are {:.1} hours {} their arrival, so the day taken from that may be wrong",
                name(source),
                seconds.abs() / 3600.0,
                if *seconds < 0.0 { "before" } else { "after" }
            ),
            Self::TimeJump { source, from, to, is_next_day, is_day_before } => {
                let day = match (is_next_day, is_day_before) {
                    (true, _) => "the next day",
                    (_, true) => "the day before",
                    _ if to < from => "the same day but may be another",
                    _ => "the same day",
                };
                let (source, from, to) = (name(source), clock_text(*from), clock_text(*to));
                write!(
                    f,
                    "the time of {source} jumps from {from} to {to}, which is taken to be {day}; its tracks end there"
                )
            }
            Self::StrayTime { source, from, to } => write!(
                f,
                "the time of {} jumps from {} to {} and does not go on from there; such stray times move no other record",
                name(source),
                clock_text(*from),
                clock_text(*to)
            ),
            Self::InputDay { input, time_of_day, date, is_same_time } => {
                write!(f, "the day of input {} is a guess: it starts at {}", input + 1, clock_text(*time_of_day))?;
                date.iter().try_for_each(|date| write!(f, " on {date}"))?;
                let relation = if *is_same_time { "recorded at the same time as" } else { "the next such time after" };
                write!(f, ", taken to be {relation} the input before, and has tracks of its own")
            }
            Self::GridCourse { source } => write!(
                f,
                "the site of {} is not known, so its courses are from the north of its grid and not from true north",
                name(source)
            ),
            Self::TimeFromArrival { source } => {
                write!(f, "{} sends truncated times, which are completed by the times of arrival", name(source))
            }
            Self::Untimed { reports } => write!(
                f,
                "left out the truncated time of {}, as no full time came from the source before",
                counted(*reports, "report")
            ),
            Self::Impossible { values } => {
                write!(f, "left out {} off the globe or past the end of the day", counted(*values, "value"))
            }
            Self::Unmarked { reports } => {
                write!(f, "this output has {} with no mark", counted(*reports, "suspect report"))
            }
            Self::Unplaced { reports } => write!(f, "left out {} with no position", counted(*reports, "report")),
            Self::Untracked { reports } => write!(
                f,
                "left out {} with no track number or address, or with no second point",
                counted(*reports, "report")
            ),
            Self::SplitTracks { times } => {
                write!(f, "to bound memory, a track was continued in a new line {}", counted(*times, "time"))
            }
            Self::Reader(notice) => notice.fmt(f),
        }
    }
}

//! What a map says about itself.

use std::fmt;

use crate::shared::phrases::counted;

/// Something that a map leaves out or doubts. The page shows each, as it displays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remark {
    /// There was no report of a target.
    Empty,
    /// There were more points than the map keeps.
    #[non_exhaustive]
    Thinned {
        /// The points on the page.
        kept: u64,
        /// The points that were added.
        points: u64,
        /// The tracks that have a point on the page.
        kept_tracks: u64,
        /// The tracks that were added.
        tracks: u64,
    },
    /// Reports with no position, or one that is not on the earth, are not drawn.
    #[non_exhaustive]
    Unplaced {
        /// How many.
        reports: u64,
    },
    /// Suspect reports are drawn as crosses, and joined to no track.
    #[non_exhaustive]
    Suspect {
        /// How many, with or without a position.
        reports: u64,
    },
    /// Reports with no valid time stand on the slider with the report before them.
    #[non_exhaustive]
    Untimed {
        /// How many.
        reports: u64,
    },
    /// Reports with only a time of day, among dated ones, stand on the day of their neighbours.
    #[non_exhaustive]
    Undated {
        /// How many.
        reports: u64,
    },
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |reports| counted(reports, "report");
        match *self {
            Self::Empty => write!(f, "no target was reported, so the map is empty"),
            Self::Thinned { kept, points, kept_tracks, tracks } => {
                write!(f, "thinned to {kept} of {}", counted(points, "point"))?;
                match tracks - kept_tracks {
                    0 if tracks == 0 => Ok(()),
                    0 => write!(f, "; every track is shown"),
                    lost => write!(f, ", which leaves out {lost} of {}", counted(tracks, "track")),
                }
            }
            Self::Unplaced { reports } => write!(f, "not drawn: {} with no valid position", count(reports)),
            Self::Suspect { reports } => {
                write!(f, "{}, drawn as crosses and in no track", counted(reports, "suspect report"))
            }
            Self::Untimed { reports } => {
                write!(f, "{} with no valid time, played with the report before", count(reports))
            }
            Self::Undated { reports } => write!(f, "{} with no date, played on the nearest day", count(reports)),
        }
    }
}

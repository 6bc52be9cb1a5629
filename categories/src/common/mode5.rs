//! Parts of a Mode 5 reply or report. The summaries and codes differ by category, so each has its own.

use asterix_core::prelude::*;

use super::AltitudeResolution;

/// The GNSS altitude in a Mode 5 reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct Mode5Altitude {
    /// The steps in which the aircraft reported it.
    #[asterix(spare = 1)]
    pub res: AltitudeResolution,
    /// Height above the WGS-84 ellipsoid.
    #[asterix(bits = 14, signed, lsb = 25, range = -1000..)]
    pub ga: Feet,
}

/// The replies in which the X pulse was set, as in the expansion fields of CAT021 and CAT048.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Mode5XPulses {
    /// Set in a Mode 5 PIN reply or report.
    #[asterix(spare = 2)]
    pub xp: bool,
    /// Set in an authenticated Mode 5 data reply or report.
    pub x5: bool,
    /// Set in a Mode C reply.
    pub xc: bool,
    /// Set in a Mode 3/A reply.
    pub x3: bool,
    /// Set in a Mode 2 reply.
    pub x2: bool,
    /// Set in a Mode 1 reply.
    pub x1: bool,
}

/// How accurate a Mode 5 transponder says that its position is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Mode5FigureOfMerit {
    /// The figure of merit, as the transponder gave it.
    #[asterix(spare = 3, bits = 5)]
    pub fom: u8,
}

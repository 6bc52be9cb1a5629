//! Who sent a record, and which track it belongs to.

use core::fmt;
use core::str::FromStr;

use asterix_core::ParseError;
use asterix_core::prelude::*;

/// The system that sent a record: item 010 of every category. Displays as, and parses from, `25/201`.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[asterix(octets = 2)]
pub struct DataSource {
    /// System area code.
    pub sac: u8,
    /// System identification code.
    pub sic: u8,
}

impl fmt::Display for DataSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.sac, self.sic)
    }
}

impl FromStr for DataSource {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let parse =
            |(sac, sic): (&str, &str)| Some(Self { sac: sac.trim().parse().ok()?, sic: sic.trim().parse().ok()? });
        text.split_once('/')
            .and_then(parse)
            .ok_or(ParseError::new("SAC and SIC as numbers from 0 to 255, such as 25/201"))
    }
}

/// A track's number in its sensor's track file.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[asterix(octets = 2)]
pub struct TrackNumber {
    /// The number.
    #[asterix(spare = 4, bits = 12)]
    pub trn: u16,
}

impl TrackNumber {
    /// The track with this number, which has to fit 12 bits.
    pub const fn new(trn: u16) -> Self {
        Self { trn }
    }
}

/// One of the two processing chains of a redundant system.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum Chain {
    /// Chain 1.
    #[default]
    One = 0,
    /// Chain 2.
    Two = 1,
}

//! What all categories have in common, found by layout so that a user's own category is served too.

use std::fmt;

use asterix_core::layout::{ElementKind, Layout};
use asterix_core::{Edition, RawRecord, Value, View};

/// The system that sent a record: the SAC and SIC of item 010. Displays as `25/201`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Source {
    /// System area code.
    pub sac: u8,
    /// System identification code.
    pub sic: u8,
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.sac, self.sic)
    }
}

impl Source {
    fn from_octets(octets: &[u8]) -> Option<Self> {
        octets.first_chunk().map(|&[sac, sic]| Self { sac, sic })
    }
}

/// Where an edition's records have item 010.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum SourceItem {
    #[default]
    Nowhere,
    /// At FRN 1, where it can be read even if the rest of the record cannot.
    First,
    Later,
}

impl SourceItem {
    pub fn of(edition: Edition) -> Self {
        let uap = match edition.layout() {
            Layout::Profiles(profiles) => profiles.cases.first().map_or(edition.layout(), |case| case.layout),
            uap => uap,
        };
        let item = uap.fields().iter().find(|item| item.name == "010" && item.layout.bits() == Some(16));
        item.map_or(Self::Nowhere, |item| if item.position == 1 { Self::First } else { Self::Later })
    }

    #[inline(always)]
    pub fn read(self, record: &RawRecord<'_>) -> Option<Source> {
        match self {
            Self::Nowhere => None,
            Self::First => leading_source(record.octets()),
            Self::Later => Source::from_octets(record.view().get("010")?.octets()),
        }
    }
}

/// The FSPEC at the start of a record, or all of `record` if it never ends.
#[inline]
pub(crate) fn fspec(record: &[u8]) -> &[u8] {
    record.iter().position(|octet| octet & 1 == 0).map_or(record, |last| &record[..=last])
}

/// How many items the FSPEC at the start of a record announces.
pub(crate) fn item_count(record: &[u8]) -> u32 {
    fspec(record).iter().map(|octet| (octet >> 1).count_ones()).sum()
}

/// FRN 1 of a record, taken as a source.
#[inline(always)]
pub(crate) fn leading_source(record: &[u8]) -> Option<Source> {
    Source::from_octets(&record[fspec(record).len()..]).filter(|_| record[0] & 0x80 != 0)
}

/// Whether a layout is a time of day: 24 bits of 1/128 s.
pub fn is_time_of_day(layout: &Layout) -> bool {
    matches!(layout, Layout::Element(time) if (time.kind, time.bits, time.unit, time.lsb.denominator) == (ElementKind::Quantity, 24, "s", 128))
}

/// The first item of a record that is a time of day, in seconds since midnight.
pub fn time_of_day(record: View<'_>) -> Option<f64> {
    let Value::Fields(mut items) = record.value() else { return None };
    match items.find(|(item, _)| is_time_of_day(item.layout))?.1.value() {
        Value::Quantity(seconds) => Some(seconds),
        _ => None,
    }
}

//! Items past the end of a UAP: how they are told from the known ones, and put back.

use alloc::format;
use alloc::vec::Vec;
use core::fmt;

use super::encode_error::EncodeError;
use super::fault::EncodeErrorKind;
use super::measure;
use super::path::{FieldPath, Root};
use super::text::Text;
use super::validate::Finding;
use crate::layout::chain::skip_chain;
use crate::layout::rules::{Catalogued, Severity};
use crate::layout::{Compound, Layout};

/// The highest FRN that the FSPEC of a full block could set.
const MAX_FRN: u32 = 7 * u16::MAX as u32;

/// The items that a newer edition added at the end of the UAP. Displays as `FRN 14, 15: CAFE`.
///
/// A category with [one record a block](crate::reference#reads-and-one_per_block) may grow in that way (ASTERIX Part 1,
/// 4.3.6.5), as the end of the block shows where the record ends. Where one such item ends and the next starts is not known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NewerItems {
    /// Rising, not empty, and no more than there are octets.
    frns: Vec<u32>,
    octets: Vec<u8>,
}

impl NewerItems {
    /// Their field reference numbers, rising.
    pub fn frns(&self) -> &[u32] {
        &self.frns
    }

    /// The octets of all of them, back to back.
    pub fn octets(&self) -> &[u8] {
        &self.octets
    }

    /// Items that come from elsewhere than a record, or else why no record could hold them.
    #[cfg(any(feature = "json", feature = "serde"))]
    pub(crate) fn new(frns: Vec<u32>, octets: Vec<u8>) -> Result<Self, &'static str> {
        if frns.is_empty() || !frns.is_sorted_by(|before, after| before < after) {
            return Err("needs one FRN or more, in rising order");
        }
        if octets.len() < frns.len() {
            return Err("has fewer octets than FRNs");
        }
        Ok(Self { frns, octets })
    }

    /// Takes apart a record that fills `record`: into one with only the known items, and the others.
    pub(crate) fn split(layout: &Layout, record: &[u8]) -> Option<(Vec<u8>, Self)> {
        let Parts { fspec, known, newer, last_known } = Parts::of(layout, record)?;
        let mut known_record = fspec_of(frns_of(fspec).take_while(|&frn| frn <= last_known));
        known_record.extend_from_slice(known);
        let frns = frns_of(fspec).skip_while(|&frn| frn <= last_known).collect();
        Some((known_record, Self { frns, octets: newer.to_vec() }))
    }

    /// Whether `record` is one record that ends in such items.
    #[cold]
    pub(crate) fn are_in(layout: &Layout, record: &[u8]) -> bool {
        Parts::of(layout, record).is_some()
    }

    /// The encoded record `known` with these items added.
    pub(crate) fn join(
        &self,
        category: u8,
        catalogued: Catalogued,
        layout: &Layout,
        known: &[u8],
    ) -> Result<Vec<u8>, EncodeError> {
        let refuse = |message: fmt::Arguments<'_>| {
            Err(EncodeError::new(EncodeErrorKind::NewerItems, Root::Category(category), message))
        };
        if !catalogued.one_per_block {
            return refuse(format_args!("only a category with one record a block can have newer items"));
        }
        let (first, last) = (self.frns[0], self.frns[self.frns.len() - 1]);
        let last_known = uap_of(layout, known).map_or(0, last_frn);
        if first <= last_known {
            return refuse(format_args!("FRN {first} is not newer; the UAP goes up to FRN {last_known}"));
        }
        if last > MAX_FRN {
            return refuse(format_args!("FRN {last} needs a longer FSPEC than a block holds"));
        }
        let (fspec, items) = known.split_at(skip_chain(known, 0, 1).unwrap_or(0));
        let record = [&fspec_of(frns_of(fspec).chain(self.frns.iter().copied())), items, &self.octets].concat();
        if !Self::are_in(layout, &record) {
            return refuse(format_args!("newer items need the item that selects the UAP"));
        }
        Ok(record)
    }

    /// What validation says of them.
    pub(crate) fn finding(&self, category: u8) -> Finding {
        let found = match self.frns.len() - 1 {
            0 => format!("FRN {}", self.frns[0]),
            more => format!("FRN {} and {more} more", self.frns[0]),
        };
        Finding {
            severity: Severity::Warning,
            path: FieldPath::new(Root::Category(category)),
            message: "items of a newer edition, which this one does not define".into(),
            found: Some(found),
        }
    }
}

impl fmt::Display for NewerItems {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, frn) in self.frns.iter().enumerate() {
            write!(f, "{}{frn}", if index == 0 { "FRN " } else { ", " })?;
        }
        write!(f, ": {}", Text::hex(&self.octets))
    }
}

/// A record that sets FRNs past the end of its UAP.
struct Parts<'a> {
    fspec: &'a [u8],
    known: &'a [u8],
    newer: &'a [u8],
    last_known: u32,
}

impl<'a> Parts<'a> {
    /// `None` unless every FRN up to the end of the UAP can be framed, and an octet is left for each one after it.
    fn of(layout: &Layout, record: &'a [u8]) -> Option<Self> {
        let uap = uap_of(layout, record)?;
        let (fspec, last_known) = (&record[..skip_chain(record, 0, 1)?], last_frn(uap));
        let (mut end, mut newer_count) = (fspec.len(), 0);
        for frn in frns_of(fspec) {
            if frn > last_known {
                newer_count += 1;
            } else {
                let item = uap.fields.iter().find(|item| item.position == frn)?;
                end = measure::end(item.layout, &mut { record }, end).ok()?;
            }
        }
        let (known, newer) = (&record[fspec.len()..end], &record[end..]);
        (1..=newer.len()).contains(&newer_count).then_some(Self { fspec, known, newer, last_known })
    }
}

fn uap_of<'l>(layout: &'l Layout, mut record: &[u8]) -> Option<&'l Compound> {
    match layout {
        Layout::Compound(uap) => Some(uap),
        Layout::Profiles(profiles) => uap_of(profiles.choose(&mut record, 0).ok()?.layout, record),
        _ => None,
    }
}

fn last_frn(uap: &Compound) -> u32 {
    uap.fields.last().map_or(0, |item| item.position).max(uap.rules.map_or(0, |rules| rules.rfs))
}

fn frns_of(fspec: &[u8]) -> impl Iterator<Item = u32> {
    (0u32..).zip(fspec).flat_map(|(index, octet)| {
        (0..7).filter(move |bit| octet << bit & 0x80 != 0).map(move |bit| index * 7 + bit + 1)
    })
}

/// The shortest FSPEC that sets `frns`, which rise.
fn fspec_of(frns: impl Iterator<Item = u32>) -> Vec<u8> {
    let mut fspec = alloc::vec![1];
    for index in frns.map(|frn| frn as usize - 1) {
        fspec.resize(index / 7 + 1, 1);
        fspec[index / 7] |= 0x80 >> (index % 7);
    }
    let last = fspec.len() - 1;
    fspec[last] &= !1;
    fspec
}

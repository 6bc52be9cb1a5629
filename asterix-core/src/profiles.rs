//! Chooses among the UAPs of a record.

use crate::codec::bits::extract;
use crate::codec::writer::{Refusal, Writer};
use crate::define::check::find;
use crate::error::DecodeErrorKind;
use crate::layout::{Element, ElementKind, Field, Layout, Profiles};
use crate::measure::{self, Stop, Supply};

/// Where a code stands in a record.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Selector {
    pub frn: u32,
    /// Bits from the start of the item.
    pub offset: u32,
    pub bits: u32,
}

impl Selector {
    /// The first name of a path, and the rest.
    pub(crate) const fn split(path: &str) -> (&str, &str) {
        let mut index = 0;
        while index < path.len() {
            if path.as_bytes()[index] == b'/' {
                return (path.split_at(index).0, path.split_at(index + 1).1);
            }
            index += 1;
        }
        (path, "")
    }

    /// Finds a code that is there whenever its item is.
    pub(crate) const fn find(record: &Layout, path: &str) -> Option<Self> {
        let (name, mut rest) = Self::split(path);
        let Some(item) = find(record.fields(), name) else { return None };
        let (mut layout, mut offset) = (item.layout, 0);
        while !rest.is_empty() {
            let (name, more) = Self::split(rest);
            let Some(field) = find(layout.fields(), name) else { return None };
            match layout {
                Layout::Group(_) => {}
                Layout::Extended(extended) if field.position < extended.ends[0] * 8 => {}
                _ => return None,
            }
            (layout, offset, rest) = (field.layout, offset + field.position, more);
        }
        match layout {
            Layout::Element(Element {
                kind: ElementKind::Flag | ElementKind::Integer | ElementKind::Table,
                bits,
                signed: false,
                ..
            }) => Some(Self { frn: item.position, offset, bits: *bits }),
            _ => None,
        }
    }
}

impl Profiles {
    /// The UAP of the record at `at`. Without the selecting item, only the items that all UAPs share can be read.
    pub(crate) fn choose(&self, supply: &mut impl Supply, at: usize) -> Result<&'static Field, Stop> {
        let first = &self.cases[0];
        let Layout::Compound(shared) = first.layout else { return Ok(first) };
        let (word, mut end) = measure::presence_bits(shared, supply, at).map(|bits| (bits.word, bits.end))?;
        let Selector { frn, offset, bits } = self.selector;
        let bit = shared.presence.bit(frn);
        let unselected = |offset| Stop::new(DecodeErrorKind::NoProfile { select: self.select }, offset);
        if word & bit == 0 {
            return if word & (bit - 1) == 0 { Ok(first) } else { Err(unselected(at)) };
        }
        for item in
            shared.fields.iter().filter(|item| item.position <= frn && word & shared.presence.bit(item.position) != 0)
        {
            let start = end;
            end = measure::end(item.layout, supply, start).map_err(|stop| stop.within(item))?;
            if item.position == frn {
                let code = extract(supply.through(end), start * 8 + offset as usize, bits);
                return self
                    .cases
                    .iter()
                    .find(|case| u64::from(case.position) == code)
                    .ok_or_else(|| unselected(start));
            }
        }
        Ok(first)
    }
}

/// The `case` of the UAP that the record at `at` uses.
pub fn select(profiles: &Profiles, mut octets: &[u8], at: usize) -> Option<u32> {
    Some(profiles.choose(&mut octets, at).ok()?.position)
}

/// Refuses the record written from `start` if it would be read with another UAP than `case`.
pub fn confirm(profiles: &Profiles, case: u32, start: usize, out: &mut Writer<'_>) {
    if out.since(start).is_some_and(|record| select(profiles, record, 0) != Some(case)) {
        out.refuse_at(start, Refusal::WrongProfile);
    }
}

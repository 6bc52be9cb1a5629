//! Finds where a value ends by its layout, or why it cannot be framed.

use super::path::Step;
use super::stop::{DecodeErrorKind as Kind, Stop};
use crate::layout::bits::extract;
use crate::layout::selector::Selector;
use crate::layout::{Choice, Compound, Extended, Field, Layout, List, Profiles, Sequence};

/// Octets that may have to be fetched.
pub(crate) trait Supply {
    /// All octets so far, which reach `end` unless the input stops before it.
    fn through(&mut self, end: usize) -> &[u8];
}

impl Supply for &[u8] {
    fn through(&mut self, _: usize) -> &[u8] {
        self
    }
}

/// Where the value that starts at `at` ends.
pub(crate) fn end(layout: &Layout, supply: &mut impl Supply, at: usize) -> Result<usize, Stop> {
    match layout {
        Layout::Element(_) | Layout::Group(_) | Layout::Tagged(_) | Layout::Array(_) | Layout::Invalid => {
            let octets = layout.bits().unwrap_or(0).div_ceil(8) as usize;
            need(supply, at, octets)
                .map(<[u8]>::len)
                .map(|len| at + len)
                .map_err(|stop| blame_cut_field(layout.fields(), stop))
        }
        Layout::Extended(extended) => extended_end(extended, supply, at),
        Layout::List(list) => list_end(list, supply, at),
        Layout::Chunks(chunks) => {
            let count = usize::from(need(supply, at, 1)?[0]);
            Ok(at + need(supply, at, 1 + count * chunks.octets as usize)?.len())
        }
        Layout::Compound(compound) => compound_end(compound, supply, at),
        Layout::Profiles(profiles) => end(profiles.choose(supply, at)?.layout, supply, at),
        Layout::Explicit(content) => explicit_end(content, supply, at),
        Layout::Sequence(sequence) => sequence_end(sequence, supply, at),
        Layout::Choice(choice) => end(chosen_case(choice, supply, at)?, supply, at),
        Layout::Rest(element) => rest_end(element, supply, at),
        Layout::Octets(_) | Layout::Characters => Ok(supply.through(at).len().max(at)),
        Layout::Foreign(foreign) => {
            let mut needed = 0;
            loop {
                need(supply, at, needed)?;
                let octets = &supply.through(at)[at..];
                match (foreign.measure)(octets) {
                    Ok(len) => return Ok(at + len),
                    Err(Some(least)) => needed = least.max(octets.len() + 1),
                    Err(None) => return Err(Stop::new(Kind::Content, at)),
                }
            }
        }
    }
}

/// Whether `octets` are one value of `layout`, with nothing left over.
pub(crate) fn fits_exactly(layout: &Layout, mut octets: &[u8]) -> bool {
    end(layout, &mut octets, 0).is_ok_and(|end| end == octets.len())
}

fn need(supply: &mut impl Supply, at: usize, needed: usize) -> Result<&[u8], Stop> {
    let octets = supply.through(at + needed);
    let found = octets.len().saturating_sub(at);
    octets.get(at..at + needed).ok_or_else(|| Stop::new(Kind::Truncated { needed, found }, at))
}

/// Names the first field that the octets do not cover.
fn blame_cut_field(fields: &[Field], stop: Stop) -> Stop {
    let Kind::Truncated { found: found @ 1.., .. } = stop.kind else { return stop };
    match fields.iter().find(|field| (field.position + field.layout.bits().unwrap_or(0)) as usize > found * 8) {
        Some(field) => stop.within(field),
        None => stop,
    }
}

/// Whether the last of `len` octets from `at` has its FX bit set.
fn continues(supply: &mut impl Supply, at: usize, len: usize) -> Result<bool, Stop> {
    Ok(need(supply, at, len)?.last().is_some_and(|last| last & 1 == 1))
}

fn extended_end(extended: &Extended, supply: &mut impl Supply, at: usize) -> Result<usize, Stop> {
    for &len in extended.ends {
        if !continues(supply, at, len as usize)? {
            return Ok(at + len as usize);
        }
    }
    let mut len = extended.declared_octets();
    while extended.open && continues(supply, at, len)? {
        len += extended.unknown_octets as usize;
    }
    Ok(at + len)
}

fn list_end(list: &List, supply: &mut impl Supply, at: usize) -> Result<usize, Stop> {
    let size = list.element.bits().map(|bits| (bits + u32::from(list.chained)) as usize / 8);
    if let (true, Some(size)) = (list.chained, size) {
        let mut len = size;
        while continues(supply, at, len)? {
            len += size;
        }
        return Ok(at + len);
    }
    let count = usize::from(need(supply, at, 1)?[0]);
    match size {
        Some(size) => Ok(at + need(supply, at, 1 + count * size)?.len()),
        None => (0..count)
            .try_fold(at + 1, |at, index| end(list.element, supply, at).map_err(|stop| stop.after(Step::Index(index)))),
    }
}

fn rest_end(element: &Layout, supply: &mut impl Supply, mut at: usize) -> Result<usize, Stop> {
    let (len, mut index) = (supply.through(at).len(), 0);
    while at < len {
        // A deku type that takes no octet would never reach the end.
        let next =
            end(element, supply, at).and_then(|end| if end > at { Ok(end) } else { Err(Stop::new(Kind::Content, at)) });
        (at, index) = (next.map_err(|stop| stop.after(Step::Index(index)))?, index + 1);
    }
    Ok(at)
}

fn sequence_end(sequence: &Sequence, supply: &mut impl Supply, at: usize) -> Result<usize, Stop> {
    sequence.runs().try_fold(at, |at, run| {
        need(supply, at, run.octets).map_err(|stop| match (stop.kind, run.packed.first()) {
            (Kind::Truncated { found: 0, .. }, Some(first)) => stop.within(first),
            _ => blame_cut_field(run.packed, stop),
        })?;
        let after = at + run.octets;
        run.then.map_or(Ok(after), |part| end(part.layout, supply, after).map_err(|stop| stop.within(part)))
    })
}

/// The sequence that the code at `at` selects.
fn chosen_case(choice: &Choice, supply: &mut impl Supply, at: usize) -> Result<&'static Layout, Stop> {
    let chosen = need(supply, at, choice.code_bits().div_ceil(8) as usize).and_then(|octets| {
        let code = choice.code_at(octets, 0);
        choice.case_for(code).ok_or_else(|| Stop::new(Kind::UnknownCase { code }, at))
    });
    chosen.map_err(|stop| stop.within(choice.code))
}

/// The presence bits of a compound item or record.
pub(crate) struct PresenceBits {
    /// The first eight octets, without their FX bits.
    pub word: u64,
    pub end: usize,
    /// The lowest number that is set and not declared, and the offset of its octet.
    unknown: Option<(u32, usize)>,
}

pub(crate) fn presence_bits(compound: &Compound, supply: &mut impl Supply, at: usize) -> Result<PresenceBits, Stop> {
    let chained = compound.presence.octets == 0;
    let mut bits = PresenceBits { word: 0, end: at, unknown: None };
    for index in 0u32.. {
        let len = index as usize + 1;
        let octet = match need(supply, at, len.max(compound.presence.octets as usize)) {
            Ok(octets) => octets[index as usize],
            Err(stop) if compound.rules.is_some() => return Err(stop.after(Step::Fspec)),
            Err(stop) => return Err(stop),
        };
        let set = u64::from(octet & !u8::from(chained)) << 56;
        let shift = index.saturating_mul(8);
        let unknown = set & !compound.presence.known.unbounded_shl(shift);
        if unknown != 0 && bits.unknown.is_none() {
            let number = index.saturating_mul(8 - u32::from(chained)).saturating_add(unknown.leading_zeros() + 1);
            bits.unknown = Some((number, bits.end));
        }
        bits.word |= set.unbounded_shr(shift);
        bits.end += 1;
        if if chained { octet & 1 == 0 } else { index + 1 == compound.presence.octets } {
            break;
        }
    }
    Ok(bits)
}

fn compound_end(compound: &Compound, supply: &mut impl Supply, at: usize) -> Result<usize, Stop> {
    let bits = presence_bits(compound, supply, at)?;
    if let Some((number, offset)) = bits.unknown {
        let kind = match compound.rules {
            Some(rules) if rules.rfs == number => Kind::RandomFieldSequencing { frn: number },
            Some(_) => Kind::UnknownFrn { frn: number },
            None => Kind::UnknownSubfield { number },
        };
        return Err(Stop::new(kind, offset));
    }
    let mut present = compound.fields.iter().filter(|field| bits.word & compound.presence.bit(field.position) != 0);
    present.try_fold(bits.end, |at, field| end(field.layout, supply, at).map_err(|stop| stop.within(field)))
}

fn explicit_end(content: &Layout, supply: &mut impl Supply, at: usize) -> Result<usize, Stop> {
    let len = usize::from(need(supply, at, 1)?[0]);
    if len == 0 {
        return Err(Stop::new(Kind::ZeroLength, at));
    }
    need(supply, at, len)?;
    let mut octets = &supply.through(at + len)[..at + len];
    match end(content, &mut octets, at + 1)? {
        end if end == at + len => Ok(end),
        end => Err(Stop::new(Kind::Trailing { octets: at + len - end }, end)),
    }
}

impl Profiles {
    /// The UAP of the record at `at`. Without the selecting item, only the items that all UAPs share can be read.
    pub(crate) fn choose(&self, supply: &mut impl Supply, at: usize) -> Result<&'static Field, Stop> {
        let first = &self.cases[0];
        let Layout::Compound(shared) = first.layout else { return Ok(first) };
        let (word, mut end) = presence_bits(shared, supply, at).map(|bits| (bits.word, bits.end))?;
        let Selector { frn, offset, bits } = self.selector;
        let bit = shared.presence.bit(frn);
        let unselected = |offset| Stop::new(Kind::NoProfile { select: self.select }, offset);
        if word & bit == 0 {
            return if word & (bit - 1) == 0 { Ok(first) } else { Err(unselected(at)) };
        }
        for item in
            shared.fields.iter().filter(|item| item.position <= frn && word & shared.presence.bit(item.position) != 0)
        {
            let start = end;
            end = self::end(item.layout, supply, start).map_err(|stop| stop.within(item))?;
            if item.position == frn {
                let code = extract(supply.through(end), start * 8 + offset as usize, bits);
                return self.case_for(code).ok_or_else(|| unselected(start));
            }
        }
        Ok(first)
    }
}

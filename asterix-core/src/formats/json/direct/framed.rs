//! Reads values of whole octets, and writes their FX bits, REP, length and presence octets.

use alloc::vec::Vec;

use super::fixed::ItemBits;
use super::tokens::Cursor;
use crate::by_layout::fault::Refusal;
use crate::formats::tree::push_hex_pairs;
use crate::layout::{Choice, Chunks, Compound, Extended, Field, Layout, List, Sequence};

/// Each method takes a value, and appends its octets.
impl<const SPACED: bool> Cursor<'_, SPACED> {
    pub(super) fn value(&mut self, layout: &Layout, out: &mut Vec<u8>) -> Option<()> {
        match layout {
            Layout::Element(_) | Layout::Group(_) | Layout::Tagged(_) | Layout::Array(_) => {
                let (octets, mut bits) = (layout.bits()?.div_ceil(8), ItemBits::default());
                self.fixed(layout, 0, &mut bits)?;
                bits.append(octets, out)
            }
            Layout::Extended(extended) => self.extended(extended, out),
            Layout::List(list) => self.list(list, out),
            Layout::Chunks(chunks) => self.chunks(*chunks, out),
            Layout::Compound(compound) => self.compound(compound, out),
            Layout::Sequence(sequence) => self.sequence(sequence, out),
            Layout::Choice(choice) => self.choice(choice, out),
            Layout::Rest(element) => self.rest(element, out),
            Layout::Characters => self.string().map(|text| out.extend_from_slice(text)),
            Layout::Explicit(content) => self.explicit(content, out),
            Layout::Octets(None) => push_hex_pairs(self.string()?, out),
            // A string may be the known content, or hex in its place. The general way tells which.
            Layout::Octets(Some(_)) if self.0.first() == Some(&b'"') => None,
            Layout::Octets(Some(known)) => self.value(known, out),
            // A later key chooses the UAP, and only another codec can check foreign octets.
            Layout::Profiles(_) | Layout::Foreign(_) | Layout::Invalid => None,
        }
    }

    /// The length octet is filled in once the content has been written.
    #[inline(always)]
    fn explicit(&mut self, content: &Layout, out: &mut Vec<u8>) -> Option<()> {
        let start = out.len();
        out.push(0);
        self.value(content, out)?;
        out[start] = (out.len() - start).try_into().ok()?;
        Some(())
    }

    /// Sets the FX bit of each part up to that of the last member, whose fields must all be given.
    fn extended(&mut self, extended: &Extended, out: &mut Vec<u8>) -> Option<()> {
        let mut bits = ItemBits::default();
        let (given, absent) = extended.fields.split_at(self.members(extended.fields, 0, &mut bits)?);
        for &end in extended.ends {
            if given.last()?.position < end * 8 {
                let is_whole = absent.first().is_none_or(|next| next.position >= end * 8);
                return is_whole.then(|| bits.append(end, out))?;
            }
            bits.set(1, end * 8 - 1, 1)?;
        }
        None
    }

    fn chunks(&mut self, chunks: Chunks, out: &mut Vec<u8>) -> Option<()> {
        let start = out.len();
        out.push(0);
        if chunks.is_text {
            out.extend_from_slice(self.string()?);
        } else {
            push_hex_pairs(self.long_string()?, out)?;
        }
        out[start] = Refusal::count_chunks(out.len() - start - 1, chunks.octets).ok()?;
        Some(())
    }

    /// After each element, it sets that one's FX bit if another follows, or else counts it in REP.
    fn list(&mut self, list: &List, out: &mut Vec<u8>) -> Option<()> {
        let start = out.len();
        out.extend((!list.chained).then_some(0));
        self.skip("[")?;
        if !list.chained && self.skip("]").is_some() {
            return Some(());
        }
        loop {
            self.value(list.element, out)?;
            let is_last = self.skip(",").map(Self::space).is_none();
            if list.chained {
                *out.last_mut()? |= u8::from(!is_last);
            } else {
                out[start] = out[start].checked_add(1)?;
            }
            if is_last {
                return self.skip("]").map(drop);
            }
        }
    }

    #[inline(never)]
    fn rest(&mut self, element: &Layout, out: &mut Vec<u8>) -> Option<()> {
        if self.skip("[")?.skip("]").is_some() {
            return Some(());
        }
        loop {
            self.value(element, out)?;
            if self.skip(",").map(Self::space).is_none() {
                return self.skip("]").map(drop);
            }
        }
    }

    #[inline(never)]
    fn sequence(&mut self, sequence: &Sequence, out: &mut Vec<u8>) -> Option<()> {
        let is_first = |part: &Field| core::ptr::eq(part, sequence.fields.as_ptr());
        for run in sequence.runs() {
            let mut bits = ItemBits::default();
            for part in run.packed {
                self.key(&part.key, is_first(part))?.fixed(part.layout, part.position, &mut bits)?;
            }
            bits.append(run.octets as u32, out)?;
            if let Some(part) = run.then {
                self.key(&part.key, is_first(part))?.value(part.layout, out)?;
            }
        }
        self.skip("}").map(drop)
    }

    /// Looks ahead at the code, which is the first member.
    #[inline(never)]
    fn choice(&mut self, choice: &Choice, out: &mut Vec<u8>) -> Option<()> {
        let code = Self(self.0).key(&choice.code.key, true)?.integer()?;
        self.value(choice.case_for(code.try_into().ok()?)?, out)
    }

    /// The presence octets come first, and are known only at the end. So it sets aside the most that there can be, and
    /// gives back those that are not needed.
    fn compound(&mut self, compound: &Compound, out: &mut Vec<u8>) -> Option<()> {
        let (start, most) = (out.len(), compound.presence.on_the_wire(compound.presence.known).1);
        ItemBits::default().append(most as u32, out)?;
        let (word, len) = compound.presence.on_the_wire(self.subfields(compound, out)?);
        out[start..].iter_mut().zip(word.to_be_bytes()).take(len).for_each(|(place, octet)| *place = octet);
        if len < most {
            out.drain(start + len..start + most);
        }
        Some(())
    }

    /// Takes an object whose members are in wire order, and gives their presence bits.
    #[inline(always)]
    fn subfields(&mut self, compound: &Compound, out: &mut Vec<u8>) -> Option<u64> {
        let (mut later_fields, mut word) = (compound.fields.iter(), 0);
        // The opening brace is taken with the first key.
        while self.skip(if word == 0 { "{}" } else { "}" }).is_none() {
            let text = self.before_key();
            let field = later_fields.find(|field| field.key.follows(text))?;
            self.key(&field.key, word == 0)?.value(field.layout, out)?;
            word |= compound.presence.bit(field.position);
        }
        Some(word)
    }
}

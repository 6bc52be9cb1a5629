//! Encodes a line in one pass, if it is laid out as we write it: keys in wire order, no escapes, and no white space but
//! for one after a comma or colon, as Python puts it.
//!
//! Anything else, and anything wrong, gives `None`. The line then goes the general way, which also explains errors.

use alloc::vec::Vec;

use crate::blocks::catalog::Catalog;
use crate::by_layout::fault::Refusal;
use crate::formats::tree::push_hex_pairs;
use crate::layout::bits::{limits, mask};
use crate::layout::key::Key;
use crate::layout::{Chunks, Compound, Element, ElementKind, Extended, Field, Layout, List};

/// Appends the octets of a line's items, and gives its `cat` and `block`.
pub(super) fn encode(line: &str, catalog: &Catalog, out: &mut Vec<u8>) -> Option<(u8, Option<u64>)> {
    match line.as_bytes().strip_prefix(b"{\"cat\":")? {
        [b' ', rest @ ..] => Cursor::<true>(rest).line(catalog, out),
        rest => Cursor::<false>(rest).line(catalog, out),
    }
}

/// The bits of a fixed or extended item of up to 32 octets.
#[derive(Default)]
struct Bits([u64; 4]);

impl Bits {
    #[inline(always)]
    fn set(&mut self, value: u64, at: u32, width: u32) -> Option<()> {
        let (index, shift, top) = (at as usize / 64, at % 64, value << (64 - width));
        *self.0.get_mut(index)? |= top >> shift;
        if shift + width > 64 {
            *self.0.get_mut(index + 1)? |= top << (64 - shift);
        }
        Some(())
    }

    #[inline(always)]
    fn append(&self, octets: u32, out: &mut Vec<u8>) -> Option<()> {
        let end = out.len() + octets as usize;
        for word in self.0.get(..octets.div_ceil(8) as usize)? {
            out.extend_from_slice(&word.to_be_bytes());
        }
        out.truncate(end);
        Some(())
    }
}

/// The text that is left. If it is `SPACED`, a space may follow each comma and colon.
struct Cursor<'a, const SPACED: bool>(&'a [u8]);

impl<'a, const SPACED: bool> Cursor<'a, SPACED> {
    /// Takes a line from the value of its `cat`.
    fn line(mut self, catalog: &Catalog, out: &mut Vec<u8>) -> Option<(u8, Option<u64>)> {
        let category = self.integer()?.try_into().ok()?;
        let edition = if self.line_key("\"edition\":").is_some() {
            let name = self.string()?;
            *catalog.editions_of(category).iter().find(|edition| edition.name().as_bytes() == name)?
        } else {
            catalog.get(category)?
        };
        let block = match self.line_key("\"block\":") {
            Some(block) => Some(block.integer()?.try_into().ok()?),
            None => None,
        };
        self.line_key("\"items\":")?.value(edition.layout(), out)?;
        if self.line_key("\"time\":").is_some() {
            self.number()?;
        }
        if self.line_key("\"src\":").is_some() {
            self.string()?;
            self.line_key("\"dst\":")?.string()?;
        }
        if self.line_key("\"time_of_day\":").is_some() {
            self.number()?;
        }
        (self.0 == b"}").then_some((category, block))
    }

    /// Takes a comma and `key`, if they come next.
    #[inline(always)]
    fn line_key(&mut self, key: &str) -> Option<&mut Self> {
        self.0 = Self(self.0).skip(",")?.space().skip(key)?.space().0;
        Some(self)
    }

    #[inline(always)]
    fn space(&mut self) -> &mut Self {
        if SPACED {
            self.skip(" ");
        }
        self
    }

    /// The text from the last octet before the next key: a comma, a brace or a space.
    #[inline(always)]
    fn before_key(&self) -> &'a [u8] {
        match self.0 {
            [_, rest @ ..] if SPACED && rest.first() == Some(&b' ') => rest,
            all => all,
        }
    }

    #[inline(always)]
    fn skip(&mut self, expected: &str) -> Option<&mut Self> {
        self.0 = self.0.strip_prefix(expected.as_bytes())?;
        Some(self)
    }

    /// Takes `key` if it comes next, after the brace of the `first` member or else a comma.
    #[inline(always)]
    fn key(&mut self, key: &Key, first: bool) -> Option<&mut Self> {
        let text = self.before_key();
        (*self.0.first()? == if first { b'{' } else { b',' } && key.follows(text)).then_some(())?;
        self.0 = text.get(key.len.into()..)?;
        Some(self.space())
    }

    /// Takes digits onto the end of `value`, and gives it with their number.
    #[inline(always)]
    fn digits(&mut self, mut value: u64) -> (u64, usize) {
        let mut rest = self.0;
        while let [digit @ b'0'..=b'9', more @ ..] = rest {
            (value, rest) = (value.wrapping_mul(10).wrapping_add((digit - b'0').into()), more);
        }
        (value, core::mem::replace(&mut self.0, rest).len() - rest.len())
    }

    /// The sign, value and length of what stands before a number's point. JSON allows no leading zero.
    #[inline(always)]
    fn whole_part(&mut self) -> Option<(bool, u64, usize)> {
        let negative = self.skip("-").is_some();
        let first = *self.0.first()?;
        let (value, count) = self.digits(0);
        (count == 1 || ((2..=18).contains(&count) && first != b'0')).then_some((negative, value, count))
    }

    #[inline(always)]
    fn integer(&mut self) -> Option<i64> {
        self.whole_part().map(|(negative, value, _)| if negative { -(value as i64) } else { value as i64 })
    }

    #[inline(always)]
    fn number(&mut self) -> Option<f64> {
        const POWERS: [f64; 20] = [
            1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
            1e19,
        ];
        let start = self.0;
        let (negative, whole, count) = self.whole_part()?;
        let (digits, places) = match self.skip(".") {
            Some(fraction) => Some(fraction.digits(whole)).filter(|(_, places)| *places > 0)?,
            None => (whole, 0),
        };
        if count + places > 19 || matches!(self.0, [b'e' | b'E', ..]) {
            let (value, rest) = unusual_number(start)?;
            self.0 = rest;
            return Some(value);
        }
        let value = digits as f64 / POWERS.get(places)?;
        Some(if negative { -value } else { value })
    }

    fn string(&mut self) -> Option<&'a [u8]> {
        let len = self.skip("\"")?.0.iter().position(|octet| matches!(octet, b'"' | b'\\' | ..b' ' | 0x7F..))?;
        let content = self.0.split_off(..len)?;
        self.skip("\"").map(|_| content)
    }

    #[inline(always)]
    fn element(&mut self, element: &Element, at: u32, bits: &mut Bits) -> Option<()> {
        let steps = match (element.kind, self.0) {
            (ElementKind::Flag, [digit @ (b'0' | b'1'), rest @ ..]) => {
                self.0 = rest;
                return bits.set((digit - b'0').into(), at, 1);
            }
            (ElementKind::Flag | ElementKind::Integer | ElementKind::Table, _) => self.integer()?,
            (ElementKind::Quantity, _) => element.nearest_steps(self.number()?),
            _ => return self.text(element, at, bits),
        };
        let (least, greatest) = limits(element.bits, element.signed);
        (least..=greatest).contains(&steps).then(|| bits.set(steps as u64 & mask(element.bits), at, element.bits))?
    }

    fn text(&mut self, element: &Element, at: u32, bits: &mut Bits) -> Option<()> {
        let (size, mut fits) =
            (element.kind.character_bits(), element.bits.is_multiple_of(element.kind.character_bits()));
        let put = |index: usize, code: u8| fits &= bits.set(code.into(), at + index as u32 * size, size).is_some();
        element.kind.parse(core::str::from_utf8(self.string()?).ok()?, (element.bits / size) as usize, put)?;
        fits.then_some(())
    }

    /// Takes an object that has the first of `fields`, as many as there are, and gives how many.
    fn members(&mut self, fields: &[Field], at: u32, bits: &mut Bits) -> Option<usize> {
        let mut text = Self(self.0);
        for (index, field) in fields.iter().enumerate() {
            text.key(&field.key, index == 0)?;
            if let Layout::Element(element) = field.layout {
                text.element(element, at + field.position, bits)?;
            } else {
                *self = text;
                self.fixed(field.layout, at + field.position, bits)?;
                text = Self(self.0);
            }
            if let Some(rest) = text.0.strip_prefix(b"}") {
                self.0 = rest;
                return Some(index + 1);
            }
        }
        None
    }

    #[inline(always)]
    fn fixed(&mut self, layout: &Layout, at: u32, bits: &mut Bits) -> Option<()> {
        let fields = match layout {
            Layout::Element(element) => return self.element(element, at, bits),
            Layout::Tagged(tagged) => {
                let tag = Self(self.0).key(&tagged.cases[0].layout.fields()[0].key, true)?.integer()?;
                tagged.cases.get(usize::try_from(tag).ok()?)?.layout.fields()
            }
            group => group.fields(),
        };
        (self.members(fields, at, bits)? == fields.len()).then_some(())
    }

    fn value(&mut self, layout: &Layout, out: &mut Vec<u8>) -> Option<()> {
        let start = out.len();
        match layout {
            Layout::Extended(extended) => self.extended(extended, out),
            Layout::List(list) => self.list(list, out),
            Layout::Chunks(chunks) => self.chunks(*chunks, out),
            Layout::Compound(compound) => self.compound(compound, out),
            Layout::Explicit(content) => {
                out.push(0);
                self.value(content, out)?;
                out[start] = (out.len() - start).try_into().ok()?;
                Some(())
            }
            Layout::Octets(Some(known @ Layout::Compound(_))) => self.value(known, out),
            Layout::Octets(None) => push_hex_pairs(self.string()?, out),
            fixed => {
                let (octets, mut bits) = (fixed.bits()?.div_ceil(8), Bits::default());
                self.fixed(fixed, 0, &mut bits)?;
                bits.append(octets, out)
            }
        }
    }

    fn extended(&mut self, extended: &Extended, out: &mut Vec<u8>) -> Option<()> {
        let mut bits = Bits::default();
        let (given, absent) = extended.fields.split_at(self.members(extended.fields, 0, &mut bits)?);
        for &end in extended.ends {
            if given.last()?.position < end * 8 {
                return absent.first().is_none_or(|next| next.position >= end * 8).then(|| bits.append(end, out))?;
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
            self.hex(out)?;
        }
        out[start] = Refusal::count_chunks(out.len() - start - 1, chunks.octets).ok()?;
        Some(())
    }

    /// Takes a string of hex digits, which may be long enough for a search by words to pay.
    fn hex(&mut self, out: &mut Vec<u8>) -> Option<()> {
        let blocks = self.skip("\"")?.0.as_chunks::<32>().0;
        let clear = blocks.iter().take_while(|block| !block.iter().fold(false, |seen, &octet| seen | (octet == b'"')));
        let passed = 32 * clear.count();
        let len = passed + self.0[passed..].iter().position(|&octet| octet == b'"')?;
        push_hex_pairs(self.0.split_off(..len)?, out)?;
        self.skip("\"").map(drop)
    }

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

    fn compound(&mut self, &Compound { fields, presence, .. }: &Compound, out: &mut Vec<u8>) -> Option<()> {
        // Sets aside the most presence octets that there can be, and gives back those that turn out not to be needed.
        let (start, most, mut word) = (out.len(), presence.on_the_wire(presence.known).1, 0);
        Bits::default().append(most as u32, out)?;
        let mut fields = fields.iter();
        while self.skip(if word == 0 { "{}" } else { "}" }).is_none() {
            let text = self.before_key();
            let field = fields.find(|field| field.key.follows(text))?;
            self.key(&field.key, word == 0)?.value(field.layout, out)?;
            word |= presence.bit(field.position);
        }
        let (word, len) = presence.on_the_wire(word);
        out[start..].iter_mut().zip(word.to_be_bytes()).take(len).for_each(|(place, octet)| *place = octet);
        if len < most {
            out.drain(start + len..start + most);
        }
        Some(())
    }
}

/// The number at the start of `text`, which has an exponent or many digits, and the text after it.
#[cold]
fn unusual_number(text: &[u8]) -> Option<(f64, &[u8])> {
    let len = text.iter().position(|octet| !matches!(octet, b'0'..=b'9' | b'.' | b'e' | b'E' | b'+' | b'-'))?;
    let (number, rest) = text.split_at(len);
    let value: f64 = core::str::from_utf8(number).ok()?.parse().ok()?;
    value.is_finite().then_some((value, rest))
}

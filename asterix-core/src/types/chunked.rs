//! Strings of characters or octets behind a REP octet, which are copied whole.

use alloc::string::String;
use alloc::vec::Vec;

use bytes::Bytes;

use crate::by_layout::fault::Refusal;
use crate::by_type::codec::Codec;
use crate::by_type::spec::Spec;
use crate::by_type::writer::Writer;

/// A type that holds all the chunks of a `rep` field as one value.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot hold the characters or octets behind a REP octet",
    note = "use the `String` of the standard library, `Bytes` or `Vec<u8>`"
)]
pub trait Chunked: Sized {
    /// Whether the octets are Latin-1 characters.
    const IS_TEXT: bool = false;

    /// Makes `slot` hold `octets`, keeping its allocation.
    fn refill(slot: &mut Option<Self>, octets: &[u8]) -> Option<()>;

    /// Writes REP and the chunks.
    fn write(&self, out: &mut Writer<'_>, chunk: u32);

    /// Reads an item or subfield, or clears it if it is absent.
    #[inline]
    fn read_field(slot: &mut Option<Self>, present: bool, input: &mut &[u8], chunk: u32) -> Option<()> {
        if !present {
            *slot = None;
            return Some(());
        }
        let count = usize::from(*input.split_off_first()?);
        Self::refill(slot, input.split_off(..count * chunk as usize)?)
    }

    /// Steps over an item or subfield.
    #[inline(always)]
    fn skip_field(present: bool, octets: &[u8], at: usize, chunk: u32) -> Option<usize> {
        Some(if present { at + 1 + usize::from(*octets.get(at)?) * chunk as usize } else { at })
    }

    /// Reads an item if it is picked, or else steps over it.
    #[inline(always)]
    fn pick_field(
        slot: &mut Option<Self>,
        is_picked: bool,
        present: bool,
        octets: &[u8],
        at: usize,
        chunk: u32,
    ) -> Option<usize> {
        if is_picked && present {
            let mut value = None;
            Self::read_field(&mut value, true, &mut octets.get(at..)?, chunk)?;
            *slot = value;
        }
        Self::skip_field(present, octets, at, chunk)
    }

    /// Writes an item or subfield.
    #[inline(always)]
    fn write_field(value: Option<&Self>, out: &mut Writer<'_>, chunk: u32) {
        if let Some(value) = value {
            value.write(out, chunk);
        }
    }
}

/// Writes the REP octet for `len` octets and says whether they may follow, or else refuses them.
fn put_count(len: usize, out: &mut Writer<'_>, chunk: u32) -> bool {
    let count = Refusal::count_chunks(len, chunk).inspect_err(|refusal| out.refuse(*refusal));
    out.put_octet(count.unwrap_or(0));
    count.is_ok()
}

fn put_octets(octets: &[u8], out: &mut Writer<'_>, chunk: u32) {
    if put_count(octets.len(), out, chunk) {
        out.put_string(octets);
    }
}

#[diagnostic::do_not_recommend]
impl Chunked for Bytes {
    fn refill(slot: &mut Option<Self>, mut octets: &[u8]) -> Option<()> {
        Codec::read_slot(slot, &mut octets, Spec::NONE)
    }

    fn write(&self, out: &mut Writer<'_>, chunk: u32) {
        put_octets(self, out, chunk);
    }
}

#[diagnostic::do_not_recommend]
impl Chunked for Vec<u8> {
    fn refill(slot: &mut Option<Self>, mut octets: &[u8]) -> Option<()> {
        Codec::read_slot(slot, &mut octets, Spec::NONE)
    }

    fn write(&self, out: &mut Writer<'_>, chunk: u32) {
        put_octets(self, out, chunk);
    }
}

#[diagnostic::do_not_recommend]
impl Chunked for String {
    const IS_TEXT: bool = true;

    fn refill(slot: &mut Option<Self>, octets: &[u8]) -> Option<()> {
        let text = slot.get_or_insert_default();
        text.clear();
        match core::str::from_utf8(octets) {
            Ok(ascii) if ascii.is_ascii() => text.push_str(ascii),
            _ => text.extend(octets.iter().copied().map(char::from)),
        }
        Some(())
    }

    fn write(&self, out: &mut Writer<'_>, chunk: u32) {
        if self.is_ascii() {
            put_octets(self.as_bytes(), out, chunk);
        } else if let Some(character) = self.chars().find(|&character| u8::try_from(character).is_err()) {
            out.refuse(Refusal::Character(character));
            out.put_octet(0);
        } else if put_count(self.chars().count(), out, chunk) {
            self.chars().for_each(|character| out.put_octet(character as u8));
        }
    }
}

//! What `rep`, `rep = fx` and `explicit` put around a field's values.

use alloc::vec::Vec;

use super::bits::{BitReader, BitWriter};
use super::codec::{Codec, Framing};
use super::spec::Spec;
use super::writer::Writer;
use crate::by_layout::fault::Refusal;
use crate::layout::chain::skip_chain;

/// One value, as it is.
#[derive(Debug)]
pub struct Bare;

impl Framing for Bare {
    type Of<T> = T;

    #[inline(always)]
    fn read<T: Codec>(slot: &mut Option<T>, input: &mut &[u8], spec: Spec) -> Option<()> {
        T::read_slot(slot, input, spec)
    }

    #[inline(always)]
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        T::skip(octets, at, spec)
    }

    #[inline(always)]
    fn write<T: Codec>(value: &T, out: &mut Writer<'_>, spec: Spec) {
        value.write(out, spec);
    }
}

/// A REP octet, then that many values.
#[derive(Debug)]
pub struct Counted;

impl Counted {
    /// Writes REP, and says whether it can count so many values.
    #[inline(always)]
    pub(super) fn put_count(len: usize, out: &mut Writer<'_>) -> bool {
        if let Ok(count) = u8::try_from(len) {
            out.put_octet(count);
            true
        } else {
            out.refuse(Refusal::Repetitions(len));
            out.put_octet(0);
            false
        }
    }
}

impl Framing for Counted {
    type Of<T> = Vec<T>;

    #[inline(always)]
    fn read<T: Codec>(slot: &mut Option<Vec<T>>, input: &mut &[u8], spec: Spec) -> Option<()> {
        let count = *input.split_off_first()?;
        T::read_many(slot.get_or_insert_default(), count.into(), input, spec)
    }

    #[inline(always)]
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        let count = usize::from(*octets.get(at)?);
        match spec.width(T::BITS) as usize / 8 {
            0 => (0..count).try_fold(at + 1, |at, _| T::skip(octets, at, spec)),
            size => Some(at + 1 + count * size),
        }
    }

    #[inline(always)]
    fn write<T: Codec>(list: &Vec<T>, out: &mut Writer<'_>, spec: Spec) {
        if Self::put_count(list.len(), out) {
            T::write_many(list, out, spec);
        }
    }
}

/// Values that each end in an FX bit.
#[derive(Debug)]
pub struct Chained;

impl Chained {
    /// Refuses a chain with no values, and writes one of so many `octets` in its place.
    #[inline(always)]
    pub(super) fn refuse_empty(octets: usize, out: &mut Writer<'_>) {
        out.refuse(Refusal::EmptyChain);
        (0..octets).for_each(|_| out.put_octet(0));
    }
}

impl Framing for Chained {
    type Of<T> = Vec<T>;

    #[inline(always)]
    fn read<T: Codec>(slot: &mut Option<Vec<T>>, input: &mut &[u8], spec: Spec) -> Option<()> {
        let list = slot.get_or_insert_default();
        list.clear();
        loop {
            let mut bits = BitReader::split(input, spec.width(T::BITS) + 1)?;
            list.push(T::unpack(&mut bits, spec));
            if !bits.flag() {
                return Some(());
            }
        }
    }

    #[inline(always)]
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        skip_chain(octets, at, spec.width(T::BITS) as usize / 8 + 1)
    }

    #[inline(always)]
    fn write<T: Codec>(list: &Vec<T>, out: &mut Writer<'_>, spec: Spec) {
        if list.is_empty() {
            Self::refuse_empty(spec.width(T::BITS) as usize / 8 + 1, out);
        }
        for (number, value) in (1..).zip(list) {
            let mut bits = BitWriter::new(out);
            value.pack(&mut bits, spec);
            bits.flag(number < list.len());
            bits.finish();
        }
    }
}

/// A length octet that counts itself, then a value that fills the rest.
#[derive(Debug)]
pub struct Prefixed;

impl Framing for Prefixed {
    type Of<T> = T;

    #[inline]
    fn read<T: Codec>(slot: &mut Option<T>, input: &mut &[u8], spec: Spec) -> Option<()> {
        let length = usize::from(*input.first()?);
        let mut content = input.split_off(..length)?.get(1..)?;
        T::read_slot(slot, &mut content, spec)?;
        content.is_empty().then_some(())
    }

    #[inline(always)]
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        let end = at + usize::from(*octets.get(at)?);
        let content = octets.get(at + 1..end)?;
        (T::skip(content, 0, spec)? == content.len()).then_some(end)
    }

    #[inline]
    fn write<T: Codec>(value: &T, out: &mut Writer<'_>, spec: Spec) {
        let start = out.position();
        out.put_octet(0);
        value.write(out, spec);
        let length = out.position() - start;
        if let Ok(length) = u8::try_from(length) {
            out.set(start, length);
        } else {
            out.rewind(start);
            out.refuse(Refusal::ContentLength(length - 1));
            out.put_octet(1);
        }
    }
}

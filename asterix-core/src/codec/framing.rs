//! What `rep`, `rep = fx` and `explicit` put around a field's values.

use alloc::vec::Vec;

use super::bits::{BitReader, BitWriter};
use super::writer::{Refusal, Writer};
use super::{Codec, Spec};

/// How the values of an item or subfield are delimited.
pub trait Framing {
    /// The Rust type that holds them.
    type Of<T>;

    /// Reads over an old value, if there is one.
    fn read<T: Codec>(slot: &mut Option<Self::Of<T>>, input: &mut &[u8], spec: Spec) -> Option<()>;
    /// Where the field that starts at `at` ends.
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize>;
    /// Writes the field.
    fn write<T: Codec>(value: &Self::Of<T>, out: &mut Writer<'_>, spec: Spec);
}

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
        if let Ok(count) = u8::try_from(list.len()) {
            out.put_octet(count);
            T::write_many(list, out, spec);
        } else {
            out.refuse(Refusal::Repetitions(list.len()));
            out.put_octet(0);
        }
    }
}

#[inline(always)]
pub(super) fn read_many<T: Codec>(list: &mut Vec<T>, count: usize, input: &mut &[u8], spec: Spec) -> Option<()> {
    let size = spec.width(T::BITS) as usize / 8;
    if size == 0 {
        list.truncate(count);
        for old in list.iter_mut() {
            old.read_into(input, spec)?;
        }
        for _ in list.len()..count {
            list.push(T::read(input, spec)?);
        }
    } else {
        let octets = input.split_off(..count * size)?;
        make_room(list, count);
        list.extend(octets.chunks_exact(size).map(|one| T::unpack(&mut BitReader::new(one), spec)));
    }
    Some(())
}

/// Empties `list` for `count` values. A fresh allocation is cheaper than growing one that holds nothing.
#[inline(always)]
pub(crate) fn make_room<T>(list: &mut Vec<T>, count: usize) {
    if list.capacity() < count {
        *list = Vec::with_capacity(count);
    } else {
        list.clear();
    }
}

/// Values that each end in an FX bit.
#[derive(Debug)]
pub struct Chained;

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
            out.refuse(Refusal::EmptyChain);
            (0..=spec.width(T::BITS) / 8).for_each(|_| out.put_octet(0));
        }
        for (number, value) in (1..).zip(list) {
            let mut bits = BitWriter::new(out);
            value.pack(&mut bits, spec);
            bits.flag(number < list.len());
            bits.finish();
        }
    }
}

/// Where a chain of parts of `size` octets ends.
#[inline(always)]
pub(crate) fn skip_chain(octets: &[u8], mut at: usize, size: usize) -> Option<usize> {
    loop {
        at += size;
        if octets.get(at - 1)? & 1 == 0 {
            return Some(at);
        }
    }
}

/// Where an extended item ends, given the octets from its start to the end of each declared part.
#[inline(always)]
pub fn skip_extended(octets: &[u8], at: usize, ends: &[u32], open: bool) -> Option<usize> {
    let mut end = at;
    for part in ends {
        end = at + *part as usize;
        if octets.get(end - 1)? & 1 == 0 {
            return Some(end);
        }
    }
    if open { skip_chain(octets, end, 1) } else { Some(end) }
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

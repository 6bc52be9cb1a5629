//! What `spare` and `spare_after` put around the values of an item or subfield.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::bits::{BitReader, BitWriter};
use super::codec::{Codec, Framing};
use super::framing::{Bare, Chained, Counted};
use super::spec::Spec;
use super::writer::Writer;
use crate::layout::chain::skip_chain;

/// The framing `F`, with so many spare bits around each value.
#[derive(Debug)]
pub struct WithSpare<F, const BEFORE: u32, const AFTER: u32>(PhantomData<F>);

impl<F, const BEFORE: u32, const AFTER: u32> WithSpare<F, BEFORE, AFTER> {
    /// The octets of a value with its spare bits. An FX bit completes the last.
    #[inline(always)]
    fn octets<T: Codec>(spec: Spec) -> usize {
        (BEFORE + spec.width(T::BITS) + AFTER).div_ceil(8) as usize
    }

    /// A value, and the reader that stands after its spare bits.
    #[inline(always)]
    fn take<'a, T: Codec>(input: &mut &'a [u8], spec: Spec) -> Option<(T, BitReader<'a>)> {
        let mut bits = BitReader::new(input.split_off(..Self::octets::<T>(spec))?);
        bits.spare(BEFORE);
        let value = T::unpack(&mut bits, spec);
        bits.spare(AFTER);
        Some((value, bits))
    }

    #[inline(always)]
    fn put<T: Codec>(value: &T, fx: Option<bool>, out: &mut Writer<'_>, spec: Spec) {
        let mut bits = BitWriter::new(out);
        if BEFORE > 0 {
            bits.spare(BEFORE);
        }
        value.pack(&mut bits, spec);
        if AFTER > 0 {
            bits.spare(AFTER);
        }
        if let Some(fx) = fx {
            bits.flag(fx);
        }
        bits.finish();
    }
}

impl<const BEFORE: u32, const AFTER: u32> Framing for WithSpare<Bare, BEFORE, AFTER> {
    type Of<T> = T;

    #[inline(always)]
    fn read<T: Codec>(slot: &mut Option<T>, input: &mut &[u8], spec: Spec) -> Option<()> {
        *slot = Some(Self::take(input, spec)?.0);
        Some(())
    }

    #[inline(always)]
    fn skip<T: Codec>(_: &[u8], at: usize, spec: Spec) -> Option<usize> {
        Some(at + Self::octets::<T>(spec))
    }

    #[inline(always)]
    fn write<T: Codec>(value: &T, out: &mut Writer<'_>, spec: Spec) {
        Self::put(value, None, out, spec);
    }
}

impl<const BEFORE: u32, const AFTER: u32> Framing for WithSpare<Counted, BEFORE, AFTER> {
    type Of<T> = Vec<T>;

    #[inline(always)]
    fn read<T: Codec>(slot: &mut Option<Vec<T>>, input: &mut &[u8], spec: Spec) -> Option<()> {
        let (count, list) = (*input.split_off_first()?, slot.get_or_insert_default());
        list.clear();
        (0..count).try_for_each(|_| Self::take(input, spec).map(|(value, _)| list.push(value)))
    }

    #[inline(always)]
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        Some(at + 1 + usize::from(*octets.get(at)?) * Self::octets::<T>(spec))
    }

    #[inline(always)]
    fn write<T: Codec>(list: &Vec<T>, out: &mut Writer<'_>, spec: Spec) {
        if Counted::put_count(list.len(), out) {
            list.iter().for_each(|value| Self::put(value, None, out, spec));
        }
    }
}

impl<const BEFORE: u32, const AFTER: u32> Framing for WithSpare<Chained, BEFORE, AFTER> {
    type Of<T> = Vec<T>;

    #[inline(always)]
    fn read<T: Codec>(slot: &mut Option<Vec<T>>, input: &mut &[u8], spec: Spec) -> Option<()> {
        let list = slot.get_or_insert_default();
        list.clear();
        loop {
            let (value, mut bits) = Self::take(input, spec)?;
            list.push(value);
            if !bits.flag() {
                return Some(());
            }
        }
    }

    #[inline(always)]
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        skip_chain(octets, at, Self::octets::<T>(spec))
    }

    #[inline(always)]
    fn write<T: Codec>(list: &Vec<T>, out: &mut Writer<'_>, spec: Spec) {
        if list.is_empty() {
            Chained::refuse_empty(Self::octets::<T>(spec), out);
        }
        for (number, value) in (1..).zip(list) {
            Self::put(value, Some(number < list.len()), out, spec);
        }
    }
}

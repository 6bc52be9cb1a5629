//! Flags, integers, quantities and octet arrays as fields.

use alloc::vec::Vec;

use super::bits::{BitReader, BitWriter};
use super::codec::{Codec, make_room, read_many};
use super::define::form::Form;
use super::spec::Spec;
use super::writer::Writer;
use crate::layout::bits::{mask, sign_extend};
use crate::layout::{Element, ElementKind, Layout, Notation};

#[diagnostic::do_not_recommend]
impl Codec for bool {
    const BITS: u32 = 1;
    const FORM: Form = Form::element("bool", ElementKind::Flag, 1);

    #[inline(always)]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        bits.flag() != spec.inverted
    }

    #[inline(always)]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        bits.flag(*self != spec.inverted);
    }
}

macro_rules! unsigned {
    ($type:ident $(, $($more:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl Codec for $type {
            const BITS: u32 = $type::BITS;
            const FORM: Form = Form::integer(stringify!($type), $type::BITS, false);

            #[inline(always)]
            fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
                let raw = bits.take(spec.width($type::BITS));
                (if spec.is_plain { raw } else { spec.reordered(raw, spec.width($type::BITS)) }) as Self
            }

            #[inline(always)]
            fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
                if !spec.is_plain {
                    return spec.put_ordered((*self).into(), spec.width($type::BITS), bits);
                }
                bits.put_checked((*self).into(), spec.width($type::BITS));
            }

            $($($more)*)?
        }
    };
}

unsigned! {
    u8,
    #[inline(always)]
    fn read_many(list: &mut Vec<Self>, count: usize, input: &mut &[u8], _: Spec) -> Option<()> {
        let octets = input.split_off(..count)?;
        make_room(list, count);
        list.extend_from_slice(octets);
        Some(())
    }

    #[inline(always)]
    fn write_many(list: &[Self], out: &mut Writer<'_>, _: Spec) {
        out.put_slice(list);
    }
}
unsigned!(u16);
unsigned!(u32);
unsigned!(u64);

macro_rules! signed {
    ($($type:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Codec for $type {
            const BITS: u32 = $type::BITS;
            const FORM: Form = Form::integer(stringify!($type), $type::BITS, true);

            #[inline(always)]
            fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
                let width = spec.width($type::BITS);
                let raw = bits.take(width);
                if !spec.is_plain {
                    return coded_integer(spec, width).coded_steps(raw).unwrap_or(0) as Self;
                }
                if spec.is_unsigned() { raw as Self } else { sign_extend(raw, width) as Self }
            }

            #[inline(always)]
            fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
                let (value, width) = (i64::from(*self), spec.width($type::BITS));
                if !spec.is_plain {
                    return bits.put_coded(coded_integer(spec, width).bits_of_steps(value), value as f64, width);
                }
                let (least, greatest) = spec.wrap.limits(width, !spec.is_unsigned());
                if !(least..=greatest).contains(&value) {
                    bits.refuse_value(value as f64);
                }
                bits.put(value as u64 & mask(width), width);
            }
        }
    )*};
}

signed!(i8 i16 i32 i64);

#[inline]
fn coded_integer(spec: Spec, width: u32) -> Element {
    spec.element(ElementKind::Integer, width, !spec.is_unsigned())
}

// A field in plain binary, as nearly all are, has only a dead call of these two to compile.
#[inline]
fn unpack_coded(raw: u64, spec: Spec) -> f64 {
    spec.element(ElementKind::Quantity, spec.bits, spec.signed).coded_quantity(raw)
}

#[inline]
fn pack_coded(value: f64, bits: &mut BitWriter<'_, '_>, spec: Spec) {
    let raw = spec.element(ElementKind::Quantity, spec.bits, spec.signed).bits_of_quantity(value);
    bits.put_coded(raw, value, spec.bits);
}

#[diagnostic::do_not_recommend]
impl Codec for f32 {
    const BITS: u32 = 32;
    const FORM: Form = {
        let float = Element { signed: true, notation: Notation::Float, ..Element::new(ElementKind::Quantity, 32) };
        Form::new("f32", Layout::Element(float.coded())).as_number()
    };

    #[inline]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        Self::from_bits(spec.reordered(bits.take(32), 32) as u32)
    }

    #[inline]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        bits.put(spec.reordered(self.to_bits().into(), 32), 32);
    }
}

#[diagnostic::do_not_recommend]
impl Codec for f64 {
    const FORM: Form = Form::quantity("f64", "");

    #[inline(always)]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        let raw = bits.take(spec.bits);
        if !spec.is_plain {
            return unpack_coded(raw, spec);
        }
        spec.offset.value(spec.lsb, if spec.signed { sign_extend(raw, spec.bits) } else { raw as i64 })
    }

    #[inline(always)]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        if !spec.is_plain {
            return pack_coded(*self, bits, spec);
        }
        let steps = spec.offset.steps(spec.lsb, *self);
        let steps = spec.wrap.after_rounding(steps, || *self < spec.offset.value(spec.lsb, steps));
        let (least, greatest) = spec.wrap.limits(spec.bits, spec.signed);
        if !(least..=greatest).contains(&steps) {
            bits.refuse_value(*self);
        }
        bits.put(steps as u64 & mask(spec.bits), spec.bits);
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Codec for [u8; N] {
    const BITS: u32 = N as u32 * 8;
    const FORM: Form = Form::element("[u8; N]", ElementKind::Hex, Self::BITS);

    #[inline(always)]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        if spec.width(Self::BITS) < Self::BITS {
            return unpack_narrow(bits, spec);
        }
        let mut octets = [0; N];
        for chunk in octets.chunks_mut(8) {
            let word = bits.take(chunk.len() as u32 * 8).to_be_bytes();
            chunk.copy_from_slice(&word[8 - chunk.len()..]);
        }
        octets
    }

    #[inline(always)]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        if spec.width(Self::BITS) < Self::BITS {
            return pack_narrow(self, bits, spec);
        }
        for chunk in self.chunks(8) {
            let mut word = [0; 8];
            word[8 - chunk.len()..].copy_from_slice(chunk);
            bits.put(u64::from_be_bytes(word), chunk.len() as u32 * 8);
        }
    }

    #[inline(always)]
    fn read_many(list: &mut Vec<Self>, count: usize, input: &mut &[u8], spec: Spec) -> Option<()> {
        if spec.width(Self::BITS) < Self::BITS {
            return read_many(list, count, input, spec);
        }
        let octets = input.split_off(..count * N)?;
        make_room(list, count);
        list.extend_from_slice(octets.as_chunks().0);
        Some(())
    }

    #[inline(always)]
    fn write_many(list: &[Self], out: &mut Writer<'_>, spec: Spec) {
        if spec.width(Self::BITS) < Self::BITS {
            return list.iter().for_each(|array| array.write(out, spec));
        }
        out.put_string(list.as_flattened());
    }
}

/// With fewer `bits` than 8, an array of `u8` holds numbers, as any other array does.
fn unpack_narrow<const N: usize>(bits: &mut BitReader<'_>, spec: Spec) -> [u8; N] {
    core::array::from_fn(|_| u8::unpack(bits, spec.of_one(N)))
}

fn pack_narrow(values: &[u8], bits: &mut BitWriter<'_, '_>, spec: Spec) {
    values.iter().for_each(|value| value.pack(bits, spec.of_one(values.len())));
}

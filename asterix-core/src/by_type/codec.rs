//! What a type implements to be a field.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::bits::{BitReader, BitWriter};
use super::define::form::Form;
use super::spec::Spec;
use super::writer::Writer;
use crate::by_layout::validate::Findings;

/// What a type needs to be a field.
///
/// A type of fixed width implements `unpack` and `pack`; any other implements `read`, `skip` and `write`.
/// Generated code names a field's type only as `<T as Codec>`, so a type with no codec raises one error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no ASTERIX codec",
    label = "this type cannot be a field",
    note = "if it is your own type, add `#[derive(Asterix)]` to it; otherwise use `bool`, an integer, `f64`, or a unit or text type of `asterix_core`"
)]
pub trait Codec: Sized {
    /// The width that the type implies, or 0 if it implies none.
    const BITS: u32 = 0;
    /// The name and layout.
    const FORM: Form;

    /// Takes the value from a fixed item.
    fn unpack(_: &mut BitReader<'_>, _: Spec) -> Self {
        unreachable!("a field without a fixed width does not compile in a fixed item")
    }

    /// Adds the value to a fixed item.
    fn pack(&self, _: &mut BitWriter<'_, '_>, _: Spec) {
        unreachable!("a field without a fixed width does not compile in a fixed item")
    }

    /// Takes a status bit, then a value that counts only if that is 1.
    #[inline(always)]
    fn unpack_with_status(bits: &mut BitReader<'_>, spec: Spec) -> Option<Self> {
        let status = bits.flag();
        Some(Self::unpack(bits, spec)).filter(|_| status)
    }

    /// Adds a status bit, then the value or zeros.
    #[inline(always)]
    fn pack_with_status(value: &Option<Self>, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        bits.flag(value.is_some());
        match value {
            Some(value) => value.pack(bits, spec),
            None => bits.spare(spec.width(Self::BITS)),
        }
    }

    /// A record or compound item with nothing present.
    fn empty() -> Self {
        unreachable!("only records and compound items are asked for this")
    }

    /// Reads whole octets.
    #[inline(always)]
    fn read(input: &mut &[u8], spec: Spec) -> Option<Self> {
        Some(Self::unpack(&mut BitReader::split(input, spec.width(Self::BITS))?, spec))
    }

    /// Reads over an old value, keeping its allocations.
    #[inline(always)]
    fn read_into(&mut self, input: &mut &[u8], spec: Spec) -> Option<()> {
        *self = Self::read(input, spec)?;
        Some(())
    }

    /// Reads over an old value, if there is one.
    #[inline(always)]
    fn read_slot(slot: &mut Option<Self>, input: &mut &[u8], spec: Spec) -> Option<()> {
        *slot = Some(Self::read(input, spec)?);
        Some(())
    }

    /// Makes `list` the next `count` values.
    #[inline(always)]
    fn read_many(list: &mut Vec<Self>, count: usize, input: &mut &[u8], spec: Spec) -> Option<()> {
        read_many(list, count, input, spec)
    }

    /// Where the value that starts at `at` ends. The caller checks that this is within `octets`.
    #[inline(always)]
    fn skip(_octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        Some(at + spec.width(Self::BITS).div_ceil(8) as usize)
    }

    /// Writes whole octets.
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>, spec: Spec) {
        let mut bits = BitWriter::new(out);
        self.pack(&mut bits, spec);
        bits.finish();
    }

    /// Writes values back to back.
    #[inline(always)]
    fn write_many(list: &[Self], out: &mut Writer<'_>, spec: Spec) {
        for value in list {
            value.write(out, spec);
        }
    }

    /// Runs the `check` hook of a record.
    fn check_rules(&self, _: &mut Findings) {}

    /// Reads an item or subfield, or clears it if it is absent.
    #[inline(always)]
    fn read_field<F: Framing>(
        slot: &mut Option<F::Of<Self>>,
        present: bool,
        input: &mut &[u8],
        spec: Spec,
    ) -> Option<()> {
        if present {
            // Only this copy has its address taken, so the caller's stays in registers.
            let mut rest = *input;
            F::read::<Self>(slot, &mut rest, spec)?;
            *input = rest;
            Some(())
        } else {
            *slot = None;
            Some(())
        }
    }

    /// Steps over an item or subfield.
    #[inline(always)]
    fn skip_field<F: Framing>(present: bool, octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        if present { F::skip::<Self>(octets, at, spec) } else { Some(at) }
    }

    /// Reads an item if it is picked, or else steps over it.
    #[inline(always)]
    fn pick_field<F: Framing>(
        slot: &mut Option<F::Of<Self>>,
        is_picked: bool,
        present: bool,
        octets: &[u8],
        at: usize,
        spec: Spec,
    ) -> Option<usize> {
        if !(is_picked && present) {
            return Self::skip_field::<F>(present, octets, at, spec);
        }
        // A call that is given the address of one field would keep the whole record in memory.
        let (mut value, mut rest) = (None, octets.get(at..)?);
        F::read::<Self>(&mut value, &mut rest, spec)?;
        *slot = value;
        Some(octets.len() - rest.len())
    }

    /// Writes an item or subfield.
    #[inline(always)]
    fn write_field<F: Framing>(value: Option<&F::Of<Self>>, out: &mut Writer<'_>, spec: Spec) {
        if let Some(value) = value {
            F::write::<Self>(value, out, spec);
        }
    }
}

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

#[inline(always)]
pub(crate) fn read_many<T: Codec>(list: &mut Vec<T>, count: usize, input: &mut &[u8], spec: Spec) -> Option<()> {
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

/// `read_slot` for a type that owns allocations.
#[inline(always)]
pub fn read_over<T: Codec>(slot: &mut Option<T>, input: &mut &[u8], spec: Spec) -> Option<()> {
    match slot {
        Some(old) => old.read_into(input, spec),
        None => T::read(input, spec).map(|new| *slot = Some(new)),
    }
}

#[diagnostic::do_not_recommend]
impl<T: Codec> Codec for Box<T> {
    const BITS: u32 = T::BITS;
    const FORM: Form = T::FORM;

    #[inline(always)]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        Box::new(T::unpack(bits, spec))
    }

    #[inline(always)]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        T::pack(self, bits, spec);
    }

    fn empty() -> Self {
        Box::new(T::empty())
    }

    #[inline]
    fn read(input: &mut &[u8], spec: Spec) -> Option<Self> {
        T::read(input, spec).map(Box::new)
    }

    #[inline]
    fn read_into(&mut self, input: &mut &[u8], spec: Spec) -> Option<()> {
        T::read_into(self, input, spec)
    }

    #[inline]
    fn read_slot(slot: &mut Option<Self>, input: &mut &[u8], spec: Spec) -> Option<()> {
        read_over(slot, input, spec)
    }

    #[inline(always)]
    fn skip(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        T::skip(octets, at, spec)
    }

    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>, spec: Spec) {
        T::write(self, out, spec);
    }

    fn check_rules(&self, findings: &mut Findings) {
        T::check_rules(self, findings);
    }
}

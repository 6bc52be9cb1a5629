//! Fields with `wire`: the user's type is read and written as another, through `From` and `TryFrom`.

use alloc::vec::Vec;
use core::fmt::Display;
use core::marker::PhantomData;

use super::bits::{BitReader, BitWriter};
use super::codec::{Codec, Framing};
use super::define::form::Form;
use super::spec::Spec;
use super::writer::Writer;
use crate::by_layout::fault::{Reason, Refusal};
use crate::by_layout::measure::fits_exactly;

/// A value of the wire type `W`, or why the user's value gave none. It is written as that value, or as a stand-in.
#[derive(Debug)]
pub struct Wire<W>(Result<W, Reason>);

impl<W: Codec> Wire<W> {
    fn refusal(reason: Reason, spec: Spec) -> Refusal {
        Refusal::Conversion { layout: const { &W::FORM.layout }, name: W::FORM.name, bits: spec.width(W::BITS), reason }
    }
}

impl<W: Codec> Codec for Wire<W> {
    const BITS: u32 = W::BITS;
    const FORM: Form = W::FORM;

    #[inline]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        Self(Ok(W::unpack(bits, spec)))
    }

    #[inline]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        bits.note_conversion();
        match &self.0 {
            Ok(value) => value.pack(bits, spec),
            Err(reason) => {
                bits.refuse(Self::refusal(*reason, spec));
                bits.spare(spec.width(W::BITS));
            }
        }
    }

    #[inline]
    fn read(input: &mut &[u8], spec: Spec) -> Option<Self> {
        W::read(input, spec).map(|value| Self(Ok(value)))
    }

    #[inline]
    fn skip(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        W::skip(octets, at, spec)
    }

    #[inline]
    fn write(&self, out: &mut Writer<'_>, spec: Spec) {
        out.has_converted = true;
        match &self.0 {
            Ok(value) => value.write(out, spec),
            Err(reason) => {
                out.refuse(Self::refusal(*reason, spec));
                // The fewest zeros that are one value keep what follows in its place.
                let zeros = [0; u8::MAX as usize];
                let is_value = |len: &usize| fits_exactly(&W::FORM.layout, &zeros[..*len]);
                let fixed = Some(spec.width(W::BITS) as usize / 8).filter(|&len| len > 0);
                (0..fixed.or_else(|| (0..zeros.len()).find(is_value)).unwrap_or(0)).for_each(|_| out.put_octet(0));
            }
        }
    }
}

/// Stands for a `U` of the user's: a [`Wire`], or an array or list of them.
pub trait StandsFor<U>: Sized {
    /// What is written for `value`.
    fn of(value: &U) -> Self;
    /// The value for what has been read.
    fn into_value(self) -> U;
}

impl<W: TryFrom<U, Error: Display>, U: From<W> + Clone> StandsFor<U> for Wire<W> {
    #[inline]
    fn of(value: &U) -> Self {
        Self(W::try_from(value.clone()).map_err(|error| Reason::of(&error)))
    }

    #[inline]
    fn into_value(self) -> U {
        match self.0 {
            Ok(value) => U::from(value),
            Err(_) => unreachable!("only a value on its way out is refused"),
        }
    }
}

impl<S: StandsFor<U>, U, const N: usize> StandsFor<[U; N]> for [S; N] {
    #[inline]
    fn of(values: &[U; N]) -> Self {
        values.each_ref().map(S::of)
    }

    #[inline]
    fn into_value(self) -> [U; N] {
        self.map(S::into_value)
    }
}

impl<S: StandsFor<U>, U> StandsFor<Vec<U>> for Vec<S> {
    fn of(values: &Vec<U>) -> Self {
        values.iter().map(S::of).collect()
    }

    fn into_value(self) -> Vec<U> {
        self.into_iter().map(S::into_value).collect()
    }
}

/// The methods of [`Codec`] that generated code calls, for a field of type `U` whose codec is that of `C`.
#[derive(Debug)]
pub struct Converted<C, U>(PhantomData<(C, U)>);

#[expect(missing_docs, reason = "each is that of `Codec`")]
impl<C: Codec, U> Converted<C, U> {
    #[inline]
    pub fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> U
    where
        C: StandsFor<U>,
    {
        C::unpack(bits, spec).into_value()
    }

    #[inline]
    pub fn pack(value: &U, bits: &mut BitWriter<'_, '_>, spec: Spec)
    where
        C: StandsFor<U>,
    {
        C::of(value).pack(bits, spec);
    }

    #[inline]
    pub fn unpack_with_status(bits: &mut BitReader<'_>, spec: Spec) -> Option<U>
    where
        C: StandsFor<U>,
    {
        C::unpack_with_status(bits, spec).map(C::into_value)
    }

    #[inline]
    pub fn pack_with_status(value: &Option<U>, bits: &mut BitWriter<'_, '_>, spec: Spec)
    where
        C: StandsFor<U>,
    {
        C::pack_with_status(&value.as_ref().map(C::of), bits, spec);
    }

    #[inline]
    pub fn read_field<F: Framing<Of<C>: StandsFor<U>>>(
        slot: &mut Option<U>,
        present: bool,
        input: &mut &[u8],
        spec: Spec,
    ) -> Option<()> {
        let mut read = None;
        C::read_field::<F>(&mut read, present, input, spec)?;
        *slot = read.map(StandsFor::into_value);
        Some(())
    }

    #[inline]
    pub fn skip_field<F: Framing>(present: bool, octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        C::skip_field::<F>(present, octets, at, spec)
    }

    #[inline]
    pub fn pick_field<F: Framing<Of<C>: StandsFor<U>>>(
        slot: &mut Option<U>,
        is_picked: bool,
        present: bool,
        octets: &[u8],
        at: usize,
        spec: Spec,
    ) -> Option<usize> {
        let mut read = None;
        let end = C::pick_field::<F>(&mut read, is_picked, present, octets, at, spec)?;
        *slot = read.map(StandsFor::into_value);
        Some(end)
    }

    #[inline]
    pub fn write_field<F: Framing<Of<C>: StandsFor<U>>>(value: Option<&U>, out: &mut Writer<'_>, spec: Spec) {
        C::write_field::<F>(value.map(StandsFor::of).as_ref(), out, spec);
    }
}

//! Arrays of any fixed type as fields. Those of `u8` are among the scalars.

use super::unfit::NoOctet;
use crate::by_type::bits::{BitReader, BitWriter};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;

#[diagnostic::do_not_recommend]
impl<T: Codec + NoOctet, const N: usize> Codec for [T; N] {
    const BITS: u32 = T::BITS * N as u32;
    /// The layout of the elements depends on the field's words, so the macro makes that of the array.
    const FORM: Form = Form::unfit(
        "[T; N]",
        "is an array behind an alias or in a `Box`, which the derive cannot see through; write `[...; N]` out",
    );

    #[inline]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        core::array::from_fn(|_| T::unpack(bits, spec.of_one(N)))
    }

    #[inline]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        self.iter().for_each(|value| value.pack(bits, spec.of_one(N)));
    }
}

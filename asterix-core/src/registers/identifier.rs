//! The octet with which some registers name themselves.

use crate::by_type::bits::{BitReader, BitWriter};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;
use crate::layout::ElementKind;

/// A field of a register that is always this octet. It is shown in hex.
///
/// [`Register::from_octets`](super::Register::from_octets) refuses any other octet. Plain decoding passes over it, as it
/// does over spare bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Identifier<const OCTET: u8>;

#[diagnostic::do_not_recommend]
impl<const OCTET: u8> Codec for Identifier<OCTET> {
    const BITS: u32 = 8;
    const FORM: Form = Form::element("Identifier", ElementKind::Hex, 8);

    #[inline(always)]
    fn unpack(bits: &mut BitReader<'_>, _: Spec) -> Self {
        bits.spare(8);
        Self
    }

    #[inline(always)]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, _: Spec) {
        bits.put(OCTET.into(), 8);
    }
}

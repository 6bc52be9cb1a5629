//! What can stand behind the length octet of an explicit item.

use alloc::borrow::ToOwned;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem::take;

use bytes::Bytes;

use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::stop::DecodeErrorKind;
use crate::by_type::builder::ItemFrom;
use crate::by_type::codec::{Codec, read_over};
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;
use crate::by_type::traits::Asterix;
use crate::by_type::writer::Writer;
use crate::layout::Layout;

/// The content of an expansion (RE) or special-purpose (SP) field: a `T` where the octets fit one exactly.
///
/// Other content is kept as it came, so the record stays good. Its JSON is hex, or `{"raw":"CAFE"}` where `T` is text
/// that the hex could be taken for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Content<T> {
    /// The known layout. It is boxed to keep records small.
    Known(Box<T>),
    /// Octets that do not fit it.
    Raw(Bytes),
}

impl<T: Asterix> Content<T> {
    /// The value, if the octets had the known layout.
    pub fn known(&self) -> Option<&T> {
        match self {
            Self::Known(value) => Some(value),
            Self::Raw(_) => None,
        }
    }

    /// Content with another layout than `T`, such as a vendor's.
    ///
    /// # Errors
    /// If `value` does not fit its bits.
    pub fn foreign(value: &impl Asterix) -> Result<Self, EncodeError> {
        Ok(Self::Raw(value.to_vec()?.into()))
    }

    /// Reads the content with another layout than `T`, such as a vendor's.
    ///
    /// Octets that also fit `T` by chance have lost the bits that are spare in `T`. To be sure of every bit, take the
    /// item's octets from a [`RawRecord`](crate::RawRecord).
    ///
    /// # Errors
    /// If the content is not exactly one `V`.
    pub fn decode_as<V: Asterix>(&self) -> Result<V, DecodeError> {
        match self {
            Self::Raw(octets) => V::decode_exact(octets),
            Self::Known(value) => V::decode_exact(
                &value.to_vec().map_err(|_| DecodeError::new(DecodeErrorKind::Content, T::FORM.root(), 0))?,
            ),
        }
    }
}

impl<T: Asterix> From<T> for Content<T> {
    fn from(value: T) -> Self {
        Self::Known(Box::new(value))
    }
}

impl<T: Asterix> ItemFrom<T> for Content<T> {
    fn item_from(value: T) -> Self {
        value.into()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Asterix> Codec for Content<T> {
    const FORM: Form = Form::new("Content", Layout::Octets(Some(T::LAYOUT)));

    fn read(input: &mut &[u8], spec: Spec) -> Option<Self> {
        let octets = take(input);
        let mut rest = octets;
        Some(match Box::read(&mut rest, spec) {
            Some(value) if rest.is_empty() => Self::Known(value),
            _ => Self::Raw(Bytes::copy_from_slice(octets)),
        })
    }

    fn read_slot(slot: &mut Option<Self>, input: &mut &[u8], spec: Spec) -> Option<()> {
        match slot {
            Some(Self::Known(old)) => {
                let mut rest = *input;
                if old.read_into(&mut rest, spec).is_some() && rest.is_empty() {
                    *input = rest;
                    return Some(());
                }
            }
            Some(Self::Raw(old)) if T::skip(input, 0, spec) != Some(input.len()) => return old.read_into(input, spec),
            _ => {}
        }
        Self::read(input, spec).map(|new| *slot = Some(new))
    }

    #[inline(always)]
    fn skip(octets: &[u8], _: usize, _: Spec) -> Option<usize> {
        Some(octets.len())
    }

    fn write(&self, out: &mut Writer<'_>, spec: Spec) {
        match self {
            Self::Known(value) => value.write(out, spec),
            Self::Raw(octets) => out.put_slice(octets),
        }
    }
}

/// The codec of a type that holds all the octets that are left.
macro_rules! octets {
    ($type:ty, $name:literal, |$old:ident, $octets:ident| $refill:block) => {
        #[diagnostic::do_not_recommend]
        impl Codec for $type {
            const FORM: Form = Form::new($name, Layout::Octets(None));

            fn read(input: &mut &[u8], _: Spec) -> Option<Self> {
                Some(take(input).to_vec().into())
            }

            fn read_into(&mut self, input: &mut &[u8], _: Spec) -> Option<()> {
                let ($old, $octets) = (self, take(input));
                $refill
                Some(())
            }

            fn read_slot(slot: &mut Option<Self>, input: &mut &[u8], spec: Spec) -> Option<()> {
                read_over(slot, input, spec)
            }

            #[inline(always)]
            fn skip(octets: &[u8], _: usize, _: Spec) -> Option<usize> {
                Some(octets.len())
            }

            fn write(&self, out: &mut Writer<'_>, _: Spec) {
                out.put_slice(self);
            }
        }
    };
}

octets!(Vec<u8>, "Vec<u8>", |old, octets| {
    octets.clone_into(old);
});

octets!(Bytes, "Bytes", |old, octets| {
    if old == octets {
        return Some(());
    }
    let mut buffer = take(old).try_into_mut().unwrap_or_default();
    buffer.clear();
    buffer.extend_from_slice(octets);
    // A buffer that has been split is frozen and thawed again without allocating.
    *old = buffer.split().freeze();
});

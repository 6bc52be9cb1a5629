//! The traits that the derive implements.

use alloc::vec::Vec;
use core::fmt;

use bytes::BufMut;

use super::codec::Codec;
use super::spec::Spec;
use super::writer::{Encoded, with_output};
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::display::write_record;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::fault::EncodeErrorKind;
use crate::by_layout::stop::DecodeErrorKind;
use crate::by_layout::validate::{self, Finding};
use crate::by_layout::view::View;
use crate::layout::Layout;
use crate::layout::rules::Catalogued;

/// An item, a part of one, or a record. Implement it with [`derive(Asterix)`](crate::reference).
///
/// A part that is not whole octets, taken alone, stands at the top of as many octets as it needs.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ASTERIX item or record",
    note = "add `#[derive(Asterix)]` to it"
)]
pub trait Asterix: Codec {
    /// Names, widths, scales, units and doc lines.
    const LAYOUT: &'static Layout = &Self::FORM.layout;

    /// Reads a value from the start of `octets`, and returns it with the octets after it.
    ///
    /// # Errors
    /// Only where the octets cannot be framed. Reserved codes and values out of range are kept for
    /// [`validate`](Self::validate) to judge.
    #[inline]
    fn decode(octets: &[u8]) -> Result<(Self, &[u8]), DecodeError> {
        let mut rest = octets;
        match Self::read(&mut rest, Spec::NONE) {
            Some(value) => Ok((value, rest)),
            None => Err(explain::<Self>(octets)),
        }
    }

    /// Reads a value that fills `octets`, such as the content of an SP field.
    ///
    /// # Errors
    /// As [`decode`](Self::decode), and if octets are left over.
    fn decode_exact(octets: &[u8]) -> Result<Self, DecodeError> {
        match Self::decode(octets)? {
            (value, []) => Ok(value),
            (_, rest) => Err(DecodeError::new(
                DecodeErrorKind::Trailing { octets: rest.len() },
                Self::FORM.root(),
                octets.len() - rest.len(),
            )),
        }
    }

    /// Reads over `self`, keeping its allocations, and returns the octets after the value.
    ///
    /// # Errors
    /// As [`decode`](Self::decode). `self` is then a mix of the old value and the new.
    #[inline]
    fn decode_into<'a>(&mut self, octets: &'a [u8]) -> Result<&'a [u8], DecodeError> {
        let mut rest = octets;
        match self.read_into(&mut rest, Spec::NONE) {
            Some(()) => Ok(rest),
            None => Err(explain::<Self>(octets)),
        }
    }

    /// The length of the value at the start of `octets`, found without decoding it.
    ///
    /// # Errors
    /// As [`decode`](Self::decode).
    #[inline]
    fn measure(octets: &[u8]) -> Result<usize, DecodeError> {
        length::<Self>(octets).ok_or_else(|| explain::<Self>(octets))
    }

    /// Appends the value to `out`. Quantities are rounded to the nearest step, a tie to the even one.
    ///
    /// # Errors
    /// If a value does not fit its bits, or `out` has too little room. Nothing is written then.
    #[inline]
    fn encode<B: BufMut + ?Sized>(&self, out: &mut B) -> Result<(), EncodeError> {
        with_encoded(self, |octets| {
            let (needed, room) = (octets.len(), out.remaining_mut());
            if needed > room {
                return Err(buffer_full::<Self>(needed, room));
            }
            octets.send(|piece| out.put_slice(piece));
            Ok(())
        })?
    }

    /// The encoded value.
    ///
    /// # Errors
    /// If a value does not fit its bits.
    fn to_vec(&self) -> Result<Vec<u8>, EncodeError> {
        with_encoded(self, |octets| octets.whole().into_owned())
    }

    /// Every declared rule that the value breaks, and every part of it that could not be encoded.
    ///
    /// Quantities are judged as they would be sent, after rounding. A decoded value has lost its spare bits and its
    /// place in the block, which [`RawRecord::validate`](crate::RawRecord::validate) also judges.
    fn validate(&self) -> Vec<Finding> {
        with_output(
            |out| self.write(out, Spec::NONE),
            |octets, faults| {
                validate::run(Self::FORM.root(), View::new(Self::LAYOUT, &octets.whole()), faults, false, &|findings| {
                    self.check_rules(findings)
                })
            },
        )
    }
}

impl<'a> View<'a> {
    /// The `T` at the start of `octets`.
    ///
    /// # Errors
    /// As [`Asterix::decode`].
    pub fn of<T: Asterix>(octets: &'a [u8]) -> Result<Self, DecodeError> {
        Ok(Self::new(T::LAYOUT, &octets[..T::measure(octets)?]))
    }
}

/// [`Asterix::decode`] for a type that is cheap to make empty.
#[inline(always)]
pub fn decode_over_empty<T: Asterix>(octets: &[u8]) -> Result<(T, &[u8]), DecodeError> {
    let mut value = T::empty();
    let rest = value.decode_into(octets)?;
    Ok((value, rest))
}

impl<'a> View<'a> {
    /// Encodes `value` into `buffer`, in place of what that held, to read its fields by name.
    ///
    /// # Errors
    /// If a value does not fit its bits.
    pub fn of_value<T: Asterix>(value: &T, buffer: &'a mut Vec<u8>) -> Result<Self, EncodeError> {
        buffer.clear();
        value.encode(buffer)?;
        Ok(Self::new(T::LAYOUT, buffer))
    }
}

/// Encodes `value` into scratch space and lends the octets to `then`.
#[inline(always)]
pub(crate) fn with_encoded<T: Asterix, R>(value: &T, then: impl FnOnce(Encoded<'_>) -> R) -> Result<R, EncodeError> {
    with_output(
        |out| value.write(out, Spec::NONE),
        |octets, faults| match faults.first() {
            None => Ok(then(octets)),
            Some(&fault) => Err(EncodeError::explain(T::FORM.root(), T::LAYOUT, &octets.whole(), fault)),
        },
    )
}

/// The findings of the `T` that fills `octets`, judged by those very octets.
pub(crate) fn validate_octets<T: Asterix>(octets: &[u8], starts_block: bool) -> Vec<Finding> {
    let Ok((value, _)) = T::decode(octets) else { return Vec::new() };
    validate::run(T::FORM.root(), View::new(T::LAYOUT, octets), &[], starts_block, &|findings| {
        value.check_rules(findings)
    })
}

/// The length of the `T` at the start of `octets`, if it can be framed.
#[inline]
pub(crate) fn length<T: Asterix>(octets: &[u8]) -> Option<usize> {
    T::skip(octets, 0, Spec::NONE).filter(|&end| end <= octets.len())
}

#[cold]
pub(crate) fn explain<T: Asterix>(octets: &[u8]) -> DecodeError {
    DecodeError::explain(T::FORM.root(), T::LAYOUT, octets)
}

#[cold]
fn buffer_full<T: Asterix>(needed: usize, room: usize) -> EncodeError {
    EncodeError::new(
        EncodeErrorKind::BufferFull,
        T::FORM.root(),
        format_args!("needs {needed} octets, but the buffer has room for {room}"),
    )
}

/// A record of one edition of a category: a type derived with `category` and `edition`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ASTERIX record",
    note = "derive it with `#[asterix(category = ..., edition = \"...\")]`"
)]
pub trait DataRecord: Asterix {
    /// The category number.
    const CATEGORY: u8;
    /// The edition, such as `"1.9"`.
    const EDITION: &'static str;
    #[doc(hidden)]
    const CATALOGUED: Catalogued;

    /// The record as text for people, with units and the names of codes. `{:#}` gives a line to each field.
    ///
    /// The shipped records display so themselves. The derive leaves `Display` free for an impl of your own.
    ///
    /// ```
    /// use asterix_core::prelude::*;
    ///
    /// #[derive(Asterix)]
    /// #[asterix(category = 200, edition = "1.0")]
    /// struct Record {
    ///     #[asterix(frn = 1, item = "110", bits = 16, lsb = 25)]
    ///     height: Option<Feet>,
    /// }
    ///
    /// let record = Record { height: Some(Feet(1000.0)) };
    /// assert_eq!(record.display().to_string(), "CAT200 1.0 {110: 1000.0 ft}");
    /// ```
    fn display(&self) -> impl fmt::Display {
        RecordText(self)
    }
}

struct RecordText<'r, R>(&'r R);

impl<R: DataRecord> fmt::Display for RecordText<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_record((R::CATEGORY, R::EDITION), View::of_value(self.0, &mut Vec::new()), None, f)
    }
}

/// An enum of codes. The derive implements it.
pub trait CodeTable: Asterix {
    /// The value on the wire.
    fn code(&self) -> u32;

    /// The variant for a code, unless the code is too wide.
    fn from_code(code: u32) -> Option<Self> {
        let word = u64::from(code).rotate_right(Self::BITS.max(1));
        (u64::from(code) >> Self::BITS == 0).then(|| Self::read(&mut word.to_be_bytes().as_slice(), Spec::NONE))?
    }

    /// The doc line of the variant, unless the code has no name.
    fn meaning(&self) -> Option<&'static str> {
        match Self::LAYOUT {
            Layout::Element(element) => element.code(self.code().into()).map(|code| code.doc),
            _ => None,
        }
    }
}

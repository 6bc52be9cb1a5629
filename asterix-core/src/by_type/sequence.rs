//! What the code of a sequence calls, and what `rest` makes of its last part.
//!
//! One `BitReader` or `BitWriter` takes a whole run of fixed parts, and lends its octets to each part of another length.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem::take;

use super::codec::{Codec, Framing};
use super::spec::Spec;
use super::writer::Writer;
use crate::by_layout::fault::Refusal;

/// Values up to the end of the octets.
#[derive(Debug)]
pub struct Rest;

impl Framing for Rest {
    type Of<T> = Vec<T>;

    #[inline]
    fn read<T: Codec>(slot: &mut Option<Vec<T>>, input: &mut &[u8], spec: Spec) -> Option<()> {
        let count = count::<T>(input, spec)?;
        T::read_many(slot.get_or_insert_default(), count, input, spec)
    }

    #[inline]
    fn skip<T: Codec>(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        count::<T>(octets.get(at..)?, spec).map(|_| octets.len())
    }

    #[inline]
    fn write<T: Codec>(list: &Vec<T>, out: &mut Writer<'_>, spec: Spec) {
        T::write_many(list, out, spec);
    }
}

/// How many values `octets` hold, unless the last is cut.
#[inline]
fn count<T: Codec>(octets: &[u8], spec: Spec) -> Option<usize> {
    if let size @ 1.. = spec.width(T::BITS) as usize / 8 {
        return octets.len().is_multiple_of(size).then_some(octets.len() / size);
    }
    let (mut count, mut at) = (0, 0);
    while at < octets.len() {
        // A deku type that takes no octet would never reach the end.
        (count, at) = (count + 1, T::skip(octets, at, spec).filter(|&end| end > at && end <= octets.len())?);
    }
    Some(count)
}

/// Latin-1 characters up to the end of the octets. The type that it is called for plays no part.
#[derive(Debug)]
pub struct Characters;

impl Framing for Characters {
    type Of<T> = String;

    fn read<T: Codec>(slot: &mut Option<String>, input: &mut &[u8], _: Spec) -> Option<()> {
        let text = slot.get_or_insert_default();
        text.clear();
        text.extend(take(input).iter().copied().map(char::from));
        Some(())
    }

    #[inline]
    fn skip<T: Codec>(octets: &[u8], at: usize, _: Spec) -> Option<usize> {
        octets.get(at..).map(|_| octets.len())
    }

    fn write<T: Codec>(text: &String, out: &mut Writer<'_>, _: Spec) {
        match text.chars().find(|&character| u8::try_from(character).is_err()) {
            Some(character) => out.refuse(Refusal::Character(character)),
            None => text.chars().for_each(|character| out.put_octet(character as u8)),
        }
    }
}

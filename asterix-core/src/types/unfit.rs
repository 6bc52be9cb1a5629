//! Types that look like fields but are none. Each has a codec that only says what to write instead.
//!
//! Without one, rustc would advise deriving `Asterix` for them, which nobody can.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::num::{NonZeroU8, NonZeroU16, NonZeroU32, NonZeroU64};
use core::time::Duration;

use bytes::Bytes;

use super::bcd::Bcd;
use super::content::Content;
use super::text::{Address, Ascii, Callsign, IcaoText, OctalCode};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::traits::Asterix;
use crate::by_type::wire::Wire;

/// Any element of an array or `Vec` but `u8`, with which they are plain octets.
pub trait NoOctet {}

#[diagnostic::do_not_recommend]
impl<T: Asterix> NoOctet for T {}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> NoOctet for [T; N] {}

#[diagnostic::do_not_recommend]
impl<const N: usize> NoOctet for Ascii<N> {}

#[diagnostic::do_not_recommend]
impl<const N: usize> NoOctet for IcaoText<N> {}

#[diagnostic::do_not_recommend]
impl<const N: usize> NoOctet for Bcd<N> {}

#[diagnostic::do_not_recommend]
impl<W> NoOctet for Wire<W> {}

macro_rules! no_octet {
    ($($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl NoOctet for $type {}
    )*};
}

no_octet!(bool, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64);
no_octet!(String, Address, Callsign, OctalCode);

/// Gives each type, behind its generic parameters in brackets, the advice.
macro_rules! unfit {
    ($advice:literal: $([$($parameters:tt)*] $type:ty),+ $(,)?) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> Codec for $type {
            const FORM: Form = Form::unfit(stringify!($type), $advice);
        }
    )+};
}

unfit!(
    "is text of no stated length; write `Ascii<N>` for N characters of 8 bits, `Callsign` for eight of 6 bits, or an \
     `Option<String>` with `rep` for characters behind a REP octet":
    [] String, [] &str, [] Box<str>, [] Cow<'_, str>, [] Vec<char>,
);
unfit!(
    "holds Unicode characters; write `Ascii<N>` for N characters of 8 bits, or `Callsign` for eight of 6 bits":
    [] char, [const N: usize] [char; N],
);
unfit!(
    "has a width that depends on the machine; write one of `u8` to `u64` or `i8` to `i64`":
    [] usize, [] isize,
);
unfit!(
    "is an integer of 128 bits, and the widest has 64; write `[u8; N]` for raw octets, or split the field":
    [] u128, [] i128,
);
unfit!(
    "cannot hold 0, which a feed may send; write the plain integer with `range = 1..`":
    [] NonZeroU8, [] NonZeroU16, [] NonZeroU32, [] NonZeroU64,
);
unfit!(
    "is a `Duration`, which has no scale; write `Seconds` with `bits` and `lsb`":
    [] Duration,
);
unfit!(
    "holds nothing; for spare bits, remove it and put `spare = N` on the next field or `spare_after = N` on the one \
     before. A spare FRN or subfield needs no field":
    [] (), [T: ?Sized] PhantomData<T>,
);
unfit!(
    "is a tuple, whose parts have no mnemonics; write a struct with `#[derive(Asterix)]`":
    [A] (A,), [A, B] (A, B), [A, B, C] (A, B, C), [A, B, C, D] (A, B, C, D),
);
unfit!(
    "is a list that nothing counts; write out `Vec<...>` with `rep`, or with `rest` in a `sequence`, or \
     `Bytes` with `explicit` for plain octets":
    [T: NoOctet] Vec<T>, [T] &[T], [T] Box<[T]>, [T] VecDeque<T>, [T] BTreeSet<T>, [K, V] BTreeMap<K, V>,
);
unfit!(
    "is an `Option` behind an alias, which the derive cannot see through; write `Option<...>` out":
    [T] Option<T>,
);
unfit!(
    "is borrowed or shared, and a record owns its values; write the type itself, or a `Box` of it":
    [T: Asterix] &T, [T] Rc<T>,
);
#[cfg(target_has_atomic = "ptr")]
unfit!(
    "is shared, and a record owns its values; write the type itself, or a `Box` of it":
    [T] alloc::sync::Arc<T>,
);
unfit!(
    "is `Content` of a type that is not derived; put that in a tuple struct with `#[derive(Asterix)]`, or write \
     `Bytes` for plain octets":
    [] Content<u8>, [] Content<u16>, [] Content<u32>, [] Content<u64>, [] Content<String>, [] Content<Bytes>,
    [] Content<Callsign>, [] Content<Address>, [T] Content<Vec<T>>, [const N: usize] Content<Ascii<N>>,
    [T, const N: usize] Content<[T; N]>,
);

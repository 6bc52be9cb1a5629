//! A ready-made test for your own items and records, and a [`Generator`] of valid records.
//!
//! ```toml
//! [dev-dependencies]
//! asterix-core = { version = "0.1", features = ["testing"] }
//! ```
//!
//! ```
//! use asterix_core::prelude::*;
//!
//! #[derive(Asterix, Debug, PartialEq)]
//! #[asterix(octets = 2)]
//! struct Range {
//!     #[asterix(spare = 4, bits = 12, lsb = 1 / 4)]
//!     rho: NauticalMiles,
//! }
//!
//! asterix_core::testing::assert_round_trips::<Range>();
//! ```
//!
//! This shows that all ways to read and write a type agree. It cannot show that the type matches its specification, as a
//! wrong scale or two swapped fields agree with themselves. Assert some values from the document too.

mod allowed;
mod check;
mod draw;
mod failure;
mod generator;
#[cfg(feature = "proptest")]
mod strategy;

use alloc::vec::Vec;
use core::fmt::Debug;

use crate::by_type::traits::Asterix;
use draw::Sample;
pub use generator::{Generator, NoValidRecord, valid_record};
#[cfg(feature = "proptest")]
pub use strategy::valid_records;

/// Asserts that `T` reads and writes the [`random_octets`] of seeds 0 to 255 without loss.
///
/// | Step | Must |
/// |---|---|
/// | `decode` | Take all the octets, and none of those that follow |
/// | `encode` | Give the same octets. A deku type may change its padding, but must read back equal. A [`wire`](crate::reference#wire) conversion may refuse or change random bits, but must keep what it sends |
/// | `measure`, which skips the value | Give their length, and refuse them cut short, as `decode` must |
/// | `decode_into` | Leave nothing of the value that it reads over |
/// | JSON | Give the same octets when it is written and read |
/// | `validate` | Not panic, which also runs a record's `check` hook |
///
/// # Panics
/// At the first seed that fails. Items that play no part are left out of the octets that the message shows:
///
/// ```text
/// mast::Record fails the round trip
///   seed:   3 (run it alone with `assert_round_trips_for::<T>([3])`)
///   field:  I200/040
///   octets: 10 80 01
///   cause:  encode gives 10 01 80
/// ```
#[track_caller]
pub fn assert_round_trips<T: Asterix + Debug + PartialEq>() {
    assert_round_trips_for::<T>(0..256);
}

/// As [`assert_round_trips`], for other seeds: `[3]` to run a failure again, or `0..100_000` to search further.
///
/// # Panics
/// At the first seed that fails.
#[track_caller]
pub fn assert_round_trips_for<T: Asterix + Debug + PartialEq>(seeds: impl IntoIterator<Item = u64>) {
    for seed in seeds {
        if let Some(failure) =
            failure::find(core::any::type_name::<T>(), T::FORM.root(), T::LAYOUT, seed, check::all::<T>)
        {
            panic!("{failure}");
        }
    }
}

/// The octets of one random `T`, made from its layout alone. A seed always gives the same octets in one build.
///
/// They are as `encode` would write them: FSPECs are in their shortest form, and spare bits are 0. Fields take any bits,
/// so [`validate`](Asterix::validate) may object to them. Seeds 7, 15, 23 and so on also give long lists and chains.
///
/// # Panics
/// If a deku type in `T` refuses all octets that are tried.
#[track_caller]
pub fn random_octets<T: Asterix>(seed: u64) -> Vec<u8> {
    match Sample::draw(T::FORM.root(), T::LAYOUT, seed, &[]) {
        Ok(sample) => sample.octets,
        Err(path) => panic!("{path}: {}", draw::NO_OCTETS),
    }
}

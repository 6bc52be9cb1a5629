#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod any;
pub mod common;
#[cfg(any(feature = "cat020", feature = "cat021", feature = "cat025"))]
mod converted;
mod decoder;
#[cfg(feature = "builder")]
mod setters;

#[cfg(feature = "cat001")]
pub mod cat001;
#[cfg(feature = "cat002")]
pub mod cat002;
#[cfg(feature = "cat004")]
pub mod cat004;
#[cfg(feature = "cat007")]
pub mod cat007;
#[cfg(feature = "cat008")]
pub mod cat008;
#[cfg(feature = "cat009")]
pub mod cat009;
#[cfg(feature = "cat010")]
pub mod cat010;
#[cfg(feature = "cat011")]
pub mod cat011;
#[cfg(feature = "cat015")]
pub mod cat015;
#[cfg(feature = "cat016")]
pub mod cat016;
#[cfg(feature = "cat017")]
pub mod cat017;
#[cfg(feature = "cat018")]
pub mod cat018;
#[cfg(feature = "cat019")]
pub mod cat019;
#[cfg(feature = "cat020")]
pub mod cat020;
#[cfg(feature = "cat021")]
pub mod cat021;
#[cfg(feature = "cat023")]
pub mod cat023;
#[cfg(feature = "cat025")]
pub mod cat025;
#[cfg(feature = "cat032")]
pub mod cat032;
#[cfg(feature = "cat034")]
pub mod cat034;
#[cfg(feature = "cat048")]
pub mod cat048;
#[cfg(feature = "cat062")]
pub mod cat062;
#[cfg(feature = "cat063")]
pub mod cat063;
#[cfg(feature = "cat065")]
pub mod cat065;
#[cfg(feature = "cat150")]
pub mod cat150;
#[cfg(feature = "cat205")]
pub mod cat205;
#[cfg(feature = "cat240")]
pub mod cat240;
#[cfg(feature = "cat247")]
pub mod cat247;

#[cfg(feature = "registers")]
pub mod registers;

pub use any::{AnyRecord, catalog};
#[cfg(any(feature = "cat020", feature = "cat021", feature = "cat025"))]
pub use converted::{ConversionError, Converted};
pub use decoder::Decoder;

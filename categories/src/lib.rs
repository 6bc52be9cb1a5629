#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod any;
pub mod common;
mod decoder;

#[cfg(feature = "cat020")]
pub mod cat020;
#[cfg(feature = "cat025")]
pub mod cat025;

pub use any::{AnyRecord, catalog};
pub use decoder::Decoder;

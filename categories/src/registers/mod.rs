//! The content of Mode S Comm-B registers, for every category that carries them.
//!
//! A record keeps a register as its octets. `content` gives it as a [`CommB`], and `of` builds it from a typed value.
//! Bits are numbered from 1 at the top of the first octet.
//!
//! ```
//! use asterix_categories::common::BdsRegister;
//! use asterix_categories::registers::{CommB, VerticalIntention};
//! use asterix_core::units::{Feet, Hectopascals};
//!
//! let register = BdsRegister { mbdata: [0xC8, 0x4E, 0x42, 0x70, 0xA8, 0, 0], bds1: 4, bds2: 0 };
//! let CommB::VerticalIntention(intention) = register.content() else { unreachable!() };
//! assert_eq!((intention.mcp, intention.baro), (Some(Feet(37_008.0)), Some(Hectopascals(1013.2))));
//!
//! let built = BdsRegister::of(&VerticalIntention { mcp: Some(Feet(37_008.0)), ..Default::default() })?;
//! assert_eq!(built, BdsRegister { mbdata: [0xC8, 0x48, 0, 0, 0, 0, 0], bds1: 4, bds2: 0 });
//! # Ok::<(), asterix_core::EncodeError>(())
//! ```

mod advisory;
mod advisory_summary;
mod capability;
mod carriers;
mod content;
mod flight;
mod identity;
mod weather;

pub use advisory::*;
pub use advisory_summary::*;
#[doc(no_inline)]
pub use asterix_core::registers::{Doubt, Identifier, Register};
pub use capability::*;
pub use content::{CommB, table};
pub use flight::*;
pub use identity::*;
pub use weather::*;

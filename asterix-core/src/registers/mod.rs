//! Mode S Comm-B registers: 56 bits of content, whose layout depends on an address that stands beside them.
//!
//! A [`Register`] is a derived type with an address. A [`Registers`] table, which every [`Catalog`](crate::Catalog) has,
//! reads those of any record by its layout. Two kinds of field carry one:
//!
//! - a fixed item with a field of 56 raw bits, and the fields `BDS1` and `BDS2` of 4 bits each;
//! - an item or subfield with the word [`register`](crate::reference#register-and-first_octet).
//!
//! ```
//! use asterix_core::prelude::*;
//! use asterix_core::registers::{Register, RegisterType, Registers};
//! use asterix_core::{Value, View};
//!
//! #[derive(Asterix, Debug, PartialEq)]
//! #[asterix(octets = 7)]
//! struct Cabin {
//!     #[asterix(status, bits = 7, lsb = 1, spare_after = 48)]
//!     temperature: Option<Celsius>,
//! }
//!
//! impl Register for Cabin {
//!     const ADDRESS: u8 = 0xF5;
//!     const TITLE: &str = "Cabin climate.";
//! }
//!
//! assert_eq!(Cabin::from_octets([0x95, 0, 0, 0, 0, 0, 0])?, Cabin { temperature: Some(Celsius(21.0)) });
//!
//! #[derive(Asterix)]
//! #[asterix(category = 200, edition = "1.0")]
//! struct Record {
//!     #[asterix(frn = 1, item = "260", register = 0xF5)]
//!     cabin: Option<[u8; 7]>,
//! }
//!
//! let (table, mut readings) = (Registers::from_iter([RegisterType::of::<Cabin>()]), Vec::new());
//! table.read(View::of::<Record>(&[0x80, 0x95, 0, 0, 0, 0, 0, 0])?, &mut readings);
//! let temperature = readings[0].view().and_then(|content| content.get("TEMPERATURE")).unwrap();
//! assert!(matches!(temperature.value(), Value::Quantity(21.0)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod carrier;
mod doubt;
mod identifier;
pub(crate) mod reading;
mod register;
mod register_type;
pub(crate) mod table;

pub use carrier::{Carrier, carriers};
pub use doubt::Doubt;
pub use identifier::Identifier;
pub use reading::Reading;
pub use register::Register;
pub use register_type::RegisterType;
pub use table::Registers;

//! The const data that describes a derived type: names, widths, scales, units and doc lines.
//!
//! [`View`](crate::View) reads octets by a layout. JSON, validation and error messages all work that way, so they serve
//! any derived type. A [`Path`] names a place in a layout, and an [`Outline`] is the way to walk one.
//!
//! ```
//! use asterix_core::layout::Layout;
//! use asterix_core::prelude::*;
//!
//! #[derive(Asterix)]
//! #[asterix(octets = 2)]
//! struct Range {
//!     /// Slant range.
//!     #[asterix(spare = 4, bits = 12, lsb = 1 / 4)]
//!     rho: NauticalMiles,
//! }
//!
//! let rho = &Range::LAYOUT.fields()[0];
//! assert_eq!((rho.name, rho.doc, rho.position), ("RHO", "Slant range.", 4));
//! let Layout::Element(element) = rho.layout else { unreachable!() };
//! assert_eq!((element.bits, element.unit, element.lsb.to_string()), (12, "NM", "1/4".into()));
//! ```

pub(crate) mod bits;
pub(crate) mod bits_to_check;
pub(crate) mod chain;
pub(crate) mod characters;
mod closed;
#[cfg(feature = "json")]
pub(crate) mod decimal;
pub(crate) mod element;
pub(crate) mod float;
#[cfg(feature = "json")]
pub(crate) mod key;
pub(crate) mod nearest;
mod notation;
mod outline;
pub(crate) mod path;
pub(crate) mod presence;
pub(crate) mod ratio;
mod route;
pub(crate) mod rules;
pub(crate) mod selector;
pub(crate) mod structure;
mod target;

pub use closed::ClosedLayout;
pub use element::{Code, Element, ElementKind, Notation, Range};
pub use outline::Outline;
pub use path::Path;
pub use ratio::Ratio;
pub use route::{PathError, Route};
pub use structure::{
    Array, Choice, Chunks, Compound, Extended, Field, Foreign, Group, Layout, List, Profiles, Run, Sequence, Tagged,
};
pub use target::{Declaration, Role, Test};

//! The parts of a radar's target report that CAT048 and CAT007 have in common, under the same item numbers.

mod descriptor;
mod military;
mod plot;
mod track;
mod transponder;

pub use descriptor::*;
pub use military::*;
pub use plot::*;
pub use track::*;
pub use transponder::*;

//! Items that are the same in several categories. Each edition's module re-exports those that it uses.

mod aircraft;
mod codes;
mod dimensions;
mod kinematics;
mod mode5;
mod mode_s;
mod radar;
mod source;
mod time;
mod vehicle;

// What only a few categories share is compiled only with one of them.
#[cfg(any(feature = "cat020", feature = "cat048"))]
pub(crate) mod altitude_rules;
#[cfg(any(feature = "cat004", feature = "cat011", feature = "cat032", feature = "cat062", feature = "cat150"))]
pub mod flight_plan;
#[cfg(any(feature = "cat011", feature = "cat062"))]
pub mod height;
#[cfg(any(feature = "cat007", feature = "cat048"))]
pub mod monoradar;
#[cfg(any(feature = "cat032", feature = "cat062"))]
pub(crate) mod text_rules;
#[cfg(any(feature = "cat008", feature = "cat009"))]
pub mod weather;

pub use aircraft::*;
pub use codes::*;
pub use dimensions::*;
pub use kinematics::*;
pub use mode_s::*;
pub use mode5::*;
pub use radar::*;
pub use source::*;
pub use time::*;
pub use vehicle::*;

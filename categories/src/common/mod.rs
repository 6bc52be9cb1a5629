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
#[cfg(feature = "cat062")]
pub mod flight_plan;
#[cfg(feature = "cat062")]
pub mod height;
#[cfg(feature = "cat048")]
pub mod monoradar;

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

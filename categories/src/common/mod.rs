//! Items that are the same in several categories. Each edition's module re-exports those that it uses.

mod codes;
mod kinematics;
mod mode_s;
mod source;
mod time;
mod vehicle;

pub use codes::*;
pub use kinematics::*;
pub use mode_s::*;
pub use source::*;
pub use time::*;
pub use vehicle::*;

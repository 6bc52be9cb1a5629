//! What aircraft report about themselves, and what sensors measure of them.

mod avoidance;
mod equipment;
mod intent;
mod status;
mod target;

pub use avoidance::*;
pub use equipment::*;
pub use intent::*;
pub use status::*;
pub use target::*;

//! One module a command.

pub mod completions;
pub mod decode;
pub mod describe;
pub mod encode;
pub mod generate;
pub mod inspect;
pub mod plot;
pub mod replay;
pub mod targets;
pub mod validate;

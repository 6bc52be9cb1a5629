//! One module a command.

pub mod decode;
pub mod describe;
mod diagram;
pub mod encode;
pub mod inspect;
mod lines;
pub mod validate;

//! One module a command.

pub mod decode;
pub mod describe;
mod diagram;
pub mod encode;
pub mod inspect;
pub mod validate;

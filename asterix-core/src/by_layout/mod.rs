//! The reader by layout: it walks encoded octets with no Rust type, to measure, show, explain and judge them.

pub mod decode_error;
pub mod display;
pub mod encode_error;
pub mod fault;
pub mod measure;
pub mod newer;
pub mod path;
pub mod plan;
mod quick_check;
mod spare;
pub mod stop;
pub mod text;
pub mod validate;
pub mod validation_error;
pub mod view;
pub mod walk;

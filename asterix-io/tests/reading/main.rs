//! The crate as a user sees it.

mod codec;
mod compression;
mod cuts;
mod framings;
mod refusals;
mod support;
mod typed;
mod wrappers;

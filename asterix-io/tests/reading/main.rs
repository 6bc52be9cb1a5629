//! The crate as a user sees it.

mod compression;
mod framings;
mod refusals;
mod support;
mod typed;

//! From octets or datagrams to events.

// The stages, in the order in which data passes them. `sink` has what they hand on.
mod sink;

pub(crate) mod octets;

mod container;

mod capture;
pub(crate) mod frames;

mod flows;

mod records;

// The stages put together.
pub(crate) mod feed;
mod feed_timers;
pub(crate) mod kept_notices;
pub(crate) mod lines;
pub(crate) mod owned;
pub(crate) mod reader;
#[cfg(test)]
mod short_paths;
mod splitter;
#[cfg(test)]
pub(crate) mod testing;

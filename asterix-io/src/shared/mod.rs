//! What all layers share: errors, events, notices, options and time.

pub(crate) mod by_edition;
pub(crate) mod calendar;
pub(crate) mod conventions;
pub(crate) mod error;
pub(crate) mod event;
pub(crate) mod notice;
pub(crate) mod options;
pub(crate) mod origin;
pub(crate) mod phrases;
pub(crate) mod progress;
pub(crate) mod stop;
pub(crate) mod summary;

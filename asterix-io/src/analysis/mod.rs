//! From events to fewer events, or to facts about them.

pub(crate) mod fields;
pub(crate) mod targets;

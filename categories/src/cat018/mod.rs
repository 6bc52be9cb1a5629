//! CAT018: the data link messages between a Mode S radar and its ground data link processor or local user.

pub mod v1_8;

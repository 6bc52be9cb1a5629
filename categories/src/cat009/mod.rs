//! CAT009: the weather picture that a server composes from several radars.

pub mod v2_1;

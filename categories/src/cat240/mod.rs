//! CAT240: radar video.

pub mod v1_3;

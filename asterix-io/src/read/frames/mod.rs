//! The stage for recordings: from a stream of octets to the blocks in its frames.

pub(crate) mod judge;
mod layout;
mod recording;
pub(crate) mod rff;

pub(crate) use layout::{Extent, Frames, GPS_HEADER, MAX_FRAME};
pub(crate) use recording::{LOOK_AHEAD, Recording, split_blocks};

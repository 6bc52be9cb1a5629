//! The stage for recordings: from a stream of octets to the blocks in its frames.

// What frames look like.
mod layout;
pub(crate) mod rff;

// Whether they are real: one block, what the recording has shown, frames in a row, and a frame in doubt.
mod doubt;
pub(crate) mod evidence;
pub(crate) mod judge;
mod seen;

mod recording;
pub(crate) mod salvage;

pub(crate) use layout::{Extent, Frames, GPS_HEADER};
pub(crate) use recording::{LOOK_AHEAD, Recording, split_blocks};

//! The stage for captures: from a stream of octets to packets, and from those to datagrams.

mod file;
mod fragments;
mod link;
mod packet;

pub(crate) use file::CaptureFile;
pub(crate) use packet::{Finding, Packets};

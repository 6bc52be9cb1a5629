//! The stage for captures: from a stream of octets to packets, and from those to datagrams.

mod file;
mod fragments;
mod headless;
mod link;
mod packet;
mod pcap;
mod pcapng;
mod salvager;
mod unit;

pub(crate) use file::{CaptureFile, Captured};
pub(crate) use headless::Headless;
pub(crate) use packet::{Finding, Packets};
pub(crate) use salvager::Salvager;

//! From addresses to datagrams, in and out: sockets, queues, and what differs between systems.

pub(crate) mod address;
pub(crate) mod backoff;
pub(crate) mod datagram;
mod interface;
mod listener;
pub(crate) mod losses;
mod queue;
mod receiver;
pub(crate) mod sender;
pub(crate) mod sockets;
mod system;

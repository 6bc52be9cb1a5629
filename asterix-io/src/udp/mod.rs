//! `udp://` addresses, and the sockets for them.

mod address;
mod interface;
pub(crate) mod listener;
mod sender;

pub use address::Address;
pub use sender::Sender;

//! `udp://` addresses, and the sockets for them.

pub use crate::net::address::Address;
pub use crate::net::sender::Sender;

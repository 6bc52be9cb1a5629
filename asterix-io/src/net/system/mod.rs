//! What differs between systems: receiving with the time of arrival, counting drops, and refusing new datagrams.

#[cfg(target_os = "linux")]
mod linux;
#[cfg(any(test, not(target_os = "linux")))]
#[cfg_attr(target_os = "linux", allow(dead_code, reason = "on Linux it is built only to be tested"))]
mod portable;

#[cfg(target_os = "linux")]
pub(super) use linux::{CAVEAT, DropCounter, ReceiveBuffers, refuse_new_datagrams};
#[cfg(not(target_os = "linux"))]
pub(super) use portable::{CAVEAT, DropCounter, ReceiveBuffers, refuse_new_datagrams};

//! What differs between systems: receiving with the time of arrival, counting drops, and shutting out new datagrams.

#[cfg(target_os = "linux")]
mod linux;
#[cfg(any(test, not(target_os = "linux")))]
#[cfg_attr(target_os = "linux", allow(dead_code, reason = "on Linux it is built only to be tested"))]
mod portable;

#[cfg(target_os = "linux")]
pub(super) use linux::{CAVEAT, Counter, Intake, shut_out};
#[cfg(not(target_os = "linux"))]
pub(super) use portable::{CAVEAT, Counter, Intake, shut_out};

//! Sends datagrams to one address.

use std::io;
use std::net::{Ipv4Addr, SocketAddr, UdpSocket};
use std::num::NonZeroU32;
use std::time::{Duration, Instant};

use socket2::{Domain, Socket, Type};

use super::address::{Address, invalid};
use super::interface::{Interface, wildcard};
use crate::shared::error::Error;

/// How much time that was lost, as sleeps overshoot, is made up. A longer pause is not, as that would be a burst.
const CATCH_UP: Duration = Duration::from_millis(20);

/// A socket that sends to a host, a broadcast address or a multicast group. That nobody listens is no error.
#[derive(Debug)]
pub struct Sender {
    socket: UdpSocket,
    address: Address,
    destination: SocketAddr,
    interval: Duration,
    next: Instant,
}

impl Sender {
    /// The most octets that a datagram holds.
    pub const MAX_LEN: usize = 65_507;

    /// A multicast datagram may cross `ttl` less one routers.
    ///
    /// # Errors
    /// If there is no such interface, or the system refuses.
    pub fn open(address: &Address, ttl: u8) -> Result<Self, Error> {
        let (socket, destination) = open(address, ttl).map_err(|cause| cannot_send(address, cause))?;
        Ok(Self { socket, address: address.clone(), destination, interval: Duration::ZERO, next: Instant::now() })
    }

    /// Sends at most so many datagrams a second.
    #[must_use]
    pub fn rate(self, datagrams: NonZeroU32) -> Self {
        Self { interval: Duration::from_secs(1) / datagrams.get(), ..self }
    }

    /// Sends one datagram, once the rate allows.
    ///
    /// # Errors
    /// If the system refuses, as it does more than [`MAX_LEN`](Self::MAX_LEN) octets.
    pub fn send(&mut self, octets: &[u8]) -> Result<(), Error> {
        if !self.interval.is_zero() {
            let now = Instant::now();
            std::thread::sleep(self.next.saturating_duration_since(now));
            self.next = if now > self.next + CATCH_UP { now } else { self.next } + self.interval;
        }
        loop {
            match self.socket.send_to(octets, self.destination) {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                sent => return sent.map(drop).map_err(|cause| cannot_send(&self.address, cause)),
            }
        }
    }
}

fn cannot_send(address: &Address, cause: io::Error) -> Error {
    Error::cannot(format_args!("send to {address}"), cause)
}

fn open(address: &Address, ttl: u8) -> io::Result<(UdpSocket, SocketAddr)> {
    if address.sender.is_some() {
        return Err(invalid("only a listener takes a sender before @"));
    }
    let (interface, ip) = (Interface::of(address)?, address.socket.ip());
    let socket = Socket::new(Domain::for_address(address.socket), Type::DGRAM, None)?;
    if ip.is_ipv4() {
        socket.set_broadcast(true)?;
        socket.set_multicast_if_v4(&interface.ipv4.unwrap_or(Ipv4Addr::UNSPECIFIED))?;
        socket.set_multicast_ttl_v4(ttl.into())?;
    } else {
        socket.set_multicast_if_v6(interface.index)?;
        socket.set_multicast_hops_v6(ttl.into())?;
    }
    if ip.is_ipv4() && ip.is_multicast() && interface.lacks_ipv4() {
        interface.bind_to_device(&socket)?;
    }
    // A broadcast to all networks leaves by the interface whose address it comes from.
    let local = interface.ipv4.filter(|_| ip == Ipv4Addr::BROADCAST).map(|local| (local, 0).into());
    socket.bind(&local.unwrap_or(wildcard(address.socket, 0)).into())?;
    Ok((socket.into(), interface.scope(address.socket)))
}

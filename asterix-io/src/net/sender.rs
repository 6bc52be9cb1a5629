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
/// The least send buffer: the longest datagram, with room to spare for what a system counts besides.
const BUFFER: usize = 128 << 10;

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
    make_room_for_a_datagram(&socket);
    // With no interface chosen, none is set: macOS refuses the index 0 by which others leave the choice to the system.
    if ip.is_ipv4() {
        socket.set_broadcast(true)?;
        interface.ipv4.iter().try_for_each(|local| socket.set_multicast_if_v4(local))?;
        socket.set_multicast_ttl_v4(ttl.into())?;
    } else {
        NonZeroU32::new(interface.index).iter().try_for_each(|index| socket.set_multicast_if_v6(index.get()))?;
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

/// macOS and the BSDs refuse a datagram that is longer than the send buffer, which starts at 9,216 octets.
fn make_room_for_a_datagram(socket: &Socket) {
    if socket.send_buffer_size().is_ok_and(|size| size < BUFFER) {
        // If this is refused, short datagrams still go, and a long one gets the system's error.
        let _ = socket.set_send_buffer_size(BUFFER);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_send_buffer_is_enlarged_and_a_large_one_is_kept() {
        let size_after = |size| {
            let socket = Socket::new(Domain::IPV4, Type::DGRAM, None).unwrap();
            socket.set_send_buffer_size(size).unwrap();
            let before = socket.send_buffer_size().unwrap();
            make_room_for_a_datagram(&socket);
            (before, socket.send_buffer_size().unwrap())
        };
        let (small, large) = (size_after(9216), size_after(BUFFER + 4096));
        assert!(small.0 < Sender::MAX_LEN && small.1 >= BUFFER, "{small:?}");
        assert_eq!(large.0, large.1);
    }

    #[test]
    fn the_longest_datagram_arrives() {
        let receiver = UdpSocket::bind("127.0.0.1:0").unwrap();
        receiver.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
        let mut sender = Sender::open(&receiver.local_addr().unwrap().into(), 1).unwrap();
        sender.send(&vec![7; Sender::MAX_LEN]).unwrap();
        assert_eq!(receiver.recv(&mut vec![0; 1 << 16]).unwrap(), 65_507);
    }
}

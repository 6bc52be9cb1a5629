//! What any system can do.

use std::io;
use std::net::{SocketAddr, UdpSocket};
use std::time::{Duration, UNIX_EPOCH};

pub const CAVEAT: Option<&str> =
    Some("on this system, a datagram's time is when it was read, which under load is late");

pub struct ReceiveBuffers(Vec<u8>);

impl ReceiveBuffers {
    pub fn prepare(_: &UdpSocket) -> io::Result<()> {
        Ok(())
    }

    pub fn new() -> Self {
        Self(vec![0; 1 << 16])
    }

    /// Waits for a datagram as the socket is set to. Says whether more may be there.
    pub fn receive(
        &mut self,
        socket: &UdpSocket,
        mut take: impl FnMut(&[u8], SocketAddr, Option<Duration>),
    ) -> io::Result<bool> {
        // On Windows, a datagram can be lost if it arrives just as a call that would take it times out.
        socket.peek_from(&mut self.0)?;
        let (len, source) = socket.recv_from(&mut self.0)?;
        take(&self.0[..len], source, UNIX_EPOCH.elapsed().ok());
        Ok(true)
    }
}

pub fn refuse_new_datagrams(_: &UdpSocket) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

pub enum DropCounter {}

impl DropCounter {
    pub fn new(_: &UdpSocket) -> io::Result<Self> {
        Err(io::Error::other("only Linux tells"))
    }

    pub fn read(&mut self) -> io::Result<(u32, bool)> {
        match *self {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_datagram_comes_with_its_sender_and_a_time() {
        let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
        socket.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
        let (own, before, mut taken) = (socket.local_addr().unwrap(), UNIX_EPOCH.elapsed().ok(), Vec::new());
        socket.send_to(b"abc", own).unwrap();
        let take = |payload: &[u8], source, time| taken.push((payload.to_vec(), source, time >= before));
        ReceiveBuffers::new().receive(&socket, take).unwrap();
        assert_eq!(taken, [(b"abc".to_vec(), own, true)]);
    }
}

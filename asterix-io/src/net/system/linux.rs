//! Linux gives many datagrams in a call, with their times of arrival, and counts its drops.

use std::fs::File;
use std::io::{self, IoSliceMut, Read, Seek};
use std::net::{IpAddr, SocketAddr, UdpSocket};
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::fs::MetadataExt;
use std::time::{Duration, UNIX_EPOCH};

use nix::sys::socket::{ControlMessageOwned, MsgFlags, MultiHeaders, SockaddrStorage, recvmmsg, setsockopt, sockopt};
use nix::sys::time::TimeSpec;
use socket2::{SockFilter, SockRef};

pub const CAVEAT: Option<&str> = None;

/// How many datagrams one call takes, and the room for each.
const SLOTS: usize = 64;
const SLOT: usize = 1 << 16;

pub struct ReceiveBuffers {
    slots: Vec<u8>,
    /// A call shortens their room for an address and a time to what it used, which for one socket is always the same.
    headers: MultiHeaders<SockaddrStorage>,
}

impl ReceiveBuffers {
    pub fn prepare(socket: &UdpSocket) -> io::Result<()> {
        Ok(setsockopt(socket, sockopt::ReceiveTimestampns, &true)?)
    }

    pub fn new() -> Self {
        Self {
            slots: vec![0; SLOTS * SLOT],
            headers: MultiHeaders::preallocate(SLOTS, Some(nix::cmsg_space!(TimeSpec))),
        }
    }

    /// Waits for a datagram as the socket is set to, and takes those behind it too. Says whether more may be there.
    pub fn receive(
        &mut self,
        socket: &UdpSocket,
        mut take: impl FnMut(&[u8], SocketAddr, Option<Duration>),
    ) -> io::Result<bool> {
        let mut slots = self.slots.chunks_mut(SLOT);
        let mut slices: [_; SLOTS] = std::array::from_fn(|_| [IoSliceMut::new(slots.next().unwrap_or_default())]);
        let mut count = 0;
        for message in recvmmsg(socket.as_raw_fd(), &mut self.headers, &mut slices, MsgFlags::MSG_WAITFORONE, None)? {
            let time = message.cmsgs().into_iter().flatten().find_map(|control| match control {
                ControlMessageOwned::ScmTimestampns(time) => Some(time.into()),
                _ => None,
            });
            let source = message.address.and_then(|address| match address.as_sockaddr_in() {
                Some(&ipv4) => Some(ipv4.into()),
                None => address.as_sockaddr_in6().map(|&ipv6| ipv6.into()),
            });
            let (payload, time) =
                (message.iovs().next().unwrap_or_default(), time.or_else(|| UNIX_EPOCH.elapsed().ok()));
            take(payload, source.unwrap_or(([0; 4], 0).into()), time);
            count += 1;
        }
        Ok(count == SLOTS)
    }
}

/// Lets no more datagrams into the socket's queue, and leaves those that are in it. They count as drops from now on.
pub fn refuse_new_datagrams(socket: &UdpSocket) -> io::Result<()> {
    const RETURN_CONSTANT: u16 = 6;
    SockRef::from(socket).attach_filter(&[SockFilter::new(RETURN_CONSTANT, 0, 0, 0)])
}

/// Reads a socket's row in the kernel's table. `SO_RXQ_OVFL` would tell of a drop only with the next datagram.
pub struct DropCounter {
    table: File,
    inode: u64,
}

impl DropCounter {
    /// A row can be missed while other sockets close, as the table is read a page at a time.
    const TRIES: usize = 10;

    pub fn new(socket: &UdpSocket) -> io::Result<Self> {
        let name = if socket.local_addr()?.is_ipv4() { "udp" } else { "udp6" };
        let table = File::open(format!("/proc/thread-self/net/{name}"))?;
        Ok(Self { table, inode: File::from(OwnedFd::from(socket.try_clone()?)).metadata()?.ino() })
    }

    /// The drops since the socket was opened, and whether another socket may get what is sent to this host on its port.
    pub fn read(&mut self) -> io::Result<(u32, bool)> {
        let mut text = String::new();
        for _ in 0..Self::TRIES {
            text.clear();
            self.table.rewind()?;
            self.table.read_to_string(&mut text)?;
            if let Some(found) = look_up(&text, self.inode) {
                return Ok(found);
            }
        }
        Err(io::Error::other("the socket is not in /proc/net"))
    }
}

fn look_up(table: &str, inode: u64) -> Option<(u32, bool)> {
    let rows: Vec<_> = table.lines().filter_map(Row::parse).collect();
    let own = rows.iter().find(|row| row.inode == inode)?;
    let shares_port =
        |row: &Row| row.inode != inode && row.local.port() == own.local.port() && !row.local.ip().is_multicast();
    Some((own.drops, own.local.ip().is_unspecified() && rows.iter().any(shares_port)))
}

struct Row {
    local: SocketAddr,
    inode: u64,
    drops: u32,
}

impl Row {
    fn parse(line: &str) -> Option<Self> {
        let mut columns = line.split_ascii_whitespace();
        let (ip, port) = columns.nth(1)?.split_once(':')?;
        // An address is printed as 32-bit words in the host's byte order.
        let word = |at: usize| Some(u32::from_str_radix(ip.get(8 * at..8 * at + 8)?, 16).ok()?.to_ne_bytes());
        let ip = match ip.len() {
            8 => IpAddr::from(word(0)?),
            _ => <[u8; 16]>::try_from([word(0)?, word(1)?, word(2)?, word(3)?].as_flattened()).ok()?.into(),
        };
        let local = SocketAddr::new(ip, u16::from_str_radix(port, 16).ok()?);
        let inode = columns.nth(7)?.parse().ok()?;
        // Some kernels print the count with a sign.
        Some(Self { local, inode, drops: columns.nth(2)?.parse::<i64>().ok()? as u32 })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_gives_its_drops_and_whether_its_port_is_shared() {
        let row = |ip: [u8; 4], port: u16, inode: u64, drops: i64| {
            let ip = u32::from_ne_bytes(ip);
            format!(
                " 7: {ip:08X}:{port:04X} 00000000:0000 07 00000000:00000000 00:00000000 00000000 0 0 {inode} 2 00 {drops}\n"
            )
        };
        let table =
            [row([0; 4], 8600, 1, 190_000), row([233, 252, 0, 1], 8600, 2, -1), row([0; 4], 8601, 3, 0)].concat();
        assert_eq!(
            [1, 2, 9].map(|inode| look_up(&table, inode)),
            [Some((190_000, false)), Some((u32::MAX, false)), None]
        );
        assert_eq!(look_up(&(table + &row([127, 0, 0, 1], 8600, 4, 0)), 1), Some((190_000, true)));
    }
}

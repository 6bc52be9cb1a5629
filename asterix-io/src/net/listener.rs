//! Opens a socket that receives what is sent to an address, and nothing else.

use std::io;
use std::net::{IpAddr, Ipv4Addr, SocketAddr, UdpSocket};

use socket2::{Domain, Socket, Type};

use super::address::{Address, invalid};
use super::interface::{Interface, is_broadcast, is_link_local, wildcard};

/// The receive buffer that is asked for. Radars send in bursts, and disks pause.
pub(crate) const BUFFER: usize = 16 << 20;

pub(crate) struct Listener {
    pub socket: UdpSocket,
    /// With the port that the system chose, if 0 was asked for.
    pub address: Address,
    /// The size of the receive buffer, as it would be asked for.
    pub buffer: usize,
    /// What was asked for, but the system does not do.
    pub shortcomings: Vec<String>,
}

impl Listener {
    pub fn open(address: &Address) -> io::Result<Self> {
        let (interface, ip) = (Interface::of(address)?, address.socket.ip());
        if is_link_local(ip) && !interface.is_chosen() {
            return Err(invalid("a link-local address needs an interface, as in udp://[ff02::1:8%eth1]:8600"));
        }
        let socket = Socket::new(Domain::for_address(address.socket), Type::DGRAM, None)?;
        let buffer = enlarge_buffer(&socket)?;
        let is_for_many = ip.is_multicast() || ip.is_unspecified() || is_broadcast(ip);
        // With port 0, sharing would let the system choose one that is in use.
        // Another socket may take a wildcard's unicast datagrams, and only on Linux can that be noticed.
        if is_for_many && address.socket.port() != 0 && (cfg!(target_os = "linux") || !ip.is_unspecified()) {
            share_port(&socket)?;
        }
        let mut shortcomings = Vec::new();
        // Linux tells the interfaces of an IPv6 group apart only by this, and a broadcast has no membership at all.
        let needs_device = if ip.is_multicast() { cfg!(target_os = "linux") && ip.is_ipv6() } else { is_for_many };
        if interface.is_chosen()
            && needs_device
            && !is_link_local(ip)
            && let Err(cause) = interface.bind_to_device(&socket)
        {
            shortcomings.push(format!("datagrams from other interfaces cannot be kept out: {cause}"));
        }
        #[cfg(target_os = "linux")]
        keep_out_groups_of_others(&socket, ip)?;
        let local = if can_bind(std::env::consts::OS, ip, is_for_many) {
            interface.scope(address.socket)
        } else {
            if !ip.is_unspecified() && !ip.is_multicast() {
                shortcomings.push("datagrams to this host's other addresses on the port cannot be kept out".to_owned());
            }
            wildcard(address.socket, address.socket.port())
        };
        socket.bind(&local.into())?;
        if ip.is_multicast() && !join_one_sender(&socket, address, &interface)? {
            join(&socket, ip, &interface)?;
            shortcomings.extend(address.sender.map(|sender| {
                format!("the network is asked for all senders of the group, and all but {sender} are left out here")
            }));
        }
        let socket = UdpSocket::from(socket);
        let address = Address { socket: SocketAddr::new(ip, socket.local_addr()?.port()), ..address.clone() };
        Ok(Self { socket, address, buffer, shortcomings })
    }
}

/// Whether `system` lets a socket bind `ip`, which keeps out what is sent to other addresses on the port.
fn can_bind(system: &str, ip: IpAddr, is_for_many: bool) -> bool {
    match system {
        "linux" | "android" => true,
        // It binds only the host's own addresses, and tells groups apart by membership.
        "windows" => !is_for_many,
        // macOS and the BSDs bind a group, or the broadcast address of one network, but not that of all.
        _ => ip != Ipv4Addr::BROADCAST,
    }
}

/// Otherwise a group comes from every interface on which any program has joined it.
#[cfg(target_os = "linux")]
fn keep_out_groups_of_others(socket: &Socket, ip: IpAddr) -> io::Result<()> {
    if ip.is_ipv6() {
        // Linux has this from 4.20 on, and only a wildcard needs it.
        let _ = socket.set_multicast_all_v6(false);
    }
    socket.set_multicast_all_v4(false)
}

/// Linux grants what it may, and reports twice that. Other systems refuse what is too much.
fn enlarge_buffer(socket: &Socket) -> io::Result<usize> {
    let _ = (0..8).try_for_each(|halvings| socket.set_recv_buffer_size(BUFFER >> halvings).err().map(drop));
    // With CAP_NET_ADMIN, net.core.rmem_max is no limit.
    #[cfg(target_os = "linux")]
    let _ = nix::sys::socket::setsockopt(socket, nix::sys::socket::sockopt::RcvBufForce, &BUFFER);
    Ok(socket.recv_buffer_size()? / if cfg!(target_os = "linux") { 2 } else { 1 })
}

fn share_port(socket: &Socket) -> io::Result<()> {
    // On Linux, this other option would deal the datagrams out among the listeners.
    #[cfg(any(target_vendor = "apple", target_os = "freebsd", target_os = "netbsd", target_os = "openbsd"))]
    socket.set_reuse_port(true)?;
    socket.set_reuse_address(true)
}

fn join(socket: &Socket, group: IpAddr, interface: &Interface) -> io::Result<()> {
    match group {
        IpAddr::V6(group) => socket.join_multicast_v6(&group, interface.index),
        #[cfg(target_os = "linux")]
        IpAddr::V4(group) => {
            socket.join_multicast_v4_n(&group, &socket2::InterfaceIndexOrAddress::Index(interface.index))
        }
        #[cfg(not(target_os = "linux"))]
        IpAddr::V4(_) if interface.lacks_ipv4() => Err(invalid("the interface has no IPv4 address")),
        #[cfg(not(target_os = "linux"))]
        IpAddr::V4(group) => socket.join_multicast_v4(&group, &interface.ipv4.unwrap_or(Ipv4Addr::UNSPECIFIED)),
    }
}

/// Makes a source-specific join, if one is wanted and can be made. socket2 has none for IPv6.
fn join_one_sender(socket: &Socket, address: &Address, interface: &Interface) -> io::Result<bool> {
    match (address.sender, address.socket.ip()) {
        #[cfg(any(target_os = "linux", target_os = "freebsd", target_vendor = "apple", windows))]
        (Some(IpAddr::V4(sender)), IpAddr::V4(group)) if !interface.lacks_ipv4() => {
            socket.join_ssm_v4(&sender, &group, &interface.ipv4.unwrap_or(Ipv4Addr::UNSPECIFIED)).map(|()| true)
        }
        _ => Ok(false),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_system_binds_only_what_it_takes() {
        let addresses = [("192.0.2.1", false), ("233.252.0.1", true), ("192.0.2.255", true), ("255.255.255.255", true)];
        let bound = |system| addresses.map(|(ip, is_for_many)| can_bind(system, ip.parse().unwrap(), is_for_many));
        assert_eq!(bound("linux"), [true; 4]);
        assert_eq!(bound("macos"), [true, true, true, false]);
        assert_eq!(bound("windows"), [true, false, false, false]);
    }
}

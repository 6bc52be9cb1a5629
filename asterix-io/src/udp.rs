//! `udp://` addresses, and the sockets for them.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, ToSocketAddrs, UdpSocket};

use socket2::{Domain, Socket, Type};

/// The address in `udp://ADDRESS:PORT`, or `None` for any other text. With no address it is every IPv4 one.
pub fn address(url: &str) -> Option<io::Result<SocketAddr>> {
    let place = url.strip_prefix("udp://")?.trim_start_matches('@').trim_end_matches('/');
    let place = if place.starts_with(':') { format!("0.0.0.0{place}") } else { place.to_owned() };
    let found = place.to_socket_addrs();
    Some(found.and_then(|found| found.min_by_key(SocketAddr::is_ipv6).ok_or(io::ErrorKind::NotFound.into())))
}

/// The address for IPv4 and the index for IPv6 of an interface. Zeros leave the choice to the system.
fn interface(wanted: Option<&str>, group: IpAddr) -> io::Result<(Ipv4Addr, u32)> {
    let Some(wanted) = wanted else { return Ok((Ipv4Addr::UNSPECIFIED, 0)) };
    let all = if_addrs::get_if_addrs()?;
    let named = all.iter().find(|one| {
        one.name == wanted
            || wanted.parse() == Ok(one.ip())
            || one.index.is_some_and(|index| wanted.parse() == Ok(index))
    });
    let found = all
        .iter()
        .filter(|one| named.is_some_and(|named| named.name == one.name))
        .filter(|one| one.ip().is_ipv4() == group.is_ipv4());
    match found.max_by_key(|one| wanted.parse() == Ok(one.ip())).map(|one| (one.ip(), one.index)) {
        Some((IpAddr::V4(address), _)) => Ok((address, 0)),
        Some((IpAddr::V6(_), index)) => Ok((Ipv4Addr::UNSPECIFIED, index.unwrap_or(0))),
        None => {
            let known: Vec<_> = all.iter().map(|one| format!("{} ({})", one.name, one.ip())).collect();
            Err(io::Error::other(format!(
                "no interface {wanted:?} has an address of this kind; there are {}",
                known.join(", ")
            )))
        }
    }
}

fn wildcard(like: SocketAddr, port: u16) -> SocketAddr {
    SocketAddr::new(if like.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() }, port)
}

/// A socket that receives what is sent to `address`, having joined it if it is a multicast group.
pub(crate) fn listen(mut address: SocketAddr, on: Option<&str>) -> io::Result<UdpSocket> {
    let socket = Socket::new(Domain::for_address(address), Type::DGRAM, None)?;
    // Radars send in bursts. The system may grant less, which is no reason to stop.
    let _ = socket.set_recv_buffer_size(4 << 20);
    let (local, index) = interface(on, address.ip())?;
    if !address.ip().is_multicast() {
        socket.bind(&address.into())?;
        return Ok(socket.into());
    }
    if let SocketAddr::V6(address) = &mut address
        && index != 0
    {
        address.set_scope_id(index);
    }
    socket.set_reuse_address(true)?;
    // Binding the group keeps out other groups on the port. Windows refuses that, and filters by membership instead.
    socket.bind(&if cfg!(windows) { wildcard(address, address.port()) } else { address }.into())?;
    match address.ip() {
        IpAddr::V4(group) => socket.join_multicast_v4(&group, &local)?,
        IpAddr::V6(group) => socket.join_multicast_v6(&group, index)?,
    }
    Ok(socket.into())
}

/// A socket from which to send to `address`. Multicast goes out `on` an interface, given by its name, address or index.
///
/// # Errors
/// If there is no such interface, or the system refuses.
pub fn sender(address: SocketAddr, on: Option<&str>, ttl: u8) -> io::Result<UdpSocket> {
    let socket = Socket::new(Domain::for_address(address), Type::DGRAM, None)?;
    let (local, index) = interface(on, address.ip())?;
    if address.is_ipv4() {
        socket.set_broadcast(true)?;
        socket.set_multicast_if_v4(&local)?;
        socket.set_multicast_ttl_v4(ttl.into())?;
    } else {
        socket.set_multicast_if_v6(index)?;
        socket.set_multicast_hops_v6(ttl.into())?;
    }
    socket.bind(&wildcard(address, 0).into())?;
    Ok(socket.into())
}

//! This host's network interfaces.

use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use if_addrs::IfAddr;
use socket2::Socket;

use super::address::Address;

/// The default leaves the choice to the system.
#[derive(Default)]
pub(super) struct Interface {
    name: String,
    pub index: u32,
    pub ipv4: Option<Ipv4Addr>,
}

impl Interface {
    /// The one that `address` names.
    pub fn of(address: &Address) -> io::Result<Self> {
        let Some(wanted) = address.interface.as_deref() else { return Ok(Self::default()) };
        let all = if_addrs::get_if_addrs()?;
        // In a URL, the % before an interface may be spelled %25.
        Self::find(wanted, &all).or_else(|| Self::find(wanted.strip_prefix("25")?, &all)).ok_or_else(|| {
            let known: Vec<_> = all.iter().map(|one| format!("{} ({})", one.name, one.ip())).collect();
            io::Error::other(format!("there is no interface {wanted:?}; there are {}", known.join(", ")))
        })
    }

    fn find(wanted: &str, all: &[if_addrs::Interface]) -> Option<Self> {
        let has_address = |one: &if_addrs::Interface| wanted.parse() == Ok(one.ip());
        let has_index = |one: &if_addrs::Interface| one.index.is_some_and(|index| wanted.parse() == Ok(index));
        let Some(named) = all.iter().find(|one| one.name == wanted || has_address(one) || has_index(one)) else {
            return Self::without_address(wanted);
        };
        let own = all.iter().filter(|one| one.name == named.name && one.ip().is_ipv4());
        // Windows gives an interface a link-local address of its own accord, which is thus the last choice.
        let ipv4 = match own.min_by_key(|one| (!has_address(one), one.is_link_local())).map(if_addrs::Interface::ip) {
            Some(IpAddr::V4(address)) => Some(address),
            _ => None,
        };
        Some(Self { name: named.name.clone(), index: named.index.unwrap_or(0), ipv4 })
    }

    /// A port that only listens often has no address.
    #[cfg(target_os = "linux")]
    fn without_address(wanted: &str) -> Option<Self> {
        let all = nix::net::if_::if_nameindex().ok()?;
        let mut all = all.iter().map(|one| (one.name().to_string_lossy().into_owned(), one.index()));
        let (name, index) = all.find(|(name, index)| name == wanted || wanted.parse() == Ok(*index))?;
        Some(Self { name, index, ipv4: None })
    }

    #[cfg(not(target_os = "linux"))]
    fn without_address(_: &str) -> Option<Self> {
        None
    }

    pub fn is_chosen(&self) -> bool {
        !self.name.is_empty()
    }

    /// Whether it is chosen, but cannot be named to the calls that take an IPv4 address.
    pub fn lacks_ipv4(&self) -> bool {
        self.is_chosen() && self.ipv4.is_none()
    }

    /// Keeps `socket` off all other interfaces. Before Linux 5.7 that takes a privilege.
    #[cfg(target_os = "linux")]
    pub fn bind_to_device(&self, socket: &Socket) -> io::Result<()> {
        // A second address of an interface may have a label, as in eth0:1.
        socket.bind_device(self.name.split(':').next().map(str::as_bytes))
    }

    #[cfg(not(target_os = "linux"))]
    pub fn bind_to_device(&self, _: &Socket) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// `address` with this interface as its scope, if it needs one.
    pub fn scope(&self, mut address: SocketAddr) -> SocketAddr {
        if let SocketAddr::V6(address) = &mut address
            && is_link_local((*address.ip()).into())
        {
            address.set_scope_id(self.index);
        }
        address
    }
}

/// Whether an IPv6 address or group means something else on each interface.
pub(super) fn is_link_local(ip: IpAddr) -> bool {
    matches!(ip, IpAddr::V6(ip) if ip.is_unicast_link_local() || ip.is_multicast() && ip.segments()[0] & 0xF <= 2)
}

/// Whether `ip` is the broadcast address of all networks, or of one that this host is on.
pub(super) fn is_broadcast(ip: IpAddr) -> bool {
    let IpAddr::V4(ip) = ip else { return false };
    let is_of = |one: &if_addrs::Interface| match &one.addr {
        IfAddr::V4(own) => own.prefixlen < 31 && (own.broadcast == Some(ip) || own.ip | !own.netmask == ip),
        IfAddr::V6(_) => false,
    };
    ip.is_broadcast() || if_addrs::get_if_addrs().is_ok_and(|all| all.iter().any(is_of))
}

pub(super) fn wildcard(like: SocketAddr, port: u16) -> SocketAddr {
    SocketAddr::new(if like.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() }, port)
}

//! What a `udp://` address says.

use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::str::FromStr;
use std::{fmt, io};

/// Where to listen or send: `udp://[SENDER@]HOST[%INTERFACE]:PORT`. Parsing looks a host's name up.
///
/// | Text | Meaning |
/// |---|---|
/// | `udp://:8600` | Every IPv4 address of this host, and broadcasts |
/// | `udp://233.252.0.1:8600` | A multicast group |
/// | `udp://192.0.2.7@232.1.1.1:8600` | What one sender sends to a group |
/// | `udp://233.252.0.1%eth1:8600`, `udp://[ff02::1:8%eth1]:8600` | A group on one interface |
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address {
    pub(crate) socket: SocketAddr,
    pub(crate) sender: Option<IpAddr>,
    pub(crate) interface: Option<String>,
}

impl Address {
    /// The same on an interface, given by its name, address or index, unless it names one itself.
    #[must_use]
    pub fn on(self, interface: impl Into<String>) -> Self {
        Self { interface: self.interface.or_else(|| Some(interface.into())), ..self }
    }

    /// The host or group, and the port.
    pub fn socket(&self) -> SocketAddr {
        self.socket
    }
}

impl From<SocketAddr> for Address {
    fn from(socket: SocketAddr) -> Self {
        let scope = match socket {
            SocketAddr::V6(socket) if socket.scope_id() != 0 => Some(socket.scope_id().to_string()),
            _ => None,
        };
        Self { socket: SocketAddr::new(socket.ip(), socket.port()), sender: None, interface: scope }
    }
}

impl FromStr for Address {
    type Err = io::Error;

    fn from_str(url: &str) -> io::Result<Self> {
        let place = url.strip_prefix("udp://").ok_or_else(|| invalid("it does not start with udp://"))?;
        let (sender, place) = place.trim_end_matches('/').rsplit_once('@').unwrap_or(("", place.trim_end_matches('/')));
        let (host, port) = place.rsplit_once(':').ok_or_else(|| invalid("it has no port"))?;
        let port = port.parse().map_err(|_| invalid("its port is not a number up to 65535"))?;
        let host = host.trim_matches(['[', ']']);
        let (host, interface) = host.split_once('%').map_or((host, None), |(host, zone)| (host, Some(zone.into())));
        let group = look_up(if host.is_empty() { "0.0.0.0" } else { host }, false)?;
        let sender = match sender.trim_matches(['@', '[', ']']) {
            "" => None,
            _ if !group.is_multicast() => return Err(invalid("only a multicast group takes a sender before @")),
            sender => Some(look_up(sender, group.is_ipv6())?),
        };
        if sender.is_some_and(|ip| ip.is_ipv6() != group.is_ipv6() || ip.is_multicast() || ip.is_unspecified()) {
            return Err(invalid("the sender before @ must be one host, in the group's version of IP"));
        }
        Ok(Self { socket: SocketAddr::new(group, port), sender, interface })
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, close) = if self.socket.is_ipv6() { ("[", "]") } else { ("", "") };
        f.write_str("udp://")?;
        self.sender.iter().try_for_each(|sender| write!(f, "{open}{sender}{close}@"))?;
        write!(f, "{open}{}", self.socket.ip())?;
        self.interface.iter().try_for_each(|interface| write!(f, "%{interface}"))?;
        write!(f, "{close}:{}", self.socket.port())
    }
}

fn look_up(host: &str, prefers_ipv6: bool) -> io::Result<IpAddr> {
    let found = (host, 0).to_socket_addrs()?.map(|socket| socket.ip());
    found.min_by_key(|ip| ip.is_ipv6() != prefers_ipv6).ok_or(io::ErrorKind::NotFound.into())
}

pub(super) fn invalid(reason: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, reason)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_is_read() {
        let forms = [
            ("udp://:8600", "udp://0.0.0.0:8600"),
            ("udp://@233.252.0.1:8600/", "udp://233.252.0.1:8600"),
            ("udp://192.0.2.7@232.1.1.1%eth1:1", "udp://192.0.2.7@232.1.1.1%eth1:1"),
            ("udp://[FF02::1:8%eth1]:8600", "udp://[ff02::1:8%eth1]:8600"),
            ("udp://2001:db8::1@[ff35::8]:8600", "udp://[2001:db8::1]@[ff35::8]:8600"),
        ];
        for (text, shown) in forms {
            assert_eq!(text.parse::<Address>().unwrap().to_string(), shown);
        }
        let own: Address = "udp://[fe80::1%2]:1".parse().unwrap();
        assert_eq!(own.on("eth1"), "[fe80::1%2]:1".parse::<SocketAddr>().unwrap().into());
    }

    #[test]
    fn a_mistake_is_named() {
        let mistakes = [
            ("127.0.0.1:1", "udp://"),
            ("udp://127.0.0.1", "no port"),
            ("udp://127.0.0.1:65536", "up to 65535"),
            ("udp://192.0.2.7@127.0.0.1:1", "only a multicast group"),
            ("udp://[::1]@232.1.1.1:1", "version of IP"),
            ("udp://232.1.1.2@232.1.1.1:1", "one host"),
        ];
        for (text, reason) in mistakes {
            assert!(text.parse::<Address>().unwrap_err().to_string().contains(reason), "{text}");
        }
    }
}

//! The stage for sockets: from UDP addresses to datagrams.

use std::io;
use std::net::{SocketAddr, UdpSocket};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::time::{Duration, UNIX_EPOCH};

use crate::error::Error;
use crate::origin::{Flow, Origin};
use crate::piece::{Datagram, Progress};
use crate::udp;

/// How many datagrams, of at most 64 kB, may wait to be decoded. Past that they wait in the system's buffer.
const QUEUE: usize = 256;
/// How long a step waits for a datagram.
const POLL: Duration = Duration::from_millis(100);

type Arrival = Result<(Vec<u8>, Origin), Error>;

pub(crate) struct Sockets {
    pub addresses: Vec<SocketAddr>,
    arrivals: Receiver<Arrival>,
    count: u64,
    /// Whether the last step found nothing, so that the next may wait.
    is_idle: bool,
}

impl Sockets {
    pub fn open(addresses: &[SocketAddr], interface: Option<&str>) -> Result<Self, Error> {
        let (sender, arrivals) = sync_channel(QUEUE);
        let listen = |&address: &SocketAddr| {
            let cannot_listen = |cause| Error::cannot(format_args!("listen on udp://{address}"), cause);
            let socket = udp::listen(address, interface).map_err(cannot_listen)?;
            let local = SocketAddr::new(address.ip(), socket.local_addr().map_err(cannot_listen)?.port());
            let sender = sender.clone();
            std::thread::spawn(move || receive(&socket, local, &sender));
            Ok(local)
        };
        Ok(Self {
            addresses: addresses.iter().map(listen).collect::<Result<_, _>>()?,
            arrivals,
            count: 0,
            is_idle: false,
        })
    }

    /// Takes one datagram.
    pub fn step(&mut self, out: impl FnOnce(&Datagram<'_>)) -> Result<Progress, Error> {
        let arrival = self.arrivals.recv_timeout(if self.is_idle { POLL } else { Duration::ZERO }).ok().transpose()?;
        self.is_idle = arrival.is_none();
        let Some((payload, origin)) = arrival else { return Ok(Progress::Paused) };
        self.count += 1;
        out(&Datagram::new(&payload, Origin { packet: Some(self.count), ..origin }));
        Ok(Progress::Made)
    }
}

fn receive(socket: &UdpSocket, destination: SocketAddr, arrivals: &SyncSender<Arrival>) {
    let mut buffer = vec![0; 1 << 16];
    loop {
        let arrival = match socket.recv_from(&mut buffer) {
            Ok((len, source)) => {
                let (time, flow) = (UNIX_EPOCH.elapsed().ok(), Some(Flow { source, destination }));
                Ok((buffer[..len].to_vec(), Origin { time, flow, ..Origin::default() }))
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(cause) => Err(Error::cannot(format_args!("receive on udp://{destination}"), cause)),
        };
        if arrivals.send(arrival).is_err() {
            return;
        }
    }
}

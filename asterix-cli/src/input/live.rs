//! Live feeds over UDP.

use std::io;
use std::net::{SocketAddr, UdpSocket};
use std::sync::mpsc::{SyncSender, sync_channel};
use std::time::{Duration, UNIX_EPOCH};

use super::{Origin, Reader, udp};
use crate::report::{Outcome, Stop};

/// How many datagrams, of at most 64 kB, may wait to be decoded. Past that they wait in the system's buffer.
const QUEUE: usize = 256;
/// How often Ctrl-C is looked for while nothing arrives.
const POLL: Duration = Duration::from_millis(100);

type Arrival = Outcome<(Vec<u8>, Origin)>;

pub fn read(reader: &mut Reader<'_>, addresses: &[SocketAddr]) -> Outcome {
    reader.is_live = true;
    crate::interrupt::is_the_only_end();
    reader.report.show_all_problems();
    reader.summary.framings.push("UDP".into());
    let (sender, arrivals) = sync_channel(QUEUE);
    for &address in addresses {
        let cannot_listen = |error: io::Error| Stop::Failed(format!("cannot listen on udp://{address}: {error}"));
        let socket = udp::listen(address, reader.options.interface.as_deref()).map_err(cannot_listen)?;
        let local = SocketAddr::new(address.ip(), socket.local_addr().map_err(cannot_listen)?.port());
        reader.report.note(format_args!("listening on udp://{local}"));
        let sender = sender.clone();
        std::thread::spawn(move || receive(&socket, local, &sender));
    }
    let mut count = 0;
    loop {
        crate::interrupt::check(true)?;
        let arrival = match arrivals.try_recv() {
            Ok(arrival) => Some(arrival),
            Err(_) => reader.sink.idle().map(|()| arrivals.recv_timeout(POLL).ok())?,
        };
        if let Some((payload, origin)) = arrival.transpose()? {
            count += 1;
            reader.datagram(&payload, false, &Origin { packet: Some(count), ..origin })?;
        }
    }
}

fn receive(socket: &UdpSocket, local: SocketAddr, arrivals: &SyncSender<Arrival>) {
    let mut buffer = vec![0; 1 << 16];
    loop {
        let arrival = match socket.recv_from(&mut buffer) {
            Ok((len, source)) => Ok((
                buffer[..len].to_vec(),
                Origin { time: UNIX_EPOCH.elapsed().ok(), flow: Some((source, local)), ..Origin::default() },
            )),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) => Err(Stop::Failed(format!("cannot receive on udp://{local}: {error}"))),
        };
        if arrivals.send(arrival).is_err() {
            return;
        }
    }
}

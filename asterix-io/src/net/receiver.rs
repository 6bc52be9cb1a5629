//! The thread that empties one socket.

use std::io::{self, ErrorKind};
use std::sync::Arc;
use std::time::Duration;

use super::losses::Losses;
use super::queue::{Batch, Queue};
use super::system::{self, ReceiveBuffers};
use crate::net::listener::Listener;
use crate::shared::error::Error;
use crate::shared::origin::Flow;
use crate::shared::stop::Stopper;

/// How long a stop may go unnoticed.
const POLL: Duration = Duration::from_millis(50);
/// How long datagrams gather after the socket was emptied, so that a busy feed does not cost a wake-up for each.
const BATCHING_DELAY: Duration = Duration::from_micros(250);
/// Less than what any system takes from the receive buffer for a datagram, besides its payload.
const OVERHEAD: usize = 16;

pub(super) struct Receiver {
    listener: Listener,
    queue: Arc<Queue>,
    losses: Losses,
    /// Its number in `losses`.
    index: usize,
    stopper: Stopper,
    batch: Batch,
    /// The least room in the receive buffer that all its datagrams so far have taken.
    octets_taken: u64,
}

/// What a call to the socket came to.
#[derive(PartialEq)]
enum Received {
    Nothing,
    All,
    /// More may wait.
    Part,
}

impl Receiver {
    pub fn new(listener: Listener, queue: &Arc<Queue>, losses: &Losses, stopper: &Stopper) -> io::Result<Self> {
        listener.socket.set_read_timeout(Some(POLL))?;
        ReceiveBuffers::prepare(&listener.socket)?;
        let (queue, losses, stopper) = (queue.clone(), losses.clone(), stopper.clone());
        Ok(Self {
            index: losses.watch(&listener),
            listener,
            queue,
            losses,
            stopper,
            batch: Batch::default(),
            octets_taken: 0,
        })
    }

    pub fn run(mut self) {
        let mut buffers = ReceiveBuffers::new();
        let outcome = self.listen(&mut buffers);
        // This is the moment at which listening ends: what comes later is neither wanted nor lost.
        self.losses.close(self.index);
        let outcome = outcome.and_then(|()| self.drain(&mut buffers));
        let address = &self.listener.address;
        self.queue.end_receiver(outcome.map_err(|cause| Error::cannot(format_args!("receive on {address}"), cause)));
    }

    fn listen(&mut self, buffers: &mut ReceiveBuffers) -> io::Result<()> {
        while !self.stopper.is_stopped() && !self.queue.is_halted() {
            if self.queue.has_room(POLL) && self.receive(buffers)? == Received::All {
                std::thread::sleep(BATCHING_DELAY);
            }
        }
        Ok(())
    }

    /// Takes what is in the socket's queue.
    fn drain(&mut self, buffers: &mut ReceiveBuffers) -> io::Result<()> {
        // Where new datagrams cannot be refused, this ends once all that the buffer can have held is read.
        let _ = system::refuse_new_datagrams(&self.listener.socket);
        let limit = self.octets_taken + 2 * self.listener.buffer as u64 + (1 << 16);
        self.listener.socket.set_nonblocking(true)?;
        while self.octets_taken < limit && self.receive(buffers)? != Received::Nothing {}
        Ok(())
    }

    fn receive(&mut self, buffers: &mut ReceiveBuffers) -> io::Result<Received> {
        let Listener { socket, address, .. } = &self.listener;
        let received = buffers.receive(socket, |payload, source, time| {
            self.octets_taken += (payload.len() + OVERHEAD) as u64;
            if address.sender.is_none_or(|sender| sender == source.ip()) {
                self.batch.push(payload, Flow { source, destination: address.socket }, time);
            }
        });
        if !self.batch.is_empty() {
            self.queue.put(&mut self.batch);
        }
        match received {
            Ok(has_more) => Ok(if has_more { Received::Part } else { Received::All }),
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::TimedOut => Ok(Received::Nothing),
                ErrorKind::Interrupted => Ok(Received::Part),
                _ => Err(error),
            },
        }
    }
}

//! The thread that empties one socket.

use std::io::{self, ErrorKind};
use std::sync::Arc;
use std::time::Duration;

use super::inbox::{Batch, Inbox};
use super::losses::Losses;
use super::system::{self, Intake};
use crate::net::listener::Listener;
use crate::shared::error::Error;
use crate::shared::origin::Flow;
use crate::shared::stop::Stopper;

/// How long a stop may go unnoticed.
const POLL: Duration = Duration::from_millis(50);
/// How long datagrams gather after the socket was emptied, so that a busy feed does not cost a wake-up for each.
const NAP: Duration = Duration::from_micros(250);
/// Less than what any system takes from the receive buffer for a datagram, besides its payload.
const OVERHEAD: usize = 16;

pub(super) struct Receiver {
    listener: Listener,
    inbox: Arc<Inbox>,
    losses: Losses,
    /// Its number in `losses`.
    index: usize,
    stopper: Stopper,
    batch: Batch,
    /// The least room in the receive buffer that all its datagrams so far have taken.
    volume: u64,
}

/// What a call to the socket came to.
#[derive(PartialEq)]
enum Yield {
    Nothing,
    All,
    Some,
}

impl Receiver {
    pub fn new(listener: Listener, inbox: &Arc<Inbox>, losses: &Losses, stopper: &Stopper) -> io::Result<Self> {
        listener.socket.set_read_timeout(Some(POLL))?;
        Intake::prepare(&listener.socket)?;
        let (inbox, losses, stopper) = (inbox.clone(), losses.clone(), stopper.clone());
        Ok(Self {
            index: losses.watch(&listener),
            listener,
            inbox,
            losses,
            stopper,
            batch: Batch::default(),
            volume: 0,
        })
    }

    pub fn run(mut self) {
        let mut intake = Intake::new();
        let outcome = self.listen(&mut intake);
        // This is the moment at which listening ends: what comes later is neither wanted nor lost.
        self.losses.close(self.index);
        let outcome = outcome.and_then(|()| self.drain(&mut intake));
        let address = &self.listener.address;
        self.inbox.leave(outcome.map_err(|cause| Error::cannot(format_args!("receive on {address}"), cause)));
    }

    fn listen(&mut self, intake: &mut Intake) -> io::Result<()> {
        while !self.stopper.is_stopped() && !self.inbox.is_halted() {
            if self.inbox.has_room(POLL) && self.receive(intake)? == Yield::All {
                std::thread::sleep(NAP);
            }
        }
        Ok(())
    }

    /// Takes what is in the socket's queue.
    fn drain(&mut self, intake: &mut Intake) -> io::Result<()> {
        // Where new datagrams cannot be shut out, this ends once all that the buffer can have held is read.
        let _ = system::shut_out(&self.listener.socket);
        let limit = self.volume + 2 * self.listener.buffer as u64 + (1 << 16);
        self.listener.socket.set_nonblocking(true)?;
        while self.volume < limit && self.receive(intake)? != Yield::Nothing {}
        Ok(())
    }

    fn receive(&mut self, intake: &mut Intake) -> io::Result<Yield> {
        let Listener { socket, address, .. } = &self.listener;
        let received = intake.receive(socket, |payload, source, time| {
            self.volume += (payload.len() + OVERHEAD) as u64;
            if address.sender.is_none_or(|sender| sender == source.ip()) {
                self.batch.push(payload, Flow { source, destination: address.socket }, time);
            }
        });
        if !self.batch.is_spent() {
            self.inbox.put(&mut self.batch);
        }
        match received {
            Ok(has_more) => Ok(if has_more { Yield::Some } else { Yield::All }),
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::TimedOut => Ok(Yield::Nothing),
                ErrorKind::Interrupted => Ok(Yield::Some),
                _ => Err(error),
            },
        }
    }
}

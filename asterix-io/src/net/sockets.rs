//! Listening sockets: from UDP addresses to datagrams.
//!
//! A thread for each socket moves its datagrams into one queue, so that a pause in decoding or writing costs nothing.

use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::losses::Losses;
use super::queue::{Batch, Queue};
use super::receiver::Receiver;
use super::system;
use crate::net::address::Address;
use crate::net::datagram::Datagram;
use crate::net::listener::Listener;
use crate::shared::error::Error;
use crate::shared::notice::Notice;
use crate::shared::origin::Origin;
use crate::shared::progress::Progress;
use crate::shared::stop::Stopper;

/// How many datagrams one step hands on.
const DATAGRAMS_PER_STEP: usize = 32;
/// The least and the most time between two pauses, at which the user flushes the output.
const MIN_RUN: Duration = Duration::from_millis(10);
const MAX_RUN: Duration = Duration::from_millis(100);

pub(crate) struct Sockets {
    queue: Arc<Queue>,
    threads: Vec<JoinHandle<()>>,
    pub losses: Losses,
    batch: Batch,
    /// How many datagrams have been handed on.
    pub count: u64,
    /// The last pause that followed datagrams, and whether more have been handed on since.
    paused_at: Instant,
    is_unflushed: bool,
}

impl Sockets {
    /// Starts to receive, and tells `notify` what there is to say about the sockets.
    pub fn open(addresses: &[Address], stopper: &Stopper, mut notify: impl FnMut(Notice)) -> Result<Self, Error> {
        let mut sockets = Self {
            queue: Arc::new(Queue::new(addresses.len())),
            threads: Vec::new(),
            losses: Losses::new(),
            batch: Batch::default(),
            count: 0,
            paused_at: Instant::now(),
            is_unflushed: false,
        };
        let mut remarks = Vec::new();
        for address in addresses {
            let cannot_listen = |cause| Error::cannot(format_args!("listen on {address}"), cause);
            let listener = Listener::open(address).map_err(cannot_listen)?;
            notify(Notice::Listening { address: listener.address.socket() });
            remarks
                .extend(listener.shortcomings.iter().map(|text| Notice::remark(&listener.address.to_string(), text)));
            let receiver = Receiver::new(listener, &sockets.queue, &sockets.losses, stopper).map_err(cannot_listen)?;
            let thread = std::thread::Builder::new().name("asterix-udp".into()).spawn(|| receiver.run());
            sockets.threads.push(thread.map_err(cannot_listen)?);
        }
        remarks.extend(system::CAVEAT.map(|caveat| Notice::remark("the feed", caveat)));
        remarks.into_iter().chain(sockets.losses.notices()).for_each(notify);
        Ok(sockets)
    }

    /// Hands on a few datagrams. It ends only when the sockets are stopped, and all that they held has been handed on.
    pub fn step(&mut self, mut out: impl FnMut(&Datagram<'_>)) -> Result<Progress, Error> {
        let run = self.paused_at.elapsed();
        if self.is_unflushed && run >= if self.batch.is_empty() { MIN_RUN } else { MAX_RUN } {
            return Ok(self.pause());
        }
        if self.batch.is_empty() {
            let timeout = if self.is_unflushed { MIN_RUN.saturating_sub(run) } else { MAX_RUN };
            match self.queue.take(&mut self.batch, timeout)? {
                Progress::Made => {}
                Progress::Paused => return Ok(self.pause()),
                Progress::Ended => return Ok(Progress::Ended),
            }
        }
        for _ in 0..DATAGRAMS_PER_STEP {
            let Some((payload, flow, time)) = self.batch.pop() else { break };
            self.count += 1;
            out(&Datagram::new(
                payload,
                Origin { packet: Some(self.count), time, flow: Some(flow), ..Origin::default() },
            ));
        }
        self.is_unflushed = true;
        Ok(Progress::Made)
    }

    fn pause(&mut self) -> Progress {
        if std::mem::take(&mut self.is_unflushed) {
            self.paused_at = Instant::now();
        }
        Progress::Paused
    }
}

/// The ports are free again when this returns.
impl Drop for Sockets {
    fn drop(&mut self) {
        self.queue.halt();
        self.threads.drain(..).for_each(|thread| drop(thread.join()));
    }
}

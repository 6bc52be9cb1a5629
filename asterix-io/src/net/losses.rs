//! The system's count of the datagrams that it dropped.

use std::fmt;
use std::io;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::cadence::Cadence;
use super::system::Counter;
use crate::net::listener::{BUFFER, Listener};
use crate::shared::notice::Notice;

/// How often the system is asked.
const INTERVAL: Duration = Duration::from_millis(500);

/// What the sockets of a reader have lost. See [`Reader::losses`](crate::Reader::losses).
///
/// The reader's events tell the same. This is for another thread, which can speak while the reader's is held up.
#[derive(Clone)]
pub struct Losses(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    tallies: Vec<Tally>,
    asked_at: Option<Instant>,
    notices: Vec<Notice>,
    is_uncounted: bool,
}

struct Tally {
    address: SocketAddr,
    small_buffer: Option<usize>,
    /// `None` once the socket is closed, or if its drops cannot be counted.
    counter: Option<Counter>,
    dropped: u64,
    cadence: Cadence,
    is_shared: bool,
}

impl Losses {
    pub(super) fn new() -> Self {
        Self(Arc::default())
    }

    /// How many datagrams the system has dropped so far, or `None` if it cannot count them.
    pub fn datagrams(&self) -> Option<u64> {
        let mut state = self.state();
        state.refresh();
        (!state.is_uncounted).then(|| state.tallies.iter().map(|tally| tally.dropped).sum())
    }

    /// Takes the notices that are due, which the reader then does not give. It always gives the final counts.
    pub fn notices(&self) -> Vec<Notice> {
        let mut state = self.state();
        let (now, mut notices) = (state.refresh(), std::mem::take(&mut state.notices));
        for tally in state.tallies.iter_mut().filter(|tally| tally.counter.is_some()) {
            if tally.cadence.is_due(tally.dropped, now) {
                notices.push(tally.notice(false));
            }
        }
        notices
    }

    /// Counts the drops of another socket, and gives its number.
    pub(super) fn watch(&self, listener: &Listener) -> usize {
        let mut state = self.state();
        let counter = Counter::new(&listener.socket).inspect_err(|cause| state.give_up(cause)).ok();
        state.tallies.push(Tally {
            address: listener.address.socket(),
            small_buffer: Some(listener.buffer).filter(|&granted| granted < BUFFER),
            counter,
            dropped: 0,
            cadence: Cadence::default(),
            is_shared: false,
        });
        state.tallies.len() - 1
    }

    /// Takes the last count of a socket.
    pub(super) fn close(&self, index: usize) {
        let mut state = self.state();
        state.ask(index);
        state.tallies[index].counter = None;
    }

    /// All that is left to say when the sockets are closed.
    pub(crate) fn last_notices(&self) -> Vec<Notice> {
        let mut notices = self.notices();
        notices.extend(self.state().tallies.iter().filter(|tally| tally.dropped > 0).map(|tally| tally.notice(true)));
        notices
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl State {
    /// Asks the system if that is due, and gives the time.
    fn refresh(&mut self) -> Instant {
        let now = Instant::now();
        if self.asked_at.is_none_or(|then| now - then >= INTERVAL) {
            self.asked_at = Some(now);
            (0..self.tallies.len()).for_each(|index| self.ask(index));
        }
        now
    }

    fn ask(&mut self, index: usize) {
        let tally = &mut self.tallies[index];
        match tally.counter.as_mut().map(Counter::read) {
            Some(Ok((drops, is_shared))) => {
                // The system's count has 32 bits.
                tally.dropped += u64::from(drops.wrapping_sub(tally.dropped as u32));
                if is_shared && !std::mem::replace(&mut tally.is_shared, true) {
                    self.notices.push(Notice::SharedPort { address: tally.address });
                }
            }
            Some(Err(cause)) => self.give_up(&cause),
            None => {}
        }
    }

    fn give_up(&mut self, cause: &io::Error) {
        if !std::mem::replace(&mut self.is_uncounted, true) {
            self.notices.push(Notice::Uncounted { reason: cause.to_string() });
        }
    }
}

impl Tally {
    fn notice(&self, is_final: bool) -> Notice {
        Notice::Dropped { address: self.address, datagrams: self.dropped, is_final, small_buffer: self.small_buffer }
    }
}

impl fmt::Debug for Losses {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Losses").finish_non_exhaustive()
    }
}

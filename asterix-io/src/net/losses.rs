//! The system's count of the datagrams that it dropped.

use std::fmt;
use std::io;
use std::net::SocketAddr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::backoff::NoticeBackoff;
use super::system::DropCounter;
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
    sockets: Vec<SocketDrops>,
    asked_at: Option<Instant>,
    notices: Vec<Notice>,
    is_uncounted: bool,
}

struct SocketDrops {
    address: SocketAddr,
    small_buffer: Option<usize>,
    /// `None` once the socket is closed, or if its drops cannot be counted.
    counter: Option<DropCounter>,
    dropped: u64,
    backoff: NoticeBackoff,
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
        (!state.is_uncounted).then(|| state.sockets.iter().map(|socket| socket.dropped).sum())
    }

    /// Takes the notices that are due, which the reader then does not give. It always gives the final counts.
    pub fn notices(&self) -> Vec<Notice> {
        let mut state = self.state();
        let (now, mut notices) = (state.refresh(), std::mem::take(&mut state.notices));
        for socket in state.sockets.iter_mut().filter(|socket| socket.counter.is_some()) {
            if socket.backoff.is_due(socket.dropped, now) {
                notices.push(socket.notice(false));
            }
        }
        notices
    }

    /// Counts the drops of another socket, and gives its number.
    pub(super) fn watch(&self, listener: &Listener) -> usize {
        let mut state = self.state();
        let counter = DropCounter::new(&listener.socket).inspect_err(|cause| state.note_uncounted(cause)).ok();
        state.sockets.push(SocketDrops {
            address: listener.address.socket(),
            small_buffer: Some(listener.buffer).filter(|&granted| granted < BUFFER),
            counter,
            dropped: 0,
            backoff: NoticeBackoff::default(),
            is_shared: false,
        });
        state.sockets.len() - 1
    }

    /// Takes the last count of a socket.
    pub(super) fn close(&self, index: usize) {
        let mut state = self.state();
        state.ask(index);
        state.sockets[index].counter = None;
    }

    /// All that is left to say when the sockets are closed.
    pub(crate) fn last_notices(&self) -> Vec<Notice> {
        let mut notices = self.notices();
        notices
            .extend(self.state().sockets.iter().filter(|socket| socket.dropped > 0).map(|socket| socket.notice(true)));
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
            (0..self.sockets.len()).for_each(|index| self.ask(index));
        }
        now
    }

    fn ask(&mut self, index: usize) {
        let socket = &mut self.sockets[index];
        match socket.counter.as_mut().map(DropCounter::read) {
            Some(Ok((drops, is_shared))) => {
                // The system's count has 32 bits.
                socket.dropped += u64::from(drops.wrapping_sub(socket.dropped as u32));
                if is_shared && !std::mem::replace(&mut socket.is_shared, true) {
                    self.notices.push(Notice::SharedPort { address: socket.address });
                }
            }
            Some(Err(cause)) => self.note_uncounted(&cause),
            None => {}
        }
    }

    fn note_uncounted(&mut self, cause: &io::Error) {
        if !std::mem::replace(&mut self.is_uncounted, true) {
            self.notices.push(Notice::Uncounted { reason: cause.to_string() });
        }
    }
}

impl SocketDrops {
    fn notice(&self, is_final: bool) -> Notice {
        Notice::Dropped { address: self.address, datagrams: self.dropped, is_final, small_buffer: self.small_buffer }
    }
}

impl fmt::Debug for Losses {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Losses").finish_non_exhaustive()
    }
}

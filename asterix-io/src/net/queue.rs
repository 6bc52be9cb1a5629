//! Where datagrams wait between the threads that receive them and the one that decodes them.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::shared::error::Error;
use crate::shared::origin::Flow;
use crate::shared::progress::Progress;

/// The memory that waiting datagrams may take. As much again may be on its way through the decoder.
const CAPACITY: usize = 8 << 20;

/// Datagrams back to back. Its memory is used again, so none is allocated for a datagram.
#[derive(Default)]
pub(super) struct Batch {
    octets: Vec<u8>,
    arrivals: Vec<Arrival>,
    /// How many arrivals and octets have been popped.
    popped: (usize, usize),
}

#[derive(Clone, Copy)]
struct Arrival {
    len: usize,
    flow: Flow,
    time: Option<Duration>,
}

impl Batch {
    pub fn push(&mut self, payload: &[u8], flow: Flow, time: Option<Duration>) {
        self.octets.extend_from_slice(payload);
        self.arrivals.push(Arrival { len: payload.len(), flow, time });
    }

    pub fn pop(&mut self) -> Option<(&[u8], Flow, Option<Duration>)> {
        let (index, start) = self.popped;
        let Arrival { len, flow, time } = *self.arrivals.get(index)?;
        self.popped = (index + 1, start + len);
        Some((&self.octets[start..start + len], flow, time))
    }

    pub fn is_empty(&self) -> bool {
        self.popped.0 == self.arrivals.len()
    }

    fn size(&self) -> usize {
        self.octets.len() + self.arrivals.len() * size_of::<Arrival>()
    }
}

pub(super) struct Queue {
    state: Mutex<State>,
    filled: Condvar,
    emptied: Condvar,
}

#[derive(Default)]
struct State {
    waiting: Batch,
    /// How many receivers have not ended.
    receivers: usize,
    is_halted: bool,
    failure: Option<Error>,
}

impl Queue {
    pub fn new(receivers: usize) -> Self {
        Self {
            state: Mutex::new(State { receivers, ..State::default() }),
            filled: Condvar::new(),
            emptied: Condvar::new(),
        }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Waits for room, for at most `timeout`, and says whether there is some.
    pub fn has_room(&self, timeout: Duration) -> bool {
        let waited = self.emptied.wait_timeout_while(self.state(), timeout, |state| state.waiting.size() >= CAPACITY);
        !waited.unwrap_or_else(PoisonError::into_inner).1.timed_out()
    }

    /// Empties `batch` into the queue, with or without room.
    pub fn put(&self, batch: &mut Batch) {
        let mut state = self.state();
        state.waiting.octets.append(&mut batch.octets);
        state.waiting.arrivals.append(&mut batch.arrivals);
        drop(state);
        self.filled.notify_one();
    }

    /// Trades an `emptied` batch for all that waits, or comes within `timeout`.
    pub fn take(&self, emptied: &mut Batch, timeout: Duration) -> Result<Progress, Error> {
        let is_empty = |state: &mut State| state.waiting.is_empty() && state.receivers > 0;
        let waited = self.filled.wait_timeout_while(self.state(), timeout, is_empty);
        let mut state = waited.unwrap_or_else(PoisonError::into_inner).0;
        if state.waiting.is_empty() {
            return if state.receivers > 0 {
                Ok(Progress::Paused)
            } else {
                state.failure.take().map_or(Ok(Progress::Ended), Err)
            };
        }
        emptied.octets.clear();
        emptied.arrivals.clear();
        emptied.popped = (0, 0);
        std::mem::swap(emptied, &mut state.waiting);
        drop(state);
        self.emptied.notify_all();
        Ok(Progress::Made)
    }

    /// Says that a receiver has put its last. If it failed, the others end too.
    pub fn end_receiver(&self, outcome: Result<(), Error>) {
        let mut state = self.state();
        state.receivers -= 1;
        if let Err(error) = outcome {
            (state.is_halted, state.failure) = (true, Some(error));
        }
        self.filled.notify_one();
    }

    /// Asks the receivers to end.
    pub fn halt(&self) {
        self.state().is_halted = true;
    }

    pub fn is_halted(&self) -> bool {
        self.state().is_halted
    }
}

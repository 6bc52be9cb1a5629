//! The records that wait for later ones before they get their day.

use std::collections::VecDeque;

use super::target::Target;
use crate::analysis::days::{LOOKAHEAD, RecordTime, Upcoming};

/// What is kept of a record that waits.
#[derive(Debug)]
pub(super) struct Held {
    pub input: u32,
    pub time: Option<RecordTime>,
    /// `None` if it reports no target, or is not wanted.
    pub target: Option<Target>,
}

/// A queue of at most [`LOOKAHEAD`] records after its first.
#[derive(Debug, Default)]
pub(super) struct HeldRecords(VecDeque<Held>);

impl HeldRecords {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn push(&mut self, record: Held) {
        self.0.push_back(record);
    }

    /// Whether no record that is still to come could tell more about the first.
    pub fn first_has_lookahead(&self) -> bool {
        self.0.len() > LOOKAHEAD
            || self.0.front().zip(self.0.back()).is_some_and(|(first, last)| first.input != last.input)
    }

    /// Takes the first record, unless it `must_wait`.
    pub fn pop_unless(&mut self, must_wait: impl FnOnce(&Held) -> bool) -> Option<Held> {
        if must_wait(self.0.front()?) { None } else { self.0.pop_front() }
    }

    pub fn upcoming(&self, is_complete: bool) -> Upcoming<impl Iterator<Item = RecordTime> + Clone> {
        Upcoming { times: self.0.iter().filter_map(|record| record.time), is_complete }
    }
}

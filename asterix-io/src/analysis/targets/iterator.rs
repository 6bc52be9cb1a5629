//! The targets of a whole input.

use std::collections::VecDeque;

use asterix_core::BoxedRecord;

use super::locator::Locator;
use super::notice::TargetNotice;
use super::target::Target;
use crate::read::owned::Records;
use crate::read::reader::Reader;
use crate::shared::error::Error;

/// How many errors wait at most behind targets that are held back.
const MAX_WAITING_ERRORS: usize = 100;

/// An iterator of targets, from [`Reader::targets`].
///
/// Bad or lost input is an `Err` in its place, after which the targets go on. What was guessed or left out is kept in
/// [`notices`](Self::notices).
#[derive(Debug)]
pub struct Targets<'a> {
    records: Records<'a, BoxedRecord>,
    locator: Locator,
    /// How many targets the locator has been given, and how many of them have been passed on.
    pushed: u64,
    given: u64,
    /// The errors that have yet to be passed on, each with the number of targets before it.
    errors: VecDeque<(u64, Error)>,
}

impl<'a> Reader<'a> {
    /// The targets of every category, with the sites and date of `locator`. Call this before you take any event.
    ///
    /// In files that were opened by their path, a site that is first sent later also serves the records before it. In
    /// any other input it serves from there on, unless you give [`Locator::look_ahead`] a second reader.
    pub fn targets(self, locator: Locator) -> Targets<'a> {
        let locator = if locator.looks_ahead() { locator } else { locator.look_ahead(self.files_again()) };
        Targets { records: self.any_records(), locator, pushed: 0, given: 0, errors: VecDeque::new() }
    }
}

impl Targets<'_> {
    /// Takes the notices since the last call. Counts come once the input has ended.
    pub fn notices(&mut self) -> Vec<TargetNotice> {
        self.records.notices().into_iter().map(TargetNotice::Reader).chain(self.locator.notices()).collect()
    }

    /// What has the [sites](Locator::sites).
    pub fn locator(&self) -> &Locator {
        &self.locator
    }
}

impl Iterator for Targets<'_> {
    type Item = Result<Target, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.errors.front().is_some_and(|&(targets_before, _)| targets_before == self.given) {
                return self.errors.pop_front().map(|(_, error)| Err(error));
            }
            if let Some(target) = self.locator.next_target() {
                self.given += 1;
                return Some(Ok(target.clone()));
            }
            if !self.read_on() && self.given == self.pushed {
                return None;
            }
        }
    }
}

impl Targets<'_> {
    /// Hands the locator the next record, or word of a pause or the end. `false` at the end.
    fn read_on(&mut self) -> bool {
        let locator = &mut self.locator;
        match self.records.next_or_idle(|record| Some(Ok(Some(locator.push(record)))), || Some(None)) {
            Some(Ok(Some(is_target))) => self.pushed += u64::from(is_target),
            Some(Ok(None)) => locator.flush(),
            Some(Err(error)) => {
                self.errors.push_back((self.pushed, error));
                if self.errors.len() >= MAX_WAITING_ERRORS {
                    locator.flush();
                }
            }
            None => {
                locator.finish();
                return false;
            }
        }
        true
    }
}

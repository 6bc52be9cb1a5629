//! The targets of a whole input.

use asterix_core::BoxedRecord;

use super::locator::Locator;
use super::notice::TargetNotice;
use super::target::Target;
use crate::read::owned::Records;
use crate::read::reader::Reader;
use crate::shared::error::Error;

/// An iterator of targets, from [`Reader::targets`].
///
/// Bad or lost input is an `Err` in its place, after which the targets go on. What was guessed or left out is kept in
/// [`notices`](Self::notices).
#[derive(Debug)]
pub struct Targets<'a> {
    records: Records<'a, BoxedRecord>,
    locator: Locator,
}

impl<'a> Reader<'a> {
    /// The targets of every category, with the sites and date of `locator`. Call this before you take any event.
    ///
    /// In files that were opened by their path, a site that is first sent later also serves the records before it. In
    /// any other input it serves from there on, unless you give [`Locator::look_ahead`] a second reader.
    pub fn targets(self, locator: Locator) -> Targets<'a> {
        let locator = if locator.looks_ahead() { locator } else { locator.look_ahead(self.files_again()) };
        Targets { records: self.any_records(), locator }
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
        let next = self.records.next_with(|record| self.locator.target(record).cloned().map(Ok));
        if next.is_none() {
            self.locator.finish();
        }
        next
    }
}

//! Decoded records that outlive their reader.

use std::any::Any;
use std::fmt::Debug;

use asterix_core::{BoxedRecord, DataRecord, Edition, NewerItems};

use crate::read::kept_notices::KeptNotices;
use crate::read::reader::Reader;
use crate::shared::conventions::Source;
use crate::shared::error::Error;
use crate::shared::event::{Event, Fault, Record};
use crate::shared::notice::Notice;
use crate::shared::origin::Origin;

/// A decoded record, and what is known about it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Owned<T> {
    /// The items.
    pub record: T,
    /// Items of a newer edition that `record` has no room for. A `BoxedRecord` keeps them itself.
    pub newer: Option<NewerItems>,
    /// Its block, time and flow.
    pub origin: Origin,
    /// As [`Record::source`].
    pub source: Option<Source>,
    /// As [`Record::suspect`].
    pub suspect: bool,
}

/// An iterator of decoded records, from [`Reader::records`] or [`Reader::any_records`].
///
/// Bad or lost input is an `Err` in its place, after which the records go on. Guesses, and counts of other traffic, are
/// kept in [`notices`](Self::notices).
#[derive(Debug)]
pub struct Records<'a, T> {
    reader: Reader<'a>,
    decode: fn(&Record<'_>) -> Result<Owned<T>, Error>,
    notices: KeptNotices,
}

impl<'a> Reader<'a> {
    /// The records of `R`'s category, as `R`. Other categories are passed over.
    ///
    /// Where the catalog has editions that do not read each other, as for CAT021, they are still told apart, and a record
    /// in another one than `R`'s is an [`Error::OtherEdition`]. Call this before you take any event.
    pub fn records<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync>(mut self) -> Records<'a, R> {
        self.prefer(Edition::of::<R>());
        let decode = |record: &Record<'_>| {
            let mut typed = R::empty();
            Ok(decode_into(record, &mut typed)?.holding(typed))
        };
        Records { reader: self, decode, notices: KeptNotices::default() }
    }

    /// The records of every category, as `BoxedRecord` or as `asterix_categories::AnyRecord`.
    pub fn any_records<T: From<BoxedRecord>>(self) -> Records<'a, T> {
        Records { reader: self, decode: decode_any, notices: KeptNotices::default() }
    }
}

/// Decodes `record` over `typed`, and gives what is known about it.
#[inline]
fn decode_into<R>(record: &Record<'_>, typed: &mut R) -> Result<Owned<()>, Error>
where
    R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync,
{
    let (found, wanted, octets) = (record.raw.edition(), Edition::of::<R>(), record.raw.octets());
    if found != wanted {
        return Err(Error::OtherEdition { found, wanted, octets: octets.to_vec(), origin: Box::new(*record.origin) });
    }
    if typed.decode_into(octets).is_ok() {
        return Ok(Owned::of((), record));
    }
    // It has newer items, or else `boxed` gives the error with its offset in the input.
    let (known, newer) = boxed(record)?.split_newer();
    if let Ok(known) = known.downcast::<R>() {
        *typed = *known;
    }
    Ok(Owned { newer, ..Owned::of((), record) })
}

pub(crate) fn decode_any<T: From<BoxedRecord>>(record: &Record<'_>) -> Result<Owned<T>, Error> {
    Ok(Owned::of(boxed(record)?.into(), record))
}

fn boxed(record: &Record<'_>) -> Result<BoxedRecord, Error> {
    let used = record.raw.edition();
    record.raw.decode().map_err(|error| Error::Undecoded {
        category: Some(used.category()),
        octets: record.raw.octets().to_vec(),
        fault: Some(Fault::Record { error, used, better: None }),
        origin: Box::new(*record.origin),
    })
}

impl<T> Owned<T> {
    fn of(record: T, borrowed: &Record<'_>) -> Self {
        Self { record, newer: None, origin: *borrowed.origin, source: borrowed.source, suspect: borrowed.suspect }
    }

    #[inline]
    fn holding<U>(self, record: U) -> Owned<U> {
        Owned { record, newer: self.newer, origin: self.origin, source: self.source, suspect: self.suspect }
    }
}

impl<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync> Records<'_, R> {
    /// Like `next`, but decodes over `record` and keeps its allocations, which is quicker.
    ///
    /// ```
    /// use asterix_categories::cat020::v1_9::Record;
    /// use asterix_io::{Input, Options, Reader};
    ///
    /// let file = Input::new("two plots", &[20, 0, 9, 0x80, 1, 2, 0x80, 1, 3][..]);
    /// let mut records = Reader::new(file, asterix_categories::catalog(), Options::default()).records::<Record>();
    /// let (mut record, mut sics) = (Record::default(), Vec::new());
    /// while let Some(report) = records.next_into(&mut record) {
    ///     sics.extend(report?.record.source.map(|source| source.sic));
    /// }
    /// assert_eq!(sics, [2, 3]);
    /// # Ok::<(), asterix_io::Error>(())
    /// ```
    pub fn next_into<'r>(&mut self, record: &'r mut R) -> Option<Result<Owned<&'r mut R>, Error>> {
        let outcome = self.next_with(|next| Some(decode_into(next, record)))?;
        Some(outcome.map(|known| known.holding(record)))
    }
}

impl<T> Records<'_, T> {
    /// Takes the notices since the last call that are no problems. After 10,000, one more counts the rest.
    pub fn notices(&mut self) -> Vec<Notice> {
        self.notices.take()
    }

    /// The next problem, or the next thing that `take` makes of a record.
    fn next_with<U>(&mut self, take: impl FnMut(&Record<'_>) -> Option<Result<U, Error>>) -> Option<Result<U, Error>> {
        self.next_or_idle(take, || None)
    }

    /// The same, or what `on_idle` gives when the input pauses.
    pub(crate) fn next_or_idle<U>(
        &mut self,
        mut take: impl FnMut(&Record<'_>) -> Option<Result<U, Error>>,
        on_idle: impl Fn() -> Option<U>,
    ) -> Option<Result<U, Error>> {
        loop {
            match self.reader.next_event().transpose()? {
                Err(error) => return Some(Err(error)),
                Ok(Event::Record(record)) => {
                    if let Some(taken) = take(&record) {
                        return Some(taken);
                    }
                }
                Ok(Event::Idle) => {
                    if let Some(idle) = on_idle() {
                        return Some(Ok(idle));
                    }
                }
                Ok(other) => {
                    if let Some(problem) = self.notices.keep_unless_problem(other) {
                        return Some(Err(problem));
                    }
                }
            }
        }
    }
}

impl<T> Iterator for Records<'_, T> {
    type Item = Result<Owned<T>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let decode = self.decode;
        self.next_with(|record| Some(decode(record)))
    }
}

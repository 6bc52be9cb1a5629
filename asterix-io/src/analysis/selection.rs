//! Which records are wanted.

use super::conditions::filter::Filter;
use crate::shared::conventions::Source;
use crate::shared::event::{Record, Undecoded};
use crate::shared::notice::Notice;

/// Passes the records that meet every one of its filters. A new one has none, and so passes all.
///
/// ```
/// use asterix_io::analysis::Selection;
/// use asterix_io::{Event, Input, Options, Reader, Source};
///
/// let input = Input::new("pasted", &b"19 0006 80 01 02  19 0006 80 03 04"[..]);
/// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
/// let mut selection = Selection::new().sources([Source { sac: 3, sic: 4 }]).without_suspects();
/// let mut blocks = Vec::new();
/// while let Some(event) = reader.next_event()? {
///     match event {
///         Event::Record(record) if selection.passes(&record) => blocks.push(record.origin.block),
///         _ => {}
///     }
/// }
/// assert_eq!(blocks, [1]);
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Selection {
    categories: Vec<u8>,
    sources: Vec<Source>,
    conditions: Option<Filter>,
    leaves_out_suspects: bool,
    suspects: u64,
}

impl Selection {
    /// One that passes everything.
    pub fn new() -> Self {
        Self::default()
    }

    /// Passes only these categories, or all if there are none. [`Options::categories`](crate::Options::categories) is
    /// quicker where you need nothing of the others.
    #[must_use]
    pub fn categories(mut self, categories: impl IntoIterator<Item = u8>) -> Self {
        self.categories.extend(categories);
        self
    }

    /// Passes only the records whose [source](Record::source) is one of these, or all if there are none.
    #[must_use]
    pub fn sources(mut self, sources: impl IntoIterator<Item = Source>) -> Self {
        self.sources.extend(sources);
        self
    }

    /// Passes only the records that meet these conditions on their fields.
    #[must_use]
    pub fn conditions(self, conditions: Filter) -> Self {
        Self { conditions: Some(conditions), ..self }
    }

    /// Leaves out [suspect](Record::suspect) records.
    #[must_use]
    pub fn without_suspects(self) -> Self {
        Self { leaves_out_suspects: true, ..self }
    }

    /// Whether `record` is wanted.
    #[inline]
    pub fn passes(&mut self, record: &Record<'_>) -> bool {
        let is_wanted = is_among(Some(record.raw.edition().category()), &self.categories)
            && is_among(record.source, &self.sources)
            && self.conditions.as_mut().is_none_or(|conditions| conditions.passes(&record.raw));
        self.suspects += u64::from(is_wanted && record.suspect);
        is_wanted && !(record.suspect && self.leaves_out_suspects)
    }

    /// Whether octets that gave no record are wanted. They cannot meet a filter that needs a record's items.
    pub fn passes_undecoded(&self, undecoded: &Undecoded<'_>) -> bool {
        self.sources.is_empty() && self.conditions.is_none() && is_among(undecoded.category, &self.categories)
    }

    /// Takes the [notices of its conditions](Filter::notices) since the last call.
    pub fn notices(&mut self) -> Vec<Notice> {
        self.conditions.as_mut().map(Filter::notices).unwrap_or_default()
    }

    /// The same [for the end of the input](Filter::last_notices).
    pub fn last_notices(&mut self) -> Vec<Notice> {
        self.conditions.as_mut().map(Filter::last_notices).unwrap_or_default()
    }

    /// How many suspect records have met the other filters, whether they were then passed or left out.
    pub fn suspects(&self) -> u64 {
        self.suspects
    }
}

/// An empty list wants every value, an absent one too.
#[inline]
fn is_among<T: PartialEq>(value: Option<T>, wanted: &[T]) -> bool {
    wanted.is_empty() || value.is_some_and(|value| wanted.contains(&value))
}

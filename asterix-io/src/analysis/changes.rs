//! The same edits, made to every record.

use std::fmt;

use asterix_core::{Catalog, EditError, EditErrorKind, Editor};

use super::fields::field::{FieldError, FieldName};
use crate::shared::by_edition::ByEdition;
use crate::shared::conventions::{Source, SourceItem};
use crate::shared::event::Record;

/// One edit. Displays as `set 010/SIC=7` or `drop 250`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// Sets a field to a value, which is written as for [`Editor::set`].
    Set(FieldName, String),
    /// Removes an item, or a subfield of a compound item.
    Drop(FieldName),
}

impl Change {
    fn field(&self) -> &FieldName {
        let (Self::Set(field, _) | Self::Drop(field)) = self;
        field
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Set(field, value) => write!(f, "set {field}={value}"),
            Self::Drop(item) => write!(f, "drop {item}"),
        }
    }
}

/// Makes [`Change`]s, in their order, to the records that have their items. All other bits stay as they were.
///
/// ```
/// use asterix_io::analysis::{Change, Changes};
/// use asterix_io::table::FieldName;
/// use asterix_io::{Event, Input, Options, Reader};
///
/// let catalog = asterix_categories::catalog();
/// let edits = [Change::Set(FieldName::new("010/SIC"), "7".into()), Change::Drop(FieldName::new("220"))];
/// let mut changes = Changes::new(edits, &catalog, &[])?;
/// let mut reader = Reader::new(Input::new("pasted", &b"14 000A 8108 0102 4CA806"[..]), catalog, Options::default());
/// while let Some(event) = reader.next_event()? {
///     if let Event::Record(record) = event {
///         let changed = changes.apply(&record)?;
///         assert_eq!((changed.raw.octets(), changed.source.unwrap().sic), (&[0x80, 1, 7][..], 7));
///     }
/// }
/// assert!(changes.counts().all(|(_, made, not_made)| (made, not_made) == (1, 0)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Changes {
    changes: Vec<CountedChange>,
    editor: Option<Editor>,
    source_items: ByEdition<SourceItem>,
    /// The block of the last record that named a source, that source, and what became of it.
    renamed: Option<(u64, Source, Option<Source>)>,
}

#[derive(Clone, Debug)]
struct CountedChange {
    change: Change,
    /// Without its category.
    path: String,
    made: u64,
    not_made: u64,
}

impl Changes {
    /// # Errors
    /// If no edition of `categories` has the path of a change. No categories stand for the whole catalog.
    pub fn new(
        changes: impl IntoIterator<Item = Change>,
        catalog: &Catalog,
        categories: &[u8],
    ) -> Result<Self, FieldError> {
        let counted = |change: Change| -> Result<_, FieldError> {
            change.field().check(catalog, categories)?;
            Ok(CountedChange { path: change.field().path(), change, made: 0, not_made: 0 })
        };
        let changes = changes.into_iter().map(counted).collect::<Result<_, _>>()?;
        Ok(Self { changes, editor: None, source_items: ByEdition::default(), renamed: None })
    }

    /// The record after the changes. Its [`source`](Record::source) follows a change of item 010.
    ///
    /// # Errors
    /// If the record has the path of a change, and the value does not fit it or the edit would garble what follows.
    pub fn apply<'a>(&'a mut self, record: &Record<'a>) -> Result<Record<'a>, EditError> {
        let edition = record.raw.edition();
        let editor = self.editor.get_or_insert_with(|| Editor::new(&record.raw));
        editor.load(&record.raw);
        for CountedChange { change, path, made, not_made } in &mut self.changes {
            let edit = |editor: &mut Editor| match &*change {
                Change::Set(_, value) => editor.set(path, value),
                Change::Drop(_) => editor.remove(path),
            };
            let is_of_category = change.field().category().is_none_or(|category| category == edition.category());
            match is_of_category.then(|| edit(editor)) {
                Some(Ok(())) => *made += 1,
                Some(Err(error)) if !matches!(error.kind(), EditErrorKind::Absent | EditErrorKind::UnknownPath) => {
                    return Err(error);
                }
                _ => *not_made += 1,
            }
        }
        let (raw, item) = (editor.record(), *self.source_items.get(edition, || SourceItem::of(edition)));
        if let Some(named) = item.read(&record.raw) {
            self.renamed = Some((record.origin.block, named, item.read(&raw)));
        }
        let source = match self.renamed {
            Some((block, old, new)) if block == record.origin.block && Some(old) == record.source => new,
            _ => record.source,
        };
        Ok(Record { raw, source, ..*record })
    }

    /// Each change, with how many records it was made to, and how many lacked its path.
    pub fn counts(&self) -> impl Iterator<Item = (&Change, u64, u64)> {
        self.changes.iter().map(|counted| (&counted.change, counted.made, counted.not_made))
    }
}

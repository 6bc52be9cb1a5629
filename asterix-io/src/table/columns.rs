//! Which columns a table has.

use std::fmt;

use asterix_core::layout::Layout;
use asterix_core::{Catalog, Edition};

use super::field::{FieldError, FieldName, editions_among, names};
use super::key::Key;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Key(Key),
    Field(FieldName),
}

impl Column {
    pub fn key(&self) -> Option<Key> {
        match self {
            Self::Key(key) => Some(*key),
            Self::Field(_) => None,
        }
    }

    pub fn field(&self) -> Option<&FieldName> {
        match self {
            Self::Field(field) => Some(field),
            Self::Key(_) => None,
        }
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Key(key) => f.write_str(key.name()),
            Self::Field(field) => field.fmt(f),
        }
    }
}

/// The columns to write.
#[derive(Clone, Debug)]
pub struct Columns {
    /// `None` for all of an edition.
    pub(super) named: Option<Vec<Column>>,
    /// The editions that may come, where they are known.
    #[cfg_attr(not(feature = "parquet"), allow(dead_code))]
    pub(super) expected: Vec<Edition>,
}

impl Columns {
    /// `cat`, `edition`, `block`, `time`, `src`, `dst` and `time_of_day`, then every field of the edition of a table's
    /// first record, then `suspect`, and `newer` where the category can have such items. A list is one column.
    pub fn all() -> Self {
        Self { named: None, expected: Vec::new() }
    }

    /// These columns, for records of any category. Each is a [`FieldName`], or a name that [`all`](Self::all) adds.
    ///
    /// # Errors
    /// If no edition of `categories` has one of the fields. No categories stand for the whole catalog.
    pub fn named(
        names: impl IntoIterator<Item = impl AsRef<str>>,
        catalog: &Catalog,
        categories: &[u8],
    ) -> Result<Self, FieldError> {
        let expected = editions_among(catalog, categories);
        let parse = |name: &str| match Key::named(name.trim()) {
            Some(key) => Ok(Column::Key(key)),
            None => {
                let field = FieldName::new(name);
                field.fields_in(&expected).map(|_| Column::Field(field))
            }
        };
        let named: Vec<_> = names.into_iter().map(|name| parse(name.as_ref())).collect::<Result<_, _>>()?;
        if named.is_empty() {
            return Err(FieldError("a table needs at least one column".into()));
        }
        Ok(Self { named: Some(named), expected })
    }

    /// Whether the column `suspect` is among them.
    pub fn marks_suspects(&self) -> bool {
        self.named.as_ref().is_none_or(|named| named.contains(&Column::Key(Key::Suspect)))
    }

    /// The columns of a table whose first record is of `edition`, or that has none.
    pub(super) fn list(&self, edition: Option<Edition>) -> Vec<Column> {
        if let Some(named) = &self.named {
            return named.clone();
        }
        let mut columns = Vec::from(Key::FIRST.map(Column::Key));
        if let Some(edition) = edition {
            add_fields(&[edition.layout()], &[], &mut columns);
        }
        columns.push(Column::Key(Key::Suspect));
        columns.extend(edition.is_some_and(Edition::one_per_block).then_some(Column::Key(Key::Newer)));
        columns
    }
}

/// Adds the columns under `path`, which has several `layouts` if they depend on the data.
fn add_fields(layouts: &[&'static Layout], path: &[String], columns: &mut Vec<Column>) {
    let is_one_cell = |layout: &&'static Layout| matches!(layout, Layout::List(_)) || layout.children().is_empty();
    if layouts.iter().any(is_one_cell) && !path.is_empty() {
        return columns.push(Column::Field(FieldName::of_any_category(path.to_vec())));
    }
    let fields: Vec<_> = layouts.iter().flat_map(|layout| layout.children()).collect();
    for name in names(&fields) {
        let layouts: Vec<_> = fields.iter().filter(|field| field.name == name).map(|field| field.layout).collect();
        add_fields(&layouts, &[path, &[name.to_owned()]].concat(), columns);
    }
}

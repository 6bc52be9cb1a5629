//! Which columns a table has.

use std::fmt;

use asterix_core::layout::{Layout, Outline};
use asterix_core::registers::{Registers, carriers};
use asterix_core::{Catalog, Edition};

use super::key::Key;
use crate::analysis::fields::field::{FieldError, FieldName, editions_among, names};
use crate::analysis::fields::register_field::RegisterField;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Column {
    Key(Key),
    Field(FieldName),
    Register(RegisterField),
}

impl Column {
    pub fn key(&self) -> Option<Key> {
        match self {
            Self::Key(key) => Some(*key),
            _ => None,
        }
    }

    pub fn field(&self) -> Option<&FieldName> {
        match self {
            Self::Field(field) => Some(field),
            _ => None,
        }
    }

    pub fn register(&self) -> Option<&RegisterField> {
        match self {
            Self::Register(field) => Some(field),
            _ => None,
        }
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Key(key) => f.write_str(key.name()),
            Self::Field(field) => field.fmt(f),
            Self::Register(field) => field.fmt(f),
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
    /// Only if a column may need them.
    pub(super) registers: Option<Registers>,
}

impl Columns {
    /// `cat`, `edition`, `block`, `time`, `src`, `dst` and `time_of_day`, then every field of the edition of a table's
    /// first record, then `suspect`, and `newer` where the category can have such items. A list is one column.
    pub fn all() -> Self {
        Self { named: None, expected: Vec::new(), registers: None }
    }

    /// As [`all`](Self::all). After the fields come those of each of `registers` that the edition can carry, such as
    /// `registers/40/MCP`, and `doubtful_registers` with the addresses of those that contradict their layout.
    pub fn all_with(registers: &Registers) -> Self {
        Self { registers: Some(registers.clone()), ..Self::all() }
    }

    /// These columns, for records of any category. Each is a [`FieldName`], or a name that
    /// [`all_with`](Self::all_with) adds.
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
                match RegisterField::named(&field, catalog.registers())? {
                    Some(field) => Ok(Column::Register(field)),
                    None => field.resolve(&expected).map(|_| Column::Field(field)),
                }
            }
        };
        let named: Vec<_> = names.into_iter().map(|name| parse(name.as_ref())).collect::<Result<_, _>>()?;
        if named.is_empty() {
            return Err(FieldError("a table needs at least one column".into()));
        }
        let is_of_registers =
            |column: &Column| matches!(column, Column::Register(_) | Column::Key(Key::DoubtfulRegisters));
        let registers = named.iter().any(is_of_registers).then(|| catalog.registers().clone());
        Ok(Self { named: Some(named), expected, registers })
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
            let add = &mut |path: &str| columns.push(Column::Field(FieldName::of_any_category(path.to_owned())));
            each_path(&[edition.layout()], "", add);
            self.registers.iter().for_each(|registers| add_registers(edition, registers, &mut columns));
        }
        columns.push(Column::Key(Key::Suspect));
        columns.extend(edition.is_some_and(Edition::one_per_block).then_some(Column::Key(Key::Newer)));
        columns
    }
}

fn add_registers(edition: Edition, registers: &Registers, columns: &mut Vec<Column>) {
    let carriers = carriers(edition.layout());
    for register in registers.iter() {
        if carriers.iter().any(|carrier| carrier.address.is_none_or(|address| address == register.address())) {
            let add = &mut |path: &str| columns.push(Column::Register(RegisterField::new(register, path)));
            each_path(&[register.layout()], "", add);
        }
    }
    columns.extend((!carriers.is_empty()).then_some(Column::Key(Key::DoubtfulRegisters)));
}

/// Visits the path of each column under `path`, which has several `layouts` if they depend on the data.
fn each_path(layouts: &[&'static Layout], path: &str, visit: &mut dyn FnMut(&str)) {
    let is_one_cell = |layout: &&'static Layout| match layout.content().outline() {
        Outline::Integer(_) | Outline::Quantity(_) | Outline::Text | Outline::List(_) => true,
        Outline::Fields { .. } | Outline::Cases(_) | Outline::Content(_) => false,
    };
    if layouts.iter().any(is_one_cell) {
        return visit(path);
    }
    let fields: Vec<_> = layouts.iter().flat_map(|layout| layout.children()).collect();
    let slash = if path.is_empty() { "" } else { "/" };
    for name in names(&fields) {
        let layouts: Vec<_> = fields.iter().filter(|field| field.name == name).map(|field| field.layout).collect();
        each_path(&layouts, &format!("{path}{slash}{name}"), visit);
    }
}

//! Finds named fields in records of any edition.

use asterix_core::{Edition, FieldPlan, RawRecord, View};

use super::field::FieldName;

/// Where numbered fields lie in one edition.
#[derive(Clone, Debug)]
pub(crate) struct Finder {
    plan: FieldPlan,
}

impl Finder {
    /// The numbers must rise.
    pub fn new<'f>(edition: Edition, fields: impl Iterator<Item = (usize, &'f FieldName)>) -> Self {
        // Paths that no layout has fill the gaps, so that the index of a path is its number.
        let mut paths = Vec::new();
        for (number, field) in fields.filter(|(_, field)| field.applies_to(edition)) {
            paths.resize(number, "/".to_owned());
            paths.push(field.path());
        }
        Self { plan: FieldPlan::new(edition.layout(), paths) }
    }

    /// As [`FieldPlan::read`].
    #[inline(always)]
    pub fn read<'a>(&self, record: &RawRecord<'a>, visit: impl FnMut(usize, View<'a>)) -> bool {
        self.plan.read(record.view(), visit)
    }
}

/// A value of a record, and its column.
pub(crate) type Found<'a> = (usize, View<'a>);

/// The values of each column that has any, from values in the order of their columns.
pub(crate) fn by_column<'f, 'a>(found: &'f [Found<'a>]) -> impl Iterator<Item = (usize, &'f [Found<'a>])> {
    found.chunk_by(|one, next| one.0 == next.0).map(|values| (values[0].0, values))
}

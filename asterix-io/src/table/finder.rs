//! Finds named fields in records of any edition.

use asterix_core::{Edition, FieldPlan, RawRecord, View};

use super::field::FieldName;

/// Where numbered fields lie in one edition.
#[derive(Clone, Debug)]
pub(super) struct Finder {
    plan: FieldPlan,
    /// The number of each of the plan's paths.
    numbers: Vec<usize>,
}

impl Finder {
    pub fn new<'f>(edition: Edition, fields: impl Iterator<Item = (usize, &'f FieldName)>) -> Self {
        let fields = fields.filter(|(_, field)| field.applies_to(edition));
        let (numbers, paths): (_, Vec<_>) = fields.map(|(number, field)| (number, field.path())).unzip();
        Self { plan: FieldPlan::new(edition.layout(), paths), numbers }
    }

    /// As [`FieldPlan::read`].
    #[inline(always)]
    pub fn read<'a>(&self, record: &RawRecord<'a>, mut visit: impl FnMut(usize, View<'a>)) -> bool {
        let numbers = &self.numbers[..];
        self.plan.read(
            record.view(),
            #[inline(always)]
            move |index, view| visit(numbers[index], view),
        )
    }
}

/// A value of a record, and its column.
pub(super) type Found<'a> = (usize, View<'a>);

/// The values of each column that has any, from values in the order of their columns.
pub(super) fn by_column<'f, 'a>(found: &'f [Found<'a>]) -> impl Iterator<Item = (usize, &'f [Found<'a>])> {
    found.chunk_by(|one, next| one.0 == next.0).map(|values| (values[0].0, values))
}

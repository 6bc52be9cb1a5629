//! Finds the times of day in a record, by its layout.

use std::fmt::Write;

use asterix_core::layout::{Element, Layout, Role};
use asterix_core::{RawRecord, Value, View};

use crate::shared::calendar::DAY;
use crate::shared::conventions::is_time_of_day;

/// A field that holds a time of day, or the low bits of one.
pub(super) struct TimeField {
    pub path: String,
    pub seconds: f64,
    /// The seconds in one of its unit, and in one of its steps.
    pub unit: f64,
    pub step: f64,
    /// The seconds after which it starts again from 0: a day, or less if it is truncated.
    pub period: f64,
}

/// The fields that a record declares as its `time_of_day`, and all others that have the usual form of one. A field inside an
/// item must also have a range, as durations have that form too. A time past the end of the day stands for none.
pub(super) fn of(record: &RawRecord<'_>) -> Vec<TimeField> {
    let layout = record.edition().layout();
    let uaps: Vec<&Layout> = match layout {
        Layout::Profiles(profiles) => profiles.cases.iter().map(|case| case.layout).collect(),
        only => vec![only],
    };
    let declarations = uaps.into_iter().flat_map(Layout::declarations).filter(|entry| entry.role == Role::TimeOfDay);
    let declared: Vec<&str> = declarations.flat_map(|entry| entry.paths).copied().collect();
    let mut fields = Vec::new();
    visit_quantities(record.view(), &mut String::new(), &mut |path, view, element, value| {
        let has_usual_form = is_time_of_day(view.layout()) && (element.range.is_some() || !path.contains('/'));
        let unit = Role::TimeOfDay.units(0).iter().find(|(symbol, _)| *symbol == element.unit);
        if let Some(&(_, unit)) = unit.filter(|_| has_usual_form || declared.contains(&path))
            && (0.0..DAY + 1.0).contains(&(value * unit))
        {
            let step = element.lsb.numerator as f64 / element.lsb.denominator as f64 * unit;
            let period = (step * 2f64.powi(element.bits as i32)).min(DAY);
            fields.push(TimeField { path: path.to_owned(), seconds: value * unit, unit, step, period });
        }
    });
    fields
}

fn visit_quantities(view: View<'_>, path: &mut String, visit: &mut dyn FnMut(&str, View<'_>, &Element, f64)) {
    let mut enter = |name: &dyn std::fmt::Display, inner: View<'_>| {
        let len = path.len();
        let _ = write!(path, "{}{name}", if len == 0 { "" } else { "/" });
        visit_quantities(inner, path, visit);
        path.truncate(len);
    };
    match view.value() {
        Value::Fields(fields) => fields.for_each(|(field, inner)| enter(&field.name, inner)),
        Value::List(elements) => elements.enumerate().for_each(|(index, inner)| enter(&index, inner)),
        Value::Quantity(value) => {
            if let Layout::Element(element) = view.layout() {
                visit(path, view, element, value);
            }
        }
        Value::Integer(_) | Value::Text(_) => {}
    }
}

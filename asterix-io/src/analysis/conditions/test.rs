//! A comparison, made ready for what its path names in one edition.

use asterix_core::layout::{Layout, Outline, Route};
use asterix_core::{Value, View};

use super::condition::{Comparison, Operator};
use super::operand::{self, Operand, Reading};
use crate::analysis::fields::field::{FieldName, names};

/// Compares the values of one field.
#[derive(Clone, Debug)]
pub(super) struct Test {
    operator: Operator,
    /// One for each layout that the field can have, as the variant or the UAP chooses.
    cases: Vec<Case>,
}

#[derive(Clone, Debug)]
struct Case {
    /// The layout of the views that this is for, where it must be told from that of another case.
    layout: Option<&'static Layout>,
    /// At least one.
    operands: Vec<Operand>,
}

impl Test {
    pub fn new(comparison: &Comparison, routes: &[Route]) -> Self {
        let values: Vec<_> = routes.iter().flat_map(|route| single_values(route.layout())).collect();
        let case = |&(seen_as, layout): &(&'static Layout, &Layout)| {
            let whole = Some(&*comparison.text).filter(|text| text.contains(',') && operand::has_characters(layout));
            let readings = comparison.values().chain(whole).map(|value| read(comparison, value, layout));
            let operands: Vec<_> = readings.flat_map(|reading| reading.operands).collect();
            let layout = Some(seen_as).filter(|seen_as| values.len() > 1 && matches!(seen_as, Layout::Element(_)));
            (!operands.is_empty()).then_some(Case { layout, operands })
        };
        Self { operator: comparison.operator, cases: values.iter().filter_map(case).collect() }
    }

    /// Whether the field, or any element of it, compares so.
    #[inline(always)]
    pub fn holds(&self, view: View<'_>) -> bool {
        match &self.cases[..] {
            [Case { layout: None, operands }] if operands.len() == 1 && matches!(view.layout(), Layout::Element(_)) => {
                self.accepts(&operands[0], view)
            }
            _ => self.holds_in_general(view),
        }
    }

    fn holds_in_general(&self, view: View<'_>) -> bool {
        match view.value() {
            Value::List(mut elements) => elements.any(|element| self.holds(element)),
            Value::Fields(mut fields) => {
                only_field(view.layout()).is_some() && fields.any(|(_, only)| self.holds(only))
            }
            Value::Integer(_) | Value::Quantity(_) | Value::Text(_) => self.cases.iter().any(|case| {
                let mut results = case.operands.iter().map(|operand| self.accepts(operand, view));
                case.layout.is_none_or(|layout| std::ptr::eq(layout, view.layout()))
                    && if self.operator == Operator::NotEqual { results.all(|met| met) } else { results.any(|met| met) }
            }),
        }
    }

    #[inline(always)]
    fn accepts(&self, operand: &Operand, view: View<'_>) -> bool {
        operand.compare(view).is_some_and(|ordering| self.operator.accepts(ordering))
    }
}

fn read(comparison: &Comparison, value: &str, layout: &Layout) -> Reading {
    operand::read(value, layout, comparison.operator.is_equality())
}

/// An item with one field, such as a track number, stands for that field.
pub(super) fn only_field(layout: &Layout) -> Option<&'static Layout> {
    match layout {
        Layout::Group(group) if group.fields.len() == 1 => Some(group.fields[0].layout),
        _ => None,
    }
}

/// The layouts of the single values that a field of `layout` stands for, each after the layout that its view has.
fn single_values(layout: &'static Layout) -> Vec<(&'static Layout, &'static Layout)> {
    match layout.outline() {
        Outline::Integer(_) | Outline::Quantity(_) | Outline::Text => vec![(layout, layout)],
        Outline::List(element) => single_values(element),
        Outline::Fields { .. } => only_field(layout).map(single_values).unwrap_or_default(),
        Outline::Cases(_) => Vec::new(),
        Outline::Content(content) => {
            let seen_as = |(seen_as, inner): (&'static Layout, _)| {
                (if std::ptr::eq(seen_as, content) { layout } else { seen_as }, inner)
            };
            let mut values: Vec<_> = single_values(content).into_iter().map(seen_as).collect();
            // Content that does not fit its known layout is hex, which must be told from content that does.
            let has_hex = matches!(layout, Layout::Octets(_)) && !matches!(content.outline(), Outline::Text);
            values.extend(has_hex.then_some((layout, layout)));
            values
        }
    }
}

/// Why a field can never be a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Misfit {
    /// A sentence that starts with the field's name.
    pub reason: String,
    /// Whether the two can still be compared, so that only `=` is never met.
    pub is_comparable: bool,
}

/// Why the `field` at the end of `routes` can never be this `value` of `comparison`, unless it can.
pub(super) fn misfit(field: &FieldName, comparison: &Comparison, value: &str, routes: &[Route]) -> Option<Misfit> {
    let layouts = routes.iter().flat_map(|route| single_values(route.layout()));
    let readings: Vec<_> = layouts.map(|(_, layout)| read(comparison, value, layout)).collect();
    let is_comparable = readings.iter().any(|reading| !reading.operands.is_empty());
    let reasons: Vec<_> = readings.into_iter().map(|reading| reading.misfit).collect::<Option<_>>()?;
    let inner: Vec<_> = routes.iter().flat_map(|route| route.layout().children()).collect();
    let reason = match (&names(&inner)[..], reasons.first()) {
        (all @ [first, _, ..], _) | (all @ [first], None) => {
            format!("{field} has several fields ({}); compare one, such as {field}/{first}", all.join(", "))
        }
        (_, Some(reason)) => format!("{field} {reason}"),
        ([], None) => format!("{field} has no value to compare"),
    };
    Some(Misfit { reason, is_comparable })
}

impl Misfit {
    /// Whether the value can then never meet `operator`.
    pub fn rules_out(&self, operator: Operator) -> bool {
        operator == Operator::Equal || !self.is_comparable
    }
}

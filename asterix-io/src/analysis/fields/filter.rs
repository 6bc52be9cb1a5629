//! Conditions on the fields of a record.

use std::cmp::Ordering;
use std::str::FromStr;

use asterix_core::layout::{Layout, Outline, Route};
use asterix_core::registers::Registers;
use asterix_core::{Catalog, Edition, RawRecord, Value, View};

use super::field::{FieldError, FieldName, editions_among, names};
use super::finder::Finder;
use super::register_field::{RegisterField, RegisterFinder};
use crate::shared::by_edition::ByEdition;

/// Each operator with the orderings that satisfy it. The longer come first, as they start like the shorter.
const OPERATORS: [(&str, &[Ordering]); 7] = [
    ("!=", &[Ordering::Less, Ordering::Greater]),
    ("<=", &[Ordering::Less, Ordering::Equal]),
    (">=", &[Ordering::Greater, Ordering::Equal]),
    ("==", &[Ordering::Equal]),
    ("=", &[Ordering::Equal]),
    ("<", &[Ordering::Less]),
    (">", &[Ordering::Greater]),
];

/// A [field](FieldName) that must be present (`220`), or compare so (`220=4CA806`, `090/FL>=100`). It is parsed from text.
///
/// The operators are `=`, `!=`, `<`, `<=`, `>` and `>=`. In a list, any element may match. Text compares in either case,
/// and a quantity is equal if it is within half a step. `registers/40/MCP` names a field of a Comm-B register.
#[derive(Clone, Debug)]
pub struct Condition {
    field: FieldName,
    comparison: Option<Comparison>,
}

#[derive(Clone, Debug)]
struct Comparison {
    accepted: &'static [Ordering],
    /// In capitals.
    text: String,
    number: Option<f64>,
}

impl FromStr for Condition {
    type Err = FieldError;

    fn from_str(text: &str) -> Result<Self, FieldError> {
        let Some(at) = text.find(['!', '<', '>', '=']) else {
            return Ok(Self { field: FieldName::new(text), comparison: None });
        };
        let found =
            OPERATORS.iter().find_map(|(sign, accepted)| Some((text[at..].strip_prefix(sign)?.trim(), *accepted)));
        let (value, accepted) = found.ok_or_else(|| {
            FieldError("write a field, one of = != < <= > >=, and a value, such as 220=4CA806".into())
        })?;
        let comparison = Comparison {
            accepted,
            text: value.to_uppercase(),
            number: value.parse().ok().filter(|number: &f64| number.is_finite()),
        };
        Ok(Self { field: FieldName::new(&text[..at]), comparison: Some(comparison) })
    }
}

impl Comparison {
    fn holds(&self, view: View<'_>) -> bool {
        let ordering = match (view.value(), view.layout()) {
            (Value::List(mut elements), _) => return elements.any(|element| self.holds(element)),
            // An item with one field, such as a track number, stands for that field.
            (Value::Fields(mut fields), Layout::Group(group)) if group.fields.len() == 1 => {
                return fields.any(|(_, only)| self.holds(only));
            }
            (Value::Text(text), _) => Some(text.chars().flat_map(char::to_uppercase).cmp(self.text.chars())),
            (Value::Integer(value), _) => self.number.and_then(|number| (value as f64).partial_cmp(&number)),
            (Value::Quantity(value), Layout::Element(element)) => {
                // Equal means that the number would be sent as this value.
                let half_step = element.lsb.numerator as f64 / element.lsb.denominator as f64 / 2.0;
                self.number.map(|number| {
                    if (value - number).abs() < half_step { Ordering::Equal } else { value.total_cmp(&number) }
                })
            }
            _ => None,
        };
        ordering.is_some_and(|ordering| self.accepted.contains(&ordering))
    }

    /// Whether this could ever hold for a field of `layout`.
    fn suits(&self, layout: &Layout) -> bool {
        match layout.outline() {
            Outline::Integer(_) | Outline::Quantity(_) => self.number.is_some(),
            // Content that does not fit its layout is hex.
            Outline::Text | Outline::Content(_) => true,
            Outline::List(element) => self.suits(element),
            Outline::Fields { fields: [only], .. } => matches!(layout, Layout::Group(_)) && self.suits(only.layout),
            Outline::Fields { .. } | Outline::Cases(_) => false,
        }
    }
}

impl Condition {
    fn holds(&self, view: View<'_>) -> bool {
        self.comparison.as_ref().is_none_or(|comparison| comparison.holds(view))
    }

    /// Refuses it if no field of these `layouts` could meet it.
    fn check(&self, layouts: &[&'static Layout]) -> Result<(), FieldError> {
        if self.comparison.as_ref().is_none_or(|comparison| layouts.iter().any(|layout| comparison.suits(layout))) {
            return Ok(());
        }
        let inner: Vec<_> = layouts.iter().flat_map(|layout| layout.children()).collect();
        Err(FieldError(match inner.first() {
            Some(first) => format!(
                "{0} has several fields ({1}); compare one, such as {0}/{2}",
                self.field,
                names(&inner).join(", "),
                first.name
            ),
            None => format!("{} is a number, so compare it with one", self.field),
        }))
    }
}

/// Passes the records that meet all of some conditions.
#[derive(Clone, Debug)]
pub struct Filter {
    conditions: Vec<Condition>,
    /// The fields of the conditions that are about registers, with the indices of those.
    of_registers: Vec<(usize, RegisterField)>,
    registers: Registers,
    finders: ByEdition<(Finder, Option<RegisterFinder>)>,
    /// Which conditions the record at hand meets.
    met: Vec<bool>,
}

impl Filter {
    /// With no conditions, every record passes.
    ///
    /// # Errors
    /// If no record of `categories` could meet a condition, as after a typing error. No categories stand for the whole
    /// catalog.
    pub fn new(
        conditions: impl IntoIterator<Item = Condition>,
        catalog: &Catalog,
        categories: &[u8],
    ) -> Result<Self, FieldError> {
        let conditions: Vec<_> = conditions.into_iter().collect();
        let (editions, mut of_registers) = (editions_among(catalog, categories), Vec::new());
        for (index, condition) in conditions.iter().enumerate() {
            let register = RegisterField::named(&condition.field, catalog.registers())?;
            let routes = match &register {
                Some(field) => field.resolve()?,
                None => condition.field.resolve(&editions)?,
            };
            condition.check(&routes.iter().map(Route::layout).collect::<Vec<_>>())?;
            of_registers.extend(register.map(|field| (index, field)));
        }
        let (met, registers) = (vec![false; conditions.len()], catalog.registers().clone());
        Ok(Self { conditions, of_registers, registers, finders: ByEdition::default(), met })
    }

    /// Whether `record` meets every condition.
    pub fn passes(&mut self, record: &RawRecord<'_>) -> bool {
        let Self { conditions, of_registers, registers, finders, met } = self;
        let finders_for = |edition: Edition| {
            let fields = of_registers.iter().map(|(index, field)| (*index, field));
            let in_registers = (!of_registers.is_empty()).then(|| RegisterFinder::new(edition, registers, fields));
            (Finder::new(edition, conditions.iter().map(|condition| &condition.field).enumerate()), in_registers)
        };
        let (in_items, in_registers) = finders.get(record.edition(), || finders_for(record.edition()));
        met.fill(false);
        let mut test = |index: usize, view: View<'_>| met[index] = met[index] || conditions[index].holds(view);
        in_items.read(record, &mut test);
        if let Some(finder) = in_registers {
            finder.load(record);
            finder.readings().iter().for_each(|reading| finder.read(reading, &mut test));
        }
        !met.contains(&false)
    }
}

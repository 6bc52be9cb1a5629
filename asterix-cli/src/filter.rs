//! The flags that choose records.

use std::cmp::Ordering;
use std::str::FromStr;

use asterix_core::layout::{ElementKind, Field, Layout};
use asterix_core::{Catalog, RawRecord, Value, View};
use asterix_io::{Record, Source};
use clap::Args;

use crate::conventions::fields_of;
use crate::report::{Outcome, Stop};
use crate::select::{Selection, category, children, names, source};

/// Which records are wanted.
#[derive(Args, Default)]
#[command(next_help_heading = "Filters")]
pub struct Filters {
    /// Only these categories
    #[arg(short, long = "category", visible_alias = "cat", value_name = "CAT", value_delimiter = ',', value_parser = category)]
    pub categories: Vec<u8>,
    /// Only these sources
    #[arg(short, long = "source", value_name = "SAC/SIC", value_delimiter = ',', value_parser = source)]
    pub sources: Vec<Source>,
    /// Only records in which a field is present (220) or compares so (220=4CA806, 090/FL>=100; also != < <= >)
    #[arg(short = 'w', long = "where", value_name = "CONDITION")]
    pub conditions: Vec<Condition>,
    /// Leave out suspect records, whose block or source mostly fails
    #[arg(long)]
    pub no_suspect: bool,
    /// Stop after this many records
    #[arg(short = 'n', long, value_name = "N")]
    pub count: Option<u64>,
}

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

/// A field that must be present, and perhaps compare to a value.
#[derive(Clone, Debug)]
pub struct Condition {
    field: Selection,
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
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let Some(at) = text.find(['!', '<', '>', '=']) else {
            return Ok(Self { field: Selection::parse(text), comparison: None });
        };
        let found =
            OPERATORS.iter().find_map(|(sign, accepted)| Some((text[at..].strip_prefix(sign)?.trim(), *accepted)));
        let (value, accepted) = found.ok_or("write a field, one of = != < <= > >=, and a value, such as 220=4CA806")?;
        let comparison = Comparison {
            accepted,
            text: value.to_uppercase(),
            number: value.parse().ok().filter(|number: &f64| number.is_finite()),
        };
        Ok(Self { field: Selection::parse(&text[..at]), comparison: Some(comparison) })
    }
}

impl Comparison {
    fn holds(&self, view: View<'_>) -> bool {
        let ordering = match (view.value(), view.layout()) {
            (Value::List(mut elements), _) => return elements.any(|element| self.holds(element)),
            // An item with one field, such as a track number, stands for that field.
            (Value::Fields(_), Layout::Group(group)) if group.fields.len() == 1 => {
                return fields_of(view).any(|(_, only)| self.holds(only));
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
        match layout {
            Layout::List(list) => self.suits(list.element),
            Layout::Group(group) => matches!(group.fields, [only] if self.suits(only.layout)),
            Layout::Element(element) => {
                self.number.is_some()
                    || matches!(
                        element.kind,
                        ElementKind::Hex | ElementKind::Octal | ElementKind::Icao | ElementKind::Ascii
                    )
            }
            Layout::Explicit(_) | Layout::Foreign(_) | Layout::Chunks(_) => true,
            _ => false,
        }
    }
}

impl Condition {
    fn check(&self, catalog: &Catalog, categories: &[u8]) -> Outcome {
        let fields = self.field.check(catalog, categories)?;
        if self.comparison.as_ref().is_none_or(|comparison| fields.iter().any(|field| comparison.suits(field.layout))) {
            return Ok(());
        }
        let inner: Vec<&Field> = fields.iter().flat_map(|field| children(field.layout)).collect();
        Err(Stop::Failed(match inner.first() {
            Some(first) => format!(
                "{0} has several fields ({1}); compare one, such as {0}/{2}",
                self.field,
                names(&inner).join(", "),
                first.name
            ),
            None => format!("{} is a number, so compare it with one", self.field),
        }))
    }

    fn holds(&self, record: &RawRecord<'_>) -> bool {
        let mut holds = false;
        self.field.visit(record, &mut |view| {
            holds |= self.comparison.as_ref().is_none_or(|comparison| comparison.holds(view))
        });
        holds
    }
}

impl Filters {
    /// Refuses a condition that no record could meet.
    pub fn check(&self, catalog: &Catalog) -> Outcome {
        self.conditions.iter().try_for_each(|condition| condition.check(catalog, &self.categories))
    }

    /// Whether octets that gave no record pass. They cannot if the filters need a record's items.
    pub fn pass_undecoded(&self, category: Option<u8>) -> bool {
        self.sources.is_empty() && self.conditions.is_empty() && (self.categories.is_empty() || category.is_some())
    }

    /// Whether a record passes `--source` and `--where`. The reader gives none of other categories.
    #[inline]
    pub fn pass(&self, record: &Record<'_>) -> bool {
        (self.sources.is_empty() || record.source.is_some_and(|source| self.sources.contains(&source)))
            && self.conditions.iter().all(|condition| condition.holds(&record.raw))
    }
}

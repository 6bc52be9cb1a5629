//! Categories, sources and fields named on the command line: `CAT020`, `25/201`, `041/LAT`, `I020/250/BDS1`.

use std::fmt;

use asterix_categories::common::DataSource;
use asterix_core::layout::{Field, Layout};
use asterix_core::{Catalog, RawRecord, Value, View};
use asterix_io::Source;

use crate::conventions::fields_of;
use crate::report::{Outcome, Stop};

/// `20`, `020`, `CAT020` or `I020`.
pub fn category(text: &str) -> Result<u8, String> {
    let upper = text.trim().to_ascii_uppercase();
    let digits = upper.strip_prefix("CAT").or(upper.strip_prefix('I')).unwrap_or(&upper);
    digits.parse().map_err(|_| format!("{text:?} is not a category; write a number from 0 to 255"))
}

/// `25/201`.
pub fn source(text: &str) -> Result<Source, String> {
    text.parse().map(|DataSource { sac, sic }| Source { sac, sic }).map_err(|error| error.to_string())
}

/// The fields one level down in a layout, from all its cases and through its lists. A name may come more than once.
pub fn children(layout: &'static Layout) -> Vec<&'static Field> {
    match layout {
        Layout::List(list) => children(list.element),
        Layout::Explicit(inner) | Layout::Octets(Some(inner)) => children(inner),
        Layout::Tagged(tagged) => tagged.cases.iter().flat_map(|case| children(case.layout)).collect(),
        Layout::Profiles(profiles) => profiles.cases.iter().flat_map(|case| children(case.layout)).collect(),
        _ => layout.fields().iter().collect(),
    }
}

/// The names of `fields`, each once.
pub fn names(fields: &[&'static Field]) -> Vec<&'static str> {
    let mut names = Vec::new();
    for field in fields {
        if !names.contains(&field.name) {
            names.push(field.name);
        }
    }
    names
}

#[derive(Clone, Debug)]
pub struct Selection {
    pub category: Option<u8>,
    pub names: Vec<String>,
}

impl Selection {
    pub fn parse(text: &str) -> Self {
        let mut names: Vec<String> = text.trim().split(['/', '.']).map(str::to_owned).collect();
        let category =
            names.first().filter(|first| first.starts_with(['I', 'i'])).and_then(|first| category(first).ok());
        names.drain(..usize::from(category.is_some()));
        if let Some(item) = names.first_mut().filter(|item| item.parse::<u8>().is_ok()) {
            *item = format!("{item:0>3}");
        }
        Self { category, names }
    }

    /// The fields that this names in a record's layout, or the fields at the place where it goes astray.
    pub fn resolve(&self, record: &'static Layout) -> Result<Vec<&'static Field>, (usize, Vec<&'static Field>)> {
        let (mut choices, mut found) = (children(record), Vec::new());
        for (depth, name) in self.names.iter().enumerate() {
            let is_index = name.parse::<usize>().is_ok()
                && found.iter().any(|field: &&Field| matches!(field.layout, Layout::List(_)));
            if !is_index {
                found = choices.iter().copied().filter(|field| field.name.eq_ignore_ascii_case(name)).collect();
                if found.is_empty() {
                    return Err((depth, choices));
                }
                choices = found.iter().flat_map(|field| children(field.layout)).collect();
            }
        }
        if found.is_empty() { Err((0, choices)) } else { Ok(found) }
    }

    /// Every field that this can name in the categories that are `wanted`. A typing error is refused with the choices.
    pub fn check(&self, catalog: &Catalog, wanted: &[u8]) -> Outcome<Vec<&'static Field>> {
        let applies = |category| {
            self.category.is_none_or(|own| own == category) && (wanted.is_empty() || wanted.contains(&category))
        };
        let editions = catalog.editions().iter().filter(|edition| applies(edition.category()));
        let results: Vec<_> = editions.map(|edition| self.resolve(edition.layout())).collect();
        let found: Vec<_> = results.iter().flatten().flatten().copied().collect();
        if !found.is_empty() {
            return Ok(found);
        }
        let misses = || results.iter().filter_map(|result| result.as_ref().err());
        let deepest = misses().map(|(depth, _)| *depth).max().unwrap_or(0);
        let choices: Vec<_> =
            misses().filter(|(depth, _)| *depth == deepest).flat_map(|(_, choices)| choices).copied().collect();
        Err(Stop::Failed(match (deepest, names(&choices).join(", ")) {
            (0, _) => format!(
                "no item is named by {self}; write one like 220 or 041/LAT, as `asterix describe CAT` lists them"
            ),
            (_, none) if none.is_empty() => {
                format!("there is no field {self}: {} is a single value", self.names[..deepest].join("/"))
            }
            (_, choices) => format!("there is no field {self}; {} has {choices}", self.names[..deepest].join("/")),
        }))
    }

    /// Visits each value that this names in `record`: several, where the path leads through a list.
    pub fn visit<'a>(&self, record: &RawRecord<'a>, visit: &mut dyn FnMut(View<'a>)) {
        if self.category.is_none_or(|own| own == record.edition().category()) {
            descend(record.view(), &self.names, visit);
        }
    }
}

/// Visits each value that `names` lead to from `view`.
pub fn descend<'a>(view: View<'a>, names: &[String], visit: &mut dyn FnMut(View<'a>)) {
    let Some((name, rest)) = names.split_first() else { return visit(view) };
    match (view.value(), name.parse()) {
        (Value::List(mut elements), Ok(index)) => {
            elements.nth(index).into_iter().for_each(|element| descend(element, rest, visit))
        }
        (Value::List(elements), Err(_)) => elements.for_each(|element| descend(element, names, visit)),
        _ => fields_of(view)
            .find(|(field, _)| field.name.eq_ignore_ascii_case(name))
            .into_iter()
            .for_each(|(_, field)| descend(field, rest, visit)),
    }
}

impl fmt::Display for Selection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.category.map_or(Ok(()), |category| write!(f, "I{category:03}/"))?;
        f.write_str(&self.names.join("/"))
    }
}

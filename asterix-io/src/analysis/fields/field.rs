//! Fields by name: `041/LAT`, `I020/250/BDS1`.

use std::fmt;

use asterix_core::layout::{Field, Layout};
use asterix_core::{Catalog, Edition, FieldPath};

/// Why a field or a condition is refused. It names the choices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldError(pub(crate) String);

impl fmt::Display for FieldError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for FieldError {}

/// The names of `fields`, each once.
pub(crate) fn names(fields: &[&'static Field]) -> Vec<&'static str> {
    let mut names = Vec::new();
    for field in fields {
        if !names.contains(&field.name) {
            names.push(field.name);
        }
    }
    names
}

/// The editions of `categories`, or all if there are none.
pub(crate) fn editions_among(catalog: &Catalog, categories: &[u8]) -> Vec<Edition> {
    let is_wanted = |edition: &Edition| categories.is_empty() || categories.contains(&edition.category());
    catalog.editions().iter().copied().filter(is_wanted).collect()
}

/// A field, named by its JSON keys in either case: `041/LAT`. `I020/041/LAT` is that of one category alone.
///
/// A name leads through a list to each element (`250/BDS1`), unless a number picks one (`250/0/BDS1`).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldName {
    category: Option<u8>,
    pub(crate) names: Vec<String>,
}

/// Where a name goes astray: after how many of its parts, and what could stand there.
type Astray = (usize, Vec<&'static Field>);

impl FieldName {
    /// Reads a name. Dots may stand for the slashes, and an item's leading zeros may be left out.
    pub fn new(text: &str) -> Self {
        let mut names: Vec<String> = text.trim().split(['/', '.']).map(str::to_owned).collect();
        let category = names.first().and_then(|first| first.trim_end().strip_prefix(['I', 'i'])?.parse().ok());
        names.drain(..usize::from(category.is_some()));
        if let Some(item) = names.first_mut().filter(|item| item.parse::<u8>().is_ok()) {
            *item = format!("{item:0>3}");
        }
        Self { category, names }
    }

    pub(crate) fn of_any_category(names: Vec<String>) -> Self {
        Self { category: None, names }
    }

    /// The name without its category: `041/LAT`.
    pub fn path(&self) -> String {
        self.names.join("/")
    }

    /// The field that it names in an edition. Where that depends on the data, this is the first case.
    ///
    /// # Errors
    /// If there is none.
    pub fn find(&self, edition: Edition) -> Result<&'static Field, FieldError> {
        self.resolve(edition).map(|found| found[0]).map_err(|(_, choices)| {
            FieldError(format!("{edition} has no {self}; the choices there are {}", names(&choices).join(", ")))
        })
    }

    /// Catches typing errors.
    ///
    /// # Errors
    /// If no edition of `categories` has it. No categories stand for the whole catalog.
    pub fn check(&self, catalog: &Catalog, categories: &[u8]) -> Result<(), FieldError> {
        self.fields_in(&editions_among(catalog, categories)).map(drop)
    }

    /// Whether `path`, as of a finding, is this field or lies in it.
    pub fn covers(&self, path: &FieldPath) -> bool {
        let text = format!("{path:#}");
        let mut steps = text.split('/').skip(1);
        self.category.is_none_or(|category| Some(category) == path.category())
            && self.names.iter().all(|name| steps.next().is_some_and(|step| step.eq_ignore_ascii_case(name)))
    }

    pub(crate) fn applies_to(&self, edition: Edition) -> bool {
        self.category.is_none_or(|own| own == edition.category())
    }

    /// The fields that it names in an edition, of which there is at least one.
    fn resolve(&self, edition: Edition) -> Result<Vec<&'static Field>, Astray> {
        let (mut choices, mut found) = (edition.layout().children(), Vec::new());
        for (depth, name) in self.names.iter().enumerate() {
            let is_index = name.parse::<usize>().is_ok()
                && found.iter().any(|field: &&Field| matches!(field.layout, Layout::List(_)));
            if !is_index {
                found = choices.iter().copied().filter(|field| field.name.eq_ignore_ascii_case(name)).collect();
                if found.is_empty() {
                    return Err((depth, choices));
                }
                choices = found.iter().flat_map(|field| field.layout.children()).collect();
            }
        }
        if found.is_empty() { Err((0, choices)) } else { Ok(found) }
    }

    /// Every field that it can name in `editions`. A typing error is refused with the choices.
    pub(crate) fn fields_in(&self, editions: &[Edition]) -> Result<Vec<&'static Field>, FieldError> {
        let editions = editions.iter().filter(|&&edition| self.applies_to(edition));
        let results: Vec<_> = editions.map(|&edition| self.resolve(edition)).collect();
        let found: Vec<_> = results.iter().flatten().flatten().copied().collect();
        if !found.is_empty() {
            return Ok(found);
        }
        let misses = || results.iter().filter_map(|result| result.as_ref().err());
        let deepest = misses().map(|(depth, _)| *depth).max().unwrap_or(0);
        let choices: Vec<_> =
            misses().filter(|(depth, _)| *depth == deepest).flat_map(|(_, choices)| choices).copied().collect();
        let parent = self.names[..deepest].join("/");
        Err(FieldError(match (deepest, names(&choices).join(", ")) {
            (0, _) => format!(
                "no item is named by {self}; write one like 220 or 041/LAT, as `asterix describe CAT` lists them"
            ),
            (_, none) if none.is_empty() => format!("there is no field {self}: {parent} is a single value"),
            (_, choices) => format!("there is no field {self}; {parent} has {choices}"),
        }))
    }
}

impl fmt::Display for FieldName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.category.map_or(Ok(()), |category| write!(f, "I{category:03}/"))?;
        f.write_str(&self.path())
    }
}

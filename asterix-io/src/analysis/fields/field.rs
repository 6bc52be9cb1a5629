//! Fields by name: `041/LAT`, `I020/250/BDS1`.

use std::fmt;

use asterix_core::layout::{Field, Path, PathError, Route};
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

impl From<PathError> for FieldError {
    fn from(error: PathError) -> Self {
        Self(error.to_string())
    }
}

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

/// The [`Path`] of a field in the records of any category, such as `041/LAT`, or of one alone: `I020/041/LAT`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldName {
    category: Option<u8>,
    /// With slashes and all three digits of the item, as the heading of a column has it.
    path: String,
}

impl FieldName {
    /// Reads a name. Dots may stand for the slashes, and an item's leading zeros may be left out.
    pub fn new(text: &str) -> Self {
        let mut names = Path::new(text.trim()).names().peekable();
        let category = names.peek().and_then(|first| first.trim_end().strip_prefix(['I', 'i'])?.parse().ok());
        let mut names: Vec<_> = names.skip(usize::from(category.is_some())).map(str::to_owned).collect();
        if let Some(item) = names.first_mut().filter(|item| item.parse::<u8>().is_ok()) {
            *item = format!("{item:0>3}");
        }
        Self { category, path: names.join("/") }
    }

    pub(crate) fn of_any_category(path: String) -> Self {
        Self { category: None, path }
    }

    /// The category that it is confined to, if any.
    pub fn category(&self) -> Option<u8> {
        self.category
    }

    /// The name without its category: `041/LAT`.
    pub fn path(&self) -> String {
        self.path.clone()
    }

    pub(crate) fn as_path(&self) -> Path<'_> {
        Path::new(&self.path)
    }

    /// The field that it names in an edition. Where that depends on the data, this is the first case.
    ///
    /// # Errors
    /// If there is none.
    pub fn find(&self, edition: Edition) -> Result<&'static Field, FieldError> {
        let routes = self.as_path().resolve([edition.layout()]).map_err(|error| {
            let choices = match error.choices() {
                [] => "nothing lies under a single value".to_owned(),
                choices => format!("the choices there are {}", choices.join(", ")),
            };
            FieldError(format!("{edition} has no {self}; {choices}{}", suggestion(&self.with_category(error))))
        })?;
        routes[0].fields().last().ok_or_else(|| self.no_item(""))
    }

    /// Catches typing errors.
    ///
    /// # Errors
    /// If no edition of `categories` has it. No categories stand for the whole catalog.
    pub fn check(&self, catalog: &Catalog, categories: &[u8]) -> Result<(), FieldError> {
        self.resolve(&editions_among(catalog, categories)).map(drop)
    }

    /// Whether `path`, as of a finding, is this field or lies in it.
    pub fn covers(&self, path: &FieldPath) -> bool {
        self.category.is_none_or(|category| Some(category) == path.category()) && path.is_within(self.as_path())
    }

    pub(crate) fn applies_to(&self, edition: Edition) -> bool {
        self.category.is_none_or(|own| own == edition.category())
    }

    /// Where it leads in `editions`, with at least one route. A typing error is refused with the nearest right name.
    pub(crate) fn resolve(&self, editions: &[Edition]) -> Result<Vec<Route>, FieldError> {
        if self.path.is_empty() {
            return Err(self.no_item(""));
        }
        let layouts = editions.iter().filter(|&&edition| self.applies_to(edition)).map(|edition| edition.layout());
        self.as_path().resolve(layouts).map_err(|error| match self.with_category(error) {
            // The items of all categories are too many to list.
            error if error.depth() == 0 => self.no_item(&suggestion(&error)),
            error => error.into(),
        })
    }

    fn with_category(&self, error: PathError) -> PathError {
        match self.category {
            Some(category) => error.after(&format!("I{category:03}")),
            None => error,
        }
    }

    fn no_item(&self, suggestion: &str) -> FieldError {
        FieldError(format!(
            "no item is named by {self}; write one like 220 or 041/LAT, as `asterix describe CAT` lists them{suggestion}"
        ))
    }
}

/// The end of a message that names the nearest right path, if there is one.
fn suggestion(error: &PathError) -> String {
    error.nearest().map(|nearest| format!("; did you mean {nearest}?")).unwrap_or_default()
}

impl fmt::Display for FieldName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.category.map_or(Ok(()), |category| write!(f, "I{category:03}/"))?;
        f.write_str(&self.path)
    }
}

//! Explains categories, items and registers from their layouts.

mod diagram;
mod edition;
mod item;
mod register;

use std::fmt::{self, Write};

use asterix_core::layout::Layout;
use asterix_core::{Catalog, Edition};

use crate::analysis::fields::field::{FieldError, FieldName};
use crate::analysis::fields::register_field::RegisterField;

/// The text of `asterix describe`: lines that explain a category, an item or a register. It displays as those lines.
///
/// ```
/// use asterix_io::export::Description;
/// use asterix_io::table::FieldName;
///
/// let edition = asterix_categories::catalog().find(25, "1.5")?;
/// assert!(Description::of_edition(edition).to_string().contains("Component status"));
///
/// let longitude = Description::of_field(edition, &FieldName::new("600/LON"))?;
/// assert!(longitude.to_string().contains("two's complement, range -180..180"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description(String);

impl Description {
    fn written(write: impl FnOnce(&mut String) -> fmt::Result) -> Self {
        let mut text = String::new();
        // Writing to a `String` cannot fail.
        let _ = write(&mut text);
        Self(text)
    }

    /// The categories of a catalog, with their editions.
    pub fn of_catalog(catalog: &Catalog) -> Self {
        Self::written(|out| edition::write_categories(catalog, out))
    }

    /// The items of each UAP of an edition, and the fields that its targets and sites come from.
    pub fn of_edition(edition: Edition) -> Self {
        Self::written(|out| edition::write_uaps(edition, out))
    }

    /// The bits of an item or field, and what they mean.
    ///
    /// # Errors
    /// If `edition` has no such field.
    pub fn of_field(edition: Edition, name: &FieldName) -> Result<Self, FieldError> {
        let (field, path) = (name.find(edition)?, format!("I{:03}/{}", edition.category(), name.path().to_uppercase()));
        Ok(Self::written(|out| {
            writeln!(out, "{edition}")?;
            item::write_item(&path, field.doc, field.layout, out)
        }))
    }

    /// The same for any derived type, such as the content of an SP field: `Description::of_layout("SP", Cabinet::LAYOUT)`.
    pub fn of_layout(name: &str, layout: &'static Layout) -> Self {
        Self::written(|out| {
            writeln!(out, "{name}")?;
            item::write_layout(name, layout, false, out)
        })
    }

    /// The Comm-B registers of a catalog, and the items that carry them.
    pub fn of_registers(catalog: &Catalog) -> Self {
        Self::written(|out| register::write_list(catalog, out))
    }

    /// One of those registers, or a field of one, by a path such as `40` or `4,0/MCP`.
    ///
    /// # Errors
    /// If the catalog has no such register or field.
    pub fn of_register(catalog: &Catalog, path: &str) -> Result<Self, FieldError> {
        let field = RegisterField::at(path, catalog.registers())?;
        let routes = field.resolve()?;
        Ok(Self::written(|out| register::write(field.register, &routes[0], out)))
    }
}

impl fmt::Display for Description {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

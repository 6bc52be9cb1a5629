//! Values and records as text for people, on one line or with `{:#}` on several.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use core::fmt::{self, Debug, Display};

use super::encode_error::EncodeError;
use super::newer::NewerItems;
use super::view::{Value, View};
use crate::layout::Outline;

/// With units, and the names of codes: `{TYP: 5 (RollCall), RHO: 12.5 NM}`. Text is quoted, and its control characters are
/// escaped. `{:#}` gives a line to each field.
impl Display for View<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.value(), self.layout().content().outline()) {
            (Value::Integer(value), Outline::Integer(table)) if !table.codes.is_empty() => {
                write!(f, "{value}")?;
                table.code(value).map_or(Ok(()), |code| write!(f, " ({})", code.name))
            }
            (Value::Integer(value), _) => write!(f, "{value}"),
            (Value::Quantity(value), Outline::Quantity(element)) if !element.unit.is_empty() => {
                write!(f, "{value:?}{}{}", if element.unit.starts_with('°') { "" } else { " " }, element.unit)
            }
            (Value::Quantity(value), _) => write!(f, "{value:?}"),
            (Value::Text(text), _) => Debug::fmt(&text, f),
            (Value::Fields(fields), _) => {
                f.debug_map().entries(fields.map(|(field, view)| (Plain(field.name), Plain(view)))).finish()
            }
            (Value::List(elements), _) => f.debug_list().entries(elements.map(Plain)).finish(),
        }
    }
}

/// Lets the formatter's maps and lists, which know how to indent, hold what has `Display`.
struct Plain<T>(T);

impl<T: Display> Debug for Plain<T> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Writes a record of this category and edition. One that cannot be encoded has no `items` to show, and says why.
#[inline]
pub(crate) fn write_record(
    (category, edition): (u8, &str),
    items: Result<View<'_>, EncodeError>,
    newer: Option<&NewerItems>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    write!(f, "CAT{category:03} {edition} ")?;
    match items {
        Ok(items) => Display::fmt(&items, f)?,
        Err(error) => write!(f, "that cannot be encoded: {error}")?,
    }
    newer.map_or(Ok(()), |newer| write!(f, " and newer items, {newer}"))
}

//! The type of a column, worked out from a layout.

use asterix_core::Edition;
use asterix_core::layout::{Layout, Outline, Path, Route};

use super::cell::Kind;
use crate::analysis::fields::field::FieldName;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Shape {
    /// With its unit, or `""`.
    Single(Kind, &'static str),
    Struct(Vec<(&'static str, Shape)>),
    List(Box<Shape>),
    /// Values with no type in common, each written as text or JSON.
    Mixed,
}

const TEXT: Shape = Shape::Single(Kind::Text, "");

/// What a name leads to.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Target {
    pub shape: Shape,
    /// Whether the name leads through a list, and so to any number of values.
    pub is_repeated: bool,
}

impl Target {
    pub fn of(field: &FieldName, edition: Edition) -> Option<Self> {
        field.applies_to(edition).then(|| Self::along(edition.layout(), field.as_path()))?
    }

    #[cfg(feature = "parquet")]
    pub fn in_register(field: &crate::analysis::fields::register_field::RegisterField) -> Option<Self> {
        Self::along(field.register.layout(), field.path())
    }

    fn along(layout: &'static Layout, path: Path<'_>) -> Option<Self> {
        let of_route = |route: &Route| Self { shape: Shape::of(route.layout()), is_repeated: route.is_repeated() };
        path.resolve([layout]).ok()?.iter().map(of_route).reduce(Self::or)
    }

    /// What can hold the values of both.
    pub fn or(self, other: Self) -> Self {
        Self { shape: self.shape.or(other.shape), is_repeated: self.is_repeated || other.is_repeated }
    }
}

impl Shape {
    fn of(layout: &'static Layout) -> Self {
        match layout.outline() {
            Outline::Integer(element) => Self::Single(Kind::Integer, element.unit),
            Outline::Quantity(element) => Self::Single(Kind::Double, element.unit),
            Outline::Text => TEXT,
            // Parquet has no empty struct.
            Outline::Fields { fields: [], unknown: None } => Self::Mixed,
            Outline::Fields { fields, unknown } => {
                Self::Struct(fields.iter().chain(unknown).map(|field| (field.name, Self::of(field.layout))).collect())
            }
            Outline::List(element) => Self::List(Box::new(Self::of(element))),
            Outline::Cases(cases) => cases.iter().map(|case| Self::of(case.layout)).reduce(Self::or).unwrap_or(TEXT),
            Outline::Content(content) => Self::of(content),
        }
    }

    /// What can hold the values of both. It has a unit only where they agree.
    fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Single(kind, unit), Self::Single(other_kind, other_unit)) => {
                let unit = if unit == other_unit { unit } else { "" };
                match (kind, other_kind) {
                    _ if kind == other_kind => Self::Single(kind, unit),
                    (Kind::Integer, Kind::Double) | (Kind::Double, Kind::Integer) => Self::Single(Kind::Double, unit),
                    _ => Self::Mixed,
                }
            }
            (Self::Struct(mut members), Self::Struct(others)) => {
                for (name, other) in others {
                    match members.iter_mut().find(|(own, _)| *own == name) {
                        Some((_, shape)) => *shape = shape.clone().or(other),
                        None => members.push((name, other)),
                    }
                }
                Self::Struct(members)
            }
            (Self::List(element), Self::List(other)) => Self::List(Box::new(element.or(*other))),
            _ => Self::Mixed,
        }
    }

    /// Adds the unit of each value that has one, under its path from `name`.
    #[cfg(feature = "parquet")]
    pub fn add_units(&self, name: &str, units: &mut Vec<(String, String)>) {
        match self {
            Self::Single(_, "") | Self::Mixed => {}
            Self::Single(_, unit) => units.push((name.to_owned(), (*unit).to_owned())),
            Self::Struct(members) => {
                members.iter().for_each(|(member, shape)| shape.add_units(&format!("{name}/{member}"), units));
            }
            Self::List(element) => element.add_units(name, units),
        }
    }
}

//! The type of a column, worked out from a layout.

use asterix_core::Edition;
use asterix_core::layout::{ElementKind, Field, Layout};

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
        field.applies_to(edition).then(|| Self::along(edition.layout(), &field.names))?
    }

    #[cfg(feature = "parquet")]
    pub fn in_register(field: &crate::analysis::fields::register_field::RegisterField) -> Option<Self> {
        Self::along(field.register.layout(), field.path())
    }

    fn along(layout: &'static Layout, names: &[String]) -> Option<Self> {
        let Some((name, rest)) = names.split_first() else {
            return Some(Self { shape: Shape::of(layout), is_repeated: false });
        };
        let any = |cases: &[Field]| cases.iter().filter_map(|case| Self::along(case.layout, names)).reduce(Self::or);
        match layout {
            Layout::Explicit(inner) | Layout::Octets(Some(inner)) => Self::along(inner, names),
            Layout::Tagged(tagged) => any(tagged.cases),
            Layout::Profiles(profiles) => any(profiles.cases),
            Layout::List(list) if name.parse::<usize>().is_ok() => Self::along(list.element, rest),
            Layout::List(list) => Self::along(list.element, names).map(|target| Self { is_repeated: true, ..target }),
            _ => Self::along(layout.fields().iter().find(|field| field.name.eq_ignore_ascii_case(name))?.layout, rest),
        }
    }

    /// What can hold the values of both.
    pub fn or(self, other: Self) -> Self {
        Self { shape: self.shape.or(other.shape), is_repeated: self.is_repeated || other.is_repeated }
    }
}

impl Shape {
    fn of(layout: &'static Layout) -> Self {
        let any = |cases: &[Field]| cases.iter().map(|case| Self::of(case.layout)).reduce(Self::or).unwrap_or(TEXT);
        let members = || layout.fields().iter().map(|field| (field.name, Self::of(field.layout)));
        match layout {
            Layout::Element(element) => match element.kind {
                ElementKind::Flag | ElementKind::Integer | ElementKind::Table => {
                    Self::Single(Kind::Integer, element.unit)
                }
                ElementKind::Quantity => Self::Single(Kind::Double, element.unit),
                _ => TEXT,
            },
            Layout::Extended(extended) if extended.open => Self::Struct(members().chain([("unknown", TEXT)]).collect()),
            // Parquet has no empty struct.
            Layout::Group(_) | Layout::Extended(_) | Layout::Compound(_) if layout.fields().is_empty() => Self::Mixed,
            Layout::Group(_) | Layout::Extended(_) | Layout::Compound(_) => Self::Struct(members().collect()),
            Layout::List(list) => Self::List(Box::new(Self::of(list.element))),
            Layout::Tagged(tagged) => any(tagged.cases),
            Layout::Profiles(profiles) => any(profiles.cases),
            Layout::Explicit(inner) | Layout::Octets(Some(inner)) => Self::of(inner),
            _ => TEXT,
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

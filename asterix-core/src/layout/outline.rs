//! A closed view of a layout, for code that walks one and need not know how it is framed.

use alloc::vec::Vec;

use super::element::{Element, ElementKind};
use super::structure::{Field, Layout, UNKNOWN};

/// What a [`Layout`] is made of, whatever its framing.
///
/// `Layout` gains variants, so a match on it needs an arm for the rest, in which a new kind of field is easily lost.
/// These are the forms of a [`Value`](crate::Value), and the two ways for one layout to stand for another, so the set
/// is closed.
#[derive(Clone, Copy, Debug)]
pub enum Outline<'a> {
    /// A flag, code or integer. Decimal digits that are no number come as text.
    Integer(&'a Element),
    /// A quantity.
    Quantity(&'a Element),
    /// Characters, octal digits or hex.
    Text,
    /// Named fields.
    Fields {
        /// The declared ones, in wire order.
        fields: &'static [Field],
        /// The one that holds unknown extents, if such may follow.
        unknown: Option<&'static Field>,
    },
    /// Elements of this layout.
    List(&'static Layout),
    /// One of these variants or UAPs, as the data chooses. A variant for several codes may come once for each.
    Cases(&'static [Field]),
    /// This content of an explicit item.
    Content(&'static Layout),
}

impl Layout {
    /// What it is made of.
    pub const fn outline(&self) -> Outline<'_> {
        match self {
            Self::Element(element) => match element.kind {
                ElementKind::Flag | ElementKind::Integer | ElementKind::Table => Outline::Integer(element),
                ElementKind::Quantity => Outline::Quantity(element),
                ElementKind::Hex | ElementKind::Octal | ElementKind::Icao | ElementKind::Ascii => Outline::Text,
            },
            Self::Group(_) | Self::Compound(_) | Self::Sequence(_) => {
                Outline::Fields { fields: self.fields(), unknown: None }
            }
            Self::Extended(extended) => {
                Outline::Fields { fields: extended.fields, unknown: if extended.open { Some(&UNKNOWN) } else { None } }
            }
            Self::List(list) => Outline::List(list.element),
            Self::Array(array) => Outline::List(array.element),
            Self::Rest(element) => Outline::List(element),
            Self::Choice(choice) => Outline::Cases(choice.cases),
            Self::Tagged(tagged) => Outline::Cases(tagged.cases),
            Self::Profiles(profiles) => Outline::Cases(profiles.cases),
            Self::Explicit(content) | Self::Octets(Some(content)) => Outline::Content(content),
            Self::Octets(None) | Self::Foreign(_) | Self::Chunks(_) | Self::Characters | Self::Invalid => Outline::Text,
        }
    }

    /// The fields one level down, from all cases and through lists and length octets. A name may come more than once.
    pub fn children(&self) -> Vec<&'static Field> {
        match self.outline() {
            Outline::Fields { fields, .. } => fields.iter().collect(),
            Outline::List(inner) | Outline::Content(inner) => inner.children(),
            Outline::Cases(cases) => cases.iter().flat_map(|case| case.layout.children()).collect(),
            Outline::Integer(_) | Outline::Quantity(_) | Outline::Text => Vec::new(),
        }
    }
}

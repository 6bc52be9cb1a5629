//! Whether a path names the same thing in two categories, as far as their layouts tell.

use asterix_core::layout::{Element, Layout, Outline, Route};

use super::test::only_field;

/// Whether any route of one category leads to the like of a route of the other.
pub(super) fn is_alike(ours: &[Route], theirs: &[Route]) -> bool {
    ours.iter().any(|one| theirs.iter().any(|other| has_same_meaning(one.layout(), other.layout())))
}

/// Items are alike if they share a field, as categories add their own to a common item.
fn has_same_meaning(one: &'static Layout, other: &'static Layout) -> bool {
    let (ours, theirs) = (one.children(), other.children());
    if ours.iter().any(|one| theirs.iter().any(|other| one.name == other.name)) {
        return true;
    }
    match (element(one), element(other)) {
        (Some(one), Some(other)) => one.kind == other.kind && one.unit == other.unit && agree_on_codes(one, other),
        (None, None) => ours.is_empty() && theirs.is_empty(),
        _ => false,
    }
}

fn agree_on_codes(one: &Element, other: &Element) -> bool {
    one.codes.iter().all(|ours| other.code(ours.value.into()).is_none_or(|theirs| theirs.name == ours.name))
}

/// The one value of fixed width that a field stands for, if there is one.
fn element(layout: &'static Layout) -> Option<&'static Element> {
    match layout.outline() {
        Outline::Integer(element) | Outline::Quantity(element) => Some(element),
        Outline::Text => {
            if let Layout::Element(element) = layout {
                Some(element)
            } else {
                None
            }
        }
        Outline::List(inner) | Outline::Content(inner) => element(inner),
        Outline::Fields { .. } => element(only_field(layout)?),
        Outline::Cases(_) => None,
    }
}

//! Finds fields by name in const code.

use super::message::fail;
use crate::layout::element::Coding;
use crate::layout::nearest::nearest;
use crate::layout::path::field_meant;
pub(crate) use crate::layout::path::{field_called as find, same};
use crate::layout::selector::Selector;
use crate::layout::{Element, ElementKind, Layout, Outline, Path};

impl Selector {
    /// Finds a code that is there whenever its item is.
    #[inline]
    pub(crate) const fn find(record: &Layout, path: &str) -> Option<Self> {
        let Some((name, mut rest)) = Path::new(path).split_first() else { return None };
        let Some(item) = field_meant(record.fields(), name) else { return None };
        let (mut layout, mut offset) = (item.layout, 0);
        while let Some((name, more)) = rest.split_first() {
            let Some(field) = field_meant(layout.fields(), name) else { return None };
            let is_always_there = match layout {
                Layout::Extended(extended) => field.position < extended.ends[0] * 8,
                other => matches!(other, Layout::Group(_)),
            };
            if !is_always_there || field.status().is_some() {
                return None;
            }
            (layout, offset, rest) = (field.layout, offset + field.position, more);
        }
        match layout {
            Layout::Element(Element {
                kind: ElementKind::Flag | ElementKind::Integer | ElementKind::Table,
                bits,
                coding: Coding::Unsigned,
                ..
            }) => Some(Self { frn: item.position, offset, bits: *bits }),
            _ => None,
        }
    }
}

/// The layout at `path`, or the invalid one on the way there. Otherwise, the last layout and the name that it lacks.
#[inline]
pub(super) const fn descend<'a, 'p>(record: &'a Layout, path: &'p str) -> Result<&'a Layout, (&'a Layout, &'p str)> {
    let (mut layout, mut rest) = (record, Path::new(path));
    while let Some((next, more)) = rest.split_first()
        && !matches!(layout, Layout::Invalid)
    {
        let Some(field) = field_meant(layout.fields(), next) else { return Err((layout, next)) };
        (layout, rest) = (field.layout.content(), more);
    }
    Ok(layout)
}

/// The layout at the `path` of a declaration in the record `name`, or `None` if a type on the way has errors of its own.
/// A path that leads nowhere, or to a field with no one place, stops the build.
#[track_caller]
#[inline]
pub(super) const fn follow<'a>(name: &str, record: &'a Layout, path: &str) -> Option<&'a Layout> {
    let (last, next) = match descend(record, path) {
        Ok(Layout::Invalid) => return None,
        Ok(layout) => return Some(layout),
        Err(end) => end,
    };
    if let Outline::List(_) | Outline::Cases(_) = last.outline() {
        fail!("\"", path, "\" leads into a list or an enum with `select`; name a field that has one place");
    }
    let nearest = nearest(Path::new(path), &[record]);
    let (before, right, after) = match &nearest {
        Some(right) => ("did you mean \"", right.as_str(), "\"?"),
        None => ("name an item, then its fields' mnemonics", "", ""),
    };
    fail!("`", name, "` has no \"", next, "\" in \"", path, "\"; ", before, right, after)
}

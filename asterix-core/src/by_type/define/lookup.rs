//! Finds fields by name in const code.

use crate::layout::selector::Selector;
use crate::layout::{Element, ElementKind, Field, Layout};

/// `==` for strings, in const code.
pub(crate) const fn same(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut index = 0;
    while index < a.len() && index < b.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len() && index == b.len()
}

pub(crate) const fn find<'a>(mut fields: &'a [Field], name: &str) -> Option<&'a Field> {
    while let [field, rest @ ..] = fields {
        if same(field.name, name) {
            return Some(field);
        }
        fields = rest;
    }
    None
}

impl Selector {
    /// The first name of a path, and the rest.
    pub(crate) const fn split(path: &str) -> (&str, &str) {
        let mut index = 0;
        while index < path.len() {
            if path.as_bytes()[index] == b'/' {
                return (path.split_at(index).0, path.split_at(index + 1).1);
            }
            index += 1;
        }
        (path, "")
    }

    /// Finds a code that is there whenever its item is.
    pub(crate) const fn find(record: &Layout, path: &str) -> Option<Self> {
        let (name, mut rest) = Self::split(path);
        let Some(item) = find(record.fields(), name) else { return None };
        let (mut layout, mut offset) = (item.layout, 0);
        while !rest.is_empty() {
            let (name, more) = Self::split(rest);
            let Some(field) = find(layout.fields(), name) else { return None };
            match layout {
                _ if field.status().is_some() => return None,
                Layout::Group(_) => {}
                Layout::Extended(extended) if field.position < extended.ends[0] * 8 => {}
                _ => return None,
            }
            (layout, offset, rest) = (field.layout, offset + field.position, more);
        }
        match layout {
            Layout::Element(Element {
                kind: ElementKind::Flag | ElementKind::Integer | ElementKind::Table,
                bits,
                signed: false,
                ..
            }) => Some(Self { frn: item.position, offset, bits: *bits }),
            _ => None,
        }
    }
}

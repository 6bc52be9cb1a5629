//! The one grammar of paths such as `070/MODE3A`, and what each name in one stands for.
//!
//! All of it is const, so the paths in attributes are read by the same code as those on a command line.

use core::fmt;

use super::structure::Field;

/// The names that lead to a field, as JSON has them: `070/MODE3A`.
///
/// Names match in either case, dots may stand for the slashes, and an item's leading zeros may be left out. A path leads
/// through a list to each of its elements (`250/BDS1`), unless a number picks one (`250/0/BDS1`). The empty path names the
/// whole value.
///
/// ```
/// use asterix_core::layout::Path;
/// use asterix_core::prelude::*;
///
/// #[derive(Asterix)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Record {
///     #[asterix(frn = 1, item = "070")]
///     squawk: Option<Squawk>,
/// }
///
/// #[derive(Asterix)]
/// #[asterix(octets = 2)]
/// struct Squawk {
///     #[asterix(spare = 4)]
///     mode3a: OctalCode,
/// }
///
/// let routes = Path::new("70.mode3a").resolve([Record::LAYOUT])?;
/// assert_eq!((routes[0].to_string(), routes[0].layout().bits()), ("070/MODE3A".into(), Some(12)));
///
/// let error = Path::new("070/MODE3").resolve([Record::LAYOUT]).unwrap_err();
/// assert_eq!(error.to_string(), "there is no field 070/MODE3; 070 has MODE3A; did you mean 070/MODE3A?");
/// # Ok::<(), asterix_core::layout::PathError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Path<'a>(&'a str);

impl<'a> Path<'a> {
    /// Any text is a path. [`resolve`](Self::resolve) tells whether a layout has it.
    pub const fn new(text: &'a str) -> Self {
        Self(text)
    }

    /// The text, as it was written.
    pub const fn as_str(self) -> &'a str {
        self.0
    }

    /// The first name and the path after it, unless it is empty.
    #[inline]
    pub const fn split_first(self) -> Option<(&'a str, Self)> {
        let (text, mut len) = (self.0.as_bytes(), 0);
        while len < text.len() {
            if matches!(text[len], b'/' | b'.') {
                return Some((self.0.split_at(len).0, Self(self.0.split_at(len + 1).1)));
            }
            len += 1;
        }
        if len == 0 { None } else { Some((self.0, Self(""))) }
    }

    /// The names, as they were written.
    pub fn names(mut self) -> impl Iterator<Item = &'a str> {
        core::iter::from_fn(move || {
            let (name, rest) = self.split_first()?;
            self = rest;
            Some(name)
        })
    }
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

/// `==` for strings, in const code.
#[inline]
pub(crate) const fn same(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    if a.len() != b.len() {
        return false;
    }
    let mut index = 0;
    while index < a.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len()
}

/// `eq_ignore_ascii_case`, which is not const in Rust 1.88.
const fn same_in_either_case(mut a: &[u8], mut b: &[u8]) -> bool {
    while let ([ours, more_a @ ..], [theirs, more_b @ ..]) = (a, b)
        && ours.eq_ignore_ascii_case(theirs)
    {
        (a, b) = (more_a, more_b);
    }
    a.is_empty() && b.is_empty()
}

/// The number that a name is. In a list, it picks an element.
#[inline]
pub(crate) const fn number(name: &str) -> Option<usize> {
    if let Ok(number) = usize::from_str_radix(name, 10) { Some(number) } else { None }
}

/// Whether a name in a path is a way to write the name of a field.
pub(crate) const fn is_spelling_of(written: &str, name: &str) -> bool {
    same_in_either_case(written.as_bytes(), name.as_bytes())
        || matches!((number(written), number(name)), (Some(one), Some(other)) if one == other)
}

/// The one of `fields` that has just this name.
#[inline]
pub(crate) const fn field_called<'f>(mut fields: &'f [Field], name: &str) -> Option<&'f Field> {
    while let [field, rest @ ..] = fields {
        if same(field.name, name) {
            return Some(field);
        }
        fields = rest;
    }
    None
}

/// The one of `fields` that a name in a path stands for. Where two differ only in case, its own case decides.
#[inline]
pub(crate) const fn field_meant<'f>(mut fields: &'f [Field], written: &str) -> Option<&'f Field> {
    if let Some(field) = field_called(fields, written) {
        return Some(field);
    }
    while let [field, rest @ ..] = fields {
        if is_spelling_of(written, field.name) {
            return Some(field);
        }
        fields = rest;
    }
    None
}

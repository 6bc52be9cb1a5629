//! Reads octets by their layout, without the Rust type.

use core::fmt;
use core::iter::FusedIterator;

use super::measure;
use super::path::{FieldPath, Step};
use super::text::Text;
use crate::layout::bits::extract;
use crate::layout::{ElementKind, Field, Layout};

/// The extents past the declared ones, as a field.
pub(crate) static UNKNOWN: Field =
    Field::new("unknown", "Extents that this edition does not define.", 0, &Layout::Octets(None));

/// An encoded record, item or field, with its layout.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::{Value, View};
///
/// #[derive(Asterix)]
/// #[asterix(octets = 2)]
/// struct Source {
///     sac: u8,
///     sic: u8,
/// }
///
/// let view = View::of::<Source>(&[25, 201])?;
/// assert!(matches!(view.get("SIC").unwrap().value(), Value::Integer(201)));
/// # Ok::<(), asterix_core::DecodeError>(())
/// ```
#[derive(Clone, Copy)]
pub struct View<'a> {
    layout: &'static Layout,
    /// From the start of the outermost value to the end of this one.
    octets: &'a [u8],
    /// The bit at which this value starts.
    start: usize,
}

/// What a [`View`] holds. These are the forms that JSON has, so the set is closed.
#[derive(Clone, Debug)]
pub enum Value<'a> {
    /// A flag, code or integer.
    Integer(i64),
    /// A quantity, in the unit of its layout.
    Quantity(f64),
    /// Characters, octal digits or hex.
    Text(Text<'a>),
    /// The named fields that are present.
    Fields(Fields<'a>),
    /// The elements of a list.
    List(Elements<'a>),
}

impl<'a> View<'a> {
    pub(crate) fn new(layout: &'static Layout, octets: &'a [u8]) -> Self {
        Self { layout, octets, start: 0 }
    }

    /// The layout.
    pub fn layout(&self) -> &'static Layout {
        self.layout
    }

    /// The octets that the value lies in. Those of an explicit item start with its length octet.
    pub fn octets(&self) -> &'a [u8] {
        self.octets.get(self.start / 8..).unwrap_or_default()
    }

    /// The byte offset from the start of the outermost value.
    pub fn offset(&self) -> usize {
        self.start / 8
    }

    pub(crate) fn start(&self) -> usize {
        self.start
    }

    /// The value.
    pub fn value(&self) -> Value<'a> {
        let at = self.start / 8;
        let same_place = |layout| Self { layout, ..*self };
        let fields =
            |fields: &'static [Field], state| Value::Fields(Fields { parent: *self, fields: fields.iter(), state });
        match self.layout {
            Layout::Element(element) => {
                let steps = || element.steps(extract(self.octets, self.start, element.bits));
                match element.kind {
                    ElementKind::Flag | ElementKind::Integer | ElementKind::Table => Value::Integer(steps()),
                    ElementKind::Quantity => Value::Quantity(element.lsb.scale(steps())),
                    kind => Value::Text(Text::new(kind, self.octets, self.start, element.bits as usize)),
                }
            }
            Layout::Group(group) => fields(group.fields, State::Fixed),
            Layout::Tagged(tagged) => same_place(tagged.select(self.octets, self.start)).value(),
            Layout::Extended(extended) => {
                fields(extended.fields, State::Extended { declared_end: at + extended.declared_octets() })
            }
            Layout::List(list) => {
                let left =
                    if list.chained { usize::MAX } else { self.octets().first().map_or(0, |&count| count.into()) };
                Value::List(Elements {
                    element: list.element,
                    octets: self.octets,
                    at: at + usize::from(!list.chained),
                    left,
                })
            }
            Layout::Compound(compound) => {
                let (word, at) = compound.presence.scan_known(self.octets, at).unwrap_or_default();
                fields(compound.fields, State::Compound { word, at })
            }
            Layout::Profiles(profiles) => {
                same_place(profiles.choose(&mut { self.octets }, at).unwrap_or(&profiles.cases[0]).layout).value()
            }
            Layout::Explicit(content) => Self { layout: content, start: self.start + 8, ..*self }.value(),
            Layout::Octets(Some(known)) if measure::fits_exactly(known, self.octets()) => same_place(known).value(),
            Layout::Octets(_) | Layout::Foreign(_) | Layout::Invalid => Value::Text(Text::hex(self.octets())),
        }
    }

    /// The field at a path of names, such as `"041/LAT"`, if it is present. A number picks from a list: `"250/0/BDS1"`.
    pub fn get(&self, path: &str) -> Option<Self> {
        path.split('/').try_fold(*self, |view, name| match view.value() {
            Value::Fields(mut fields) => fields.find(|(field, _)| field.name == name).map(|(_, view)| view),
            Value::List(mut elements) => elements.nth(name.parse().ok()?),
            _ => None,
        })
    }

    /// The view of what stands in this one's place: the content of an explicit item, or the chosen UAP.
    fn inner(&self) -> Option<Self> {
        match self.layout {
            Layout::Explicit(content) => Some(Self { layout: content, start: self.start + 8, ..*self }),
            Layout::Octets(Some(known)) if measure::fits_exactly(known, self.octets()) => {
                Some(Self { layout: known, ..*self })
            }
            Layout::Profiles(profiles) => {
                Some(Self { layout: profiles.choose(&mut { self.octets }, self.start / 8).ok()?.layout, ..*self })
            }
            _ => None,
        }
    }

    /// Visits this value and everything in it, parents first.
    pub(crate) fn walk(&self, path: &mut FieldPath, visit: &mut dyn FnMut(&FieldPath, Self)) {
        visit(path, *self);
        if let Some(inner) = self.inner() {
            return inner.walk(path, visit);
        }
        let mut descend = |step, child: Self| {
            path.steps.push(step);
            child.walk(path, visit);
            path.steps.pop();
        };
        match self.value() {
            Value::Fields(fields) => fields.for_each(|(field, child)| descend(Step::Name(field.name), child)),
            Value::List(elements) => elements.enumerate().for_each(|(index, child)| descend(Step::Index(index), child)),
            _ => {}
        }
    }

    /// The value of `layout` at octet `at`, or all the rest if it cannot be framed.
    fn framed(layout: &'static Layout, mut octets: &'a [u8], at: usize) -> Self {
        let end = measure::end(layout, &mut octets, at).unwrap_or(octets.len());
        Self { layout, octets: &octets[..end], start: at * 8 }
    }
}

impl fmt::Debug for View<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value() {
            Value::Integer(value) => value.fmt(f),
            Value::Quantity(value) => value.fmt(f),
            Value::Text(text) => text.fmt(f),
            Value::Fields(fields) => f.debug_map().entries(fields.map(|(field, view)| (field.name, view))).finish(),
            Value::List(elements) => f.debug_list().entries(elements).finish(),
        }
    }
}

/// The fields of a [`View`] that are present, in wire order.
#[derive(Clone, Debug)]
pub struct Fields<'a> {
    parent: View<'a>,
    fields: core::slice::Iter<'static, Field>,
    state: State,
}

#[derive(Clone, Copy, Debug)]
enum State {
    Fixed,
    Extended { declared_end: usize },
    Compound { word: u64, at: usize },
}

impl<'a> Iterator for Fields<'a> {
    type Item = (&'static Field, View<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let View { layout, octets, start } = self.parent;
        if let (State::Compound { word, at }, Layout::Compound(compound)) = (&mut self.state, layout) {
            let field = self.fields.find(|field| *word & compound.presence.bit(field.position) != 0)?;
            let view = View::framed(field.layout, octets, *at);
            *at = view.octets.len();
            return Some((field, view));
        }
        if let Some(field) = self.fields.next() {
            let start = start + field.position as usize;
            let octets = octets.get(..(start + field.layout.bits().unwrap_or(0) as usize).div_ceil(8))?;
            return Some((field, View { layout: field.layout, octets, start }));
        }
        match core::mem::replace(&mut self.state, State::Fixed) {
            State::Extended { declared_end } if declared_end < octets.len() => {
                Some((&UNKNOWN, View { layout: UNKNOWN.layout, octets, start: declared_end * 8 }))
            }
            _ => None,
        }
    }
}

impl FusedIterator for Fields<'_> {}

/// The elements of a list in a [`View`].
#[derive(Clone, Debug)]
pub struct Elements<'a> {
    element: &'static Layout,
    octets: &'a [u8],
    at: usize,
    left: usize,
}

impl<'a> Iterator for Elements<'a> {
    type Item = View<'a>;

    fn next(&mut self) -> Option<View<'a>> {
        if self.left == 0 || self.at >= self.octets.len() {
            return None;
        }
        let view = View::framed(self.element, self.octets, self.at);
        (self.at, self.left) = (view.octets.len(), self.left - 1);
        Some(view)
    }
}

impl FusedIterator for Elements<'_> {}

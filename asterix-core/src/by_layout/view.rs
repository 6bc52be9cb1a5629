//! Reads octets by their layout, without the Rust type.

use core::fmt;
use core::iter::FusedIterator;

use super::measure;
use super::text::Text;
use crate::layout::bits::{extract, extract_last, sign_extend};
use crate::layout::element::Coding;
use crate::layout::path::{field_meant, is_spelling_of, number};
use crate::layout::presence::Presence;
use crate::layout::structure::{RAW, UNKNOWN};
use crate::layout::{Array, Chunks, Compound, Element, ElementKind, Field, Layout, List, Path};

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
    /// A quantity, in the unit of its layout. Only a float can be infinite or NaN.
    Quantity(f64),
    /// Characters, octal digits or hex. Decimal digits of which one is above 9 also come as hex.
    Text(Text<'a>),
    /// The named fields that are present.
    Fields(Fields<'a>),
    /// The elements of a list.
    List(Elements<'a>),
}

impl<'a> Value<'a> {
    /// The value of an element at bit `start` that is not plain binary.
    #[cold]
    pub(crate) fn of_coded(element: &Element, octets: &'a [u8], start: usize) -> Self {
        let raw = extract(octets, start, element.bits);
        match (element.kind, element.coded_steps(raw)) {
            (ElementKind::Quantity, _) => Self::Quantity(element.shown_quantity(raw)),
            (ElementKind::Hex, _) | (_, None) => Self::Text(Text::of_number(element, octets, start)),
            (_, Some(number)) => Self::Integer(number),
        }
    }

    /// The field or element that one name of a path stands for, if it is present.
    #[inline]
    pub(super) fn into_child(self, name: &str) -> Option<View<'a>> {
        match self {
            Self::Fields(mut fields) => {
                let found = match field_meant(fields.fields.as_slice(), name) {
                    Some(declared) => fields.find(|(field, _)| core::ptr::eq(*field, declared)),
                    // Unknown extents and raw content are not among the declared fields.
                    None => fields.last().filter(|(field, _)| is_spelling_of(name, field.name)),
                };
                found.map(|(_, view)| view)
            }
            Self::List(mut elements) => elements.nth(number(name)?),
            Self::Integer(_) | Self::Quantity(_) | Self::Text(_) => None,
        }
    }
}

impl<'a> View<'a> {
    pub(crate) fn new(layout: &'static Layout, octets: &'a [u8]) -> Self {
        Self { layout, octets, start: 0 }
    }

    /// The value that starts at bit `start`, and ends in the last of `octets`.
    #[inline]
    pub(super) fn at(layout: &'static Layout, octets: &'a [u8], start: usize) -> Self {
        Self { layout, octets, start }
    }

    /// The octets from the start of the outermost value to the end of this one.
    #[inline]
    pub(crate) fn outer_octets(&self) -> &'a [u8] {
        self.octets
    }

    /// The layout.
    #[inline]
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

    #[inline]
    pub(crate) fn start(&self) -> usize {
        self.start
    }

    /// The value.
    #[inline(always)]
    pub fn value(&self) -> Value<'a> {
        match self.layout {
            Layout::Element(element) if element.coding != Coding::Other => self.plain_element(element),
            Layout::Group(group) => self.fields(group.fields, Next::Packed),
            layout => Self::any_value(layout, self.octets, self.start),
        }
    }

    /// It takes the parts of a view, so that the caller's can stay in registers.
    fn any_value(layout: &'static Layout, octets: &'a [u8], start: usize) -> Value<'a> {
        let view = Self { layout, octets, start };
        match layout {
            Layout::Element(element) if element.coding == Coding::Other => Value::of_coded(element, octets, start),
            Layout::Element(_) | Layout::Group(_) => view.value(),
            Layout::Tagged(tagged) => view.read_as(tagged.select(view.octets, view.start)).value(),
            Layout::Extended(extended) => {
                let declared_end = view.offset() + extended.declared_octets();
                view.fields(extended.fields, Next::PackedThenUnknown { declared_end })
            }
            Layout::List(list) => view.elements(list),
            Layout::Array(array) => view.packed_elements(array),
            Layout::Rest(element) => view.framed_elements(element, view.offset(), view.octets().len()),
            Layout::Chunks(chunks) => view.string(chunks),
            Layout::Characters => Value::Text(Text::counted(view.octets())),
            Layout::Sequence(sequence) => view.fields(sequence.fields, Next::InRun { run_start: view.offset() }),
            Layout::Choice(_) => view.inner().map_or(Value::Text(Text::hex(view.octets())), |case| case.value()),
            Layout::Compound(compound) => view.subfields(compound),
            Layout::Profiles(profiles) => view.inner().unwrap_or(view.read_as(profiles.cases[0].layout)).value(),
            Layout::Explicit(content) => view.behind_length(content).value(),
            Layout::Octets(Some(known)) => view.inner().map_or_else(|| view.misfit(known), |inner| inner.value()),
            Layout::Octets(None) | Layout::Foreign(_) | Layout::Invalid => Value::Text(Text::hex(view.octets())),
        }
    }

    /// The bits of a single value of at most 64, with no sign or scale applied.
    ///
    /// A number in another [notation](crate::layout::Notation) or order gives those that it would have in plain binary.
    /// A float has no such bits, and nor have decimal digits of which one is above 9.
    #[inline]
    pub fn bits(&self) -> Option<u64> {
        let Layout::Element(element @ Element { bits: bits @ 1..=64, .. }) = self.layout else { return None };
        let raw = extract_last(self.octets, self.start, *bits);
        if element.coding == Coding::Other { element.plain_bits(raw) } else { Some(raw) }
    }

    /// The one field at a [`Path`] such as `"041/LAT"`, if it is present. In a list, a number must pick the element:
    /// `"250/0/BDS1"`. A [`FieldPlan`](crate::FieldPlan) reads from each.
    pub fn get(&self, path: &str) -> Option<Self> {
        let (first, rest) = Path::new(path).split_first()?;
        rest.names().try_fold(self.value().into_child(first)?, |view, name| view.value().into_child(name))
    }

    /// The view of what stands in this one's place: the content of an explicit item, or the chosen UAP or variant.
    pub(crate) fn inner(&self) -> Option<Self> {
        match self.layout {
            Layout::Explicit(content) => Some(self.behind_length(content)),
            Layout::Octets(Some(known)) => measure::fits_exactly(known, self.octets()).then(|| self.read_as(known)),
            Layout::Profiles(profiles) => {
                let uap = profiles.choose(&mut { self.octets }, self.offset()).ok()?;
                Some(self.read_as(uap.layout))
            }
            Layout::Choice(choice) => Some(self.read_as(choice.case_for(choice.code_at(self.octets, self.offset()))?)),
            Layout::Element(_)
            | Layout::Array(_)
            | Layout::Sequence(_)
            | Layout::Rest(_)
            | Layout::Characters
            | Layout::Group(_)
            | Layout::Tagged(_)
            | Layout::Extended(_)
            | Layout::List(_)
            | Layout::Compound(_)
            | Layout::Octets(None)
            | Layout::Foreign(_)
            | Layout::Chunks(_)
            | Layout::Invalid => None,
        }
    }

    /// Whether the value of one of this item's fields means anything.
    pub(super) fn has_valid(&self, field: &Field) -> bool {
        field.is_valid(self.octets, self.start)
    }

    /// The same bits with another layout.
    fn read_as(&self, layout: &'static Layout) -> Self {
        Self { layout, ..*self }
    }

    fn behind_length(&self, content: &'static Layout) -> Self {
        Self { layout: content, start: self.start + 8, ..*self }
    }

    #[inline(always)]
    fn plain_element(&self, element: &Element) -> Value<'a> {
        match element.kind {
            ElementKind::Flag | ElementKind::Integer | ElementKind::Table => Value::Integer(self.plain_steps(element)),
            ElementKind::Quantity => Value::Quantity(element.quantity(self.plain_steps(element))),
            kind => Value::Text(Text::new(kind, self.octets, self.start, element.bits as usize)),
        }
    }

    /// It is no closure, as the writer of Parquet would then call it for every value.
    #[inline(always)]
    fn plain_steps(&self, element: &Element) -> i64 {
        let raw = extract_last(self.octets, self.start, element.bits);
        if element.signed { sign_extend(raw, element.bits) } else { raw as i64 }
    }

    fn string(&self, chunks: &Chunks) -> Value<'a> {
        let content = chunks.content(self.octets, self.offset()).unwrap_or_default();
        Value::Text(if chunks.is_text { Text::counted(content) } else { Text::hex(content) })
    }

    /// Content that does not fit its `known` layout.
    fn misfit(&self, known: &Layout) -> Value<'a> {
        if known.is_spelled_like_hex_of(self.octets().len()) {
            self.fields(&[], Next::Raw)
        } else {
            Value::Text(Text::hex(self.octets()))
        }
    }

    #[inline]
    fn fields(&self, fields: &'static [Field], next: Next) -> Value<'a> {
        Value::Fields(Fields { parent: *self, fields: fields.iter(), next })
    }

    fn subfields(&self, compound: &Compound) -> Value<'a> {
        let (word, at) = compound.scan(self.octets, self.offset()).unwrap_or_default();
        self.fields(compound.fields, Next::Subfield { presence: compound.presence, word, at })
    }

    fn elements(&self, list: &List) -> Value<'a> {
        let (at, left) = match self.octets().first() {
            Some(&count) if !list.chained => (self.offset() + 1, count.into()),
            // A chain ends where the view does.
            _ => (self.offset(), usize::MAX),
        };
        self.framed_elements(list.element, at, left)
    }

    /// At most `left` elements of whole octets, from octet `at`.
    #[inline]
    fn framed_elements(&self, element: &'static Layout, at: usize, left: usize) -> Value<'a> {
        let step = element.bits().map_or(0, |bits| bits.next_multiple_of(8) as usize);
        Value::List(Elements { element, octets: self.octets, start: at * 8, left, step })
    }

    fn packed_elements(&self, &Array { element, len, .. }: &Array) -> Value<'a> {
        let step = element.bits().unwrap_or(0) as usize;
        Value::List(Elements { element, octets: self.octets, start: self.start, left: len as usize, step })
    }

    /// The value at octet `at`, unless `octets` end there.
    #[inline(never)]
    fn unless_at_end(layout: &'static Layout, octets: &'a [u8], at: usize) -> Option<Self> {
        (at < octets.len()).then(|| Self::framed(layout, octets, at))
    }

    /// The part of a sequence in `octets` whose run starts at octet `run_start`.
    #[inline(never)]
    fn part(field: &Field, octets: &'a [u8], run_start: usize) -> Option<Self> {
        let start = run_start * 8 + field.position as usize;
        match field.layout.bits() {
            Some(bits) => Self::packed(field.layout, octets, start, bits as usize),
            None => (start / 8 <= octets.len()).then(|| Self::framed(field.layout, octets, start / 8)),
        }
    }

    /// The value of so many `bits` at bit `start`, unless `octets` end before it does.
    #[inline(always)]
    fn packed(layout: &'static Layout, octets: &'a [u8], start: usize, bits: usize) -> Option<Self> {
        Some(Self { layout, octets: octets.get(..(start + bits).div_ceil(8))?, start })
    }

    /// The value of `layout` at octet `at`, or all the rest if it cannot be framed.
    #[inline]
    pub(super) fn framed(layout: &'static Layout, octets: &'a [u8], at: usize) -> Self {
        let end = match layout.bits() {
            Some(bits) => octets.len().min(at + bits.div_ceil(8) as usize),
            None => measure::end(layout, &mut { octets }, at).unwrap_or(octets.len()),
        };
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
    next: Next,
}

/// How the next field is found.
#[derive(Clone, Copy, Debug)]
enum Next {
    /// At its bit offset.
    Packed,
    /// Likewise, and the octets from `declared_end` come last, as unknown extents.
    PackedThenUnknown { declared_end: usize },
    /// By the bits in `word`, at the octet where the one before it ended.
    Subfield { presence: Presence, word: u64, at: usize },
    /// At its bit offset from the octet at which the last part of no fixed width ended.
    InRun { run_start: usize },
    /// It is all the octets, as `raw`.
    Raw,
}

impl<'a> Fields<'a> {
    /// Passes over the fields whose status is 0, and stops at an extent that is absent.
    #[inline(always)]
    fn next_packed(&mut self) -> Option<(&'static Field, View<'a>)> {
        let View { octets, start, .. } = self.parent;
        let field = self.fields.find(|field| field.is_present(octets, start))?;
        let bits = field.layout.bits().unwrap_or(0) as usize;
        Some((field, View::packed(field.layout, octets, start + field.position as usize, bits)?))
    }

    /// Ends the iteration with the octets from `at` as one field.
    #[inline]
    fn rest_as(&mut self, field: &'static Field, at: usize) -> (&'static Field, View<'a>) {
        self.next = Next::Packed;
        (field, View { layout: field.layout, octets: self.parent.octets, start: at * 8 })
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = (&'static Field, View<'a>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        match self.next {
            Next::Packed => self.next_packed(),
            Next::PackedThenUnknown { declared_end } => self.next_packed().or_else(|| {
                let has_more = declared_end < self.parent.octets.len();
                has_more.then(|| self.rest_as(&UNKNOWN, declared_end))
            }),
            Next::Subfield { presence, word, ref mut at } => {
                let field = self.fields.find(|field| word & presence.bit(field.position) != 0)?;
                let view = View::framed(field.layout, self.parent.octets, *at);
                *at = view.octets.len();
                Some((field, view))
            }
            Next::InRun { ref mut run_start } => {
                let field = self.fields.next()?;
                let view = View::part(field, self.parent.octets, *run_start)?;
                if field.layout.bits().is_none() {
                    *run_start = view.octets.len();
                }
                Some((field, view))
            }
            Next::Raw => Some(self.rest_as(&RAW, self.parent.offset())),
        }
    }
}

impl FusedIterator for Fields<'_> {}

/// The elements of a list in a [`View`].
#[derive(Clone, Debug)]
pub struct Elements<'a> {
    element: &'static Layout,
    octets: &'a [u8],
    /// The bit at which the next starts.
    start: usize,
    left: usize,
    /// The bits from one to the next, or 0 if they differ in length.
    step: usize,
}

impl<'a> Iterator for Elements<'a> {
    type Item = View<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<View<'a>> {
        self.left = self.left.checked_sub(1)?;
        if self.step > 0 {
            let view = View::packed(self.element, self.octets, self.start, self.step)?;
            self.start += self.step;
            return Some(view);
        }
        let view = View::unless_at_end(self.element, self.octets, self.start / 8)?;
        self.start = view.octets.len() * 8;
        Some(view)
    }
}

impl FusedIterator for Elements<'_> {}

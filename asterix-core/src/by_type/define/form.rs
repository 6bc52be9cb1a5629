//! A type's name and layout, and how the words on a field adjust them.
//!
//! Nothing here panics on a bad definition: `check` reports that, once.

use core::ops::RangeInclusive;

use super::bits_to_check;
use super::lookup::same;
use crate::by_layout::path::Root;
use crate::by_type::spec::Spec;
use crate::layout::presence::Presence;
use crate::layout::rules::{Rules, Severity};
use crate::layout::selector::Selector;
use crate::layout::structure::Carries;
use crate::layout::{
    Array, Chunks, Code, Compound, Element, ElementKind, Extended, Field, Group, Layout, List, Profiles, Range, Tagged,
};

/// What a type tells the types that contain it.
#[derive(Clone, Copy, Debug)]
pub struct Form {
    pub(crate) name: &'static str,
    pub(crate) category: Option<u8>,
    pub(crate) layout: Layout,
    /// Whether a field's words set the width and scale, as for integers and quantities.
    pub(crate) adjustable: bool,
    /// Whether it is one number, code or address of its own width, whose codec heeds `little_endian`.
    pub(crate) is_number: bool,
    /// For a type that cannot be a field: why not, and what to write instead.
    pub(crate) advice: Option<&'static str>,
}

impl Form {
    /// A type with this layout.
    #[inline]
    pub const fn new(name: &'static str, layout: Layout) -> Self {
        Self { name, category: None, layout, adjustable: false, is_number: false, advice: None }
    }

    #[inline]
    pub(crate) const fn unfit(name: &'static str, advice: &'static str) -> Self {
        Self { advice: Some(advice), ..Self::new(name, Layout::Invalid) }
    }

    #[inline]
    pub(crate) const fn element(name: &'static str, kind: ElementKind, bits: u32) -> Self {
        Self::new(name, Layout::Element(Element::new(kind, bits)))
    }

    #[inline]
    pub(crate) const fn integer(name: &'static str, bits: u32, signed: bool) -> Self {
        let layout = Layout::Element(Element { signed, ..Element::new(ElementKind::Integer, bits) }.coded());
        Self { adjustable: true, ..Self::new(name, layout) }
    }

    #[inline]
    pub(crate) const fn quantity(name: &'static str, unit: &'static str) -> Self {
        let layout = Layout::Element(Element { unit, ..Element::new(ElementKind::Quantity, 0) });
        Self { adjustable: true, ..Self::new(name, layout) }
    }

    /// The same form, for a type whose codec heeds `little_endian`.
    #[inline]
    pub const fn as_number(self) -> Self {
        Self { is_number: true, ..self }
    }

    /// The same form, for a record of this category.
    #[inline]
    pub const fn of_category(self, category: u8) -> Self {
        Self { category: Some(category), ..self }
    }

    #[inline]
    pub(crate) const fn root(&self) -> Root {
        match self.category {
            Some(category) => Root::Category(category),
            None => Root::Type(self.name),
        }
    }

    /// Whether a field of this type with this `unit` word may be an angle in degrees.
    #[inline]
    pub const fn is_angle(self, unit: &str) -> bool {
        let Layout::Element(element) = self.layout else { return false };
        let unit = if unit.is_empty() { element.unit } else { unit };
        unit.is_empty() || same(unit, "°") || same(unit, "deg") || same(unit, "degrees")
    }

    /// Whether a field of this type with this `unit` word is a time in seconds.
    #[inline]
    pub const fn is_seconds(self, unit: &str) -> bool {
        matches!(self.layout, Layout::Element(element) if same(if unit.is_empty() { element.unit } else { unit }, "s"))
    }

    /// The layout of a field of this type.
    #[inline]
    pub const fn field(self, spec: Spec, range: Option<Range>, unit: &'static str) -> Layout {
        let Layout::Element(mut element) = self.layout else { return self.layout };
        if self.adjustable || self.is_number {
            (element.little_endian, element.range) = (spec.little_endian, range);
            if !unit.is_empty() {
                element.unit = unit;
            }
        }
        if !self.adjustable {
            element.inverted |= spec.inverted;
            return Layout::Element(element.coded());
        }
        element.notation = spec.notation;
        element.bits = spec.width(element.bits);
        element.signed |= spec.signed;
        (element.lsb, element.offset, element.wrap) = (spec.lsb, spec.offset, spec.wrap);
        if matches!(element.kind, ElementKind::Integer) && !element.signed && element.bits > 32 {
            element.kind = ElementKind::Hex;
        }
        element.signed &= !spec.is_unsigned();
        #[cfg(feature = "json")]
        if spec.offset.numerator == 0 {
            element.decimal = crate::layout::decimal::Decimal::exact(element.lsb, element.bits);
        }
        Layout::Element(element.coded())
    }
}

/// A named part of a layout.
#[inline]
pub const fn field(name: &'static str, doc: &'static str, position: u32, layout: &'static Layout) -> Field {
    Field::new(name, doc, position, layout)
}

/// The same field, with the word `register`.
#[inline]
pub const fn carrier(field: Field, carries: Carries) -> Field {
    Field { carries: Some(carries), ..field }
}

/// A range in steps, and as it was written.
#[inline]
pub const fn range(least: i64, greatest: i64, text: &'static str) -> Option<Range> {
    Some(Range { least, greatest, text })
}

/// A named code.
#[inline]
pub const fn code(value: u32, name: &'static str, doc: &'static str, severity: Option<Severity>) -> Code {
    Code { value, name, doc, severity }
}

/// The layout of an enum of codes.
#[inline]
pub const fn table(bits: u32, codes: &'static [Code], private: Option<(u32, u32)>) -> Layout {
    Layout::Element(Element { codes, private, ..Element::new(ElementKind::Table, bits) })
}

/// The layout of a fixed tuple struct: that of its value, unless that is not the declared width.
#[inline]
pub const fn sized(bits: u32, value: Layout) -> Layout {
    match value.bits() {
        Some(own) if own == bits => value,
        _ => Layout::Invalid,
    }
}

/// The layout of a fixed item with named fields.
#[inline]
pub const fn group(bits: u32, fields: &'static [Field]) -> Layout {
    Layout::Group(Group { bits, fields, to_check: bits_to_check::of_group(fields, bits) })
}

/// The layout of an array.
#[inline]
pub const fn array(element: &'static Layout, len: usize) -> Layout {
    match element.bits() {
        Some(bits) => Layout::Array(Array { bits: bits.saturating_mul(len as u32), element, len: len as u32 }),
        None => Layout::Invalid,
    }
}

/// The same for an array of `form`, with no words but `bits`. One of `u8` under any name is raw octets, shown in hex.
#[inline]
pub const fn plain_array(form: Form, element: &'static Layout, len: usize, bits: u32) -> Layout {
    if same(form.name, "u8") && (bits == 0 || (bits == 8 && len == 1)) {
        return Layout::Element(Element::new(ElementKind::Hex, 8 * len as u32));
    }
    array(element, len)
}

/// The layout of an enum of groups.
#[inline]
pub const fn tagged(bits: u32, cases: &'static [Field]) -> Layout {
    Layout::Tagged(Tagged { bits, cases })
}

/// The layout of an extended item, with the octets of each unknown extent if such may follow.
#[inline]
pub const fn extended(fields: &'static [Field], ends: &'static [u32], unknown: Option<u32>) -> Layout {
    let unknown_octets = if let Some(octets) = unknown { octets } else { 1 };
    let open = unknown.is_some();
    Layout::Extended(Extended {
        fields,
        ends,
        open,
        unknown_octets,
        to_check: bits_to_check::of_extended(fields, ends, open),
    })
}

/// The layout of a `rep` field.
#[inline]
pub const fn list(element: &'static Layout, chained: bool, may_be_empty: bool) -> Layout {
    Layout::List(List { element, chained, may_be_empty })
}

/// The layout of a `rep` field that is one string of characters or octets.
#[inline]
pub const fn chunks(octets: u32, is_text: bool, may_be_empty: bool) -> Layout {
    Layout::Chunks(Chunks { octets, is_text, may_be_empty })
}

/// The layout of an `explicit` field.
#[inline]
pub const fn explicit(content: &'static Layout) -> Layout {
    Layout::Explicit(content)
}

/// The layout of a compound item, or with `rules` of a record.
#[inline]
pub const fn compound(fields: &'static [Field], presence: Presence, rules: Option<&'static Rules>) -> Layout {
    Layout::Compound(Compound { fields, presence, rules })
}

/// The layout of a record with several UAPs.
#[inline]
pub const fn profiles(
    select: &'static str,
    cases: &'static [Field],
    codes: &'static [&'static [RangeInclusive<u32>]],
) -> Profiles {
    let selector = match Selector::find(cases[0].layout, select) {
        Some(selector) => selector,
        None => Selector { frn: 1, offset: 0, bits: 1 },
    };
    Profiles { select, cases, codes, selector }
}

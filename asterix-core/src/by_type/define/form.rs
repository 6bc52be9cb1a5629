//! A type's name and layout, and how the words on a field adjust them.
//!
//! Nothing here panics on a bad definition: `check` reports that, once.

use crate::by_layout::path::Root;
use crate::by_type::spec::Spec;
use crate::layout::presence::Presence;
use crate::layout::rules::{Rules, Severity};
use crate::layout::selector::Selector;
use crate::layout::{
    Code, Compound, Element, ElementKind, Extended, Field, Group, Layout, List, Profiles, Range, Ratio, Tagged,
};

/// What a type tells the types that contain it.
#[derive(Clone, Copy, Debug)]
pub struct Form {
    pub(crate) name: &'static str,
    pub(crate) category: Option<u8>,
    pub(crate) layout: Layout,
    /// Whether a field's words set the width and scale, as for integers and quantities.
    pub(crate) adjustable: bool,
}

impl Form {
    /// A type with this layout.
    pub const fn new(name: &'static str, layout: Layout) -> Self {
        Self { name, category: None, layout, adjustable: false }
    }

    pub(crate) const fn element(name: &'static str, kind: ElementKind, bits: u32) -> Self {
        Self::new(name, Layout::Element(element(kind, bits)))
    }

    pub(crate) const fn integer(name: &'static str, bits: u32, signed: bool) -> Self {
        let layout = Layout::Element(Element { signed, ..element(ElementKind::Integer, bits) });
        Self { adjustable: true, ..Self::new(name, layout) }
    }

    pub(crate) const fn quantity(name: &'static str, unit: &'static str) -> Self {
        let layout = Layout::Element(Element { unit, ..element(ElementKind::Quantity, 0) });
        Self { adjustable: true, ..Self::new(name, layout) }
    }

    /// The same form, for a record of this category.
    pub const fn of_category(self, category: u8) -> Self {
        Self { category: Some(category), ..self }
    }

    pub(crate) const fn root(&self) -> Root {
        match self.category {
            Some(category) => Root::Category(category),
            None => Root::Type(self.name),
        }
    }

    /// The layout of a field of this type.
    pub const fn field(self, spec: Spec, range: Option<Range>, unit: &'static str) -> Layout {
        let (Layout::Element(mut element), true) = (self.layout, self.adjustable) else {
            return self.layout;
        };
        element.bits = spec.width(element.bits);
        element.signed |= spec.signed;
        element.lsb = spec.lsb;
        element.range = range;
        if !unit.is_empty() {
            element.unit = unit;
        }
        if matches!(element.kind, ElementKind::Integer) && !element.signed && element.bits > 32 {
            element.kind = ElementKind::Hex;
        }
        #[cfg(feature = "json")]
        {
            element.decimal = crate::layout::decimal::Decimal::exact(element.lsb, element.bits);
        }
        Layout::Element(element)
    }
}

const fn element(kind: ElementKind, bits: u32) -> Element {
    Element {
        kind,
        bits,
        signed: false,
        lsb: Ratio { numerator: 1, denominator: 1 },
        unit: "",
        range: None,
        codes: &[],
        private: None,
        #[cfg(feature = "json")]
        decimal: None,
    }
}

/// A named part of a layout.
pub const fn field(name: &'static str, doc: &'static str, position: u32, layout: &'static Layout) -> Field {
    Field::new(name, doc, position, layout)
}

/// A range in steps, and as it was written.
pub const fn range(least: i64, greatest: i64, text: &'static str) -> Option<Range> {
    Some(Range { least, greatest, text })
}

/// A named code.
pub const fn code(value: u32, name: &'static str, doc: &'static str, severity: Option<Severity>) -> Code {
    Code { value, name, doc, severity }
}

/// The layout of an enum of codes.
pub const fn table(bits: u32, codes: &'static [Code], private: Option<(u32, u32)>) -> Layout {
    Layout::Element(Element { codes, private, ..element(ElementKind::Table, bits) })
}

/// The layout of a fixed tuple struct: that of its value, unless that is not the declared width.
pub const fn sized(bits: u32, value: Layout) -> Layout {
    match value.bits() {
        Some(own) if own == bits => value,
        _ => Layout::Invalid,
    }
}

/// The layout of a fixed item with named fields.
pub const fn group(bits: u32, fields: &'static [Field]) -> Layout {
    Layout::Group(Group { bits, fields })
}

/// The layout of an enum of groups.
pub const fn tagged(bits: u32, cases: &'static [Field]) -> Layout {
    Layout::Tagged(Tagged { bits, cases })
}

/// The layout of an extended item.
pub const fn extended(fields: &'static [Field], ends: &'static [u32], open: bool) -> Layout {
    Layout::Extended(Extended { fields, ends, open })
}

/// The layout of a `rep` field.
pub const fn list(element: &'static Layout, chained: bool) -> Layout {
    Layout::List(List { element, chained })
}

/// The layout of an `explicit` field.
pub const fn explicit(content: &'static Layout) -> Layout {
    Layout::Explicit(content)
}

/// The layout of a compound item, or with `rules` of a record.
pub const fn compound(fields: &'static [Field], presence: Presence, rules: Option<&'static Rules>) -> Layout {
    Layout::Compound(Compound { fields, presence, rules })
}

/// The layout of a record with several UAPs.
pub const fn profiles(select: &'static str, cases: &'static [Field]) -> Profiles {
    let selector = match Selector::find(cases[0].layout, select) {
        Some(selector) => selector,
        None => Selector { frn: 1, offset: 0, bits: 1 },
    };
    Profiles { select, cases, selector }
}

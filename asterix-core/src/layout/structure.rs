//! How values are put together: groups, extents, lists, compounds and UAPs.

use super::bits::extract;
use super::element::Element;
#[cfg(feature = "json")]
use super::key::Key;
use super::presence::Presence;
use super::rules::Rules;
use super::selector::Selector;

/// The structure of an item, a part of one, or a record.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Layout {
    /// One value.
    Element(Element),
    /// Named fields of a fixed total width.
    Group(Group),
    /// One of several groups of the same width, chosen by their first field.
    Tagged(Tagged),
    /// A first part, then extents chained by FX.
    Extended(Extended),
    /// Repetitions of one layout.
    List(List),
    /// Subfields behind presence bits, or items behind an FSPEC.
    Compound(Compound),
    /// One of several UAPs, chosen by a field's value.
    Profiles(Profiles),
    /// A length octet, then content that fills that length.
    Explicit(&'static Layout),
    /// The content of an explicit item: the given layout where it fits exactly, and plain octets otherwise.
    Octets(Option<&'static Layout>),
    /// Octets that another codec reads.
    Foreign(Foreign),
    /// Stands for a type whose definition did not compile.
    #[doc(hidden)]
    Invalid,
}

impl Layout {
    /// The width in bits, if it is fixed.
    pub const fn bits(&self) -> Option<u32> {
        match self {
            Self::Element(Element { bits, .. })
            | Self::Group(Group { bits, .. })
            | Self::Tagged(Tagged { bits, .. }) => Some(*bits),
            _ => None,
        }
    }

    /// The fields of a group, extended item, compound item or record, in wire order. Other layouts have none.
    pub const fn fields(&self) -> &'static [Field] {
        match self {
            Self::Group(Group { fields, .. })
            | Self::Extended(Extended { fields, .. })
            | Self::Compound(Compound { fields, .. }) => fields,
            _ => &[],
        }
    }
}

/// A named part of a layout.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Field {
    /// The mnemonic (`"LAT"`), the item number (`"041"`), or the name of a case.
    pub name: &'static str,
    /// The first paragraph of the doc comment.
    pub doc: &'static str,
    /// Its structure.
    pub layout: &'static Layout,
    /// The bit offset in a group or extended item, the FRN or subfield number in a compound, or the code of a case.
    pub position: u32,
    #[cfg(feature = "json")]
    pub(crate) key: Key,
}

impl Field {
    pub(crate) const fn new(name: &'static str, doc: &'static str, position: u32, layout: &'static Layout) -> Self {
        Self {
            name,
            doc,
            layout,
            position,
            #[cfg(feature = "json")]
            key: Key::new(name),
        }
    }
}

/// Named fields of a fixed total width. Bits that no field covers are spare.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Group {
    /// The total width.
    pub bits: u32,
    /// The fields, in wire order.
    pub fields: &'static [Field],
}

/// Groups of the same width, chosen by their leading bits.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Tagged {
    /// The total width.
    pub bits: u32,
    /// A group for each value of the tag, in order. Each has the tag as its first field.
    pub cases: &'static [Field],
}

impl Tagged {
    /// The group that the bits from `at` select.
    pub(crate) fn select(&self, octets: &[u8], at: usize) -> &'static Layout {
        self.cases[extract(octets, at, self.cases.len().ilog2()) as usize].layout
    }
}

/// A first part, then extents chained by FX.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Extended {
    /// The fields of all parts, in wire order.
    pub fields: &'static [Field],
    /// For each part, the octets from the start of the item to its end.
    pub ends: &'static [u32],
    /// Whether the last part has an FX bit, so that unknown extents may follow.
    pub open: bool,
}

impl Extended {
    /// The octets of all declared parts.
    pub(crate) fn declared_octets(&self) -> usize {
        self.ends.last().map_or(0, |&end| end as usize)
    }
}

/// Repetitions of one layout.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct List {
    /// What is repeated.
    pub element: &'static Layout,
    /// Whether each repetition ends in an FX bit. If not, a REP octet counts them.
    pub chained: bool,
}

/// Subfields behind presence bits, or the items of a record behind its FSPEC.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Compound {
    /// The subfields or items, by rising number.
    pub fields: &'static [Field],
    pub(crate) presence: Presence,
    /// Set for a record.
    pub(crate) rules: Option<&'static Rules>,
}

impl Compound {
    /// The number of presence octets, unless they are chained by FX.
    pub const fn presence_octets(&self) -> Option<u32> {
        if self.presence.octets == 0 { None } else { Some(self.presence.octets) }
    }
}

/// Several UAPs, chosen by a field's value.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Profiles {
    /// The path of the field that chooses, such as `"020/TYP"`.
    pub select: &'static str,
    /// The UAPs.
    pub cases: &'static [Field],
    pub(crate) selector: Selector,
}

/// Octets that another codec reads.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Foreign {
    /// The length of the value at the start of some octets, or else the least that it could be if there were more.
    pub(crate) measure: fn(&[u8]) -> Result<usize, Option<usize>>,
}

//! The const data that describes a derived type: names, widths, scales, units and doc lines.
//!
//! [`View`](crate::View) reads octets by a layout. JSON, validation and error messages all work that way, so they serve
//! any derived type.
//!
//! ```
//! use asterix_core::layout::Layout;
//! use asterix_core::prelude::*;
//!
//! #[derive(Asterix)]
//! #[asterix(octets = 2)]
//! struct Range {
//!     /// Slant range.
//!     #[asterix(spare = 4, bits = 12, lsb = 1 / 4)]
//!     rho: NauticalMiles,
//! }
//!
//! let rho = &Range::LAYOUT.fields()[0];
//! assert_eq!((rho.name, rho.doc, rho.position), ("RHO", "Slant range.", 4));
//! let Layout::Element(element) = rho.layout else { unreachable!() };
//! assert_eq!((element.bits, element.unit, element.lsb.to_string()), (12, "NM", "1/4".into()));
//! ```

use core::fmt;

use crate::codec::bits::{limits, sign_extend};
use crate::codec::presence::Presence;
use crate::define::rules::Rules;
use crate::profiles::Selector;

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
    pub(crate) key: crate::json::Key,
}

/// One value of a fixed width.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Element {
    /// What the bits mean.
    pub kind: ElementKind,
    /// The width.
    pub bits: u32,
    /// Whether the bits are two's complement.
    pub signed: bool,
    /// The value of one step.
    pub lsb: Ratio,
    /// The unit's symbol, or `""`.
    pub unit: &'static str,
    /// The values that the specification allows.
    pub range: Option<Range>,
    /// The named codes of a table.
    pub codes: &'static [Code],
    /// The first and last code that a table leaves to manufacturers.
    pub(crate) private: Option<(u32, u32)>,
    #[cfg(feature = "json")]
    pub(crate) decimal: Option<crate::json::Decimal>,
}

impl Element {
    /// The named code with this value.
    pub fn code(&self, value: i64) -> Option<&'static Code> {
        self.codes.iter().find(|code| i64::from(code.value) == value)
    }

    /// The integer that the bits stand for.
    #[inline]
    pub(crate) fn steps(&self, raw: u64) -> i64 {
        if self.signed { sign_extend(raw, self.bits) } else { raw as i64 }
    }

    /// Says which numbers the bits can hold.
    pub(crate) fn capacity(&self) -> alloc::string::String {
        if self.kind == ElementKind::Hex {
            return alloc::format!("{} bits", self.bits);
        }
        let (least, greatest) = limits(self.bits, self.signed);
        let space = if self.unit.is_empty() { "" } else { " " };
        alloc::format!("{} to {}{space}{}", self.lsb.scale(least), self.lsb.scale(greatest), self.unit)
    }
}

/// What the bits of an [`Element`] mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ElementKind {
    /// Yes or no.
    Flag,
    /// A count or an identifier.
    Integer,
    /// A code with a meaning.
    Table,
    /// A number of steps of the LSB.
    Quantity,
    /// Bits shown in hex: an aircraft address, or a raw field over 32 bits.
    Hex,
    /// Digits of three bits.
    Octal,
    /// Characters of six bits.
    Icao,
    /// Characters of eight bits.
    Ascii,
}

/// An exact scale, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Ratio {
    /// The number above the line.
    pub numerator: u64,
    /// The number below the line.
    pub denominator: u64,
}

impl Ratio {
    /// The value of so many steps. Dividing last gives 22.2 for 222 steps of 1/10, not 22.200000000000003.
    #[inline(always)]
    pub(crate) fn scale(self, steps: i64) -> f64 {
        let (numerator, denominator) = (self.numerator as f64, self.denominator as f64);
        if self.denominator.is_power_of_two() {
            steps as f64 * (numerator / denominator)
        } else {
            steps as f64 * numerator / denominator
        }
    }

    /// The nearest number of steps, a tie going to the even one. NaN and huge values give a result beyond 2^50.
    #[inline(always)]
    pub(crate) fn steps(self, value: f64) -> i64 {
        // Adding 1.5 * 2^52 leaves no room for a fraction, so the sum holds the rounded integer in its low bits.
        const SHIFTER: f64 = (3u64 << 51) as f64;
        let sum = value * (self.denominator as f64 / self.numerator as f64) + SHIFTER;
        sum.to_bits().wrapping_sub(SHIFTER.to_bits()) as i64
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            power if power > 256 && power.is_power_of_two() => write!(f, "{}/2^{}", self.numerator, power.ilog2()),
            other => write!(f, "{}/{other}", self.numerator),
        }
    }
}

/// The values that a specification allows for an element. Displays as declared: `-90..=90`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Range {
    /// The least number of steps.
    pub least: i64,
    /// The greatest number of steps.
    pub greatest: i64,
    pub(crate) text: &'static str,
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}

/// A named code of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Code {
    /// The value on the wire.
    pub value: u32,
    /// The name of the enum variant.
    pub name: &'static str,
    /// The first paragraph of its doc comment.
    pub doc: &'static str,
    /// The finding that `validate` gives for it.
    pub(crate) severity: Option<crate::Severity>,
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
        self.cases[crate::codec::bits::extract(octets, at, self.cases.len().ilog2()) as usize].layout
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

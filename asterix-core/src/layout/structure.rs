//! How values are put together: groups, extents, lists, compounds and UAPs.

use core::ops::RangeInclusive;

use super::bits::extract;
use super::bits_to_check::BitsToCheck;
use super::element::{Element, ElementKind};
#[cfg(feature = "json")]
use super::key::Key;
use super::presence::Presence;
use super::rules::Rules;
use super::selector::Selector;
use super::target::Declaration;

/// The structure of an item, a part of one, or a record.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
// A tag of its own is quicker to match on than one that the compiler hides in a field.
#[repr(u8)]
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
    /// A REP octet, then that many chunks of octets, which make one string.
    Chunks(Chunks),
    /// Stands for a type whose definition did not compile.
    #[doc(hidden)]
    Invalid,
    /// A fixed number of values of a fixed width.
    Array(Array),
    /// Parts one after another, each of any length.
    Sequence(Sequence),
    /// One of several sequences, chosen by their first field.
    Choice(Choice),
    /// Repetitions of this layout, up to the end of the explicit content.
    Rest(&'static Layout),
    /// Latin-1 characters, up to the end of the explicit content.
    Characters,
}

impl Layout {
    /// The layout as one of those that have a fixed width, if it is one.
    #[inline(always)]
    pub(crate) const fn fixed(&self) -> Option<Fixed<'_>> {
        match self {
            Self::Element(element) => Some(Fixed::Element(element)),
            Self::Group(group) => Some(Fixed::Group(group)),
            Self::Tagged(tagged) => Some(Fixed::Tagged(tagged)),
            Self::Array(array) => Some(Fixed::Array(array)),
            Self::Extended(_)
            | Self::List(_)
            | Self::Compound(_)
            | Self::Profiles(_)
            | Self::Explicit(_)
            | Self::Octets(_)
            | Self::Foreign(_)
            | Self::Chunks(_)
            | Self::Sequence(_)
            | Self::Choice(_)
            | Self::Rest(_)
            | Self::Characters
            | Self::Invalid => None,
        }
    }

    /// The width in bits, if it is fixed.
    #[inline]
    pub const fn bits(&self) -> Option<u32> {
        match self.fixed() {
            Some(
                Fixed::Element(Element { bits, .. })
                | Fixed::Group(Group { bits, .. })
                | Fixed::Tagged(Tagged { bits, .. })
                | Fixed::Array(Array { bits, .. }),
            ) => Some(*bits),
            None => None,
        }
    }

    /// The fields of a group, sequence, extended item, compound item or record, in wire order. Other layouts have none.
    #[inline]
    pub const fn fields(&self) -> &'static [Field] {
        match self {
            Self::Group(Group { fields, .. })
            | Self::Extended(Extended { fields, .. })
            | Self::Compound(Compound { fields, .. })
            | Self::Sequence(Sequence { fields, .. }) => fields,
            Self::Element(_)
            | Self::Tagged(_)
            | Self::List(_)
            | Self::Profiles(_)
            | Self::Explicit(_)
            | Self::Octets(_)
            | Self::Foreign(_)
            | Self::Chunks(_)
            | Self::Array(_)
            | Self::Choice(_)
            | Self::Rest(_)
            | Self::Characters
            | Self::Invalid => &[],
        }
    }

    /// What a record declares with `target(...)` and `site(...)`. One with several UAPs has them on each UAP.
    pub const fn declarations(&self) -> &'static [Declaration] {
        match self {
            Self::Compound(Compound { rules: Some(rules), .. }) => rules.declarations,
            _ => &[],
        }
    }

    /// The known content of an explicit item. Any other layout is its own content.
    pub const fn content(&self) -> &Self {
        match self {
            Self::Explicit(inner) | Self::Octets(Some(inner)) => inner.content(),
            _ => self,
        }
    }

    /// How many elements a list can have, as far as its type limits that.
    pub(crate) const fn most_elements(&self) -> usize {
        if let Self::Array(array) = self { array.len as usize } else { usize::MAX }
    }

    /// Whether a value may take all the octets that are left, so that only a length octet can end it.
    pub(crate) const fn is_open_ended(&self) -> bool {
        match self {
            Self::Octets(_) | Self::Rest(_) | Self::Characters => true,
            Self::Sequence(sequence) => matches!(sequence.fields, [.., last] if last.layout.is_open_ended()),
            Self::Choice(choice) => {
                let mut cases = choice.cases;
                while let [case, rest @ ..] = cases
                    && !case.layout.is_open_ended()
                {
                    cases = rest;
                }
                !cases.is_empty()
            }
            Self::Element(_)
            | Self::Group(_)
            | Self::Tagged(_)
            | Self::Array(_)
            | Self::Extended(_)
            | Self::List(_)
            | Self::Compound(_)
            | Self::Profiles(_)
            | Self::Explicit(_)
            | Self::Foreign(_)
            | Self::Chunks(_)
            | Self::Invalid => false,
        }
    }

    /// Whether JSON would take the hex of so many `octets` for a value of this layout, which is itself a string.
    pub(crate) fn is_spelled_like_hex_of(&self, octets: usize) -> bool {
        match self {
            Self::Element(Element { kind: kind @ (ElementKind::Icao | ElementKind::Ascii), bits, .. }) => {
                2 * octets <= (bits / kind.character_bits()) as usize
            }
            other => matches!(other, Self::Chunks(_) | Self::Characters),
        }
    }
}

/// The layouts that have a fixed width, and so can start at any bit. Code that walks only these matches on this.
#[derive(Clone, Copy)]
pub(crate) enum Fixed<'a> {
    Element(&'a Element),
    Group(&'a Group),
    Tagged(&'a Tagged),
    Array(&'a Array),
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
    /// The bit offset in a group, an extended item or a [run](Run) of a sequence, the FRN or subfield number in a
    /// compound, or the lowest code of a case.
    pub position: u32,
    /// How many bits before it its status bit stands, or 0 if it has none.
    pub(crate) status: u32,
    pub(crate) validity: Option<Validity>,
    pub(crate) carries: Option<Carries>,
    #[cfg(feature = "json")]
    pub(crate) key: Key,
}

/// The extents past the declared ones, as a field.
pub(crate) static UNKNOWN: Field =
    Field::new("unknown", "Extents that this edition does not define.", 0, &Layout::Octets(None));

/// Explicit content that does not fit its known layout, as a field, where its bare hex would read as that layout.
pub(crate) static RAW: Field = Field::new("raw", "Octets that do not fit the known layout.", 0, &Layout::Octets(None));

/// The flag that says whether a field's value means anything.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Validity {
    /// The bits from the start of the field to the flag.
    pub distance: i32,
    /// What the flag's bit is while the value counts.
    pub bit: bool,
}

/// Which Comm-B register an item or subfield of 56 bits is.
#[derive(Clone, Copy, Debug)]
pub enum Carries {
    /// Always the same.
    Always {
        /// Its address.
        address: u8,
        /// What stands in place of the octet with which the register names itself.
        first_octet: Option<u8>,
    },
    /// The one whose address is in the field with this `position`.
    AddressedBy(u8),
}

impl Field {
    pub(crate) const fn new(name: &'static str, doc: &'static str, position: u32, layout: &'static Layout) -> Self {
        Self {
            name,
            doc,
            layout,
            position,
            status: 0,
            validity: None,
            carries: None,
            #[cfg(feature = "json")]
            key: Key::new(name),
        }
    }

    /// The offset of its status bit, counted as `position` is. The field is absent while that bit is 0.
    pub const fn status(&self) -> Option<u32> {
        if self.status == 0 { None } else { Some(self.position - self.status) }
    }

    /// The `position` of the flag that says whether the value is valid, and the bit that says so.
    pub const fn valid_if(&self) -> Option<(u32, bool)> {
        match self.validity {
            Some(Validity { distance, bit }) => Some((self.position.wrapping_add_signed(distance), bit)),
            None => None,
        }
    }

    /// Whether the field is present in an item that starts at bit `start`.
    #[inline]
    pub(crate) fn is_present(&self, octets: &[u8], start: usize) -> bool {
        self.status().is_none_or(|status| extract(octets, start + status as usize, 1) == 1)
    }

    /// Whether the value means anything in an item that starts at bit `start`.
    #[inline]
    pub(crate) fn is_valid(&self, octets: &[u8], start: usize) -> bool {
        self.valid_if().is_none_or(|(flag, bit)| extract(octets, start + flag as usize, 1) == u64::from(bit))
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
    pub(crate) to_check: BitsToCheck,
}

/// Groups of the same width, chosen by their leading bits.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Tagged {
    /// The total width.
    pub bits: u32,
    /// A group for each value of the tag, in order. Each has the tag as its first field. A variant for
    /// several values stands once for each.
    pub cases: &'static [Field],
}

impl Tagged {
    /// The group that the bits from `at` select.
    pub(crate) fn select(&self, octets: &[u8], at: usize) -> &'static Layout {
        self.cases[extract(octets, at, self.cases.len().ilog2()) as usize].layout
    }
}

/// A fixed number of values of a fixed width, bit after bit.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Array {
    /// The total width.
    pub bits: u32,
    /// What is repeated.
    pub element: &'static Layout,
    /// How often.
    pub len: u32,
}

impl Array {
    /// The bit at which each element starts, if the first does at `start`.
    pub(crate) fn starts(&self, start: usize) -> impl Iterator<Item = usize> + use<> {
        let width = self.element.bits().unwrap_or(0) as usize;
        (0..self.len as usize).map(move |index| start + index * width)
    }
}

/// Parts one after another, each of any length.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Sequence {
    /// The parts, in wire order.
    pub fields: &'static [Field],
    /// The octets of the last run.
    pub(crate) last_octets: u32,
}

/// Parts of a sequence that have a fixed width and stand bit after bit, as in a group, and the part that ends them.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Run {
    /// The parts of a fixed width. There may be none.
    pub packed: &'static [Field],
    /// The octets that they take, with the spare bits around them.
    pub octets: usize,
    /// The part after them, which has no fixed width. Only the last run has none.
    pub then: Option<&'static Field>,
}

impl Sequence {
    /// The parts, in runs. Each run starts where the one before it ends.
    pub fn runs(&self) -> impl Iterator<Item = Run> + use<> {
        let (mut left, last_octets) = (Some(self.fields), self.last_octets as usize);
        core::iter::from_fn(move || {
            let fields = left.take()?;
            let count = fields.iter().take_while(|field| field.layout.bits().is_some()).count();
            let (packed, then) = (&fields[..count], fields.get(count));
            left = fields.get(count + 1..);
            Some(Run { packed, octets: then.map_or(last_octets, |then| then.position as usize / 8), then })
        })
    }
}

/// Sequences of unlike lengths, chosen by their leading code.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Choice {
    /// The code, which is also the first field of each case.
    pub code: &'static Field,
    /// A sequence for each variant.
    pub cases: &'static [Field],
    /// The codes of each of `cases`.
    pub(crate) codes: &'static [&'static [RangeInclusive<u32>]],
}

impl Choice {
    /// Each variant with the codes that select it. A code that none has cannot be read.
    pub fn cases_with_codes(&self) -> impl Iterator<Item = (&'static Field, &'static [RangeInclusive<u32>])> + use<> {
        self.cases.iter().zip(self.codes.iter().copied())
    }

    pub(crate) fn code_bits(&self) -> u32 {
        self.code.layout.bits().unwrap_or(8)
    }

    /// The place among `cases` of the one that a code selects.
    pub(crate) fn index_for(&self, code: u32) -> Option<usize> {
        self.codes.iter().position(|codes| codes.iter().any(|range| range.contains(&code)))
    }

    /// The sequence that a code selects.
    pub(crate) fn case_for(&self, code: u32) -> Option<&'static Layout> {
        Some(self.cases[self.index_for(code)?].layout)
    }

    /// The code of the value at octet `at`.
    pub(crate) fn code_at(&self, octets: &[u8], at: usize) -> u32 {
        extract(octets, at * 8, self.code_bits()) as u32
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
    /// The octets of each unknown extent.
    pub unknown_octets: u32,
    pub(crate) to_check: BitsToCheck,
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
    /// Whether the specification allows a REP of 0.
    pub may_be_empty: bool,
}

/// A REP octet, then that many chunks of octets, which make one string.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Chunks {
    /// The octets of one chunk.
    pub octets: u32,
    /// Whether they are Latin-1 characters. If not, they are shown in hex.
    pub is_text: bool,
    /// Whether the specification allows a REP of 0.
    pub may_be_empty: bool,
}

impl Chunks {
    /// The octets behind the REP octet at `at`, unless they are cut.
    #[inline(always)]
    pub(crate) fn content(self, octets: &[u8], at: usize) -> Option<&[u8]> {
        let (&count, rest) = octets.get(at..)?.split_first()?;
        rest.get(..usize::from(count) * self.octets as usize)
    }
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

    /// The presence word at `at`, and where its octets end. Only a record that stands alone may have newer items.
    #[inline(always)]
    pub(crate) fn scan(&self, octets: &[u8], at: usize) -> Option<(u64, usize)> {
        match self.presence.scan(octets, at) {
            None if at == 0 && self.rules.is_some() => self.presence.scan_past_newer(octets, at),
            scanned => scanned,
        }
    }

    /// The fields whose bits are set in a presence `word`.
    #[inline(always)]
    pub(crate) fn present(&self, word: u64) -> Present {
        Present { fields: self.fields.iter(), known: self.presence.known, set: word }
    }
}

/// The fields of a compound whose presence bits are set.
///
/// The known bits match the fields one for one. Both words are shifted, so that the next bit is always the highest.
pub(crate) struct Present {
    fields: core::slice::Iter<'static, Field>,
    known: u64,
    set: u64,
}

impl Iterator for Present {
    type Item = &'static Field;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        while self.set != 0 {
            let (is_known, is_set) = (self.known >> 63 != 0, self.set >> 63 != 0);
            (self.known, self.set) = (self.known << 1, self.set << 1);
            if is_known {
                let field = self.fields.next()?;
                if is_set {
                    return Some(field);
                }
            }
        }
        None
    }
}

/// Several UAPs, chosen by a field's value.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Profiles {
    /// The path of the field that chooses, such as `"020/TYP"`.
    pub select: &'static str,
    /// The UAPs. The position of each is the lowest code that selects it.
    pub cases: &'static [Field],
    /// The codes of each of `cases`.
    pub(crate) codes: &'static [&'static [RangeInclusive<u32>]],
    pub(crate) selector: Selector,
}

impl Profiles {
    /// Each UAP with the codes that select it. One with no codes takes all that the others leave.
    pub fn cases_with_codes(&self) -> impl Iterator<Item = (&'static Field, &'static [RangeInclusive<u32>])> + use<> {
        self.cases.iter().zip(self.codes.iter().copied())
    }

    /// The UAP that a code selects.
    #[inline]
    pub(crate) fn case_for(&self, code: u64) -> Option<&'static Field> {
        self.cases.iter().find(|case| u64::from(case.position) == code).or_else(|| self.case_among_several(code))
    }

    fn case_among_several(&self, code: u64) -> Option<&'static Field> {
        let is_in = |range: &RangeInclusive<u32>| u32::try_from(code).is_ok_and(|code| range.contains(&code));
        let listed = self.cases_with_codes().find(|(_, codes)| codes.iter().any(is_in));
        Some(listed.or_else(|| self.cases_with_codes().find(|(_, codes)| codes.is_empty()))?.0)
    }
}

/// Octets that another codec reads.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Foreign {
    /// The length of the value at the start of some octets, or else the least that it could be if there were more.
    pub(crate) measure: fn(&[u8]) -> Result<usize, Option<usize>>,
}

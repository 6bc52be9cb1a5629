//! What a definition says, once its words have been read.

use std::ops::RangeInclusive;

use proc_macro2::TokenStream;
use syn::{Attribute, DeriveInput, Expr, Ident, Member, Path, Type};

use crate::errors::{Blame, Given};
use crate::numbers::{Fraction, Range};

pub struct Definition<'a> {
    pub input: &'a DeriveInput,
    /// The path of `asterix_core`.
    pub core: Path,
    pub serde: bool,
    pub deku: bool,
    pub builder: bool,
    pub record: Option<Record>,
    /// `None` if the kind of type could not be told.
    pub body: Option<Body<'a>>,
}

#[derive(Default)]
pub struct Record {
    /// `None` in a variant that leaves it to its base.
    pub category: Option<u8>,
    pub edition: String,
    pub title: String,
    pub reads: Vec<String>,
    pub stands_in_for: Vec<String>,
    pub one_per_block: bool,
}

pub enum Body<'a> {
    Fixed(Fixed<'a>),
    /// A tuple struct around one list.
    List(Box<Field<'a>>),
    Table(Table<'a>),
    Tagged(Tagged<'a>),
    /// An enum with `select` and no width, whose variants are sequences.
    Choice(Tagged<'a>),
    Sequence(Vec<Field<'a>>),
    Extended(Extended<'a>),
    Compound(Compound<'a>),
    Profiles(Profiles<'a>),
}

/// `octets = N` or `bits = N`.
pub struct Width {
    pub bits: u32,
    /// As messages say it: `8 octets`.
    pub text: String,
    pub blame: Blame,
}

/// How the values of a field are delimited.
#[derive(Clone, Copy, PartialEq)]
pub enum Framing {
    /// Among the bits of a fixed item.
    Packed,
    Bare,
    Counted,
    Chained,
    /// One string of characters or octets, which REP counts in chunks of so many.
    Chunked(u32),
    Prefixed,
    /// A list up to the end of the octets.
    Rest,
    /// A string up to there.
    Characters,
}

pub struct Field<'a> {
    pub member: Member,
    pub attributes: &'a [Attribute],
    /// What messages call it.
    pub label: String,
    /// The mnemonic or item number. Empty for the value of a tuple struct that is no group.
    pub name: Given<String>,
    pub doc: String,
    /// The type inside any `Option`, `Vec` and array.
    pub ty: &'a Type,
    /// The lengths of the arrays around `ty`, innermost first.
    pub lengths: Vec<&'a Expr>,
    /// The type that is read and written in place of `ty`.
    pub wire: Option<Type>,
    pub framing: Framing,
    pub may_be_empty: bool,
    pub bits: Option<Given<u32>>,
    /// `signed`, or `sign_magnitude`.
    pub signed: Option<Blame>,
    pub sign_magnitude: Option<Blame>,
    pub little_endian: Option<Blame>,
    pub float: Option<Blame>,
    /// Whether it has `float`, or is an `f32`.
    pub is_float: bool,
    pub unsigned: Option<Blame>,
    pub inverted: Option<Blame>,
    pub lsb: Option<Given<Fraction>>,
    pub offset: Option<Given<Fraction>>,
    /// Its ends are without the offset.
    pub range: Option<Given<Range>>,
    pub unit: Option<Given<String>>,
    pub spare: u32,
    pub spare_after: u32,
    /// In an item or subfield with spare bits, which makes it a group: the mnemonic of its value there.
    pub inner_name: Option<String>,
    pub status: Option<Blame>,
    pub validity: Option<Validity>,
    /// Whether it has an error, so that checks of its type would only repeat that.
    pub broken: bool,
}

impl Field<'_> {
    /// Whether, as an item of a record, it is an expansion field, which always starts with a length octet.
    pub fn has_length_octet(&self) -> bool {
        crate::values::is_expansion(&self.name.value)
    }

    /// The type of one value on the wire.
    pub fn sent_type(&self) -> &Type {
        self.wire.as_ref().unwrap_or(self.ty)
    }

    /// Whether it is named as a figure names an FX bit: `fx`, `fx2`.
    pub fn is_fx_bit(&self) -> bool {
        let name = self.name.value.to_uppercase();
        let is_fx = name.strip_prefix("FX").is_some_and(|rest| rest.chars().all(|c| c == '_' || c.is_ascii_digit()));
        is_fx && self.lsb.is_none() && self.bits.as_ref().is_none_or(|bits| bits.value == 1)
    }

    /// The spare and status bits around the value.
    pub fn extra_bits(&self) -> u32 {
        self.spare + self.spare_after + u32::from(self.status.is_some())
    }

    /// The least and the greatest number of steps in its `range`.
    pub fn allowed_steps(&self) -> (Option<i128>, Option<i128>) {
        let ends = |range: &Range| if self.is_float { range.float_ranks() } else { range.steps(self.scale()) };
        self.range.as_ref().map_or((None, None), |range| ends(&range.value))
    }

    pub fn scale(&self) -> Fraction {
        self.lsb.as_ref().map_or(Fraction::ONE, |lsb| lsb.value)
    }

    /// The least and the greatest number of steps that the bits of a quantity hold.
    pub fn reach(&self) -> Option<(i128, i128)> {
        let bits = self.bits.as_ref().map(|bits| bits.value).filter(|&bits| bits <= 64 && self.lsb.is_some())?;
        let least = if self.signed.is_some() { -1 << (bits - 1) } else { 0 };
        Some((least + i128::from(self.sign_magnitude.is_some()), least + (1 << bits) - 1))
    }
}

/// `valid_if` or `valid_unless`.
pub struct Validity {
    /// The mnemonic of the flag.
    pub flag: Given<String>,
    /// What the flag is while the field is valid.
    pub when: bool,
}

pub struct Fixed<'a> {
    pub width: Option<Width>,
    pub fields: Vec<Field<'a>>,
}

pub struct Table<'a> {
    pub bits: u32,
    pub codes: Vec<Code<'a>>,
    pub other: Option<&'a Ident>,
    pub private: Option<(u32, u32)>,
}

pub struct Code<'a> {
    pub variant: &'a Ident,
    pub value: u32,
    pub doc: String,
    pub reserved: bool,
    pub forbidden: bool,
}

/// A variant of an enum with `select`.
pub struct Case<'a, T> {
    pub variant: &'a Ident,
    /// The lowest of its codes.
    pub value: Given<u32>,
    /// Its codes, in order. The `other` variant has those that are left.
    pub codes: Vec<RangeInclusive<u32>>,
    pub is_other: bool,
    pub reserved: bool,
    pub forbidden: bool,
    /// The field that keeps the code, in a variant of an item that has several. It is not among the `content`.
    pub keeper: Option<Member>,
    pub doc: String,
    pub content: T,
}

impl<T> Case<'_, T> {
    pub fn has_several_codes(&self) -> bool {
        self.is_other || self.last_code() != self.value.value
    }

    pub fn last_code(&self) -> u32 {
        self.codes.last().map_or(self.value.value, |codes| *codes.end())
    }
}

pub struct Tagged<'a> {
    pub width: Option<Width>,
    pub tag: String,
    /// `None` if the cases do not cover a whole number of bits.
    pub tag_bits: Option<u32>,
    pub cases: Vec<Case<'a, Vec<Field<'a>>>>,
}

pub struct Profiles<'a> {
    pub select: Option<Given<String>>,
    pub cases: Vec<Case<'a, &'a Type>>,
}

pub struct Extended<'a> {
    pub first: Vec<Field<'a>>,
    pub extents: Vec<Field<'a>>,
    /// The `Extents` field.
    pub tail: Option<(TokenStream, &'a Type)>,
    /// The octets of each unknown extent.
    pub unknown_octets: u32,
    /// Whether the last extent has no FX bit.
    pub closed: bool,
}

pub struct Compound<'a> {
    /// By rising number.
    pub slots: Vec<Slot<'a>>,
    /// 0 if the presence octets are chained by FX.
    pub presence_octets: u32,
    pub uap: Option<Uap>,
    /// Set for a variant.
    pub base: Option<Base<'a>>,
}

/// The field with `base`.
pub struct Base<'a> {
    pub member: Member,
    pub ty: &'a Type,
    /// The items that the variant takes away.
    pub removes: Vec<Given<String>>,
}

pub struct Slot<'a> {
    pub field: Field<'a>,
    pub number: Option<Given<u32>>,
    pub rules: Vec<Rule>,
    pub carries: Option<Given<Carries>>,
}

impl Slot<'_> {
    /// Its FRN or subfield number, or 1 where the lack of one has been reported.
    pub fn position(&self) -> u32 {
        self.number.as_ref().map_or(1, |number| number.value)
    }

    /// The one of `slots` that has the address of the register in this one.
    pub fn address_among<'s, 'a>(&self, slots: &'s [Slot<'a>]) -> Option<&'s Slot<'a>> {
        let Carries::AddressedBy(name) = &self.carries.as_ref()?.value else { return None };
        slots.iter().find(|other| other.field.name.value == *name && other.field.member != self.field.member)
    }
}

/// Which Comm-B register a field is.
pub enum Carries {
    Always { address: u8, first_octet: Option<u8> },
    AddressedBy(String),
}

pub struct Uap {
    pub report_type: Option<Given<String>>,
    pub rfs: Option<Given<u32>>,
    pub check: Option<Path>,
    pub declarations: Vec<Given<Declaration>>,
}

/// An entry of `target(...)` or `site(...)`.
#[derive(Default)]
pub struct Declaration {
    /// The name of its variant of `layout::Role`.
    pub role: &'static str,
    pub paths: Vec<String>,
    pub constant: Option<bool>,
    pub only_if: Vec<Test>,
    pub unless: Vec<Test>,
}

pub struct Test {
    pub path: String,
    /// None for a flag that stands alone.
    pub codes: Vec<u32>,
}

pub enum Rule {
    Required,
    Expected,
    RequiredFor(Vec<u32>),
    ForbiddenFor(Vec<u32>),
    Needs(Given<String>),
    /// One of the `items` must be there, when `need` says.
    OneOf {
        items: Given<Vec<String>>,
        need: Box<Rule>,
        exactly: bool,
    },
}

impl Rule {
    /// The items that the rule names.
    pub fn named_items(&self) -> Vec<Given<&String>> {
        match self {
            Self::Needs(Given { value, blame }) => vec![Given { value, blame: *blame }],
            Self::OneOf { items, .. } => items.value.iter().map(|value| Given { value, blame: items.blame }).collect(),
            _ => Vec::new(),
        }
    }

    pub fn depends_on_report_type(&self) -> bool {
        match self {
            Self::OneOf { need, .. } => need.depends_on_report_type(),
            rule => matches!(rule, Self::RequiredFor(_) | Self::ForbiddenFor(_)),
        }
    }
}

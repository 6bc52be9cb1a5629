//! What a definition says, once its words have been read.

use syn::{DeriveInput, Ident, Member, Path, Type};

use crate::errors::{Blame, Given};
use crate::numbers::{Fraction, Range};

pub struct Definition<'a> {
    pub input: &'a DeriveInput,
    /// The path of `asterix_core`.
    pub core: Path,
    pub serde: bool,
    pub deku: bool,
    pub record: Option<Record>,
    /// `None` if the kind of type could not be told.
    pub body: Option<Body<'a>>,
}

#[derive(Default)]
pub struct Record {
    pub category: u8,
    pub edition: String,
    pub title: String,
    pub reads: Vec<String>,
    pub one_per_block: bool,
}

pub enum Body<'a> {
    Fixed(Fixed<'a>),
    /// A tuple struct around one list.
    List(Box<Field<'a>>),
    Table(Table<'a>),
    Tagged(Tagged<'a>),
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
    Prefixed,
}

pub struct Field<'a> {
    pub member: Member,
    /// What messages call it.
    pub label: String,
    /// The mnemonic or item number. Empty for the value of a tuple struct that is no group.
    pub name: Given<String>,
    pub doc: String,
    /// The type inside any `Option` and `Vec`.
    pub ty: &'a Type,
    pub framing: Framing,
    pub bits: Option<Given<u32>>,
    pub signed: Option<Blame>,
    pub lsb: Option<Given<Fraction>>,
    pub range: Option<Given<Range>>,
    pub unit: Option<Given<String>>,
    pub spare: u32,
    pub spare_after: u32,
    /// Whether it has an error, so that checks of its type would only repeat that.
    pub broken: bool,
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
    pub value: Given<u32>,
    pub doc: String,
    pub content: T,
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
    pub tail: Option<(Member, &'a Type)>,
    /// Whether the last extent has no FX bit.
    pub closed: bool,
}

pub struct Compound<'a> {
    /// By rising number.
    pub slots: Vec<Slot<'a>>,
    /// 0 if the presence octets are chained by FX.
    pub presence_octets: u32,
    pub uap: Option<Uap>,
}

pub struct Slot<'a> {
    pub field: Field<'a>,
    pub number: Option<Given<u32>>,
    pub rules: Vec<Rule>,
}

pub struct Uap {
    pub report_type: Option<Given<String>>,
    pub rfs: Option<Given<u32>>,
    pub check: Option<Path>,
}

pub enum Rule {
    Required,
    Expected,
    RequiredFor(Vec<u32>),
    ForbiddenFor(Vec<u32>),
    Needs(Given<String>),
}

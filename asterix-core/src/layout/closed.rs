//! The variants of a layout as an enum that asterix-io can match in full.

use super::element::Element;
use super::structure::{Array, Choice, Chunks, Compound, Extended, Group, Layout, List, Profiles, Sequence, Tagged};

/// A [`Layout`], for code that must know each framing, and fail to compile at a new one. It is no public API, as it
/// grows with `Layout`. Other code walks by [`Layout::outline`].
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum ClosedLayout<'a> {
    Element(&'a Element),
    Group(&'a Group),
    Tagged(&'a Tagged),
    Extended(&'a Extended),
    List(&'a List),
    Compound(&'a Compound),
    Profiles(&'a Profiles),
    Explicit(&'static Layout),
    /// Also the octets that another codec reads.
    Octets(Option<&'static Layout>),
    Chunks(&'a Chunks),
    Array(&'a Array),
    Sequence(&'a Sequence),
    Choice(&'a Choice),
    Rest(&'static Layout),
    Characters,
}

impl<'a> From<&'a Layout> for ClosedLayout<'a> {
    fn from(layout: &'a Layout) -> Self {
        match layout {
            Layout::Element(element) => Self::Element(element),
            Layout::Group(group) => Self::Group(group),
            Layout::Tagged(tagged) => Self::Tagged(tagged),
            Layout::Extended(extended) => Self::Extended(extended),
            Layout::List(list) => Self::List(list),
            Layout::Compound(compound) => Self::Compound(compound),
            Layout::Profiles(profiles) => Self::Profiles(profiles),
            Layout::Explicit(content) => Self::Explicit(content),
            Layout::Octets(known) => Self::Octets(*known),
            Layout::Foreign(_) | Layout::Invalid => Self::Octets(None),
            Layout::Chunks(chunks) => Self::Chunks(chunks),
            Layout::Array(array) => Self::Array(array),
            Layout::Sequence(sequence) => Self::Sequence(sequence),
            Layout::Choice(choice) => Self::Choice(choice),
            Layout::Rest(element) => Self::Rest(element),
            Layout::Characters => Self::Characters,
        }
    }
}

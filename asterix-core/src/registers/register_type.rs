//! A register's type as a value.

use core::fmt;

use super::doubt::Doubt;
use super::register::{Register, judge};
use crate::by_type::traits::Asterix;
use crate::layout::Layout;

/// Room for the octets of what is shown of a register.
pub(super) type Shown = [u8; 32];

/// A [`Register`] type as a value, to be put in a [table](super::Registers). Displays as `4,0`.
#[derive(Clone, Copy)]
pub struct RegisterType(&'static Details);

struct Details {
    address: u8,
    title: &'static str,
    broadcast: bool,
    wire_layout: &'static Layout,
    /// The layout of what is shown, if that is another.
    summary: Option<&'static Layout>,
    show: Show,
}

type Show = fn([u8; 7]) -> (Option<Shown>, Option<Doubt>);

impl Details {
    const fn of<T: Register>() -> Self {
        Self {
            address: T::ADDRESS,
            title: T::TITLE,
            broadcast: T::BROADCAST,
            wire_layout: T::LAYOUT,
            summary: None,
            show: as_sent::<T>,
        }
    }
}

fn as_sent<T: Register>(octets: [u8; 7]) -> (Option<Shown>, Option<Doubt>) {
    let (mut shown, doubt) = (Shown::default(), judge::<T>(octets).1);
    shown[..octets.len()].copy_from_slice(&octets);
    (doubt.is_none_or(Doubt::leaves_fields).then_some(shown), doubt)
}

fn summarized<T: Register, S: Asterix + From<T>>(octets: [u8; 7]) -> (Option<Shown>, Option<Doubt>) {
    let (mut shown, (content, doubt)) = (Shown::default(), judge::<T>(octets));
    if !doubt.is_none_or(Doubt::leaves_fields) {
        return (None, doubt);
    }
    match S::from(content).encode(&mut shown.as_mut_slice()) {
        Ok(()) => (Some(shown), doubt),
        Err(_) => (None, Some(Doubt::Inconsistent("a value that is worked out from it is out of reach"))),
    }
}

impl RegisterType {
    /// The register that `T` reads, shown with the fields of `T`.
    pub const fn of<T: Register>() -> Self {
        Self(const { &Details::of::<T>() })
    }

    /// The register that `T` reads, shown with the fields of `S`: for values that have to be worked out, or whose meaning
    /// depends on other bits. `S` has a fixed width of at most 32 octets.
    pub const fn shown_as<T: Register, S: Asterix + From<T>>() -> Self {
        const { assert!(matches!(S::BITS, 1..=256), "what is shown of a register has a fixed width of at most 32 octets") }
        Self(const { &Details { summary: Some(S::LAYOUT), show: summarized::<T, S>, ..Details::of::<T>() } })
    }

    /// The address: `0x40` is register 4,0.
    pub const fn address(self) -> u8 {
        self.0.address
    }

    /// What it holds, in one line.
    pub const fn title(self) -> &'static str {
        self.0.title
    }

    /// The layout of what is shown, which a [reading's view](super::Reading::view) has.
    pub const fn layout(self) -> &'static Layout {
        if let Some(summary) = self.0.summary { summary } else { self.0.wire_layout }
    }

    /// The layout of the 56 bits, if it is [shown with another](Self::shown_as).
    pub const fn wire_layout(self) -> Option<&'static Layout> {
        if self.0.summary.is_some() { Some(self.0.wire_layout) } else { None }
    }

    /// Whether it also comes as a Comm-B broadcast.
    pub const fn is_broadcast(self) -> bool {
        self.0.broadcast
    }

    /// The octets of what is shown, unless the doubt leaves nothing.
    pub(super) fn show(self, octets: [u8; 7]) -> (Option<Shown>, Option<Doubt>) {
        (self.0.show)(octets)
    }
}

impl fmt::Display for RegisterType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:X},{:X}", self.address() >> 4, self.address() & 15)
    }
}

impl fmt::Debug for RegisterType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RegisterType({self})")
    }
}

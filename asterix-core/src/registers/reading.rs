//! One register of a record.

use super::doubt::Doubt;
use super::register_type::{RegisterType, Shown};
use crate::by_layout::view::View;

/// A register that a record carries, as [`Registers::read`](super::Registers::read) gives it.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub(super) item: &'static str,
    pub(super) address: u8,
    pub(super) octets: [u8; 7],
    pub(super) kind: Option<RegisterType>,
    pub(super) shown: Option<Shown>,
    pub(super) doubt: Option<Doubt>,
}

impl Reading {
    /// The item that carries it, such as `"250"`.
    pub fn item(&self) -> &'static str {
        self.item
    }

    /// The address: `0x40` is register 4,0. That of a known broadcast is the one in its first octet.
    pub fn address(&self) -> u8 {
        self.address
    }

    /// The 56 bits.
    pub fn octets(&self) -> [u8; 7] {
        self.octets
    }

    /// The register with this address, if the table has one.
    pub fn kind(&self) -> Option<RegisterType> {
        self.kind
    }

    /// The fields, unless the address is unknown or the layout does not apply. Mind the [`doubt`](Self::doubt).
    pub fn view(&self) -> Option<View<'_>> {
        let layout = self.kind?.layout();
        Some(View::new(layout, self.shown.as_ref()?.get(..layout.bits()?.div_ceil(8) as usize)?))
    }

    /// How the octets contradict the register, if they do.
    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }
}

//! The registers that a program knows.

use alloc::vec::Vec;

use super::carrier::{Carried, find};
use super::doubt::Doubt;
use super::reading::Reading;
use super::register_type::RegisterType;
use crate::by_layout::view::View;

/// The address of a Comm-B broadcast.
const BROADCAST: u8 = 0x00;

/// The registers that a program knows, by address.
#[derive(Clone, Debug, Default)]
pub struct Registers(Vec<RegisterType>);

impl Registers {
    /// A table with no registers.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// Adds a register, in place of any with the same address.
    pub fn add(&mut self, register: RegisterType) -> &mut Self {
        match self.search(register.address()) {
            Ok(index) => self.0[index] = register,
            Err(index) => self.0.insert(index, register),
        }
        self
    }

    /// The register with this address, such as `0x40`.
    pub fn get(&self, address: u8) -> Option<RegisterType> {
        self.search(address).ok().map(|index| self.0[index])
    }

    /// All registers, by address.
    pub fn iter(&self) -> impl Iterator<Item = RegisterType> {
        self.0.iter().copied()
    }

    /// Puts the registers that a record carries into `readings`, in wire order and in place of what that held.
    pub fn read(&self, record: View<'_>, readings: &mut Vec<Reading>) {
        readings.clear();
        find(record, "", &mut |carried| readings.push(self.reading(carried)));
    }

    fn reading(&self, Carried { item, address, octets, is_misnamed }: Carried) -> Reading {
        let broadcast = (address == BROADCAST).then(|| self.get(octets[0])).flatten();
        let kind = broadcast.filter(|kind| kind.is_broadcast()).or_else(|| self.get(address));
        let (shown, doubt) = match kind {
            _ if is_misnamed => (None, Some(Doubt::WrongIdentifier)),
            Some(kind) => kind.show(octets),
            None => (None, None),
        };
        Reading { item, address: kind.map_or(address, RegisterType::address), octets, kind, shown, doubt }
    }

    fn search(&self, address: u8) -> Result<usize, usize> {
        self.0.binary_search_by_key(&address, |known| known.address())
    }
}

impl Extend<RegisterType> for Registers {
    fn extend<I: IntoIterator<Item = RegisterType>>(&mut self, registers: I) {
        for register in registers {
            self.add(register);
        }
    }
}

impl FromIterator<RegisterType> for Registers {
    fn from_iter<I: IntoIterator<Item = RegisterType>>(registers: I) -> Self {
        let mut table = Self::new();
        table.extend(registers);
        table
    }
}

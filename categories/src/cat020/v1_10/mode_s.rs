//! What a Mode S transponder says about itself.

use asterix_core::prelude::*;

/// I020/250: the content of a Comm-B register.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 8)]
pub struct BdsRegister {
    /// The 56 bits of the register.
    pub bdsregister: [u8; 7],
    /// The first digit of the register's address.
    #[asterix(bits = 4)]
    pub bds1: u8,
    /// The second digit of the register's address.
    #[asterix(bits = 4)]
    pub bds2: u8,
}

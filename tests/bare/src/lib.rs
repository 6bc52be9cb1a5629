//! A user's crate with no `std`, whose only dependency is a renamed `asterix-core`.
#![no_std]

use surveillance::prelude::*;

/// A weather report.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(crate = surveillance, category = 200, edition = "1.0")]
pub struct Record {
    /// Air temperature.
    #[asterix(frn = 1, item = "220", bits = 16, signed, lsb = 1 / 4)]
    pub temperature: Option<Celsius>,
}

#[test]
fn encodes_into_a_plain_array() {
    let mut octets = [0; 3];
    Record { temperature: Some(Celsius(-0.5)) }.encode(&mut &mut octets[..]).unwrap();
    assert_eq!(octets, [0x80, 0xFF, 0xFE]);
}

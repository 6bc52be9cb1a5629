//! Registers and carriers of a user's own.

use asterix_categories::common::BdsRegister;
use asterix_core::prelude::*;
use asterix_core::registers::{Doubt, Register, RegisterType, Registers, carriers};
use asterix_core::{View, json};
use asterix_tests::hex;

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 7)]
struct Fuel {
    #[asterix(status, bits = 15, spare_after = 40)]
    left: Option<u16>,
}

impl Register for Fuel {
    const ADDRESS: u8 = 0xF5;
    const TITLE: &str = "Fuel.";

    fn doubt(&self) -> Option<Doubt> {
        (self.left == Some(0)).then_some(Doubt::Inconsistent("it flies on \"nothing\""))
    }
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Tonnes {
    tonnes: u8,
}

impl From<Fuel> for Tonnes {
    fn from(fuel: Fuel) -> Self {
        Self { tonnes: (fuel.left.unwrap_or(0) / 1000) as u8 }
    }
}

/// A register that starts in the middle of an octet, with its address first.
#[derive(Asterix)]
#[asterix(octets = 9)]
struct Aged {
    #[asterix(bits = 4)]
    age: u8,
    #[asterix(spare_after = 4)]
    register: AddressFirst,
}

#[derive(Asterix)]
#[asterix(octets = 8)]
struct AddressFirst {
    #[asterix(bits = 4)]
    bds1: u8,
    #[asterix(bits = 4)]
    bds2: u8,
    data: [u8; 7],
}

#[derive(Asterix)]
#[asterix(compound)]
struct Vendor {
    #[asterix(subfield = 1, register = "WHICH")]
    data: Option<[u8; 7]>,
    #[asterix(subfield = 2)]
    which: Option<u8>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "100")]
    aged: Option<Aged>,
    #[asterix(frn = 2, item = "250", rep)]
    registers: Option<Vec<BdsRegister>>,
    #[asterix(frn = 3, item = "SP", explicit)]
    vendor: Option<Content<Vendor>>,
}

fn members(table: &Registers, record: &str) -> String {
    let (mut readings, mut text) = (Vec::new(), Vec::new());
    table.read(View::of::<Record>(&hex(record)).unwrap(), &mut readings);
    json::write_registers(&readings, &mut text);
    String::from_utf8(text).unwrap()
}

#[test]
fn carriers_are_found_at_any_depth_and_repeats_are_numbered() {
    let paths: Vec<_> = carriers(Record::LAYOUT).into_iter().map(|carrier| carrier.path).collect();
    assert_eq!(paths, ["100/REGISTER", "250", "SP/DATA"]);
    let table = Registers::from_iter([RegisterType::of::<Fuel>()]);
    assert_eq!(
        members(&table, "E0 3F5800700000000000 01 80000000000000F5 0A C0 80090000000000 F5"),
        r#","registers":{"F5":{"LEFT":7},"F5#2":{"LEFT":0},"F5#3":{"LEFT":9}},"doubtful_registers":{"F5#2":"it flies on \"nothing\""}"#
    );
    assert_eq!(members(&table, "40 00"), "");
}

#[test]
fn a_register_of_ones_own_joins_or_replaces_the_shipped_ones() {
    let register = BdsRegister::of(&Fuel { left: Some(9000) }).unwrap();
    assert_eq!(register.to_vec().unwrap(), hex("A3280000000000 F5"));
    assert_eq!(Fuel::from_octets(register.mbdata), Ok(Fuel { left: Some(9000) }));

    let (mut catalog, record) = (asterix_categories::catalog(), "40 02 A3280000000000F5 0001FB8000000045");
    let with = |fuel| format!(r#","registers":{{"F5":{fuel},"45":{{"TEMP":-4.5}}}}"#);
    assert_eq!(members(catalog.registers(), record), with(r#""A3280000000000""#));
    catalog.registers_mut().add(RegisterType::of::<Fuel>());
    assert_eq!(members(catalog.registers(), record), with(r#"{"LEFT":9000}"#));
    catalog.registers_mut().add(RegisterType::shown_as::<Fuel, Tonnes>());
    assert_eq!(members(catalog.registers(), record), with(r#"{"TONNES":9}"#));
}

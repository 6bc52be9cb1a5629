//! The whole `asterix` program, with one more Comm-B register.
//!
//! `echo 30 00 0E 01 20 01 95 00 00 00 00 00 00 F5 | cargo run --example own_register -- decode --registers`

use asterix_core::prelude::*;
use asterix_core::registers::{Register, RegisterType};

#[derive(Asterix)]
#[asterix(octets = 7)]
struct Cabin {
    /// Air temperature in the cabin.
    #[asterix(status, bits = 7, lsb = 1, spare_after = 48)]
    temperature: Option<Celsius>,
}

impl Register for Cabin {
    const ADDRESS: u8 = 0xF5;
    const TITLE: &str = "Cabin climate.";
}

fn main() -> std::process::ExitCode {
    let mut catalog = asterix_categories::catalog();
    catalog.registers_mut().add(RegisterType::of::<Cabin>());
    asterix_cli::run(catalog)
}

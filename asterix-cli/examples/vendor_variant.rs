//! The whole `asterix` program, with a vendor's variant of CAT020.

use asterix_categories::{cat020, catalog};
use asterix_core::{Edition, prelude::*};

#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(edition = "1.9-acme")]
struct Acme {
    #[asterix(base)]
    standard: cat020::v1_9::Record,
    #[asterix(frn = 9, item = "202")]
    velocity: Option<Velocity>,
    #[asterix(frn = 28, item = "SP", explicit)]
    vendor: Option<Content<Cabinet>>,
    #[asterix(frn = 29, item = "900", range = 0..=100)]
    quality: Option<u8>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 3)]
struct Velocity {
    #[asterix(bits = 12, signed, lsb = 1 / 2)]
    vx: MetresPerSecond,
    #[asterix(bits = 12, signed, lsb = 1 / 2)]
    vy: MetresPerSecond,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 2)]
struct Cabinet {
    receivers: u8,
    #[asterix(bits = 8, signed, lsb = 1 / 2)]
    temperature: Celsius,
}

fn main() -> std::process::ExitCode {
    asterix_cli::run(catalog().register(Edition::of::<Acme>()).clone())
}

//! A map of a category of your own, from standard input to standard output.
//!
//! `echo C8 00 0F C0 20 00 00 10 00 00 04 54 55 47 31 | cargo run --example own_map > map.html`

use std::io;

use asterix_core::prelude::*;
use asterix_core::{Catalog, Edition};
use asterix_io::map::Map;
use asterix_io::targets::Locator;
use asterix_io::{Input, Options, Reader};

/// Apron vehicle report.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
#[asterix(target(wgs84 = ("041/LAT", "041/LON"), callsign = "245"))]
struct Record {
    /// Position.
    #[asterix(frn = 1, item = "041")]
    position: Option<Position>,
    /// Name.
    #[asterix(frn = 2, item = "245", rep)]
    name: Option<String>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 6)]
struct Position {
    #[asterix(bits = 24, signed, lsb = 180 / 2^23)]
    lat: Degrees,
    #[asterix(bits = 24, signed, lsb = 180 / 2^23)]
    lon: Degrees,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let catalog = Catalog::from_iter([Edition::of::<Record>()]);
    let reader = Reader::new(Input::pipe("standard input", io::stdin()), catalog, Options::default());
    let mut map = Map::new("Apron");
    for target in reader.targets(Locator::new()) {
        map.add(&target?);
    }
    map.write(io::stdout())?.iter().for_each(|remark| eprintln!("{remark}"));
    Ok(())
}

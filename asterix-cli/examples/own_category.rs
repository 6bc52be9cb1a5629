//! The whole `asterix` program, with one more category.
//!
//! `echo C8 00 08 C0 01 02 00 56 | cargo run --example own_category -- decode`

use asterix_categories::common::DataSource;
use asterix_core::Edition;
use asterix_core::prelude::*;

/// Shelter climate report.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    source: Option<DataSource>,
    /// Air temperature.
    #[asterix(frn = 2, item = "020", bits = 16, signed, lsb = 1 / 4, range = -40..=70)]
    temperature: Option<Celsius>,
}

fn main() -> std::process::ExitCode {
    let mut catalog = asterix_categories::catalog();
    catalog.register(Edition::of::<Record>());
    asterix_cli::run(catalog)
}

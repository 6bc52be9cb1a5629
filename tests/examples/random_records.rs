//! Prints a line for each edition: its category, its name, and seeded random records in hex.
//!
//! The release guard in `.ci/guard` builds it from a release's own files, to record the lines that the release writes.

use asterix_core::DataRecord;
use asterix_core::testing::random_octets;

fn print<R: DataRecord>() {
    let hex = |seed| random_octets::<R>(seed).iter().map(|octet| format!("{octet:02X}")).collect::<String>();
    // Two digits an octet: each record has to fit a block.
    let records: Vec<_> = (0..).map(hex).filter(|record| record.len() < 2 * 65_532).take(40).collect();
    println!("{} {} {}", R::CATEGORY, R::EDITION, records.join(" "));
}

macro_rules! print_each {
    ($($name:ident: $category:ident::$edition:ident,)*) => {
        $(print::<asterix_categories::$category::$edition::Record>();)*
    };
}

fn main() {
    asterix_tests::for_every_edition!(print_each);
}

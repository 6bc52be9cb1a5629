//! Prints a line for each edition: its category, its name, and seeded random records in hex.
//!
//! It is built as an example of a release's `tests` package.

use asterix_tests::random::Dice;

const RECORDS: usize = 40;

fn main() {
    let mut state = 20_u64;
    let mut roll = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        state ^ state >> 32
    };
    for edition in asterix_categories::catalog().editions() {
        print!("{} {}", edition.category(), edition.name());
        for _ in 0..RECORDS {
            let rolls: Vec<u64> = (0..1009).map(|_| roll()).collect();
            let octets = Dice::new(&rolls).value(edition.layout());
            print!(" {}", octets.iter().map(|octet| format!("{octet:02X}")).collect::<String>());
        }
        println!();
    }
}

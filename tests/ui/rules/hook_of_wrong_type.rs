use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", check = is_good)]
struct Record {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
}

fn is_good(_: &Record) -> bool {
    true
}

fn main() {}

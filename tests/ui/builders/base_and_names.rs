use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(edition = "1.9-acme", builder)]
struct Acme {
    #[asterix(base)]
    standard: asterix_categories::cat020::v1_9::Record,
    #[asterix(frn = 29, item = "900", required)]
    quality: Option<u8>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", builder)]
struct Software {
    #[asterix(frn = 1, item = "020")]
    build: Option<u8>,
}

#[derive(Asterix)]
#[asterix(octets = 1, builder)]
struct Item(u8);

fn main() {
    let _ = Acme::builder().build();
}

include!("standard.in");

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct Acme {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 3, item = "900")]
    quality: Option<u8>,
    #[asterix(frn = 7, item = "901")]
    load: Option<u8>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme", rfs = 3)]
struct Sequenced {
    #[asterix(base)]
    standard: Standard,
}

fn main() {}

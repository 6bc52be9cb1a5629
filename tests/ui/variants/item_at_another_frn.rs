include!("standard.in");

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct Acme {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 8, item = "220")]
    address: Option<Address>,
}

fn main() {}

include!("standard.in");

#[derive(Asterix)]
#[asterix(edition = "1.0-acme", removes = ["260"])]
struct Acme {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 8, item = "900", needs = "901")]
    quality: Option<u8>,
    #[asterix(frn = 9, item = "902", register = "903")]
    register: Option<[u8; 7]>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme", removes = ["000"], target(when "220" == 1))]
struct Untyped {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 8, item = "900", required_for = [1])]
    quality: Option<u8>,
}

fn main() {}

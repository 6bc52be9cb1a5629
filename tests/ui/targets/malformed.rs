use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
#[asterix(target(adress = "220", wgs84 = "041", track = 161, address = "220" unless "070/V" and "070/G", altitude = "090"))]
#[asterix(site(height = "610"))]
struct Record {
    #[asterix(frn = 1, item = "220")]
    address: Option<Address>,
}

#[derive(Asterix)]
#[asterix(octets = 3, target(address = "220"))]
struct Item {
    address: Address,
}

fn main() {}

include!("standard.in");

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct OtherFields {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 2, item = "202")]
    velocity: Option<u16>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct OtherType {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 3, item = "220", bits = 24)]
    address: Option<u32>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme", removes = ["000"])]
struct NoTest {
    #[asterix(base)]
    standard: Standard,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme", target(when "220" == 1))]
struct NoReportType {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 1, item = "000")]
    kind: Option<Velocity>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct NoAddress {
    #[asterix(base)]
    standard: Standard,
    #[asterix(frn = 4, item = "027")]
    register_address: Option<u16>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme", target(track = "900"))]
struct OwnEntry {
    #[asterix(base)]
    standard: Standard,
}

fn main() {}

include!("standard.in");

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct TwoBases {
    #[asterix(base)]
    standard: Standard,
    #[asterix(base)]
    other: Standard,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", removes = ["010"])]
struct NoBase {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
}

#[derive(Asterix)]
struct NoEdition {
    #[asterix(base, frn = 1)]
    standard: Standard,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme", removes = ["020"], target(track = "900"))]
struct OnAFaultyBase {
    #[asterix(base)]
    standard: NoBase,
    #[asterix(frn = 2, item = "900", needs = "010")]
    quality: Option<u8>,
}

fn main() {}

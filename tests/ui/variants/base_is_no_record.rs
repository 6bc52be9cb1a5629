include!("standard.in");

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct OnAnItem {
    #[asterix(base)]
    standard: Velocity,
    #[asterix(frn = 8, item = "900")]
    quality: Option<u8>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct OnAnOption {
    #[asterix(base)]
    standard: Option<Standard>,
}

#[derive(Asterix)]
#[asterix(uap)]
struct Plot {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
}

#[derive(Asterix)]
#[asterix(category = 201, edition = "1.0", select = "000")]
enum Several {
    #[asterix(case = 0)]
    Plot(Plot),
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct OnSeveralUaps {
    #[asterix(base)]
    standard: Several,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme")]
struct OnOneOfThem {
    #[asterix(base)]
    standard: Plot,
}

fn main() {}

include!("standard.in");

#[derive(Asterix)]
#[asterix(edition = "1.0")]
struct SameName {
    #[asterix(base)]
    standard: Standard,
}

#[derive(Asterix)]
#[asterix(category = 20, edition = "1.0-acme")]
struct OtherCategory {
    #[asterix(base)]
    standard: Standard,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-acme/2")]
struct BadSuffix {
    #[asterix(base)]
    standard: Standard,
}

#[derive(Asterix)]
#[asterix(edition = "1.0-")]
struct EmptySuffix {
    #[asterix(base)]
    standard: Standard,
}

fn main() {}

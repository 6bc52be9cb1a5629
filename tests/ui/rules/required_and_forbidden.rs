use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", report_type = "000")]
struct Record {
    #[asterix(frn = 1, item = "000", required, forbidden_for = [2])]
    kind: Option<u8>,
    #[asterix(frn = 2, item = "015", required_for = [1, 2], forbidden_for = [2])]
    service: Option<u8>,
}

fn main() {}

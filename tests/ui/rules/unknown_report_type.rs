use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", report_type = "000/RTYP")]
struct Record {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
}

fn main() {}

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "RE", explicit)]
    first: Option<Bytes>,
    #[asterix(frn = 2, item = "RE", explicit)]
    second: Option<Bytes>,
    #[asterix(frn = 3, item = "SP_B", explicit)]
    lettered: Option<Bytes>,
    #[asterix(frn = 4, item = "SP2")]
    no_length: Option<Vec<u8>>,
}

fn main() {}

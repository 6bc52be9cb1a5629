use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "001", rep, chunk = 2)]
    words: Option<Vec<u16>>,
    #[asterix(frn = 2, item = "002", rep, chunk = 0)]
    nothing: Option<Bytes>,
    #[asterix(frn = 3, item = "003", rep, bits = 512)]
    cells: Option<Bytes>,
    #[asterix(frn = 4, item = "004", explicit, chunk = 4)]
    content: Option<Bytes>,
    #[asterix(frn = 5, item = "005", rep = fx, bits = 7, may_be_empty)]
    chain: Option<Vec<u8>>,
}

#[derive(Asterix)]
struct Summary(String);

fn main() {}

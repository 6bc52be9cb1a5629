use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bytes = 2)]
struct Height(#[asterix(bist = 16, singed, lsb = 1)] Metres);

#[derive(Asterix)]
#[asterix(catagory = 200, edition = "1.0")]
struct Record {
    #[asterix(frm = 1, item = "105")]
    height: Option<Height>,
}

fn main() {}

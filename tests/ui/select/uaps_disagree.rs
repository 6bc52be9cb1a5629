use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(uap)]
struct Plot {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
}

#[derive(Asterix)]
#[asterix(uap)]
struct Track {
    #[asterix(frn = 2, item = "000")]
    kind: Option<u8>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum Record {
    #[asterix(case = 0)]
    Plot(Plot),
    #[asterix(case = 1)]
    Track(Track),
}

fn main() {}

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(uap)]
struct Plot {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum TooHigh {
    #[asterix(case = 200..=256)]
    Plot(Plot),
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum TwoOthers {
    #[asterix(other)]
    Plot(Plot),
    #[asterix(other)]
    Track(Plot),
}

fn main() {}

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(uap)]
struct Plot {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "020/TYP")]
enum Misnamed {
    #[asterix(case = 0)]
    Plot(Plot),
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum Unreachable {
    #[asterix(case = 256)]
    Plot(Plot),
}

fn main() {}

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum Record {
    #[asterix(case = 0)]
    Plot(u8),
}

fn main() {}

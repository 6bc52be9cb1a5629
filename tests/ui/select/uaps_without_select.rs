use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
enum Record {
    #[asterix(case = 0)]
    Plot { kind: u8 },
}

fn main() {}

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct Ages {
    #[asterix(subfield = 2)]
    psr: Option<u8>,
    #[asterix(subfield = 2)]
    ssr: Option<u8>,
}

fn main() {}

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct Heights {
    #[asterix(subfield = 1)]
    neither: Option<Metres>,
    #[asterix(subfield = 2, bits = 8)]
    no_lsb: Option<Metres>,
    #[asterix(subfield = 3, lsb = 1)]
    no_bits: Option<f64>,
}

fn main() {}

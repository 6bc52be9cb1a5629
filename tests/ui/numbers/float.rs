use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(sequence)]
struct Fields {
    #[asterix(float)]
    integer: u32,
    #[asterix(float, bits = 16)]
    half: f64,
    #[asterix(float, bits = 64)]
    wide: f32,
    #[asterix(lsb = 1 / 4)]
    stepped: f32,
    #[asterix(float, lsb = 1 / 4)]
    scaled: Metres,
    #[asterix(range = 0.8..=0.2)]
    empty: f32,
}

fn main() {}

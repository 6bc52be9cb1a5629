use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Tenths(u8);

impl From<Tenths> for Metres {
    fn from(tenths: Tenths) -> Self {
        Self(f64::from(tenths.0) / 10.0)
    }
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct OneWay {
    #[asterix(wire = Tenths)]
    height: Metres,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Words {
    #[asterix(wire)]
    unnamed: u8,
    #[asterix(wire = Tenths, lsb = 1 / 10)]
    scaled: Metres,
}

fn main() {}

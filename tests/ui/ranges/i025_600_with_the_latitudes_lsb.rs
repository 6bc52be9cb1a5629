use asterix_core::prelude::*;

// The community's definition gives LON the LSB of LAT, which halves every longitude.
#[derive(Asterix)]
#[asterix(octets = 8)]
struct ReferencePoint {
    #[asterix(bits = 32, signed, lsb = 180 / 2^32, range = -90..90)]
    lat: Degrees,
    #[asterix(bits = 32, signed, lsb = 180 / 2^32, range = -180..180)]
    lon: Degrees,
}

fn main() {}

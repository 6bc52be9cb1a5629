use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
#[asterix(target(
    address = "161",
    speed = "090/FL",
    flight_level = "090",
    polar = ("041", "040"),
    squawk = "070",
    track = "030",
    height = "040" unless "161",
    course = "041" if "090/V" == 2,
))]
struct Record {
    #[asterix(frn = 1, item = "161")]
    track: Option<u16>,
    #[asterix(frn = 2, item = "090")]
    level: Option<Level>,
    #[asterix(frn = 3, item = "040", bits = 16, lsb = 1)]
    range: Option<Metres>,
    #[asterix(frn = 4, item = "041", bits = 16, lsb = 360 / 2^16)]
    azimuth: Option<Degrees>,
    #[asterix(frn = 5, item = "030", rep)]
    warnings: Option<Vec<u8>>,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Level {
    v: bool,
    #[asterix(bits = 15, lsb = 1 / 4)]
    fl: FlightLevel,
}

fn main() {}

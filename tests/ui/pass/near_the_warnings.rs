//! Right definitions that are close to a slip, and slips that are meant.
#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 1, allow = [implicit_codes])]
enum OnTheType {
    Zero,
    #[asterix(other)]
    Other(u8),
}

#[derive(Asterix)]
#[asterix(octets = 1)]
enum OnTheVariant {
    #[asterix(allow = [binary_codes, implicit_codes])]
    Zero,
    #[asterix(other)]
    Other(u8),
}

#[derive(Asterix)]
#[asterix(bits = 1)]
enum Covered {
    Off,
    On,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 1)]
#[repr(u8)]
enum Decimal {
    North = 001,
    Sector,
    Jamming = 010,
    Unknown = 255,
    #[asterix(other, private = 32..128)]
    Other(u8) = 0,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 14)]
struct Scales {
    #[asterix(bits = 8, lsb = 2^(-14))]
    speed: NauticalMilesPerSecond,
    #[asterix(bits = 8, lsb = 360 / (2^8))]
    sector: Degrees,
    #[asterix(bits = 8, lsb = (1 / 2)^2, range = 0..(2^6))]
    age: Seconds,
    #[asterix(bits = 8, signed, lsb = (3 / 20), range = (-19.05)..=19.05)]
    rate: DegreesPerSecond,
    #[asterix(bits = 8, lsb = 0.0625)]
    exact: Degrees,
    #[asterix(bits = 8, lsb = 0.15)]
    decimal: Degrees,
    #[asterix(bits = 8, lsb = 0.008)]
    mach: Mach,
    #[asterix(bits = 8, lsb = 1 / 25)]
    share: f64,
    #[asterix(bits = 8, lsb = 2^7)]
    height: Metres,
    /// A deviation: not in two's complement.
    #[asterix(bits = 16, lsb = 180 / 2^25)]
    lat: Degrees,
    #[asterix(bits = 8, lsb = 1 / 27, allow = [lost_exponent])]
    meant: f64,
    #[asterix(bits = 16, signed, lsb = 1)]
    fx: Metres,
}

#[derive(Asterix)]
#[asterix(octets = 20)]
struct Spans {
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    one_circle: Degrees,
    #[asterix(bits = 16, lsb = 1 / 128)]
    not_a_part_of_the_circle: Degrees,
    #[asterix(spare = 6, bits = 10, lsb = 45 / 64)]
    with_a_bit_to_spare: Degrees,
    #[asterix(bits = 32, signed, lsb = 180 / 2^25)]
    longitude: Degrees,
    #[asterix(bits = 16, signed, lsb = 1 / 4)]
    level: FlightLevel,
    #[asterix(bits = 8, lsb = 10)]
    band: FlightLevel,
    #[asterix(bits = 16, signed, lsb = 25)]
    altitude: Feet,
    #[asterix(bits = 8, lsb = 0.3048)]
    foot: Metres,
    #[asterix(bits = 8, lsb = 1.852)]
    mile: f64,
    #[asterix(bits = 8, lsb = 5.859375)]
    exact: f64,
    #[asterix(bits = 16, lsb = 1500 / 2^8)]
    fraction: f64,
}

#[derive(Asterix)]
#[asterix(octets = 12)]
struct Signs {
    #[asterix(bits = 8, lsb = 1)]
    xx: f64,
    #[asterix(bits = 8, signed, lsb = 1)]
    xy: f64,
    #[asterix(bits = 8, lsb = 1)]
    x: Metres,
    #[asterix(bits = 8, lsb = 1)]
    y: Metres,
    #[asterix(bits = 8, lsb = 1, offset = -128)]
    vx: MetresPerSecond,
    #[asterix(bits = 8, signed, lsb = 1)]
    vy: MetresPerSecond,
    max: u8,
    may: i8,
    /// Accuracy of the rate of climb.
    #[asterix(bits = 8, lsb = 25 / 4)]
    arc: FeetPerMinute,
    descending: bool,
    #[asterix(bits = 7, lsb = 64)]
    rate: FeetPerMinute,
    #[asterix(bits = 16, lsb = 1, range = 0..=6000)]
    best_climb: FeetPerMinute,
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct TrackAccuracy {
    #[asterix(bits = 8, lsb = 25 / 4)]
    climb: FeetPerMinute,
}

#[derive(Asterix)]
#[asterix(edition = "1.10-acme", reads = ["1.10"])]
struct ReadsItsBase {
    #[asterix(base)]
    standard: Record,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.10", reads = ["1.2", "1.9"], report_type = "000")]
struct Record {
    #[asterix(frn = 1, item = "000")]
    i200_000: Option<u8>,
    /// I200/015, unlike I200/016.
    #[asterix(frn = 2, item = "015", required_for = [255])]
    service: Option<u8>,
    #[asterix(frn = 3, item = "016", forbidden_for = [256], allow = [impossible_code])]
    never: Option<u8>,
    #[asterix(frn = 9, item = "SP", allow = [missing_explicit])]
    sp: Option<u16>,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Source {
    sac: u8,
    sic: u8,
}

#[derive(Asterix)]
#[asterix(extended)]
struct Flags {
    #[asterix(bits = 7)]
    code: u8,
    #[asterix(fx, bits = 7)]
    more: Option<u8>,
    #[asterix(fx)]
    unknown: Extents,
}

#[derive(Asterix)]
#[asterix(uap)]
struct Plot {
    #[asterix(frn = 1, item = "010")]
    source: Option<Source>,
    #[asterix(frn = 2, item = "015")]
    flags: Option<Flags>,
    #[asterix(frn = 3, item = "020")]
    kind: Option<u8>,
    #[asterix(frn = 4, item = "030")]
    after: Option<u8>,
}

/// The same lengths up to the selecting item, in other types.
#[derive(Asterix)]
#[asterix(uap)]
struct Track {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
    #[asterix(frn = 2, item = "015", rep = fx, bits = 7)]
    flags: Option<Vec<u8>>,
    #[asterix(frn = 3, item = "020")]
    kind: Option<u8>,
    #[asterix(frn = 4, item = "030")]
    after: Option<u32>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "020")]
enum Report {
    #[asterix(case = 0..4)]
    Plot(Plot),
    #[asterix(case = 4..256)]
    Track(Track),
}

#[derive(Asterix)]
#[asterix(extended)]
struct Tracks {
    #[asterix(bits = 23)]
    master: u32,
    #[asterix(fx, bits = 23)]
    slave: Option<u32>,
    #[asterix(fx, chunk = 3)]
    unknown: Extents,
}

fn main() {
    assert_eq!(OnTheType::decode_exact(&[0]), Ok(OnTheType::Zero));
    let codes = [0, 2, 10, 255].map(|code| Decimal::decode_exact(&[code]).unwrap());
    assert_eq!(codes, [Decimal::Other(0), Decimal::Sector, Decimal::Jamming, Decimal::Unknown]);

    let Scales { speed, sector, age, rate, .. } = Scales::decode_exact(&[128; 14]).unwrap();
    assert_eq!((speed.0, sector.0, age.0, rate.0), (0.007_812_5, 180.0, 32.0, -19.2));
}

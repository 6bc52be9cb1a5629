use asterix_core::prelude::*;

type MaybeCode = Option<u8>;

#[derive(Asterix)]
#[asterix(octets = 8)]
struct Fixed {
    callsign: String,
    label: &'static str,
    letter: char,
    count: usize,
    register: u128,
    age: core::time::Duration,
    number: core::num::NonZeroU8,
    spare: (),
    source: (u8, u8),
    code: MaybeCode,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "245")]
    callsign: Option<String>,
    #[asterix(frn = 2, item = "RE", explicit)]
    expansion: Option<Vec<u16>>,
    #[asterix(frn = 3, item = "SP", explicit)]
    vendor: Option<Content<Ascii<4>>>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum Several {
    #[asterix(case = 0)]
    Text(String),
}

fn main() {}

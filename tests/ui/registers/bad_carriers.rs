use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Words {
    #[asterix(frn = 1, item = "100", register = 30)]
    decimal: Option<[u8; 7]>,
    #[asterix(frn = 2, item = "110", first_octet = 0xE2)]
    no_register: Option<[u8; 7]>,
    #[asterix(frn = 3, item = "120", rep, register = 0x30)]
    list: Option<Vec<[u8; 7]>>,
    #[asterix(frn = 4, item = "130", register = "100", first_octet = 0xE2)]
    no_fixed_address: Option<[u8; 7]>,
}

#[derive(Asterix)]
#[asterix(compound)]
struct Fields {
    #[asterix(subfield = 1, register = 0x30)]
    short: Option<[u8; 6]>,
    #[asterix(subfield = 2, register = "WIDE")]
    content: Option<[u8; 7]>,
    #[asterix(subfield = 3)]
    wide: Option<u16>,
    #[asterix(subfield = 4, register = "NONE")]
    stranger: Option<[u8; 7]>,
}

fn main() {}

use asterix_core::prelude::*;

#[derive(Asterix, Debug, PartialEq)]
#[asterix(extended)]
struct Status {
    #[asterix(bits = 3)]
    __bits: u8,
    #[asterix(bits = 3, spare_after = 1)]
    __value: u8,
    #[asterix(fx, bits = 7)]
    __more: Option<u8>,
    #[asterix(fx)]
    __input: Extents,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(compound)]
struct Detail {
    #[asterix(subfield = 1)]
    __present: Option<Status>,
    #[asterix(subfield = 2)]
    r#type: Option<u8>,
}

fn main() {
    let status = Status { __bits: 1, __value: 2, __more: Some(3), __input: Extents::default() };
    assert_eq!(Detail::decode_exact(&[0xC0, 0x29, 0x06, 9]).unwrap(), Detail { __present: Some(status), r#type: Some(9) });
    assert_eq!(Detail::LAYOUT.fields()[1].name, "TYPE");
}

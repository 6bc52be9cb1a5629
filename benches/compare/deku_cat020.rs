//! CAT020 1.9 as a plain deku derive, with a field for each element and raw integers for quantities.
#![expect(dead_code, reason = "the fields are only filled")]

use deku::prelude::*;

fn has(fspec: &[u8], frn: usize) -> bool {
    fspec.get((frn - 1) / 7).is_some_and(|octet| octet & 0x80 >> ((frn - 1) % 7) != 0)
}

#[derive(DekuRead)]
pub struct Record {
    #[deku(until = "|octet: &u8| octet & 1 == 0")]
    fspec: Vec<u8>,
    #[deku(cond = "has(fspec, 1)")]
    source: Option<[u8; 2]>,
    #[deku(cond = "has(fspec, 2)")]
    descriptor: Option<Descriptor>,
    #[deku(cond = "has(fspec, 3)", bytes = 3, endian = "big")]
    time_of_day: Option<u32>,
    #[deku(cond = "has(fspec, 4)", endian = "big")]
    position: Option<[i32; 2]>,
    #[deku(cond = "has(fspec, 5)")]
    cartesian_position: Option<CartesianPosition>,
    #[deku(cond = "has(fspec, 6)")]
    track_number: Option<TrackNumber>,
    #[deku(cond = "has(fspec, 7)")]
    track_status: Option<TrackStatus>,
    #[deku(cond = "has(fspec, 8)")]
    mode_3a: Option<Code>,
    #[deku(cond = "has(fspec, 9)", endian = "big")]
    velocity: Option<[i16; 2]>,
    #[deku(cond = "has(fspec, 10)")]
    flight_level: Option<Level>,
    #[deku(cond = "has(fspec, 11)")]
    mode_c: Option<ModeC>,
    #[deku(cond = "has(fspec, 12)", bytes = 3, endian = "big")]
    pub address: Option<u32>,
    #[deku(cond = "has(fspec, 13)")]
    identification: Option<Identification>,
    #[deku(cond = "has(fspec, 14)", endian = "big")]
    measured_height: Option<i16>,
    #[deku(cond = "has(fspec, 15)", endian = "big")]
    geometric_height: Option<i16>,
    #[deku(cond = "has(fspec, 16)")]
    acceleration: Option<[i8; 2]>,
    #[deku(cond = "has(fspec, 17)")]
    vehicle_fleet: Option<u8>,
    #[deku(cond = "has(fspec, 18)")]
    vehicle_message: Option<VehicleMessage>,
    #[deku(cond = "has(fspec, 19)")]
    accuracy: Option<Accuracy>,
    #[deku(cond = "has(fspec, 20)")]
    devices: Option<Devices>,
    #[deku(cond = "has(fspec, 21)")]
    registers: Option<Registers>,
    #[deku(cond = "has(fspec, 22)")]
    capability: Option<Capability>,
    #[deku(cond = "has(fspec, 23)")]
    resolution_advisory: Option<[u8; 7]>,
    #[deku(cond = "has(fspec, 24)", until = "|octet: &u8| octet & 1 == 0")]
    warnings: Option<Vec<u8>>,
    #[deku(cond = "has(fspec, 25)")]
    mode_1: Option<Mode1>,
    #[deku(cond = "has(fspec, 26)")]
    mode_2: Option<Code>,
    #[deku(cond = "has(fspec, 27)")]
    expansion: Option<Explicit>,
    #[deku(cond = "has(fspec, 28)")]
    special_purpose: Option<Explicit>,
}

#[derive(DekuRead)]
struct Descriptor {
    #[deku(bits = 1)]
    ssr: bool,
    #[deku(bits = 1)]
    ms: bool,
    #[deku(bits = 1)]
    hf: bool,
    #[deku(bits = 1)]
    vdl4: bool,
    #[deku(bits = 1)]
    uat: bool,
    #[deku(bits = 1)]
    dme: bool,
    #[deku(bits = 1)]
    ot: bool,
    #[deku(bits = 1)]
    fx: bool,
    #[deku(cond = "*fx")]
    detail: Option<DescriptorDetail>,
}

#[derive(DekuRead)]
struct DescriptorDetail {
    #[deku(bits = 1)]
    rab: bool,
    #[deku(bits = 1)]
    spi: bool,
    #[deku(bits = 1)]
    chn: bool,
    #[deku(bits = 1)]
    gbs: bool,
    #[deku(bits = 1)]
    crt: bool,
    #[deku(bits = 1)]
    sim: bool,
    #[deku(bits = 1)]
    tst: bool,
    #[deku(bits = 1)]
    fx: bool,
    #[deku(cond = "*fx", until = "|octet: &u8| octet & 1 == 0")]
    unknown: Option<Vec<u8>>,
}

#[derive(DekuRead)]
struct CartesianPosition {
    #[deku(bits = 24, endian = "big")]
    x: i32,
    #[deku(bits = 24, endian = "big")]
    y: i32,
}

#[derive(DekuRead)]
struct TrackNumber {
    #[deku(pad_bits_before = "4", bits = 12, endian = "big")]
    trn: u16,
}

#[derive(DekuRead)]
struct TrackStatus {
    #[deku(bits = 1)]
    cnf: bool,
    #[deku(bits = 1)]
    tre: bool,
    #[deku(bits = 1)]
    cst: bool,
    #[deku(bits = 2)]
    cdm: u8,
    #[deku(bits = 1)]
    mah: bool,
    #[deku(bits = 1)]
    sth: bool,
    #[deku(bits = 1)]
    fx: bool,
    #[deku(cond = "*fx")]
    detail: Option<TrackDetail>,
}

#[derive(DekuRead)]
struct TrackDetail {
    #[deku(bits = 1, pad_bits_after = "6")]
    gho: bool,
    #[deku(bits = 1)]
    fx: bool,
    #[deku(cond = "*fx", until = "|octet: &u8| octet & 1 == 0")]
    unknown: Option<Vec<u8>>,
}

#[derive(DekuRead)]
struct Code {
    #[deku(bits = 1)]
    v: bool,
    #[deku(bits = 1)]
    g: bool,
    #[deku(bits = 1)]
    l: bool,
    #[deku(pad_bits_before = "1", bits = 12, endian = "big")]
    code: u16,
}

#[derive(DekuRead)]
struct Level {
    #[deku(bits = 1)]
    v: bool,
    #[deku(bits = 1)]
    g: bool,
    #[deku(bits = 14, endian = "big")]
    fl: i16,
}

#[derive(DekuRead)]
struct ModeC {
    #[deku(bits = 1)]
    v: bool,
    #[deku(bits = 1)]
    g: bool,
    #[deku(pad_bits_before = "2", bits = 12, endian = "big")]
    modec: u16,
    #[deku(pad_bits_before = "4", bits = 12, endian = "big")]
    quality: u16,
}

#[derive(DekuRead)]
struct Identification {
    #[deku(bits = 2, pad_bits_after = "6")]
    sti: u8,
    chr: [u8; 6],
}

#[derive(DekuRead)]
struct VehicleMessage {
    #[deku(bits = 1)]
    trb: bool,
    #[deku(bits = 7)]
    msg: u8,
}

#[derive(DekuRead)]
struct Accuracy {
    #[deku(bits = 1)]
    has_dop: bool,
    #[deku(bits = 1)]
    has_sdp: bool,
    #[deku(bits = 1, pad_bits_after = "5")]
    has_sdh: bool,
    #[deku(cond = "*has_dop", endian = "big")]
    dop: Option<[i16; 3]>,
    #[deku(cond = "*has_sdp", endian = "big")]
    sdp: Option<[i16; 3]>,
    #[deku(cond = "*has_sdh", endian = "big")]
    sdh: Option<u16>,
}

#[derive(DekuRead)]
struct Devices {
    rep: u8,
    #[deku(count = "rep")]
    octets: Vec<u8>,
}

#[derive(DekuRead)]
struct Registers {
    rep: u8,
    #[deku(count = "rep")]
    registers: Vec<Register>,
}

#[derive(DekuRead)]
struct Register {
    mbdata: [u8; 7],
    #[deku(bits = 4)]
    bds1: u8,
    #[deku(bits = 4)]
    bds2: u8,
}

#[derive(DekuRead)]
struct Capability {
    #[deku(bits = 3)]
    com: u8,
    #[deku(bits = 3, pad_bits_after = "2")]
    stat: u8,
    #[deku(bits = 1)]
    mssc: bool,
    #[deku(bits = 1)]
    arc: bool,
    #[deku(bits = 1)]
    aic: bool,
    #[deku(bits = 1)]
    b1a: bool,
    #[deku(bits = 4)]
    b1b: u8,
}

#[derive(DekuRead)]
struct Mode1 {
    #[deku(bits = 1)]
    v: bool,
    #[deku(bits = 1)]
    g: bool,
    #[deku(bits = 1)]
    l: bool,
    #[deku(bits = 5)]
    mode1: u8,
}

#[derive(DekuRead)]
struct Explicit {
    len: u8,
    #[deku(count = "len.saturating_sub(1)")]
    octets: Vec<u8>,
}

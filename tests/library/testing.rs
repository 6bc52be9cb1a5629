//! The ready-made test passes sound types, and catches faulty ones.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::panic::catch_unwind;

use asterix_core::__private::{Codec, Form, Spec, Writer};
use asterix_core::Deku;
use asterix_core::prelude::*;
use asterix_core::testing::{assert_round_trips, assert_round_trips_for, random_octets};
use deku::{DekuRead, DekuWrite};

/// The lines of the message with which `T` fails, after their labels: type, seed, field, octets and cause.
fn failure<T: Asterix + Debug + PartialEq>() -> [String; 5] {
    let message = *catch_unwind(assert_round_trips::<T>).expect_err("it passed").downcast::<String>().unwrap();
    let lines: Vec<_> =
        message.lines().map(|line| line.strip_prefix("  ").map_or(line, |line| &line[8..]).to_owned()).collect();
    lines.try_into().unwrap()
}

/// A record with a `$type` between two sound items.
macro_rules! record {
    ($name:ident, $type:ty) => {
        #[derive(Asterix, Debug, PartialEq)]
        #[asterix(category = 200, edition = "1.0")]
        struct $name {
            #[asterix(frn = 1, item = "010")]
            source: Option<u16>,
            #[asterix(frn = 2, item = "020")]
            tested: Option<$type>,
            #[asterix(frn = 9, item = "090", rep)]
            codes: Option<Vec<u8>>,
        }
    };
}

#[derive(Debug, PartialEq, DekuRead, DekuWrite)]
#[deku(magic = b"VNDR", endian = "big")]
struct Sound {
    #[deku(pad_bytes_after = "1")]
    count: u16,
    #[deku(count = "count")]
    readings: Vec<u8>,
}

#[test]
fn a_deku_type_with_a_magic_number_padding_and_a_count_passes() {
    record!(Record, Deku<Sound>);
    assert_round_trips::<Record>();
    assert!(random_octets::<Deku<Sound>>(0).starts_with(b"VNDR"));
}

#[test]
fn a_writer_with_the_wrong_byte_order_is_caught_and_can_be_run_again() {
    #[derive(Debug, PartialEq, DekuRead, DekuWrite)]
    struct Swapped(#[deku(endian = "big", writer = "self.0.to_le_bytes().to_writer(deku::writer, ())")] u16);
    record!(Record, Deku<Swapped>);

    let [name, seed, field, octets, cause] = failure::<Record>();
    assert!(name.ends_with("::Record fails the round trip"), "{name}");
    let ["40", high, low] = octets.split(' ').collect::<Vec<_>>()[..] else { panic!("other items are left: {octets}") };
    assert_eq!((field.as_str(), cause), ("I200/020", format!("encode gives 40 {low} {high}")));

    let seed: u64 = seed.split(' ').next().unwrap().parse().unwrap();
    assert_round_trips_for::<Record>(0..seed);
    let again = catch_unwind(|| assert_round_trips_for::<Record>([seed])).unwrap_err().downcast::<String>().unwrap();
    assert!(again.contains(&format!("octets: {octets}\n")), "{again}");
}

#[test]
fn a_writer_that_loses_a_bit_is_not_taken_for_padding() {
    #[derive(Debug, PartialEq, DekuRead, DekuWrite)]
    struct Lossy(#[deku(writer = "(self.0 & 0x7F).to_writer(deku::writer, ())")] u8);
    record!(Record, Deku<Lossy>);
    assert_eq!(failure::<Record>()[2], "I200/020");
}

#[test]
fn a_type_that_accepts_no_octets_is_not_passed_over() {
    #[derive(Debug, PartialEq, DekuRead, DekuWrite)]
    struct Never(#[deku(assert = "false")] u8);
    record!(Record, Deku<Never>);
    let [_, _, field, _, cause] = failure::<Record>();
    assert_eq!((field.as_str(), cause.as_str()), ("I200/020", "no random octets were found that this field accepts"));
}

#[test]
fn a_check_hook_that_panics_is_caught() {
    #[derive(Asterix, Debug, PartialEq)]
    #[asterix(category = 200, edition = "1.0", check = check)]
    struct Record {
        #[asterix(frn = 1, item = "010")]
        source: Option<u16>,
        #[asterix(frn = 2, item = "020", rep)]
        codes: Option<Vec<u8>>,
    }
    fn check(record: &Record, findings: &mut Findings) {
        if record.codes.as_ref().is_some_and(|codes| codes[0] == 0) {
            findings.error("020", "starts with 0");
        }
    }
    let [_, _, field, octets, cause] = failure::<Record>();
    assert_eq!((field.as_str(), octets.as_str()), ("I200/020", "40 00"));
    assert!(cause.starts_with("a panic: index out of bounds"), "{cause}");
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(extended)]
struct Status {
    #[asterix(bits = 3)]
    mode: u8,
    #[asterix(bits = 4)]
    level: u8,
    #[asterix(fx, bits = 7)]
    detail: Option<u8>,
    #[asterix(fx)]
    unknown: Extents,
}

const ENCODE: u8 = 0;
const SKIP: u8 = 1;
const REUSE: u8 = 2;

/// `Status`, with a codec that is written by hand and has one fault.
#[derive(Debug, PartialEq)]
struct Faulty<const FAULT: u8>(Status);

impl<const FAULT: u8> Asterix for Faulty<FAULT> {}

impl<const FAULT: u8> Codec for Faulty<FAULT> {
    const FORM: Form = Status::FORM;

    fn read(input: &mut &[u8], spec: Spec) -> Option<Self> {
        Status::read(input, spec).map(Self)
    }

    fn read_into(&mut self, input: &mut &[u8], spec: Spec) -> Option<()> {
        let stale = self.0.detail.filter(|_| FAULT == REUSE);
        self.0 = Status::read(input, spec)?;
        self.0.detail = self.0.detail.or(stale);
        Some(())
    }

    fn skip(octets: &[u8], at: usize, spec: Spec) -> Option<usize> {
        if FAULT == SKIP { Some(at + 1) } else { Status::skip(octets, at, spec) }
    }

    fn write(&self, out: &mut Writer<'_>, spec: Spec) {
        Status { level: if FAULT == ENCODE { self.0.level & 7 } else { self.0.level }, ..self.0.clone() }
            .write(out, spec);
    }
}

#[test]
fn each_fault_of_a_hand_written_codec_is_caught() {
    assert_round_trips::<Faulty<9>>();

    record!(BadEncode, Faulty<ENCODE>);
    assert_eq!(failure::<BadEncode>()[2], "I200/020/LEVEL");

    record!(BadSkip, Faulty<SKIP>);
    let [_, _, field, _, cause] = failure::<BadSkip>();
    assert_eq!(field, "I200/020");
    assert!(cause.starts_with("with more octets after them, measure takes 2, but the layout takes "), "{cause}");

    let [_, _, field, _, cause] = failure::<Faulty<REUSE>>();
    assert_eq!(field, "Status");
    assert!(cause.starts_with("decode_into over another value gives"), "{cause}");
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(bits = 3)]
struct Modes {
    vnav: bool,
    hold: bool,
    app: bool,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Register {
    #[asterix(status, bits = 12, lsb = 1 / 10, offset = 800)]
    pressure: Option<Hectopascals>,
    #[asterix(status)]
    modes: Option<Modes>,
    #[asterix(inverted)]
    capable: bool,
    #[asterix(bits = 7, lsb = 360 / 2^7)]
    heading: Degrees,
    #[asterix(spare = 3, unsigned, bits = 4)]
    offset: i8,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(extended)]
struct Wide {
    #[asterix(bits = 15)]
    first: u16,
    #[asterix(fx, chunk = 2)]
    unknown: Extents,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 1, select = "FAMILY")]
enum Kind {
    #[asterix(case = 1)]
    Plan {
        #[asterix(bits = 4)]
        nature: u8,
    },
    #[asterix(other)]
    Other {
        #[asterix(bits = 4)]
        family: u8,
        #[asterix(spare = 2, bits = 2)]
        nature: u8,
    },
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Name(Ascii<4>);

#[derive(Asterix, Debug, PartialEq)]
#[asterix(uap)]
struct Down {
    #[asterix(frn = 1, item = "000")]
    message: Option<u8>,
    #[asterix(frn = 2, item = "010")]
    register: Option<Register>,
    #[asterix(frn = 3, item = "020")]
    wide: Option<Wide>,
    #[asterix(frn = 4, item = "030")]
    kind: Option<Kind>,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(uap)]
struct Up {
    #[asterix(frn = 1, item = "000")]
    message: Option<u8>,
    #[asterix(frn = 2, item = "040", rep)]
    summary: Option<String>,
    #[asterix(frn = 3, item = "050", rep, chunk = 4)]
    video: Option<Bytes>,
    #[asterix(frn = 4, item = "SP", explicit)]
    name: Option<Content<Name>>,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum Link {
    #[asterix(case = [1, 3..=5])]
    Down(Down),
    #[asterix(other)]
    Up(Up),
}

#[test]
fn every_kind_of_layout_passes() {
    assert_round_trips::<Modes>();
    assert_round_trips::<Register>();
    assert_round_trips::<Kind>();
    assert_round_trips_for::<Link>(0..2000);
}

#[test]
fn the_default_seeds_reach_every_form() {
    let mut seen = BTreeSet::new();
    for seed in 0..256 {
        let forms = match Link::decode_exact(&random_octets::<Link>(seed)).unwrap() {
            Link::Down(Down { message, register, wide, kind }) => vec![
                format!("down {}", message.unwrap()),
                format!(
                    "status {:?}",
                    register.map(|register| (register.pressure.is_some(), register.modes.is_some()))
                ),
                format!("unknown {:?}", wide.map(|wide| wide.to_vec().unwrap().len() > 2)),
                format!("plan {:?}", kind.map(|kind| matches!(kind, Kind::Plan { .. }))),
            ],
            Link::Up(Up { summary, video, name, .. }) => vec![
                format!("empty {:?}", summary.map(|summary| summary.is_empty())),
                format!("full {:?}", video.map(|video| video.len() == 4 * 255)),
                format!("known {:?}", name.map(|name| name.known().is_some())),
            ],
        };
        seen.extend(forms);
    }
    // Four codes; then absent or each of four pairs; then five times absent, false or true.
    assert_eq!(seen.len(), 4 + 5 + 5 * 3, "{seen:?}");
}

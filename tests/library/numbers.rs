//! The ways to write a number besides plain binary, and arrays of numbers. The bits of floats are from Python's `struct`.

use asterix_core::layout::Path;
use asterix_core::prelude::*;
use asterix_core::testing::assert_round_trips;
use asterix_core::{Block, Edition, View};
use asterix_tests::hex;

use crate::properties;
use crate::words::{agree, findings, json_refusal, line, refusal, written};

#[derive(Asterix, Clone, Copy, Debug, PartialEq)]
#[asterix(octets = 2)]
#[repr(u16)]
enum Model {
    Mk2 = 0x0102,
    #[asterix(other)]
    Other(u16),
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 22)]
struct LowFirst {
    #[asterix(spare = 4, little_endian, range = 0..=5000)]
    count: u16,
    #[asterix(little_endian, bits = 24, spare_after = 4)]
    shift: i32,
    #[asterix(little_endian, bits = 16, signed, lsb = 1 / 4)]
    height: Metres,
    #[asterix(little_endian)]
    serial: u64,
    #[asterix(little_endian)]
    address: Address,
    #[asterix(little_endian)]
    model: Model,
    #[asterix(little_endian)]
    same: u8,
}

#[test]
fn little_endian() {
    let value = LowFirst {
        count: 0x1234,
        shift: -2,
        height: Metres(-64.25),
        serial: 0x0102_0304_0506_07A8,
        address: "4CA806".parse().unwrap(),
        model: Model::Mk2,
        same: 7,
    };
    let octets = hex("0 3412 FEFFFF 0 FFFE A807060504030201 06A84C 0201 07");
    let text = r#"{"COUNT":4660,"SHIFT":-2,"HEIGHT":-64.25,"SERIAL":"01020304050607A8","ADDRESS":"4CA806","MODEL":258,"SAME":7}"#;
    agree(&octets, value.clone(), text);
    assert_eq!(View::of::<LowFirst>(&octets).unwrap().get("ADDRESS").unwrap().bits(), Some(0x4CA806));
    assert_eq!(findings(&value), [""; 0]);
    assert_eq!(
        findings(&LowFirst { count: 5001, model: Model::Other(0x0201), ..value.clone() }),
        [
            "error: LowFirst/COUNT: outside the range 0..=5000 (found 5001)",
            "warning: LowFirst/MODEL: reserved code (found 513)"
        ]
    );
    assert_eq!(
        refusal(&LowFirst { shift: 1 << 23, ..value }),
        "LowFirst/SHIFT: 8388608 does not fit; the field holds -8388608 to 8388607"
    );
    assert!(json_refusal::<LowFirst>(&text.replace("4CA806", "4CA8")).contains("expected a string of 6 hex digits"));
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Signs {
    #[asterix(sign_magnitude)]
    steps: i8,
    #[asterix(bits = 8, sign_magnitude, lsb = 1 / 2, range = -40..=60)]
    air: Celsius,
    #[asterix(sign_magnitude, little_endian)]
    both: i16,
}

#[test]
fn sign_magnitude() {
    agree(
        &hex("85 A9 2C81"),
        Signs { steps: -5, air: Celsius(-20.5), both: -300 },
        r#"{"STEPS":-5,"AIR":-20.5,"BOTH":-300}"#,
    );
    agree(
        &hex("7F 29 FFFF"),
        Signs { steps: 127, air: Celsius(20.5), both: -32767 },
        r#"{"STEPS":127,"AIR":20.5,"BOTH":-32767}"#,
    );
    let zeros = Signs { steps: 0, air: Celsius(0.0), both: 0 };
    assert_eq!(refusal(&Signs { steps: -128, ..zeros }), "Signs/STEPS: -128 does not fit; the field holds -127 to 127");
    assert!(json_refusal::<Signs>(r#"{"STEPS":0,"AIR":-64,"BOTH":0}"#).contains("the field holds -63.5 to 63.5 °C"));
    assert_eq!(
        findings(&Signs { air: Celsius(-41.0), ..zeros }),
        ["error: Signs/AIR: outside the range -40..=60 (found -41)"]
    );
    assert_eq!(Signs { air: Celsius(-0.1), ..zeros }.to_vec().unwrap(), [0; 4]);
}

#[test]
fn a_quantity_keeps_the_sign_of_zero_and_an_integer_reports_it() {
    agree(&hex("00 80 0000"), Signs { steps: 0, air: Celsius(-0.0), both: 0 }, r#"{"STEPS":0,"AIR":-0.0,"BOTH":0}"#);
    assert_eq!(line::<Integers>(r#"{"002":{"STEPS":0,"AIR":-0.0,"BOTH":0}}"#), Ok(hex("40 00 80 0000")));

    let block = hex("C8 0008 40 80 80 0000");
    let record = Block::parse(&block).unwrap().0.raw_records(Edition::of::<Integers>()).next().unwrap().unwrap();
    let found: Vec<_> = record.validate().iter().map(ToString::to_string).collect();
    assert_eq!(found, ["warning: I200/002/STEPS: 0 has its sign set, which encoding clears (found 0)"]);
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Date {
    #[asterix(little_endian)]
    year: Bcd<4>,
    #[asterix(range = 1..=12)]
    month: Bcd<2>,
    #[asterix(spare = 4)]
    week: Bcd<1>,
}

#[test]
fn decimal_digits() {
    let date = Date { year: Bcd::new(2026).unwrap(), month: Bcd::new(9).unwrap(), week: Bcd::new(4).unwrap() };
    agree(&hex("2620 09 04"), date.clone(), r#"{"YEAR":2026,"MONTH":9,"WEEK":4}"#);
    assert_eq!((date.month.get(), date.month.to_string(), Bcd::<2>::new(100)), (Some(9), "09".into(), None));
    assert_eq!(Bcd::<16>::new(9_999_999_999_999_999).unwrap().to_string(), "9".repeat(16));
    assert!(json_refusal::<Date>(r#"{"YEAR":10000,"MONTH":9,"WEEK":4}"#).contains("the field holds 0 to 9999"));

    let (octets, text) = (hex("2A20 13 04"), r#"{"YEAR":"202A","MONTH":13,"WEEK":4}"#);
    let bad = Date::decode_exact(&octets).unwrap();
    agree(&octets, bad.clone(), text);
    assert_eq!(line::<Integers>(&format!(r#"{{"003":{text}}}"#)), Ok(hex("20 2A20 13 04")));
    assert_eq!((bad.year.get(), View::of::<Date>(&octets).unwrap().get("YEAR").unwrap().bits()), (None, None));
    assert_eq!(
        findings(&bad),
        [
            "error: Date/YEAR: a decimal digit is above 9 (found 202A)",
            "error: Date/MONTH: outside the range 1..=12 (found 13)"
        ]
    );
    for (year, text) in [(date.year, "2026"), (bad.year, r#""202A""#)] {
        assert_eq!((serde_json::to_string(&year).unwrap(), serde_json::from_str(text).ok()), (text.into(), Some(year)));
    }
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 24)]
struct Measures {
    #[asterix(unit = "V", range = 0.1..=21.3)]
    single: f32,
    #[asterix(float)]
    double: f64,
    #[asterix(float, bits = 32)]
    height: Metres,
    #[asterix(float, little_endian)]
    huge: Seconds,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Floats {
    #[asterix(frn = 1, item = "001")]
    single: Option<f32>,
    #[asterix(frn = 2, item = "002", float)]
    double: Option<f64>,
    #[asterix(frn = 3, item = "003", float, bits = 32, little_endian)]
    widened: Option<f64>,
    #[asterix(frn = 4, item = "004")]
    measures: Option<Measures>,
    #[asterix(frn = 5, item = "SP", explicit)]
    vendor: Option<Content<Single>>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 4)]
struct Single(f32);

#[test]
fn floats() {
    let value = Measures { single: 21.3, double: 1234.5678901234567, height: Metres(-2.5), huge: Seconds(-1e300) };
    let text = r#"{"SINGLE":21.3,"DOUBLE":1234.5678901234567,"HEIGHT":-2.5,"HUGE":-1e+300}"#;
    let octets = hex("41AA6666 40934A4584FD0FDF C0200000 9C7500883CE437FE");
    agree(&octets, value.clone(), text);
    assert_eq!(line::<Floats>(&format!(r#"{{"004":{text}}}"#)), Ok([&[0x10], &octets[..]].concat()));
    assert_eq!(line::<Floats>(r#"{"001":0.1,"002":0.1,"003":1.5}"#), Ok(hex("E0 3DCCCCCD 3FB999999999999A 0000C03F")));

    let found = |single| findings(&Measures { single, ..value.clone() }).concat();
    assert_eq!([0.1, 21.3].map(found), ["", ""]);
    assert_eq!(found(21.300001), "error: Measures/SINGLE: outside the range 0.1..=21.3 (found 21.300001)");
    assert!([0.09999999, -1.0, f32::NAN].map(found).iter().all(|finding| finding.contains("outside the range")));
    assert_eq!(
        refusal(&Measures { height: Metres(1e39), ..value }),
        "Measures/HEIGHT: 1e39 does not fit; the field holds a float of 32 bits"
    );
    assert_eq!(
        line::<Floats>(r#"{"001":1e39}"#).unwrap_err(),
        "I200/001: 1e39 does not fit; the field holds a float of 32 bits"
    );
}

#[test]
fn a_float_that_is_no_number_is_a_string_and_keeps_its_bits() {
    let cases = [
        ("80 7FC00000", r#"{"001":"NaN"}"#),
        ("80 FF800000", r#"{"001":"-Infinity"}"#),
        ("80 FFFFFFFF", r#"{"001":"NaN:FFFFFFFF"}"#),
        ("80 80000000", r#"{"001":-0.0}"#),
        ("80 00000001", r#"{"001":1e-45}"#),
        ("40 7FF8000000000000", r#"{"002":"NaN"}"#),
        ("40 7FF0000000000000", r#"{"002":"Infinity"}"#),
        ("40 7FF0000000000001", r#"{"002":"NaN:7FF0000000000001"}"#),
        // A signalling NaN, which a cast to `f64` would make quiet.
        ("20 0100807F", r#"{"003":"NaN:7F800001"}"#),
        ("08 05 FFC00000", r#"{"SP":"NaN:FFC00000"}"#),
        ("08 03 CAFE", r#"{"SP":"CAFE"}"#),
    ];
    for (octets, text) in cases.map(|(octets, text)| (hex(octets), text)) {
        let record = Floats::decode_exact(&octets).unwrap();
        assert_eq!((written::<Floats>(&octets), line::<Floats>(text)), (text.into(), Ok(octets.clone())));
        let by_serde = serde_json::to_string(&record).unwrap();
        assert!(by_serde.ends_with(&format!("{text}}}")), "{by_serde}");
        assert_eq!(serde_json::from_str::<Floats>(&by_serde).unwrap().to_vec().unwrap(), octets);
    }
    for text in [r#""nan""#, r#""NaN:3F800000""#, r#""NaN:7FC0""#, "null"] {
        assert!(
            line::<Floats>(&format!(r#"{{"001":{text}}}"#)).unwrap_err().contains(r#"expected a number, or "NaN""#)
        );
    }
}

type Octet = u8;
const SECTORS: usize = 3;

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(bits = 4)]
struct Lamp {
    on: bool,
    #[asterix(spare = 1, bits = 2)]
    colour: u8,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 15)]
struct Arrays {
    flags: [bool; 4],
    #[asterix(bits = 4, signed, lsb = 1 / 2, range = -3..=3)]
    gains: [Decibels; SECTORS],
    #[asterix(little_endian)]
    words: [u16; 2],
    lamps: [Lamp; 2],
    #[asterix(bits = 2)]
    grid: [[u8; 2]; 2],
    keys: [[u8; 2]; 2],
    alias: [Octet; 2],
    #[asterix(status, bits = 1, spare_after = 4)]
    maybe: Option<[u8; 3]>,
}

#[test]
fn arrays() {
    let value = Arrays {
        flags: [true, false, false, true],
        gains: [Decibels(-1.0), Decibels(0.5), Decibels(3.0)],
        words: [1, 258],
        lamps: [Lamp { on: true, colour: 2 }, Lamp { on: false, colour: 1 }],
        grid: [[0, 1], [2, 3]],
        keys: [[0xCA, 0xFE], [0, 1]],
        alias: [0xAB, 0xCD],
        maybe: Some([1, 0, 1]),
    };
    let text = concat!(
        r#"{"FLAGS":[1,0,0,1],"GAINS":[-1.0,0.5,3.0],"WORDS":[1,258],"LAMPS":[{"ON":1,"COLOUR":2},{"ON":0,"COLOUR":1}],"#,
        r#""GRID":[[0,1],[2,3]],"KEYS":["CAFE","0001"],"ALIAS":"ABCD","MAYBE":[1,0,1]}"#
    );
    let octets = hex("9 E16 0100 0201 A1 1B CAFE 0001 ABCD D0");
    agree(&octets, value.clone(), text);
    let view = View::of::<Arrays>(&octets).unwrap();
    assert_eq!(["LAMPS/1/COLOUR", "GRID/1/0", "FLAGS/4"].map(|path| view.get(path)?.bits()), [Some(1), Some(2), None]);

    assert_eq!(
        Path::new("FLAGS/4").resolve([Arrays::LAYOUT]).unwrap_err().to_string(),
        "there is no field FLAGS/4: the array has 4 elements, which count from 0; did you mean FLAGS?"
    );

    let with_gain = |gain| Arrays { gains: [Decibels(0.0), Decibels(0.0), Decibels(gain)], ..value.clone() };
    assert_eq!(findings(&with_gain(3.5)), ["error: Arrays/GAINS[2]: outside the range -3..=3 (found 3.5)"]);
    assert_eq!(refusal(&with_gain(4.0)), "Arrays/GAINS[2]: 4 does not fit; the field holds -4 to 3.5 dB");
    let short = json_refusal::<Arrays>(&text.replace("[1,258]", "[1]"));
    assert!(short.starts_with("Arrays/WORDS: expected an array of 2, found one of 1"), "{short}");
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Integers {
    #[asterix(frn = 1, item = "001")]
    low_first: Option<LowFirst>,
    #[asterix(frn = 2, item = "002")]
    signs: Option<Signs>,
    #[asterix(frn = 3, item = "003")]
    date: Option<Date>,
    #[asterix(frn = 4, item = "004")]
    arrays: Option<Arrays>,
    #[asterix(frn = 5, item = "005", bits = 12, sign_magnitude, lsb = 1 / 8)]
    pair: Option<[Metres; 2]>,
    #[asterix(frn = 6, item = "006", rep, bits = 4)]
    nibbles: Option<Vec<[u8; 2]>>,
    #[asterix(frn = 7, item = "007", rep, little_endian)]
    words: Option<Vec<u16>>,
    #[asterix(frn = 8, item = "008", rep = fx)]
    lamps: Option<Vec<[bool; 7]>>,
}

#[test]
fn the_words_describe_each_value_of_an_item_or_list() {
    let text = r#"{"005":[-0.125,2.0],"006":[[1,2],[3,4]],"007":[258],"008":[[1,0,0,0,0,0,1]]}"#;
    let octets = hex("0F 80 801010 02 12 34 01 0201 82");
    let record = Integers::decode_exact(&octets).unwrap();
    assert_eq!(record.pair, Some([Metres(-0.125), Metres(2.0)]));
    assert_eq!((&record.nibbles, &record.words), (&Some(vec![[1, 2], [3, 4]]), &Some(vec![258])));
    assert_eq!((written::<Integers>(&octets), line::<Integers>(text)), (text.into(), Ok(octets.clone())));
    assert_eq!(record.to_vec().unwrap(), octets);
}

#[test]
fn both_readers_agree_on_any_octets() {
    properties::all_hold::<Integers>();
    // A record with a NaN is not equal to itself, which the other properties take for granted.
    assert_round_trips::<Floats>();
    properties::both_json_readers_agree::<Floats>();
}

//! Single values: rounding, widths, text types and units.

use asterix_core::prelude::*;
use asterix_core::{EncodeErrorKind, View, json};
use asterix_tests::{assert_codec, hex};
use proptest::prelude::*;

use crate::properties::for_all;

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 2)]
struct Tenths(#[asterix(bits = 16, signed, lsb = 1 / 10)] f64);

fn json_of<T: Asterix>(octets: &[u8]) -> String {
    let mut text = Vec::new();
    json::write(View::of::<T>(octets).unwrap(), &mut text);
    String::from_utf8(text).unwrap()
}

#[test]
fn encoding_rounds_to_the_nearest_step_or_refuses() {
    for_all(2000, prop_oneof![-4000.0..4000.0, any::<f64>()], |value: f64| match Tenths(value).to_vec() {
        Ok(octets) => assert!((Tenths::decode_exact(&octets).unwrap().0 - value).abs() <= 0.050_000_001),
        Err(error) => assert!(error.kind() == EncodeErrorKind::DoesNotFit && !(-3276.84..3276.74).contains(&value)),
    });
}

#[test]
fn the_edges_of_a_quantity() {
    assert_eq!(Tenths(3276.74).to_vec().unwrap(), [0x7F, 0xFF]);
    assert_eq!(Tenths(-3276.84).to_vec().unwrap(), [0x80, 0x00]);
    assert_eq!(Tenths(-0.0).to_vec().unwrap(), [0, 0]);
    for value in [
        3276.76,
        -3276.86,
        f64::NAN,
        -f64::NAN,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::MAX,
        f64::MIN,
        -6.755e14,
        -1.351e15,
    ] {
        assert!(Tenths(value).to_vec().is_err(), "{value}");
    }
}

#[test]
fn every_step_survives_and_prints_as_its_shortest_decimal() {
    for steps in i16::MIN..=i16::MAX {
        let octets = steps.to_be_bytes();
        let value = Tenths::decode_exact(&octets).unwrap();
        assert_eq!(value.to_vec().unwrap(), octets);
        assert_eq!(json_of::<Tenths>(&octets), format!("{:?}", value.0));
    }
}

#[test]
fn integers_print_in_full() {
    #[derive(Asterix)]
    #[asterix(octets = 8)]
    struct Wide(i64);

    let powers = (0..19).flat_map(|exponent| [10i64.pow(exponent) - 1, 10i64.pow(exponent), -(10i64.pow(exponent))]);
    for value in powers.chain([i64::MIN, i64::MAX]).chain((0..100_000_000).step_by(9973)) {
        assert_eq!(json_of::<Wide>(&value.to_be_bytes()), value.to_string());
    }
}

#[test]
fn fields_cross_word_boundaries() {
    #[derive(Asterix, Debug, PartialEq)]
    #[asterix(octets = 31)]
    struct Long {
        #[asterix(bits = 4)]
        first: u8,
        whole: u64,
        #[asterix(bits = 38)]
        odd: u64,
        #[asterix(spare = 66, bits = 4)]
        small: i8,
        text: Ascii<9>,
    }

    let octets = "A 0123456789ABCDEF FFFFFFFFFC 0000000000000000 9 41225C0AE920422020";
    let text = Ascii(*b"A\"\\\n\xE9 B  ");
    assert_codec(octets, Long { first: 10, whole: 0x0123_4567_89AB_CDEF, odd: (1 << 38) - 1, small: -7, text });
    let expected =
        r#"{"FIRST":10,"WHOLE":"0123456789ABCDEF","ODD":"3FFFFFFFFF","SMALL":-7,"TEXT":"A\"\\\u000A\u00E9 B"}"#;
    assert_eq!(json_of::<Long>(&hex(octets)), expected);
    assert_eq!(serde_json::from_str::<Long>(expected).unwrap().to_vec().unwrap(), hex(octets));
    let too_wide = serde_json::from_str::<Long>(&expected.replace("\"3F", "\"4F")).unwrap_err().to_string();
    assert!(too_wide.starts_with("Long/ODD: \"4FFFFFFFFF\" does not fit; the field holds 38 bits"), "{too_wide}");
}

#[test]
fn spare_bits_make_a_tuple_struct_a_group() {
    #[derive(Asterix, Debug, PartialEq)]
    #[asterix(octets = 2)]
    struct Track(#[asterix(spare = 4, bits = 12)] u16);

    assert_codec("0102", Track(258));
    assert_eq!(json_of::<Track>(&[0xF1, 2]), r#"{"TRACK":258}"#);
}

#[test]
fn text_types_parse_and_display() {
    assert_eq!("4ca806".parse::<Address>().unwrap().get(), 0x4C_A806);
    assert_eq!(format!("{:>8}", Address::new(0xA).unwrap()), "  00000A");
    assert_eq!("0712".parse::<OctalCode>().unwrap(), OctalCode::new(0o712).unwrap());
    assert_eq!(OctalCode::new(0o12).unwrap().to_string(), "0012");
    // ICAO Annex 10, table 3-9: K = 001011, L = 001100, M = 001101, 1 = 110001, space = 100000.
    assert_eq!("KLM1".parse::<Callsign>().unwrap().get(), 0x2CC3_7182_0820);
    assert_eq!(Callsign::new(1).unwrap().to_string(), "@@@@@@@A");
    assert_eq!(Callsign::default().to_string(), "");
    assert_eq!("é".parse::<Ascii<2>>().unwrap(), Ascii([0xE9, b' ']));
}

#[test]
fn text_types_refuse_what_does_not_fit() {
    assert!(["4CA80", "4CA8060", "4CA80G", "+CA806", ""].iter().all(|text| text.parse::<Address>().is_err()));
    assert!(["7800", "770", "77000"].iter().all(|text| text.parse::<OctalCode>().is_err()));
    assert!(["klm1", "ABCDEFGHI", "É"].iter().all(|text| text.parse::<Callsign>().is_err()));
    assert!(["abc", "€"].iter().all(|text| text.parse::<Ascii<2>>().is_err()));
    assert_eq!((Address::new(1 << 24), OctalCode::new(1 << 12), Callsign::new(1 << 48)), (None, None, None));
    assert!([&[1][..], &[0, 0], &[1, 1]].iter().all(|octets| Extents::try_from(*octets).is_err()));
}

#[test]
fn units_convert_by_their_definitions() {
    assert_eq!(Metres::from(NauticalMiles(2.0)), Metres(3704.0));
    assert_eq!(Knots::from(NauticalMilesPerSecond(0.125)), Knots(450.0));
    assert_eq!(MetresPerSecond::from(Knots(3600.0)), MetresPerSecond(1852.0));
    assert_eq!(MetresPerSecond::from(FeetPerMinute(1000.0)), MetresPerSecond(5.08));
    assert_eq!(FlightLevel::from(Feet(35_000.0)), FlightLevel(350.0));
    assert_eq!(Degrees(-22.5).to_string(), "-22.5°");
}

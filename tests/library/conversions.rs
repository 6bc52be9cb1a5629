//! Fields whose type converts from a wire type.

use std::net::Ipv4Addr;

use asterix_core::prelude::*;
use asterix_core::testing::assert_round_trips;
use asterix_core::{EncodeErrorKind, pick};
use asterix_tests::hex;

use crate::words::{agree, findings, line, refusal, written};

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 2)]
struct Sexagesimal {
    degrees: u8,
    #[asterix(range = 0..60)]
    minutes: u8,
}

impl From<Sexagesimal> for Degrees {
    fn from(angle: Sexagesimal) -> Self {
        Self(f64::from(angle.degrees) + f64::from(angle.minutes) / 60.0)
    }
}

impl TryFrom<Degrees> for Sexagesimal {
    type Error = String;

    fn try_from(angle: Degrees) -> Result<Self, String> {
        let minutes = (angle.0 * 60.0).round();
        if !(0.0..=180.0 * 60.0).contains(&minutes) {
            return Err(format!("{angle} is not from 0° to 180°"));
        }
        Ok(Self { degrees: (minutes / 60.0) as u8, minutes: (minutes % 60.0) as u8 })
    }
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 13)]
struct Site {
    #[asterix(wire = u32, little_endian)]
    host: Ipv4Addr,
    #[asterix(wire = Sexagesimal)]
    bearing: Degrees,
    #[asterix(wire = Sexagesimal)]
    sector: [Degrees; 2],
    #[asterix(spare = 7, status, wire = Sexagesimal)]
    tilt: Option<Degrees>,
}

fn site() -> Site {
    Site {
        host: [10, 0, 0, 1].into(),
        bearing: Degrees(45.5),
        sector: [Degrees(0.25), Degrees(180.0)],
        tilt: Some(Degrees(2.0)),
    }
}

#[test]
fn a_field_is_sent_and_shown_as_its_wire_type() {
    let text = concat!(
        r#"{"HOST":167772161,"BEARING":{"DEGREES":45,"MINUTES":30},"#,
        r#""SECTOR":[{"DEGREES":0,"MINUTES":15},{"DEGREES":180,"MINUTES":0}],"DEGREES":2,"MINUTES":0}"#
    );
    agree(&hex("0100000A 2D1E 000F B400 01 0200"), site(), text);
}

#[test]
fn a_refusal_has_the_path_and_the_reason() {
    let wrong = Site { bearing: Degrees(-1.0), sector: [Degrees(0.0), Degrees(200.0)], ..site() };
    assert_eq!(wrong.to_vec().unwrap_err().kind(), EncodeErrorKind::DoesNotFit);
    assert_eq!(
        findings(&wrong),
        [
            "error: Site/BEARING: the value cannot be sent as `Sexagesimal`: -1° is not from 0° to 180°",
            "error: Site/SECTOR[1]: the value cannot be sent as `Sexagesimal`: 200° is not from 0° to 180°"
        ]
    );
    let long = refusal(&Site { bearing: Degrees(1e200), ..site() });
    assert!(long.ends_with("000...") && long.len() < 200, "{long}");
}

/// Numbers from 0 to 7 as the bits of octets behind REP.
#[derive(Asterix, Clone, Debug, PartialEq)]
struct Masks(#[asterix(rep, may_be_empty)] Vec<u8>);

#[derive(Clone, Debug, PartialEq)]
struct Numbers(Vec<usize>);

impl From<Masks> for Numbers {
    fn from(Masks(masks): Masks) -> Self {
        Self((0..8 * masks.len()).filter(|number| masks[number / 8] >> (number % 8) & 1 == 1).collect())
    }
}

impl TryFrom<Numbers> for Masks {
    type Error = &'static str;

    fn try_from(Numbers(numbers): Numbers) -> Result<Self, Self::Error> {
        let mut masks = vec![0; numbers.iter().max().map_or(0, |greatest| greatest / 8 + 1)];
        numbers.iter().for_each(|number| masks[number / 8] |= 1 << (number % 8));
        if masks.len() > 4 { Err("there are only 32") } else { Ok(Self(masks)) }
    }
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(sequence)]
struct Used {
    #[asterix(wire = Masks)]
    numbers: Numbers,
    #[asterix(rest, wire = Sexagesimal)]
    angles: Vec<Degrees>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "001", wire = Sexagesimal)]
    angle: Option<Degrees>,
    #[asterix(frn = 2, item = "002", rep, wire = Sexagesimal)]
    angles: Option<Vec<Degrees>>,
    #[asterix(frn = 3, item = "SP", explicit)]
    used: Option<Used>,
    #[asterix(frn = 4, item = "004")]
    site: Option<Site>,
}

#[test]
fn items_lists_and_parts_convert() {
    let octets = hex("E0 2D1E 01 000F 06 02 05 01 0200");
    let used = Used { numbers: Numbers(vec![0, 2, 8]), angles: vec![Degrees(2.0)] };
    let record = Record { angle: Some(Degrees(45.5)), angles: Some(vec![Degrees(0.25)]), used: Some(used), site: None };
    assert_eq!((Record::decode_exact(&octets).unwrap(), record.to_vec().unwrap()), (record.clone(), octets.clone()));
    assert_eq!(pick!(Record { angles }, &octets).unwrap().0, (record.angles.clone(),));
    assert_eq!(line::<Record>(&written::<Record>(&octets)), Ok(octets));

    let used = Used { numbers: Numbers(vec![32]), angles: vec![Degrees(2.0), Degrees(-2.0)] };
    assert_eq!(
        findings(&Record { used: Some(used), ..record }),
        [
            "error: I200/SP/NUMBERS: the value cannot be sent as `Masks`: there are only 32",
            "error: I200/SP/ANGLES[1]: the value cannot be sent as `Sexagesimal`: -2° is not from 0° to 180°"
        ]
    );
    assert_round_trips::<Record>();
}

#[derive(Clone, Debug, PartialEq)]
struct Lossy(u8);

impl From<u8> for Lossy {
    fn from(octet: u8) -> Self {
        Self(octet)
    }
}

impl From<Lossy> for u8 {
    fn from(value: Lossy) -> Self {
        value.0.wrapping_add(1)
    }
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(octets = 1)]
struct Drifting {
    #[asterix(wire = u8)]
    value: Lossy,
}

#[test]
#[should_panic = "field:  Drifting/VALUE"]
fn the_round_trip_finds_conversions_that_disagree() {
    assert_round_trips::<Drifting>();
}

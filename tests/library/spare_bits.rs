//! `spare` on an item of a record, and on a subfield.

use asterix_core::prelude::*;
use asterix_core::testing::assert_round_trips;
use asterix_core::{Blocks, Edition, pick};
use asterix_tests::{assert_codec, hex};

#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(category = 200, edition = "1.0", target(track = "161/TRN"))]
struct Record {
    #[asterix(frn = 1, item = "161", spare = 4, bits = 12, name = "TRN")]
    track: Option<u16>,
    #[asterix(frn = 2, item = "090", spare = 1, bits = 5, signed, lsb = 1 / 2, spare_after = 2)]
    shift: Option<Metres>,
    #[asterix(frn = 3, item = "400", rep, spare = 4, bits = 12)]
    receiver: Option<Vec<u16>>,
    #[asterix(frn = 4, item = "030", rep = fx, bits = 4, spare_after = 3)]
    code: Option<Vec<u8>>,
    #[asterix(frn = 5, item = "500")]
    detail: Option<Detail>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(compound)]
struct Detail {
    #[asterix(subfield = 1, spare = 7)]
    test: Option<bool>,
}

const OCTETS: &str = "F8 0102 74 02 0007 0FFF 31A0 80 01";

fn record() -> Record {
    Record {
        track: Some(258),
        shift: Some(Metres(-1.5)),
        receiver: Some(vec![7, 4095]),
        code: Some(vec![3, 10]),
        detail: Some(Detail { test: Some(true) }),
    }
}

#[test]
fn the_value_stands_between_its_spare_bits() {
    assert_codec(OCTETS, record());
    assert_eq!(Record::decode_exact(&hex("F8 F102 F7 02 F007 FFFF 3FAE 80 FF")), Ok(record()));
    assert_eq!(pick!(Record { code, track }, &hex(OCTETS)).unwrap().0, (Some(vec![3, 10]), Some(258)));
    assert_round_trips::<Record>();
}

#[test]
fn each_value_is_a_group_of_one_field() {
    let items = r#"{"161":{"TRN":258},"090":{"SHIFT":-1.5},"400":[{"RECEIVER":7},{"RECEIVER":4095}],"030":[{"CODE":3},{"CODE":10}],"500":{"TEST":{"TEST":1}}}"#;
    assert_eq!(serde_json::to_string(&record()).unwrap(), format!(r#"{{"cat":200,"edition":"1.0","items":{items}}}"#));
}

#[test]
fn set_spare_bits_and_unfit_values_are_reported() {
    let octets = hex("C80006 80 F102");
    let block = Blocks::new(&octets).next().unwrap().unwrap();
    let findings = block.raw_records(Edition::of::<Record>()).next().unwrap().unwrap().validate();
    assert_eq!(findings[0].to_string(), "warning: I200/161: spare bits are set (found F102)");

    let path = |record: Record| record.to_vec().unwrap_err().path().to_string();
    assert_eq!(path(Record { track: Some(4096), ..record() }), "I200/161/TRN");
    assert_eq!(path(Record { receiver: Some(vec![1, 4096]), ..record() }), "I200/400[1]/RECEIVER");
    assert_eq!(path(Record { receiver: Some(vec![0; 256]), ..record() }), "I200/400");
    assert_eq!(path(Record { code: Some(Vec::new()), ..record() }), "I200/030");
}

//! Records in serde formats that do not describe themselves.

use asterix_categories::cat020::v1_9::Record;
use asterix_categories::cat025::v1_5 as cat025;
use asterix_categories::common::DataSource;
use asterix_core::WithNewer;
use asterix_core::prelude::*;
use asterix_tests::hex;
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Archive {
    #[serde(with = "asterix_core::as_octets")]
    source: DataSource,
    #[serde(with = "asterix_core::as_octets")]
    targets: Vec<Record>,
    #[serde(with = "asterix_core::as_octets")]
    status: Option<WithNewer<cat025::Record>>,
    last: u8,
}

#[derive(Debug, Serialize, Deserialize)]
struct One(#[serde(with = "asterix_core::as_octets")] Record);

fn archive() -> Archive {
    Archive {
        source: DataSource { sac: 25, sic: 201 },
        targets: vec![Record::decode_exact(&hex("A0 0102 400000")).unwrap(), Record::default()],
        status: Some(WithNewer::decode_exact(&hex("0102 CAFE")).unwrap()),
        last: 9,
    }
}

#[test]
fn postcard_stores_the_octets_behind_their_length() {
    let stored = postcard::to_allocvec(&archive()).unwrap();
    assert_eq!(stored, hex("02 19C9  02 06 A00102400000 01 00  01 04 0102CAFE  09"));
    assert_eq!(postcard::from_bytes::<Archive>(&stored).unwrap(), archive());
}

#[test]
fn bincode_reads_back_from_a_slice_and_a_stream() {
    let stored = bincode::serialize(&archive()).unwrap();
    assert_eq!(stored[..10], hex("0200000000000000 19C9"));
    assert_eq!(bincode::deserialize::<Archive>(&stored).unwrap(), archive());
    assert_eq!(bincode::deserialize_from::<_, Archive>(&stored[..]).unwrap(), archive());
}

#[test]
fn json_gets_hex() {
    let text = r#"{"source":"19C9","targets":["A00102400000","00"],"status":"0102CAFE","last":9}"#;
    assert_eq!(serde_json::to_string(&archive()).unwrap(), text);
    assert_eq!(serde_json::from_str::<Archive>(text).unwrap(), archive());
}

#[test]
fn what_is_not_one_value_is_refused_with_its_place() {
    let read = |text| serde_json::from_str::<One>(text).unwrap_err().to_string();
    assert!(read(r#""8001""#).starts_with("I020/010/SIC at byte 1: needs 2 octets, found 1"));
    assert!(read(r#""0000""#).starts_with("CAT020 at byte 1: 1 octet left over"));
    assert!(read(r#""0G""#).starts_with("expected hex digits in pairs"));

    let late = Record { time_of_day: Some(asterix_categories::common::TimeOfDay(Seconds(1e6))), ..Record::default() };
    assert!(bincode::serialize(&One(late)).unwrap_err().to_string().starts_with("I020/140: 1000000 does not fit"));
}

#[test]
fn the_usual_form_cannot_be_read_back() {
    let stored = bincode::serialize(&archive().targets[0]).unwrap();
    let message = bincode::deserialize::<Record>(&stored).unwrap_err().to_string();
    assert!(message.contains("deserialize_any"), "{message}");
}

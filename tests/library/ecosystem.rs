//! deku, bytes, serde, and vendors' fields.

use asterix_categories::cat020::v1_9 as cat020;
use asterix_categories::cat025::v1_5::{self as cat025, State, Status};
use asterix_core::bytes::BytesMut;
use asterix_core::prelude::*;
use asterix_core::{Block, DecodeErrorKind, Deku};
use asterix_tests::{assert_codec, hex};
use deku::prelude::*;
use serde_json::json;

use crate::cat020_examples::report;
use crate::cat025_examples::heartbeat;

#[derive(Debug, DekuRead, DekuWrite, PartialEq)]
struct Unaligned {
    state: State,
    status: Status,
    #[deku(bits = 4)]
    tail: u8,
}

#[test]
fn a_derived_type_nests_in_deku_at_any_bit() {
    let octets = hex("2 0302 9");
    let value = Unaligned::try_from(&octets[..]).unwrap();
    assert_eq!(
        (value.state, value.status.sstat, value.status.detail.unwrap().sestat.code(), value.tail),
        (State::Degraded, State::Failed, 1, 9)
    );
    assert_eq!(value.to_bytes().unwrap(), octets);
    assert!(matches!(Unaligned::try_from(&octets[..2]), Err(DekuError::Incomplete(_))));
}

#[derive(Debug, DekuRead, DekuWrite, PartialEq)]
#[deku(endian = "big")]
struct Recording {
    line: u16,
    #[deku(read_all)]
    records: Vec<cat025::Record>,
}

#[test]
fn records_nest_in_deku_with_an_endian_and_read_all() {
    let recording = Recording { line: 258, records: vec![heartbeat(), cat025::Record::default(), heartbeat()] };
    let octets = [vec![1, 2], heartbeat().to_vec().unwrap(), vec![0], heartbeat().to_vec().unwrap()].concat();
    assert_eq!(recording.to_bytes().unwrap(), octets);
    assert_eq!(Recording::try_from(&octets[..]).unwrap(), recording);
    assert!(Recording::try_from(&hex("0001 0102")[..]).unwrap_err().to_string().contains("FRN 14"));
    let bad = Recording { line: 0, records: vec![cat025::Record { message_number: Some(u32::MAX), ..heartbeat() }] };
    assert!(bad.to_bytes().unwrap_err().to_string().contains("I025/200"));
}

#[derive(Clone, Debug, DekuRead, DekuWrite, PartialEq)]
#[deku(magic = b"V")]
struct Label {
    len: u8,
    #[deku(count = "len")]
    text: Vec<u8>,
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Labelled {
    #[asterix(frn = 1, item = "010")]
    name: Option<Deku<Label>>,
    #[asterix(frn = 2, item = "SP", explicit)]
    vendor: Option<Content<Deku<Label>>>,
}

#[test]
fn a_deku_type_serves_as_an_item_and_as_sp_content() {
    let label = |text: &[u8]| Deku(Label { len: text.len() as u8, text: text.into() });
    let record = || Labelled { name: Some(label(b"AB")), vendor: Some(label(b"C").into()) };
    assert_codec("C0 56024142 04 560143", record());
    assert_codec("40 03 5705", Labelled { name: None, vendor: Some(Content::Raw(hex("5705").into())) });
    assert_eq!(Labelled::decode(&hex("80 5700")).unwrap_err().kind(), DecodeErrorKind::Content);
    assert_eq!(
        Labelled::decode(&hex("80 560241")).unwrap_err().to_string(),
        "I200/010 at byte 1: needs 4 octets, found 3"
    );

    let line = json!({"cat": 200, "edition": "1.0", "items": {"010": "56024142", "SP": "560143"}});
    assert_eq!(serde_json::to_value(record()).unwrap(), line);
    assert_eq!(serde_json::from_value::<Labelled>(line).unwrap(), record());
    assert!(serde_json::from_value::<Labelled>(json!({"cat": 200, "items": {"010": "5602"}})).is_err());
}

#[test]
fn blocks_are_split_off_buffers_without_copying() {
    let mut buffer = BytesMut::from(&[20, 0, 18][..]);
    report().encode(&mut buffer).unwrap();
    buffer.extend_from_slice(&[20, 0]);
    let (mut frozen, start) = (buffer.clone().freeze(), buffer.as_ptr());

    let block = Block::split(&mut buffer).unwrap().unwrap();
    assert_eq!((block.as_ptr(), block.len(), Block::split(&mut buffer)), (start, 18, Ok(None)));
    assert_eq!(Block::parse(&block).unwrap().0.records().collect::<Vec<_>>(), [Ok(report())]);
    buffer.extend_from_slice(&[2]);
    assert_eq!(Block::split(&mut buffer).unwrap_err().kind(), DecodeErrorKind::BlockLength { len: 2 });

    let start = frozen.as_ptr();
    assert_eq!(Block::split(&mut frozen).unwrap().unwrap().as_ptr(), start);
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 3)]
struct Cabinet {
    #[asterix(bits = 16, signed, lsb = 1 / 4)]
    temperature: Celsius,
    #[asterix(spare_after = 7)]
    door_open: bool,
}

#[test]
fn a_vendors_type_goes_into_a_shipped_record() {
    let cabinet = Cabinet { temperature: Celsius(21.5), door_open: true };
    let sent = cat020::Record {
        expansion: Some(Content::foreign(&cabinet).unwrap()),
        special_purpose: Some(cabinet.to_vec().unwrap().into()),
        ..cat020::Record::default()
    };
    assert_eq!(sent.to_vec().unwrap(), hex("01010106 04005680 04005680"));
    let received = cat020::Record::decode_exact(&sent.to_vec().unwrap()).unwrap();
    assert_eq!(Cabinet::decode_exact(&received.special_purpose.unwrap()).unwrap(), cabinet);
    assert_eq!(received.expansion.unwrap().decode_as::<Cabinet>().unwrap(), cabinet);
}

#[test]
fn serde_gives_a_users_type_the_json_form() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    struct Log {
        cabinet: Cabinet,
        address: Address,
        height: Feet,
        state: State,
    }

    let log = Log {
        cabinet: Cabinet { temperature: Celsius(-0.25), door_open: false },
        address: Address::new(10).unwrap(),
        height: Feet(1.5),
        state: State::Reserved(9),
    };
    let text = r#"{"cabinet":{"TEMPERATURE":-0.25,"DOOR_OPEN":0},"address":"00000A","height":1.5,"state":9}"#;
    assert_eq!(serde_json::to_string(&log).unwrap(), text);
    assert_eq!(serde_json::from_str::<Log>(text).unwrap(), log);
}

#[test]
fn serde_reads_the_programs_lines_in_editions_that_the_record_reads() {
    let read = |line| serde_json::from_value::<cat020::Record>(line).map_err(|error| error.to_string());
    let items = json!({"010":{"SAC":1,"SIC":2},"020":{"SSR":1,"MS":0,"HF":0,"VDL4":0,"UAT":0,"DME":0,"OT":0},"140":32768.0,"041":{"LAT":45.0,"LON":-22.5}});
    assert_eq!(read(json!({"cat": 20, "edition": "1.7", "block": 4, "items": items, "time": 1.0})), Ok(report()));
    assert_eq!(read(json!({"cat": 21, "items": {}})), Err("cat: expected 20".into()));
    assert_eq!(read(json!({"cat": 20, "edition": "1.11", "items": {}})), Err("edition: expected \"1.9\"".into()));
}

//! Items past the end of the UAP, in a category with one record a block.

use asterix_categories::cat025::v1_5::Record;
use asterix_categories::{AnyRecord, Decoder, catalog};
use asterix_core::json::{self, LineReader};
use asterix_core::prelude::*;
use asterix_core::{
    BlockWriter, Blocks, Catalog, DecodeErrorKind, Detector, Edition, EncodeErrorKind, RawRecord, Value, WithNewer,
};
use asterix_tests::hex;
use proptest::prelude::*;

use crate::properties::for_all;

/// A service status report that also sets FRN 14.
const BLOCK: &str = "19000F D702 0102 02 07 400000 0A CAFE";
const LINE: &str = concat!(
    r#"{"cat":25,"edition":"1.6","items":{"010":{"SAC":1,"SIC":2},"000":{"RTYP":1,"RG":0},"015":7,"070":32768.0,"#,
    r#""100":{"NOGO":0,"OPS":0,"SSTAT":5}},"newer":{"frns":[14],"octets":"CAFE"}}"#
);
const WARNING: &str = "warning: CAT025: items of a newer edition, which this one does not define (found FRN 14)";

fn first_raw(datagram: &[u8]) -> RawRecord<'_> {
    catalog().raw_records(datagram).next().unwrap().unwrap()
}

fn line_of(record: &RawRecord<'_>) -> String {
    let mut line = format!(r#"{{"cat":25,"edition":"{}","#, record.edition().name()).into_bytes();
    json::write_items(record, &mut line);
    String::from_utf8(line).unwrap() + "}"
}

fn read(line: &str) -> Result<Vec<u8>, String> {
    LineReader::new().read(line, &catalog()).map(|line| line.octets.to_vec()).map_err(|error| error.to_string())
}

#[test]
fn a_raw_record_keeps_them_beside_its_known_items() {
    let block = hex(BLOCK);
    let record = first_raw(&block);
    let newer = record.newer().unwrap();
    assert_eq!((newer.frns(), newer.octets(), record.octets()), (&[14][..], &[0xCA, 0xFE][..], &block[3..]));
    assert!(matches!(record.view().get("100/SSTAT").unwrap().value(), Value::Integer(5)));
    assert_eq!(record.locate("100"), Some(12..13));
    assert_eq!(record.validate().last().unwrap().to_string(), WARNING);
    assert_eq!(first_raw(&hex("190006 80 0102")).newer(), None);
}

#[test]
fn json_shows_them_and_writes_them_back() {
    let block = hex(BLOCK);
    assert_eq!(line_of(&first_raw(&block)), LINE);
    assert_eq!(serde_json::to_string(&first_raw(&block)).unwrap(), LINE);
    assert_eq!(read(LINE).unwrap(), block[3..]);

    let line = r#"{"cat":25,"block":3,"items":{},"newer":{"octets":"0102","frns":[15,70]}}"#;
    assert_eq!(read(line), Ok(hex("01 01 81 01 01 01 01 01 01 02  0102")));
    assert_eq!(LineReader::new().read(line, &catalog()).unwrap().block, None);
}

#[test]
fn a_typed_reader_keeps_them_or_says_that_it_cannot() {
    let datagram = hex(&format!("{BLOCK} 190006 80 0304"));
    let error = Blocks::new(&datagram).records::<Record>().next().unwrap().unwrap_err();
    assert_eq!((error.kind(), error.undecoded()), (DecodeErrorKind::UnknownFrn { frn: 14 }, &datagram[3..15]));

    let mut records: Vec<_> = Blocks::new(&datagram).records::<Record>().with_newer().map(Result::unwrap).collect();
    assert_eq!((records[0].record.service, records[1].record.source.unwrap().sic), (Some(7), 4));
    assert_eq!((records[0].newer.as_ref().unwrap().to_string(), &records[1].newer), ("FRN 14: CAFE".into(), &None));
    assert_eq!(records[0].validate().last().unwrap().to_string(), WARNING);
    assert_eq!(WithNewer::decode_exact(&datagram[3..15]).as_ref(), Ok(&records[0]));

    records[0].record = Record { reference_height: Some(Metres(1.0)), ..Record::default() };
    assert_eq!(records[0].to_vec(), Ok(hex("0106 0004 CAFE")));
}

#[test]
fn serde_keeps_them_or_says_that_it_cannot() {
    use asterix_categories::cat025::v1_6::Record;
    let whole: WithNewer<Record> = serde_json::from_str(LINE).unwrap();
    assert_eq!(
        (whole.to_vec().unwrap(), serde_json::to_string(&whole).unwrap()),
        (hex(BLOCK)[3..].to_vec(), LINE.into())
    );
    assert!(serde_json::from_str::<Record>(LINE).unwrap_err().to_string().contains("read the line as a `WithNewer`"));
    assert!(serde_json::from_str::<WithNewer<Record>>(&LINE.replace("[14]", "[13]")).is_err());
}

#[test]
fn the_decoder_keeps_them() {
    let block = hex(BLOCK);
    let record = Decoder::new().records(&block).next().unwrap().unwrap();
    assert_eq!((record.to_vec().unwrap(), serde_json::to_string(&record).unwrap()), (block[3..].to_vec(), LINE.into()));
    assert_eq!(record.validate().last().unwrap().to_string(), WARNING);
    assert!(matches!(record.view(&mut Vec::new()).unwrap().get("015").unwrap().value(), Value::Integer(7)));
    assert!(format!("{record:?}").contains("frns: [14]"));

    let (known, newer) = record.clone().split_newer();
    assert_ne!(known, record);
    let AnyRecord::Cat025V1_6(known) = known else { panic!("{known:?}") };
    assert_eq!(WithNewer { record: *known, newer }.to_vec().unwrap(), block[3..]);
    assert!(first_raw(&block).decode().unwrap().downcast::<asterix_categories::cat025::v1_6::Record>().is_err());
}

#[test]
fn such_a_record_never_shares_its_block() {
    let block = hex(BLOCK);
    let (raw, typed) = (first_raw(&block), WithNewer::<Record>::decode_exact(&block[3..]).unwrap());
    let pushes: [&dyn Fn(&mut BlockWriter) -> _; 3] =
        [&|writer| raw.push_to(writer), &|writer| raw.decode().unwrap().push_to(writer), &|writer| {
            typed.push_to(writer)
        }];
    for push in pushes {
        let mut writer = BlockWriter::new().with_shared_blocks();
        writer.push(&Record::default()).unwrap();
        push(&mut writer).unwrap();
        writer.push(&Record::default()).unwrap();
        assert_eq!(writer.octets(), hex(&format!("190004 00 {BLOCK} 190004 00")));
    }
}

#[test]
fn what_may_be_damage_is_still_an_error() {
    let cases = [
        ("190007 8102 0102", "no octet is left for the item"),
        ("190008 8103 80 0102", "nor for two"),
        ("190006 8102 01", "a known item is cut"),
        ("190009 80 0102 0102 CA", "the sender puts several records in a block"),
        ("140009 0101010180 CA", "the category may have several records in a block"),
    ];
    for (block, why) in cases {
        let octets = hex(block);
        let block = Blocks::new(&octets).next().unwrap().unwrap();
        let edition = catalog().get(block.category()).unwrap();
        assert!(block.raw_records(edition).last().unwrap().is_err() && !edition.frames(block), "{why}");
        assert!(block.records::<Record>().with_newer().last().unwrap().is_err(), "{why}");
    }
}

#[test]
fn an_expansion_field_with_an_unknown_subfield_stays_hex() {
    let mut text = Vec::new();
    json::write_items(&first_raw(&hex("14000B 01010104 04 01 4F20")), &mut text);
    assert_eq!(String::from_utf8(text).unwrap(), r#""items":{"RE":"014F20"}"#);
}

#[test]
fn bad_newer_keys_are_refused() {
    let cases = [
        (r#"{"frns":[13],"octets":"CA"}"#, "newer: CAT025: FRN 13 is not newer; the UAP goes up to FRN 13"),
        (r#"{"frns":[0],"octets":"CA"}"#, "newer: CAT025: FRN 0 is not newer"),
        (r#"{"frns":[4000000000],"octets":"CA"}"#, "newer: CAT025: FRN 4000000000 needs a longer FSPEC"),
        (r#"{"frns":[],"octets":"CA"}"#, "newer: needs one FRN or more, in rising order"),
        (r#"{"frns":[14,14],"octets":"CAFE"}"#, "newer: needs one FRN or more, in rising order"),
        (r#"{"frns":[14,15],"octets":"CA"}"#, "newer: has fewer octets than FRNs"),
        (r#"{"frns":[-1],"octets":"CA"}"#, "newer/frns: expected an FRN, found -1"),
        (r#"{"frns":14,"octets":"CA"}"#, "newer/frns: expected an array, found 14"),
        (r#"{"frns":[14],"octets":"C"}"#, "newer/octets: expected hex digits in pairs"),
        (r#"{"frns":[14],"octets":"CA","x":1}"#, "newer: expected an object with just the keys"),
        ("7", "newer: expected an object with just the keys"),
    ];
    for (newer, expected) in cases {
        let message = read(&format!(r#"{{"cat":25,"items":{{}},"newer":{newer}}}"#)).unwrap_err();
        assert!(message.starts_with(expected), "{newer}: {message}");
    }
    let newer = r#""newer":{"frns":[40],"octets":"CA"}"#;
    assert!(
        read(&format!(r#"{{"cat":20,"items":{{}},{newer}}}"#))
            .unwrap_err()
            .contains("only a category with one record a block")
    );
    assert_eq!(read(&format!(r#"{{"cat":25,"raw":"00",{newer}}}"#)).unwrap_err(), "newer: needs `items`");
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0", one_per_block)]
struct Short {
    #[asterix(frn = 2, item = "010")]
    count: Option<u8>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.1", one_per_block)]
struct Long {
    #[asterix(frn = 2, item = "010")]
    count: Option<u8>,
    #[asterix(frn = 3, item = "020", range = 0..=9)]
    digit: Option<u8>,
}

#[test]
fn a_gap_in_the_uap_is_not_its_end() {
    assert_eq!(
        WithNewer::<Short>::decode_exact(&hex("A0 01 02")).unwrap_err().kind(),
        DecodeErrorKind::UnknownFrn { frn: 1 }
    );
}

#[test]
fn an_edition_that_defines_their_frn_refuses_them() {
    let WithNewer { newer, .. } = WithNewer::<Short>::decode_exact(&hex("60 01 02")).unwrap();
    let moved = WithNewer { record: Long { count: None, digit: None }, newer };
    assert_eq!(moved.to_vec().unwrap_err().kind(), EncodeErrorKind::NewerItems);
}

#[test]
fn detection_prefers_the_edition_that_knows_every_item() {
    let best = |block: &str| {
        let mut detector = Detector::new(&Catalog::from_iter([Edition::of::<Short>(), Edition::of::<Long>()]), 200);
        detector.observe(Blocks::new(&hex(block)).next().unwrap().unwrap());
        detector.best().unwrap().name()
    };
    // The digit is out of range, which only the edition that knows it can tell.
    assert_eq!(best("C80006 60 01 FF"), "1.1");
    assert_eq!(best("C80007 60 01 FFFF"), "1.0");
}

#[test]
fn any_newer_items_survive_every_path() {
    let strategy = (proptest::collection::btree_set(14..200u32, 1..6), proptest::collection::vec(any::<u8>(), 5..40));
    for_all(300, strategy, |(frns, octets)| {
        let digits: String = octets.iter().map(|octet| format!("{octet:02X}")).collect();
        let list = serde_json::to_string(&frns).unwrap();
        let line = LINE.replace("[14]", &list).replace("CAFE", &digits);
        let mut writer = BlockWriter::new();
        writer.push_octets(25, &read(&line).unwrap()).unwrap();
        let record = first_raw(writer.octets());
        assert_eq!(line_of(&record), line);
        assert_eq!(record.decode().unwrap().to_vec().unwrap(), record.octets());
    });
}

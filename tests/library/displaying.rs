//! Records as text for people, and lines of any edition through serde.

use asterix_categories::{AnyRecord, Decoder, cat020, cat025, catalog};
use asterix_core::json::LineReader;
use asterix_core::prelude::*;
use asterix_core::{Block, Edition, WithNewer};
use asterix_tests::hex;
use serde::de::DeserializeSeed;

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Own {
    #[asterix(frn = 1, item = "001", rep)]
    states: Option<Vec<State>>,
    #[asterix(frn = 2, item = "002")]
    label: Option<Ascii<3>>,
    #[asterix(frn = 3, item = "003", bits = 8, lsb = 1 / 4)]
    height: Option<Metres>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(octets = 1)]
#[repr(u8)]
enum State {
    Running = 1,
    #[asterix(other)]
    Other(u8),
}

/// A record's own `Display` does not clash with anything that the derive makes.
impl std::fmt::Display for Own {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.display().fmt(f)
    }
}

#[test]
fn a_record_shows_units_and_names_and_escapes_its_text() {
    let record = Own::decode_exact(&hex("E0 02 01 07 41 1B 42 06")).unwrap();
    assert_eq!(record.to_string(), r#"CAT200 1.0 {001: [1 (Running), 7], 002: "A\u{1b}B", 003: 1.5 m}"#);
    let record = Own { label: None, ..record };
    assert_eq!(
        format!("{record:#}"),
        "CAT200 1.0 {\n    001: [\n        1 (Running),\n        7,\n    ],\n    003: 1.5 m,\n}"
    );
    assert_eq!(
        Own { height: Some(Metres(64.0)), ..record }.to_string(),
        "CAT200 1.0 that cannot be encoded: I200/003: 64 does not fit; the field holds 0 to 63.75 m"
    );
}

#[test]
fn every_form_of_a_record_shows_alike() {
    let (datagram, text) = (
        hex("14 000E 90 0102 00800000 FFC00000"),
        "CAT020 1.11 {010: {SAC: 1, SIC: 2}, 041: {LAT: 45.0°, LON: -22.5°}}",
    );
    let raw = catalog().raw_records(&datagram).next().unwrap().unwrap();
    let typed = cat020::v1_11::Record::decode_exact(raw.octets()).unwrap();
    let any = Decoder::new().records(&datagram).next().unwrap().unwrap();
    assert_eq!([raw.to_string(), raw.decode().unwrap().to_string(), typed.to_string(), any.to_string()], [text; 4]);

    let (datagram, text) =
        (hex("19 0009 8102 0102 CAFE"), "CAT025 1.6 {010: {SAC: 1, SIC: 2}} and newer items, FRN 14: CAFE");
    let whole = WithNewer::<cat025::v1_6::Record>::decode_exact(Block::parse(&datagram).unwrap().0.body()).unwrap();
    assert_eq!([whole.to_string(), Decoder::new().records(&datagram).next().unwrap().unwrap().to_string()], [text; 2]);
}

#[test]
fn any_record_is_read_from_a_line_in_its_own_edition() {
    let read = |line: &str| serde_json::from_str::<AnyRecord>(line).map_err(|error| error.to_string());
    let source = r#""items":{"010":{"SAC":1,"SIC":2}}"#;
    let Ok(AnyRecord::Cat020V1_9(record)) = read(&format!(r#"{{{source},"edition":"1.8","cat":20,"time":1.5}}"#))
    else {
        panic!("not edition 1.9")
    };
    assert_eq!(record.to_vec().unwrap(), hex("80 0102"));
    assert!(matches!(read(&format!(r#"{{"cat":20,{source}}}"#)), Ok(AnyRecord::Cat020V1_11(_))));

    let newer = read(&format!(r#"{{"cat":25,{source},"newer":{{"frns":[14],"octets":"CAFE"}}}}"#)).unwrap();
    assert!(matches!(newer, AnyRecord::WithNewer(_)));
    assert_eq!(newer.to_vec().unwrap(), hex("8102 0102 CAFE"));

    let refusals = [
        (r#"{"cat":200,"items":{}}"#, "cat: CAT200 is not a known category"),
        (r#"{"cat":20,"edition":"1.9-acme","items":{}}"#, r#"edition: CAT020 has no edition "1.9-acme""#),
        (r#"{"cat":20,"raw":"00"}"#, "items: is missing"),
        (r#"{"cat":20,"items":{"010":{"SAC":256,"SIC":2}}}"#, "I020/010/SAC: 256 does not fit"),
    ];
    for (line, start) in refusals {
        assert!(read(line).unwrap_err().starts_with(start), "{line}: {:?}", read(line));
    }
}

#[test]
fn every_edition_of_the_samples_comes_back_as_any_record() {
    let (mut reader, catalog) = (LineReader::new(), catalog());
    let octets = include_bytes!("../../samples/every-edition.jsonl");
    for line in str::from_utf8(octets).unwrap().lines().filter(|line| line.contains("\"items\"")) {
        let (record, parsed): (AnyRecord, serde_json::Value) =
            (serde_json::from_str(line).unwrap(), line.parse().unwrap());
        assert_eq!(record.to_vec().unwrap(), reader.read(line, &catalog).unwrap().octets, "{line}");
        assert!(parsed["edition"] == record.edition().name() && !matches!(record, AnyRecord::Custom(_)), "{line}");
    }
}

#[test]
fn a_catalog_reads_the_lines_of_its_own_editions() {
    let mut catalog = catalog();
    catalog.register(Edition::of::<Own>());
    let record = (&catalog).deserialize(serde_json::json!({"cat": 200, "items": {"003": 1.5}})).unwrap();
    assert_eq!(record.downcast_ref(), Some(&Own { states: None, label: None, height: Some(Metres(1.5)) }));
}

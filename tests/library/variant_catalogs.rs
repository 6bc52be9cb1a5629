//! A variant among the shipped editions: chosen by name or by detection, and carried through to the outputs.

use std::io::Cursor;

use asterix_categories::{AnyRecord, Decoder, cat020, catalog};
use asterix_core::json::LineReader;
use asterix_core::prelude::*;
use asterix_core::{Catalog, Edition};
use asterix_io::table::{Columns, Format, Tables};
use asterix_io::targets::Locator;
use asterix_io::{Event, Input, Options, Reader};
use asterix_tests::hex;

use crate::variants::{Acme, Cabinet, acme};

/// From 1/3: items 010, 020, 140, 041, 202, SP and 900.
const VENDOR: &str = "14001D F1 41 01 03 80  0103 80 400000 00800000FFC00000 0C8000 0307F5 5A";
/// From 1/4: items 010, 020, 140, 041 and the standard's 202.
const STANDARD: &str = "140017 F1 40  0104 80 400000 00800000FFC00000 0190FF9C";

const VARIANT: Edition = Edition::of::<Acme>();

fn with(variant: Edition) -> Catalog {
    catalog().register(variant).clone()
}

fn mixed_feed() -> Reader<'static> {
    let octets = [hex(STANDARD), hex(VENDOR)].concat().repeat(3);
    Reader::new(Input::new("mixed", Cursor::new(octets)), with(VARIANT), Options::default())
}

#[test]
fn it_is_never_the_newest_and_is_found_only_by_its_own_name() {
    #[derive(Asterix, Clone, Debug, PartialEq)]
    #[asterix(edition = "2.0-next")]
    struct Next {
        #[asterix(base)]
        standard: cat020::v1_11::Record,
    }
    let mut catalog = with(VARIANT);
    catalog.register(Edition::of::<Next>());
    let names: Vec<_> = catalog.editions_of(20).iter().map(|edition| edition.name()).collect();
    assert_eq!(names, ["1.9", "1.9-acme", "1.10", "1.11", "2.0-next"]);
    assert_eq!((catalog.get(20).unwrap().name(), catalog.is_ambiguous(20)), ("1.11", true));
    assert_eq!(catalog.find(20, "1.8").unwrap().name(), "1.9");
    assert_eq!(catalog.choose(20, "1.9-acme").unwrap().get(20), Some(VARIANT));
}

#[test]
fn each_source_of_a_mixed_feed_gets_its_own_edition_and_table() {
    let (mut reader, mut tables) = (mixed_feed(), Tables::new(Format::Csv, Columns::all(), |_| Ok(Vec::new())));
    while let Some(event) = reader.next_event().unwrap() {
        if let Event::Record(record) = event {
            tables.write(&record).unwrap();
        }
    }
    let tables = tables.finish().unwrap();
    let names: Vec<_> = tables.iter().map(|(name, edition, _)| (name.as_str(), edition.name())).collect();
    assert_eq!(names, [("cat020.csv", "1.11"), ("cat020-1.9-acme.csv", "1.9-acme")]);
    let lines: Vec<_> = str::from_utf8(&tables[1].2).unwrap().lines().collect();
    assert!(lines[0].contains("SP/RECEIVERS,SP/TEMPERATURE"), "{}", lines[0]);
    assert!(lines.len() == 4 && lines[3].contains(",7,-5.5,"), "{lines:?}");
}

#[test]
fn the_inherited_declarations_read_a_changed_item() {
    let targets: Vec<_> = mixed_feed().targets(Locator::new()).map(Result::unwrap).collect();
    let speed = Knots::from(MetresPerSecond(100.0));
    assert_eq!(targets.len(), 6);
    assert!((targets[1].speed_kt.unwrap() - speed.0).abs() < 0.1, "{:?}", targets[1]);
}

#[test]
fn it_wins_a_tie_unless_its_typed_content_does_not_fit() {
    #[derive(Asterix, Clone, Debug, PartialEq)]
    #[asterix(edition = "1.11-typed")]
    struct Typed {
        #[asterix(base)]
        standard: cat020::v1_11::Record,
        #[asterix(frn = 28, item = "SP", explicit)]
        vendor: Option<Content<Cabinet>>,
    }
    let is_read_as_variant = |block: &str| {
        let records: Vec<_> = Decoder::from(with(Edition::of::<Typed>())).records(&hex(block)).collect();
        matches!(records[..], [Ok(AnyRecord::Custom(_))])
    };
    assert!(is_read_as_variant("140010 E1 01 01 02  0103 80 400000 0307F5"));
    assert!(!is_read_as_variant("14000F E1 01 01 02  0103 80 400000 0207"));
}

#[test]
fn its_lines_are_encoded_as_the_variant_or_refused_by_name() {
    let line = serde_json::to_string(&acme()).unwrap();
    assert_eq!(LineReader::new().read(&line, &with(VARIANT)).unwrap().octets, acme().to_vec().unwrap());

    // The base could encode these items.
    let line = r#"{"cat":20,"edition":"1.9-acme","items":{"010":{"SAC":1,"SIC":3}}}"#;
    let error = LineReader::new().read(line, &catalog()).unwrap_err().to_string();
    assert!(error.contains(r#"CAT020 has no edition "1.9-acme""#), "{error}");
}

#[test]
fn the_manual_shows_the_example_as_it_is() {
    let example = include_str!("../../asterix-cli/examples/vendor_variant.rs");
    assert!(include_str!("../../docs/variant.md").contains(example));
}

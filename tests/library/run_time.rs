//! Choosing, detecting and registering editions.

use asterix_categories::{AnyRecord, Decoder, catalog};
use asterix_core::layout::Layout;
use asterix_core::prelude::*;
use asterix_core::{BlockWriter, DecodeErrorKind, Edition, Value};
use asterix_tests::hex;

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Weather {
    #[asterix(frn = 1, item = "220", required, bits = 8, signed, lsb = 1 / 2)]
    temperature: Option<Celsius>,
}

#[test]
fn the_newest_edition_is_used_until_one_is_chosen() {
    let (mut decoder, datagram) = (Decoder::new(), hex("140006 800102"));
    assert!(matches!(decoder.records(&datagram).next(), Some(Ok(AnyRecord::Cat020V1_11(_)))));
    decoder.catalog_mut().choose(20, "1.9").unwrap();
    let Some(Ok(AnyRecord::Cat020V1_9(record))) = decoder.records(&datagram).next() else { panic!("not edition 1.9") };
    assert_eq!(record.source.unwrap().sic, 2);
}

#[test]
fn an_edition_that_a_shipped_one_reads_is_accepted_by_name() {
    let table = "1 1.2 1.4, 1 1.3 1.4, 2 1.0 1.2, 2 1.1 1.2, 20 1.5 1.9, 20 1.8 1.9, 20 1.10 1.10, 21 0.24 0.26, 21 0.25 0.26, 21 2.2 2.7, \
        21 2.6 2.7, 23 1.2 1.3, 25 1.5 1.5, 34 1.27 1.29, 34 1.28 1.29, 48 1.27 1.32, 48 1.31 1.32, 62 1.16 1.21, 62 1.20 1.21, 63 1.6 1.7, \
        65 1.4 1.6, 65 1.5 1.6, 247 1.2 1.3, 1 1.1 1.4, 4 1.4 1.13, 4 1.12 1.13, 8 1.2 1.3, 10 0.31 1.1, 11 1.2 1.3, 15 1.0 1.2, \
        15 1.1 1.2, 18 1.7 1.8, 32 1.1 1.2, 34 1.26 1.29, 48 1.15 1.32, 48 1.23 1.32, 62 1.12 1.21, 63 1.0 1.7, 65 1.3 1.6";
    for row in table.split(", ").map(|row| row.split(' ').collect::<Vec<_>>()) {
        assert_eq!(catalog().find(row[0].parse().unwrap(), row[1]).unwrap().name(), row[2]);
    }
    assert_eq!(
        catalog().find(23, "1.1").unwrap_err().to_string(),
        "CAT023 has no edition \"1.1\"; the known ones are 1.3 (which also reads 1.2)"
    );
    assert!(
        catalog()
            .choose(99, "1.0")
            .unwrap_err()
            .to_string()
            .starts_with("CAT099 is not a known category; the known ones are 1, 2, 4, 7,")
    );
}

#[test]
fn only_cat021_needs_detection() {
    let mut catalog = catalog();
    assert_eq!((0..=255).filter(|&category| catalog.is_ambiguous(category)).collect::<Vec<_>>(), [21]);
    assert!(!catalog.choose(21, "2.7").unwrap().is_ambiguous(21));
}

#[test]
fn a_users_category_stands_beside_the_shipped_ones() {
    let (mut decoder, datagram) = (Decoder::new(), hex("C80005 80FB  190006 800102"));
    let error = decoder.records(&datagram).next().unwrap().unwrap_err();
    assert_eq!((error.kind(), error.undecoded()), (DecodeErrorKind::UnknownCategory, &[0x80, 0xFB][..]));

    decoder.catalog_mut().register(Edition::of::<Weather>());
    let records: Vec<_> = decoder.records(&datagram).map(Result::unwrap).collect();
    let [AnyRecord::Custom(weather), AnyRecord::Cat025V1_6(_)] = &records[..] else { panic!("{records:?}") };
    assert_eq!(weather.downcast_ref(), Some(&Weather { temperature: Some(Celsius(-2.5)) }));
    assert_eq!(
        records.iter().map(|record| (record.edition().to_string(), record.validate().len())).collect::<Vec<_>>(),
        [("CAT200 1.0".into(), 0), ("CAT025 1.6".into(), 2)]
    );

    let mut writer = BlockWriter::new();
    records.clone().iter().for_each(|record| record.push_to(&mut writer).unwrap());
    assert_eq!(writer.octets(), datagram);
}

#[test]
fn fields_are_read_by_name_without_decoding() {
    let datagram = hex("140013 810102 0102 01 0102030405060740  0000");
    let catalog = catalog();
    let records: Vec<_> = catalog.raw_records(&datagram).map(Result::unwrap).collect();
    assert_eq!(
        records.iter().map(|record| (record.offset(), record.octets().len())).collect::<Vec<_>>(),
        [(3, 14), (17, 1), (18, 1)]
    );
    let view = records[0].view();
    assert!(matches!(view.get("250/0/BDS1").unwrap().value(), Value::Integer(4)));
    assert_eq!((view.get("010").unwrap().offset(), view.get("010").unwrap().octets()), (3, &[1, 2][..]));
    assert_eq!((records[0].locate("010/SIC"), records[1].locate("010")), (Some(7..8), None));
    assert!(["041", "010/SAC/X", "250/1", ""].iter().all(|path| view.get(path).is_none()));
}

#[test]
fn every_shipped_field_and_code_has_a_doc_line() {
    fn check(path: &str, layout: &Layout) {
        let fields = match layout {
            Layout::Element(element) => {
                return assert!(element.codes.iter().all(|code| !code.doc.is_empty()), "{path}");
            }
            Layout::List(list) => return check(path, list.element),
            Layout::Explicit(inner) | Layout::Octets(Some(inner)) => return check(path, inner),
            Layout::Tagged(tagged) => tagged.cases,
            Layout::Profiles(profiles) => profiles.cases,
            other => other.fields(),
        };
        for field in fields {
            assert!(!field.doc.is_empty() && !field.doc.contains(['`', '[']), "{path}/{}: {:?}", field.name, field.doc);
            check(&format!("{path}/{}", field.name), field.layout);
        }
    }
    catalog().editions().iter().for_each(|edition| check(&edition.to_string(), edition.layout()));
}

#[test]
fn the_decoder_finds_each_sources_edition_of_cat021() {
    // I021/271 with a length code of 3, whose last bit 2.7 takes for FX; then the short I021/130 of 0.23.
    let (v2_1, v0_23) = ("15000D 8101010101 40 14DB 0103", "15000E D0 006B 0020 200000100000");
    let datagram = hex(&format!("{v2_1} {v0_23}"));
    let records: Vec<_> = Decoder::new().records(&datagram).map(Result::unwrap).collect();
    let [AnyRecord::Cat021V2_1(first), AnyRecord::Cat021V0_23(second)] = &records[..] else { panic!("{records:?}") };
    assert_eq!((first.source, second.source), ("20/219".parse().ok(), "0/107".parse().ok()));

    let mut decoder = Decoder::new();
    decoder.catalog_mut().choose(21, "2.7").unwrap();
    assert!(decoder.records(&hex(v2_1)).all(|record| record.is_err()));
    assert!(decoder.records(&hex(v0_23)).all(|record| matches!(record, Ok(AnyRecord::Cat021V2_7(_)))));
}

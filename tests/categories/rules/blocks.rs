//! What only the octets of a record, or its place in the block, can show.

use asterix_categories::{cat001, cat020, cat021, cat025, cat062};
use asterix_core::prelude::*;
use asterix_core::{Block, Detector, Edition};
use asterix_tests::hex;

use super::assemble;

fn block_of(category: u8, records: &[Vec<u8>]) -> Vec<u8> {
    let body = records.concat();
    [&[category][..], &(body.len() as u16 + 3).to_be_bytes(), &body].concat()
}

/// The findings of each record in a block of them.
fn judge(edition: Edition, records: &[Vec<u8>]) -> Vec<String> {
    let octets = block_of(edition.category(), records);
    let of_record = |record: asterix_core::RawRecord<'_>| {
        let findings = record.validate().into_iter().map(|finding| format!("{} {}", finding.severity, finding.path));
        findings.collect::<Vec<_>>().join(", ")
    };
    Block::parse(&octets).unwrap().0.raw_records(edition).map(Result::unwrap).map(of_record).collect()
}

fn judge_items(edition: Edition, items: &str) -> String {
    judge(edition, &[assemble(edition.layout(), items)]).remove(0)
}

#[test]
fn only_some_categories_want_a_block_for_each_record() {
    let report = hex("C540 0102 04 400000 01000100");
    let edition = Edition::of::<cat025::v1_5::Record>();
    assert_eq!(judge(edition, &vec![report; 3]), ["", "error CAT025", "error CAT025"]);
    let report = hex("F0 0102 80 400000 00800000FFC00000");
    assert_eq!(judge(Edition::of::<cat020::v1_9::Record>(), &vec![report; 2]), ["", ""]);
}

#[test]
fn the_first_plot_of_a_block_must_name_its_radar() {
    let (named, unnamed) = (hex("E0 0102 20 10004000"), hex("60 20 10004000"));
    let edition = Edition::of::<cat001::v1_4::Record>();
    assert_eq!(judge(edition, &[named.clone(), unnamed.clone()]), ["", "warning I001/010"]);
    assert_eq!(judge(edition, &[unnamed, named]), ["error I001/010", ""]);
}

#[test]
fn set_spare_bits_are_found_in_every_kind_of_item() {
    let cat020 = |item| {
        judge_items(
            Edition::of::<cat020::v1_9::Record>(),
            &format!("010=0102 020=80 140=400000 042=000000000000 {item}"),
        )
    };
    assert_eq!(cat020("161=0FFF 170=E780"), "");
    assert_eq!(cat020("161=1000"), "warning I020/161");
    assert_eq!(cat020("170=0102"), "warning I020/170");
    assert_eq!(cat020("170=0101FE"), "warning I020/170/unknown");

    // The last extent of I021/271 has no FX bit, and STA TAO has a spare bit inside an element of an extent.
    let cat021 =
        |item| judge_items(Edition::of::<cat021::v2_1::Record>(), &format!("010=0102 040=00 080=4CA806 090=10 {item}"));
    assert_eq!(cat021("271=3F0F 150=FFFF RE=08_04_0101010101FC"), "");
    assert_eq!(cat021("271=0110"), "warning I021/271");
    assert_eq!(cat021("RE=08_04_010101010102"), "warning I021/RE/STA/TAO");

    let cat062 = |item| {
        judge_items(Edition::of::<cat062::v1_21::Record>(), &format!("010=0102 070=400000 040=0007 080=00 {item}"))
    };
    assert_eq!(cat062("510=FFFFFF_FFFFFE"), "");
    assert_eq!(cat062("390=0108_02_00000000_00000040"), "warning I062/390/TOD[1]");
}

#[test]
fn spare_bits_are_told_from_selectors_and_status_bits() {
    #[derive(Asterix, Clone, Debug, PartialEq)]
    #[asterix(octets = 1, select = "KIND")]
    enum Reading {
        #[asterix(case = 0)]
        Short {
            #[asterix(spare = 3, bits = 4)]
            value: u8,
        },
        #[asterix(case = 1)]
        Long {
            #[asterix(status, bits = 6)]
            value: Option<u8>,
        },
    }

    #[derive(Asterix, Clone, Debug, PartialEq)]
    #[asterix(category = 200, edition = "1.0")]
    struct Record {
        #[asterix(frn = 1, item = "001")]
        reading: Option<Reading>,
    }

    let found = ["001=0F", "001=10", "001=FF"].map(|item| judge_items(Edition::of::<Record>(), item));
    assert_eq!(found, ["", "warning I200/001", ""]);
}

#[test]
fn a_habit_that_every_edition_reports_does_not_hide_the_edition() {
    // Each record has an empty I021/008, and an I021/271 that only edition 2.1 reads without spare bits.
    let record = assemble(cat021::v2_1::Record::LAYOUT, "010=0102 040=00 080=4CA806 090=10 008=00 271=0104");
    let octets = block_of(21, &vec![record; 20]);
    let mut detector = Detector::new(&asterix_categories::catalog(), 21);
    detector.observe(Block::parse(&octets).unwrap().0);
    assert_eq!(detector.best().unwrap().name(), "2.1");
}

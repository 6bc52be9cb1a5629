//! CAT240, edition 1.3.

use asterix_categories::cat240::v1_3::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

fn radial(res: Resolution, nbvb: u16, nbcells: u32) -> Record {
    Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::Video),
        sequence_number: Some(9),
        nano_header: Some(NanoHeader { startaz: Degrees(90.0), endaz: Degrees(135.0), startrg: 2, celldur: 1000.0 }),
        coding: Some(CellCoding { compressed: false, res }),
        counts: Some(VideoCounts { nbvb, nbcells }),
        small_block: Some(vec![0x9C, 0x01, 0xFF, 0x00].into()),
        ..Default::default()
    }
}

#[test]
fn a_radial() {
    let record = radial(Resolution::Bits8, 3, 3);
    assert!(findings(&record).is_empty());
    assert_eq!(record.video(), Some(&[0x9C, 0x01, 0xFF][..]));
    assert_codec("EB C0  0102 02 00000009 4000 6000 00000002 000003E8 0004  0003 000003  01 9C01FF00", record);
}

#[test]
fn a_summary_is_text() {
    let record =
        Record { message_type: Some(MessageType::Summary), summary: Some("PSR 1 ".into()), ..Default::default() };
    assert_codec("50 01 06 505352203120", record);
}

#[test]
fn the_larger_blocks_count_chunks_of_64_and_256_octets() {
    let medium = Record { medium_block: Some(vec![0xAB; 128].into()), ..Default::default() };
    assert_codec(&format!("01 20 02 {}", "AB".repeat(128)), medium);
    let large = Record { large_block: Some(vec![0xAB; 256].into()), ..Default::default() };
    assert_codec(&format!("01 10 01 {}", "AB".repeat(256)), large);
    assert!(Record { large_block: Some(vec![0; 255].into()), ..Default::default() }.to_vec().is_err());
}

#[test]
fn cells_are_unpacked_at_each_resolution() {
    let cells = |res, nbvb, nbcells| radial(res, nbvb, nbcells).cells().map(Vec::from_iter);
    assert_eq!(cells(Resolution::Bits1, 1, 5), Some(vec![1, 0, 0, 1, 1]));
    assert_eq!(cells(Resolution::Bits2, 1, 4), Some(vec![2, 1, 3, 0]));
    assert_eq!(cells(Resolution::Bits4, 2, 4), Some(vec![9, 12, 0, 1]));
    assert_eq!(cells(Resolution::Bits8, 3, 2), Some(vec![0x9C, 1]));
    assert_eq!(cells(Resolution::Bits16, 4, 2), Some(vec![0x9C01, 0xFF00]));
    assert_eq!(cells(Resolution::Bits32, 4, 1), Some(vec![0x9C01_FF00]));
}

#[test]
fn cells_are_not_guessed() {
    let mut compressed = radial(Resolution::Bits8, 4, 4);
    compressed.coding = Some(CellCoding { compressed: true, res: Resolution::Bits8 });
    let (too_many_octets, too_many_cells) = (radial(Resolution::Bits8, 5, 1), radial(Resolution::Bits8, 3, 4));
    for record in [compressed, too_many_octets, too_many_cells, radial(Resolution::Reserved(7), 4, 1)] {
        assert!(record.cells().is_none(), "{record:?}");
    }
}

#[test]
fn a_microsecond_is_150_metres() {
    let mut record = radial(Resolution::Bits8, 4, 4);
    let is_near = |record: &Record, metres: f64| (record.cell_range(1).unwrap().0 - metres).abs() < 1e-6;
    assert!(is_near(&record, 3.0 * 149.896_229));
    record.nano_header = None;
    assert_eq!(record.cell_range(1), None);
    record.femto_header = Some(FemtoHeader { celldur: 1e9, ..Default::default() });
    assert!(is_near(&record, 149.896_229));
}

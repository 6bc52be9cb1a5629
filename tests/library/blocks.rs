//! Reading and writing data blocks.

use std::io::{self, Read};

use asterix_categories::cat020::v1_9 as cat020;
use asterix_core::prelude::*;
use asterix_core::{Block, BlockReader, BlockWriter, Blocks, DecodeError, DecodeErrorKind, EncodeErrorKind};
use asterix_tests::hex;

use crate::cat020_examples::report;
use crate::cat025_examples::heartbeat;

/// Two CAT020 records and a cut one, a CAT025 block, and one more CAT020 record.
const DATAGRAM: &str = "14000B 800102 800103 8001  190006 800104  140006 800105";

fn outline(record: Result<cat020::Record, DecodeError>) -> String {
    match record {
        Ok(record) => record.source.unwrap().to_string(),
        Err(error) => format!("{} at {}, over {:02X?}", error.path(), error.offset(), error.undecoded()),
    }
}

#[test]
fn a_bad_record_costs_only_the_rest_of_its_block() {
    let datagram = hex(&format!("{DATAGRAM} 1400"));
    let expected = ["1/2", "1/3", "I020/010/SIC at 10, over [80, 01]", "1/5", "CAT020 at 23, over [14, 00]"];
    assert_eq!(Blocks::new(&datagram).records().map(outline).collect::<Vec<_>>(), expected);

    let (mut records, mut reused) = (Blocks::new(&datagram).records(), report());
    let seen: Vec<_> =
        std::iter::from_fn(|| records.next_into(&mut reused).map(|outcome| outline(outcome.map(|()| reused.clone()))))
            .collect();
    assert_eq!(seen, expected);
}

#[test]
fn a_block_is_not_read_as_another_category() {
    let octets = hex("190006 800104");
    let errors: Vec<_> =
        Block::parse(&octets).unwrap().0.records::<cat020::Record>().map(|record| record.unwrap_err().kind()).collect();
    assert_eq!(errors, [DecodeErrorKind::WrongCategory { expected: 20 }]);
}

#[test]
fn a_len_below_the_header_ends_the_datagram() {
    let kinds: Vec<_> = Blocks::new(&hex("140002 140003")).map(|block| block.unwrap_err().kind()).collect();
    assert_eq!(kinds, [DecodeErrorKind::BlockLength { len: 2 }]);
}

fn lengths(writer: &BlockWriter) -> Vec<(u8, usize)> {
    Blocks::new(writer.octets()).flatten().map(|block| (block.category(), block.octets().len())).collect()
}

#[test]
fn the_writer_starts_a_block_at_the_given_size_and_at_a_new_category() {
    // A report has 15 octets, and a heartbeat 39.
    let mut writer = BlockWriter::new().with_max_len(33);
    (0..3).for_each(|_| writer.push(&report()).unwrap());
    writer.push(&heartbeat()).unwrap();
    writer.push(&report()).unwrap();
    writer.end_block();
    writer.push(&report()).unwrap();
    assert_eq!(lengths(&writer), [(20, 33), (20, 18), (25, 42), (20, 18), (20, 18)]);
}

#[test]
fn cat025_gets_a_block_a_record_unless_told_otherwise() {
    for (mut writer, expected) in
        [(BlockWriter::new(), vec![(25, 42); 2]), (BlockWriter::new().with_shared_blocks(), vec![(25, 81)])]
    {
        (0..2).for_each(|_| writer.push(&heartbeat()).unwrap());
        assert_eq!(lengths(&writer), expected);
    }
}

#[test]
fn no_block_passes_65535_octets() {
    let mut writer = BlockWriter::new();
    (0..4369).for_each(|_| writer.push(&report()).unwrap());
    assert_eq!(writer.push_octets(20, &[0; 65_533]).unwrap_err().kind(), EncodeErrorKind::BlockTooLong);
    assert!(writer.push(&cat020::Record { measured_height: Some(Feet(1e9)), ..report() }).is_err());
    writer.push_octets(20, &[0; 65_532]).unwrap();
    assert_eq!(lengths(&writer), [(20, 65_523), (20, 18), (20, 65_535)]);
}

/// Gives one octet at a time, and fails before each.
struct Stutter<'a>(&'a [u8], bool);

impl Read for Stutter<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::WouldBlock.into()) } else { self.0.read(&mut buffer[..1]) }
    }
}

#[test]
fn a_stream_may_come_in_pieces_and_end_inside_a_block() {
    let octets = hex(&format!("{DATAGRAM} 140009 80"));
    let (mut reader, mut seen) = (BlockReader::new(Stutter(&octets, false)), Vec::new());
    loop {
        match reader.next_block() {
            Ok(Some(block)) => seen.push(format!("{} at {}", block.category(), block.offset())),
            Ok(None) => break,
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
            Err(error) => seen.push(error.to_string()),
        }
    }
    assert_eq!(seen, ["20 at 0", "25 at 11", "20 at 17", "CAT020 at byte 23: needs 9 octets, found 4"]);
}

#[test]
fn a_long_stream_is_read_whole() {
    let octets = hex(DATAGRAM).repeat(20_000);
    let (mut reader, mut count, mut end) = (BlockReader::new(&octets[..]), 0, 0);
    while let Some(block) = reader.next_block().unwrap() {
        assert_eq!(block.octets(), &octets[end..end + block.octets().len()]);
        (count, end) = (count + 1, end + block.octets().len());
    }
    assert_eq!((count, end), (60_000, octets.len()));
}

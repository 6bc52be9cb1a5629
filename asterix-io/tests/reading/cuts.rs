//! Recordings that are cut, joined, or have lost octets.

use std::ops::Range;

use asterix_core::Blocks;

use crate::support::*;
use crate::wrappers::{KINDS, Wrapped, wrap};

/// The time of the first of `blocks()`, in ms since midnight.
const START: u32 = 32_768_000;

/// Thirty different blocks: reports of multilateration, and after every third a radar's sector crossing.
fn blocks() -> Vec<Vec<u8>> {
    let sector = |index: u32| [&b"\x22\x00\x0B\xF0\x14\x81\x02\x40\x00"[..], &[index as u8, 8 * index as u8]].concat();
    (0..30).map(|index| if index % 4 == 3 { sector(index) } else { target(index) }).collect()
}

fn every_kind() -> impl Iterator<Item = (&'static str, Wrapped)> {
    let sizes = |kind: &str| if kind == "raw" || kind.starts_with("gps") { &[1][..] } else { &[1, 5] };
    KINDS
        .into_iter()
        .flat_map(move |kind| sizes(kind).iter().map(move |&size| (kind, wrap(kind, &blocks(), size, START))))
}

/// Reads `file` without the octets of `gone`, and asserts that each block that is still whole comes out, in order.
#[track_caller]
fn read_without(kind: &str, file: &Wrapped, gone: Range<usize>) -> Reading {
    let reading = read(&[&file.octets[..gone.start], &file.octets[gone.end..]].concat());
    let mut records = reading.records.iter().map(|(octets, _)| octets);
    for block in file.blocks.iter().filter(|block| block.end <= gone.start || block.start >= gone.end) {
        let record = &file.octets[block.start + 3..block.end];
        assert!(records.any(|found| found == record), "{kind} without {gone:?} lacks {block:?}: {reading:?}");
    }
    reading
}

/// The records that the whole recording does not have, and that are not marked.
fn unmarked_false_records(reading: &Reading) -> usize {
    let is_real = |record: &Vec<u8>| blocks().iter().any(|block| block[3..] == record[..]);
    reading.records.iter().filter(|(record, _)| !is_real(record) && !reading.suspects.contains(record)).count()
}

#[test]
fn a_cut_anywhere_in_the_first_blocks_costs_no_whole_one() {
    for (kind, file) in every_kind() {
        let framing = read(&file.octets).framing;
        // The 2,200 like octets of a gps header need not all be tried.
        for cut in (1..file.blocks[5].end).filter(|cut| kind != "gps" || !(20..2180).contains(cut)) {
            let reading = read_without(kind, &file, 0..cut);
            assert_eq!(unmarked_false_records(&reading), 0, "{kind} from {cut}");
            // Where no recorder is known, what is left of a frame can pass for a header, which is announced.
            let is_guess = reading.framing.starts_with("raw with");
            assert!(is_guess || reading.problems > 0 || file.frames.contains(&cut), "{kind} from {cut}: {reading:?}");
            let may_be_unnamed = ["rff", "header", "trailer"].contains(&kind) || (kind == "gps2" && is_guess);
            assert!(reading.framing == framing || may_be_unnamed, "{kind} from {cut}: {reading:?}");
        }
    }
}

#[test]
fn a_cut_anywhere_in_the_last_blocks_costs_no_whole_one() {
    for (kind, file) in every_kind() {
        for cut in file.blocks[27].start..file.octets.len() {
            let reading = read_without(kind, &file, cut..file.octets.len());
            assert_eq!(unmarked_false_records(&reading), 0, "{kind} up to {cut}");
            let may_be_whole =
                file.frames.contains(&cut) || (kind == "header" && file.blocks.iter().any(|block| block.end == cut));
            assert!(reading.problems > 0 || may_be_whole, "{kind} up to {cut}: {reading:?}");
        }
    }
}

#[test]
fn octets_that_are_lost_in_the_middle_cost_no_whole_block() {
    for (kind, file) in every_kind() {
        for start in file.blocks[14].end..file.blocks[17].start {
            let reading = read_without(kind, &file, start..start + 5);
            assert!(reading.problems > 0, "{kind} without 5 from {start}: {reading:?}");
            assert_eq!(unmarked_false_records(&reading), 0, "{kind} without 5 from {start}: {reading:?}");
        }
    }
}

#[test]
fn a_stray_octet_swallows_no_block() {
    // With the CAT and LEN of the first real block, each starts a block of 5,120 octets.
    let file: Vec<_> = (0..200).flat_map(target).collect();
    for category in [16, 25, 12, 20] {
        for at in [0, 29] {
            let reading = read(&[&file[..at], &[category], &file[at..]].concat());
            let fault = format!("byte {at}: the framing is lost: no block starts in the next 1 octet");
            assert_eq!((reading.records.len(), reading.faults), (200, vec![fault]), "CAT{category}");
        }
    }
}

#[test]
fn good_blocks_that_end_where_a_doubtful_one_does_are_preferred() {
    let file = [b"\xC7\x00\x22\xEE\xEE", &blocks().concat()[..]].concat();
    let reading = read(&file);
    assert_eq!(reading.faults, ["byte 0: the framing is lost: no block starts in the next 5 octets"]);
    assert_eq!(reading.records.len(), 30);
}

#[test]
fn the_rest_of_a_swallowed_block_is_not_taken_for_an_unknown_category() {
    // Without its header, this block's FSPEC and source read as CAT208 and the LEN of what is left.
    let short = b"\x0A\x00\x0A\xD0\x00\x07\x02\x40\x00\x00".to_vec();
    let blocks: Vec<_> = (0..20).map(|index| if index % 2 == 0 { target(index) } else { short.clone() }).collect();
    let file = wrap("raw", &blocks, 1, START);
    let reading = read_without("raw", &file, file.blocks[10].end - 3..file.blocks[10].end);
    assert_eq!((reading.records.len(), reading.problems), (19, 1));
}

#[test]
fn one_frame_that_fits_by_chance_does_not_name_a_recorder() {
    let reading = read(&[b"\x00\x40\xEE\xEE\xEE\xEE", &blocks().concat()[..]].concat());
    assert_eq!((&*reading.framing, reading.records.len(), reading.problems), ("raw", 30, 1));
}

#[test]
fn a_block_that_junk_follows_is_suspect_but_not_one_that_padding_follows() {
    let with = |between: &[u8]| read(&[&blocks()[..5].concat(), between, &blocks()[5..].concat()].concat());
    assert_eq!(with(b"\xEE\xEE\xEE\xEE").suspects, [&blocks()[4][3..]]);
    assert_eq!((with(&[0; 7]).suspects.len(), with(&[0; 7]).problems), (0, 1));
}

#[test]
fn blocks_with_newer_items_are_still_found_after_a_cut() {
    let block = |index| [&b"\x19\x00\x09\x81\x02\x01\x02\xCA"[..], &[index]].concat();
    let file: Vec<_> = (0..10).flat_map(block).collect();
    assert_eq!((read(&file).records.len(), read(&file).problems), (10, 0));
    assert_eq!((read(&file[4..]).records.len(), read(&file[4..]).problems), (9, 1));
}

#[test]
fn unknown_categories_are_counted_in_one_notice() {
    let file = recording(|index, block| [&block[..], &[199 + index as u8 % 2, 0, 5, 0x80, 1]].concat());
    let notice = "input: did not decode 5 blocks of CAT199 and 5 blocks of CAT200, for which no edition is known";
    assert_eq!((read(&file).notices, read(&file).problems), (vec![notice.to_owned()], 0));
    assert_eq!(Blocks::new(&file).count(), 20);
}

#[test]
fn captures_may_be_joined_in_any_format() {
    let [pcap, pcapng] = ["pcap", "pcapng"].map(|kind| wrap(kind, &blocks(), 1, START).octets);
    let raw_ip = capture(&[(1, target(0))]);
    let reading = read(&[&pcap[..], &pcap[..24], &raw_ip, &pcapng, &pcapng, &pcap].concat());
    assert_eq!((reading.records.len(), reading.last().packet, reading.notices), (121, Some(121), vec![]));
    assert_eq!(trickled(&[&pcap[..], &pcapng, &pcap].concat(), 7).records.len(), 90);

    // The first was cut short when its recorder was killed.
    let reading = read(&[&pcap[..pcap.len() - 10], &pcapng].concat());
    assert_eq!((reading.records.len(), reading.problems), (59, 1));
}

#[test]
fn a_pcapng_block_that_is_not_needed_is_passed_over_whatever_it_holds() {
    let file = wrap("pcapng", &blocks(), 1, START);
    for (kind, len) in [(4, 16), (5, 12), (9, 20), (10, 16), (0xBAD, 12), (0x8000_0001, 16), (10, 3 << 20)] {
        let block =
            [&u32::to_le_bytes(kind)[..], &u32::to_le_bytes(len), &vec![0xFF; len as usize - 12], &len.to_le_bytes()]
                .concat();
        let (before, after) = file.octets.split_at(file.frames[3]);
        let reading = read(&[before, &block, after, &block].concat());
        assert_eq!((reading.records.len(), reading.notices), (30, vec![]), "type {kind}");
    }
}

#[test]
fn a_capture_whose_start_is_lost_keeps_its_times_and_flows() {
    for kind in ["pcap", "pcapng"] {
        let file = wrap(kind, &blocks(), 1, START);
        let (whole, cut) = (read(&file.octets).last(), read(&file.octets[file.blocks[1].start + 5..]));
        assert_eq!(read(&file.octets[file.blocks[28].start + 5..]).last().time, whole.time);
        assert_eq!((cut.last().time, cut.last().flow, cut.records.len()), (whole.time, whole.flow, 28));
        assert_eq!(
            cut.notices[0],
            format!("input: guessed that it is a {kind} capture of Ethernet whose start is lost")
        );
    }
}

#[test]
fn the_modified_pcap_format_is_read_in_both_byte_orders() {
    for order in [u32::to_le_bytes, u32::to_be_bytes] {
        let packet = |index| capture(&[(1, target(index))]).split_off(40);
        let packets =
            recording(|index, _| [[1_700_000_000, 250_000, 57, 57, 2, 0].map(order).concat(), packet(index)].concat());
        let version = if order(1)[0] == 1 { 0x0004_0002 } else { 0x0002_0004 };
        let file = [[0xA1B2_CD34, version, 0, 0, 65_535, 101].map(order).concat(), packets].concat();
        assert_eq!(read(&file).assert_whole("pcap").last().time.unwrap().as_millis(), 1_700_000_000_250);
    }
}

#[test]
fn every_bad_word_of_a_log_is_counted() {
    let log = "14:13:00.250 19 00 06 80 01 02\n".repeat(5000) + &"14:13:00.250 zz\n".repeat(5000);
    assert_eq!(read(log.as_bytes()).problems, 5000);
}

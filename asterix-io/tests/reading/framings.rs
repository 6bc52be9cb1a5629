//! Recorders' framings, and unnamed ones.

use std::time::Duration;

use asterix_io::{Framing, Options};
use proptest::prelude::*;

use crate::support::*;

fn gps(fill: u8) -> Vec<u8> {
    let frames = recording(|index, block| [&block, &[7; 6][..], &(index * 64).to_be_bytes()[1..], &[9]].concat());
    [vec![fill; 2200], frames].concat()
}

fn gps2(first: u32, step: u32) -> Vec<u8> {
    recording(|index, block| [block, ((first + index * step) % 86_400_000).to_le_bytes().into()].concat())
}

fn rply() -> Vec<u8> {
    recording(|_, block| [[29, 250].map(u32::to_le_bytes).concat(), block].concat())
}

fn rff(start: &str, order: fn(u32) -> [u8; 4]) -> Vec<u8> {
    let frames = recording(|index, block| [&order(index * 1500)[..], &[29, 0], &block].concat());
    [format!("{start:\0<20}{start:\0<108}").into_bytes(), frames].concat()
}

#[test]
fn gps_gives_the_time_of_day() {
    for fill in [0xCD, 0x20] {
        let reading = read(&gps(fill)).assert_whole("gps");
        assert_eq!((reading.last().time_of_day, reading.notices), (Some(Duration::from_millis(4500)), vec![]));
    }
}

#[test]
fn gps2_is_told_from_a_counter() {
    let reading = read(&gps2(32_768_100, 1000)).assert_whole("gps2");
    assert_eq!((reading.last().time_of_day, reading.notices), (Some(Duration::from_millis(32_777_100)), vec![]));

    // Across midnight, and far from the records' own times.
    let reading = read(&gps2(86_395_000, 1000)).assert_whole("gps2");
    assert_eq!(reading.last().time_of_day, Some(Duration::from_secs(4)));
    assert_eq!(reading.notices, ["input: guessed that the 4 octets after each block are the time of a gps2 recorder"]);

    let reading = read(&gps2(1000, 1)).assert_whole("raw with a trailer of 4 octets");
    assert_eq!(reading.last().time_of_day, None);
    Reading::of(&gps2(1000, 1)[..], Options::default().framing(Framing::Gps2)).assert_whole("gps2");
}

#[test]
fn rply_gives_only_the_pace() {
    let last = read(&rply()).assert_whole("rply").last();
    assert_eq!((last.time, last.time_of_day, last.elapsed), (None, None, Some(Duration::from_millis(2500))));
}

#[test]
fn rff_gives_as_much_of_the_time_as_is_certain() {
    for order in [u32::to_le_bytes, u32::to_be_bytes] {
        let last = read(&rff("2024-03-01 14:13:00", order)).assert_whole("rff").last();
        assert_eq!((last.time, last.time_of_day), (Some(Duration::from_millis(1_709_302_393_500)), None));
    }
    let reading = read(&rff("01/03/24 23:59:50", u32::to_le_bytes)).assert_whole("rff");
    assert_eq!((reading.last().time, reading.last().time_of_day), (None, Some(Duration::from_millis(3500))));
    assert!(reading.notices[0].contains("ambiguous"));
    assert_eq!(read(&rff("some day", u32::to_le_bytes)).assert_whole("rff").last().time_of_day, None);
}

#[test]
fn a_pipe_that_trickles_reads_as_a_file_does() {
    let unnamed = recording(|index, block| [vec![0x7E, index as u8, 0xEE], block, vec![0xC3; 2]].concat());
    let logged = recording(|_, block| format!("14:13:00.250 {block:02x?}\n").into_bytes());
    for file in [gps(0xCD), gps(0x20), rply(), rff("2024-03-01 14:13:00", u32::to_le_bytes), unnamed, logged] {
        for helping in [7, 50, 1000] {
            let (slowly, at_once) = (trickled(&file, helping), read(&file));
            assert_eq!(slowly.assert_whole(&at_once.framing).records, at_once.records);
        }
    }
}

#[test]
fn a_guess_is_announced_unless_the_margins_are_given() {
    let file = recording(|_, block| [vec![0xFF, 3], block, vec![0xC3]].concat());
    assert_eq!(
        read(&file).notices,
        ["input: guessed that each block has a header of 2 octets and a trailer of 1 octet"]
    );
    let given = Reading::of(&file[..], Options::default().header(2).trailer(1));
    assert_eq!(given.assert_whole("raw with a header of 2 octets and a trailer of 1 octet").notices, [""; 0]);
}

#[test]
fn margins_are_found_around_datagrams_unknown_categories_and_damage() {
    let grouped =
        recording(|index, block| if index % 2 == 0 { [vec![0xEE; 5], block] } else { [block, vec![0xC3]] }.concat());
    read(&grouped).assert_whole("raw with a header of 5 octets and a trailer of 1 octet");

    let file = recording(|_, block| [b"\xEE\xEE\xC7\x00\x04\x80\xEE\xEE", &block[..]].concat());
    let reading = read(&file);
    assert_eq!(
        (&*reading.framing, reading.records.len(), reading.faults),
        ("raw with a header of 2 octets", 10, vec!["unknown".to_owned(); 10])
    );

    let file = recording(|_, block| [vec![0xEE; 6], block].concat());
    let reading = read(&file[20..]);
    assert_eq!(
        (&*reading.framing, reading.records.len(), reading.faults.len()),
        ("raw with a header of 6 octets", 9, 1)
    );
}

#[test]
fn blocks_of_an_unknown_category_are_not_taken_for_margins() {
    let reading = read(&recording(|_, block| [&block[..], b"\xC7\x00\x06\x80\x01\x02"].concat()));
    assert_eq!((&*reading.framing, reading.records.len(), reading.faults.len()), ("raw", 10, 10));
}

#[test]
fn junk_in_a_plain_file_is_not_taken_for_margins() {
    let reading = read(&recording(|index, block| [block, vec![0; if index < 2 { 4 } else { 0 }]].concat()));
    assert_eq!((&*reading.framing, reading.notices.len(), reading.faults.is_empty()), ("raw", 0, false));
}

#[test]
fn a_dump_of_packets_is_read_as_a_capture() {
    let packet = |index| {
        let octets = capture(&[(40_000, target(index))]).split_off(40);
        let rows = octets.chunks(16).enumerate().map(|(row, octets)| {
            let words =
                octets.chunks(2).map(|word| word.iter().map(|octet| format!("{octet:02x}")).collect::<String>());
            format!("\t0x{:04x}:  {}\n", row * 16, words.collect::<Vec<_>>().join(" "))
        });
        format!("14:13:00.250000 IP 192.0.2.1.40000 > 192.0.2.2.8600: UDP, length 29\n{}", rows.collect::<String>())
    };
    let reading = read(&recording(|index, _| packet(index).into_bytes())).assert_whole("hex dump of packets");
    assert_eq!(
        (reading.last().packet, reading.last().flow.unwrap().to_string()),
        (Some(10), "192.0.2.1:40000 -> 192.0.2.2:8600".into())
    );
}

proptest! {
    #[test]
    fn margins_of_any_size_and_content_are_found(header in 0..=64usize, trailer in 0..=64usize, foreign in prop::collection::vec(any::<u8>(), 1280)) {
        prop_assume!(header + trailer > 0);
        let wrap = |index: u32, block| {
            let own = &foreign[index as usize * 128..];
            [own[..header].to_vec(), block, own[64..][..trailer].to_vec()].concat()
        };
        let in_file = read(&recording(wrap));
        let framing = in_file.framing.clone();
        prop_assert_eq!(in_file.assert_whole(&framing).notices.len(), 1);
        let datagrams: Vec<_> = (0..10).map(|index| (40_000, wrap(index, target(index)))).collect();
        let notices = read(&capture(&datagrams)).assert_whole("pcap").notices;
        prop_assert!(notices.len() == 1 && notices[0].ends_with(framing.strip_prefix("raw with").unwrap()), "{notices:?}");
    }
}

#[test]
fn two_datagrams_of_several_blocks_show_their_margins() {
    let datagram =
        |blocks: std::ops::Range<u32>| [b"head".to_vec(), blocks.flat_map(target).collect(), vec![0xEE]].concat();
    read(&[datagram(0..6), datagram(6..10)].concat())
        .assert_whole("raw with a header of 4 octets and a trailer of 1 octet");
}

#[test]
fn a_block_as_long_as_a_flows_header_is_not_taken_for_one() {
    let datagram = |blocks: std::ops::Range<u32>| (1, [vec![0xEE; 29], blocks.flat_map(target).collect()].concat());
    let file = capture(&[0..1, 1..2, 2..5, 5..10].map(datagram));
    read(&file).assert_whole("pcap");
}

#[test]
fn a_text_of_only_comments_is_not_silently_empty() {
    assert_eq!(
        read(b"# 19 00 06 80 01 02\n").notices,
        ["input: the text spells no octets: blanks and comments do not count"]
    );
}

#[test]
fn a_short_file_may_end_before_the_header_that_a_recorder_would_have_next() {
    // A header of 12 octets, as long as the margins of FINAL, and a CAT025 block.
    let file = b"\x64\x14\x00\x0B\x81\x01\x01\x01\x80\x01\x02\xFF\x19\x00\x0C\xD6\x01\x02\x02\x07\x40\x00\x00\x0A";
    let reading = read(file);
    assert_eq!(reading.notices, ["input: guessed that each block has a header of 12 octets"]);
    assert_eq!((reading.records.len(), &reading.records[0].0[..]), (1, &file[15..]));
}

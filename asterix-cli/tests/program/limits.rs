//! Hostile input under a cap on memory, and a full disk. Only Linux offers both so simply.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::support::*;

/// Runs the program on `input` with at most 32 MB of data, and gives its exit status and standard error.
fn capped(arguments: &str, input: &[u8]) -> (Option<i32>, String) {
    capped_at(32, arguments, input)
}

fn capped_at(megabytes: u32, arguments: &str, input: &[u8]) -> (Option<i32>, String) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(input).unwrap();
    let script = format!("ulimit -d {megabytes}000; ulimit -t 100; exec \"$0\" {arguments} \"$1\"");
    let output =
        Command::new("sh").args(["-c", &script, PROGRAM]).arg(file.path()).stdout(Stdio::null()).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn a_flood_of_fragments_that_never_complete() {
    let packets: Vec<_> = (0..20_000).map(|identification| ipv4(identification, 0x2000 | 8000, &[0; 8])).collect();
    let (status, message) = capped("decode", &pcap(RAW_IP, &packets));
    assert!(
        status == Some(1) && message.starts_with("asterix: lost 20000 datagrams for lack of an IP fragment\n"),
        "{message}"
    );
}

#[test]
fn a_gzip_of_zeros() {
    let bomb = gzip(&vec![0; 1 << 20]).repeat(1024);
    let (status, message) = capped("decode", &bomb);
    assert!(status == Some(2) && message.contains("no known framing"), "{message}");
    assert_eq!(capped("encode", &bomb).0, Some(2));
}

#[test]
fn junk_that_keeps_looking_like_blocks() {
    // Every place has the header of a long block of a known category, whose last record is cut.
    let (status, message) = capped("decode", &[feed(), vec![0; 3], vec![0x3E; 3 << 20]].concat());
    assert!(status == Some(1) && message.contains("the framing is lost"), "{message}");
}

#[test]
fn long_false_blocks_between_short_true_ones() {
    // Each false block frames nearly to its end, and covers thousands of the next.
    let (status, message) = capped("decode", &hex("140006800000 140006800000 14FFB080808000").repeat(50_000));
    assert!(
        status == Some(1) && message.ends_with("50000 errors in all; only the first 1000 are shown\n"),
        "{message}"
    );
}

#[test]
fn a_line_without_end() {
    let (status, message) = capped("encode", &gzip(&vec![b'1'; 1 << 20]).repeat(64));
    assert!(status == Some(1) && message.ends_with("line 1: is over the limit of 8 MiB\n"), "{message}");
}

#[test]
fn every_source_with_a_site_and_a_track() {
    let blocks =
        |source: u16| format!("22000F 8110 {source:04X} 0000200000200000 30000D 9110 {source:04X} 3C000000 0001");
    let file = hex(&(0..=u16::MAX).map(blocks).collect::<String>());
    let (status, message) = capped_at(128, "targets --tracks", &file);
    assert!(status == Some(0) && message.contains("left out 65536 reports with no track number"), "{message}");
}

#[test]
fn a_full_disk_is_an_error() {
    for command in ["decode", "validate", "inspect"] {
        run(&format!("{command} -o /dev/full"), hex("190004 00"))
            .ends(2, "cannot write the output: No space left on device");
    }
    run("encode -o /dev/full", r#"{"raw":"00"}"#).ends(2, "No space left on device");
}

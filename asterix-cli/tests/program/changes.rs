//! `--set`, `--drop` and `encode --pack`.

use std::time::Duration;

use crate::running::socket;
use crate::support::*;

#[test]
fn a_field_is_set_after_the_filters_and_no_other_bit_changes() {
    // The FSPEC is padded, and the spare bits of I020/161 are set.
    let block = |sic: u8| hex(&format!("140009 8500 01{sic:02X} F007"));
    let changed = run("decode --format raw --source 1/2 --set 010/SIC=7", [block(2), block(3)].concat());
    assert_eq!(changed.quiet().stdout, block(7));
    assert_eq!(run("targets --set 010/SIC=9 --set 220=abcdef", hex(TARGET)).quiet().lines()[0]["sic"], 9);
}

#[test]
fn an_item_is_dropped_and_the_length_of_its_block_follows() {
    let dropped = run("decode --format raw --drop 220,I020/245", feed());
    assert_eq!(dropped.quiet().stdout, hex(&format!("{STATUS} 140012 F0 0103 80 400000 00800000FFC00000")));
}

#[test]
fn what_is_left_unchanged_is_counted() {
    run("decode --set 220=ABCDEF", [feed(), hex("C70004 80")].concat())
        .ends(0, "--set 220=ABCDEF changed 1 record, and passed over 1 other without that path")
        .ends(0, "could not look into 1 undecoded block");
    run("decode --drop 250", feed()).ends(0, "--drop 250 changed 0 records");
}

#[test]
fn a_new_source_holds_for_the_rest_of_its_block() {
    let plots = hex("01 0011 E0 0102 20 00800000  60 20 01000000");
    let rows = run("targets --site 1/7=45,45 --set 010/SIC=7", plots.clone()).lines();
    assert_eq!([&rows[0]["sic"], &rows[1]["sic"]], [7, 7]);
    assert!(!run("decode --format raw --set 010/SIC=7", plots).stderr.contains("without the source"));
}

#[test]
fn a_change_that_cannot_be_made_ends_the_run() {
    for (flags, message) in [
        ("--set 010/SIX=7", "010/SIC"),
        ("--set 010/SIC", "such as 010/SIC=7"),
        ("--set 010/SIC=300", "cannot change block 0: I025/010/SIC: 300 does not fit"),
        ("--drop 010/SIC", "can only be set"),
    ] {
        assert_eq!(run(&format!("decode {flags}"), feed()).ends(2, message).stdout, b"");
    }
}

/// Encodes `lines` to a socket, and gives the run and its datagrams.
fn packed(flag: &str, lines: &[String]) -> (Run, Vec<Vec<u8>>) {
    let (receiver, folder, mut buffer) = (socket(), tempfile::tempdir().unwrap(), [0; 2000]);
    let (input, address) =
        (file_in(&folder, "lines", lines.join("\n")), format!("udp://{}", receiver.local_addr().unwrap()));
    let run = run_with(["encode", &input, flag, "-o", &address], []);
    receiver.set_read_timeout(Some(Duration::from_millis(100))).unwrap();
    (run, std::iter::from_fn(|| receiver.recv(&mut buffer).ok().map(|len| buffer[..len].to_vec())).collect())
}

fn line(category: u8, sic: u8) -> String {
    format!(r#"{{"cat":{category},"block":0,"items":{{"010":{{"SAC":1,"SIC":{sic}}}}}}}"#)
}

#[test]
fn records_fill_datagrams_in_their_order() {
    // 1,472 octets hold a header and 489 records of 3 octets.
    let (_, datagrams) = packed("--pack", &vec![line(20, 1); 500]);
    assert_eq!(datagrams.iter().map(Vec::len).collect::<Vec<_>>(), [1470, 36]);

    let lines = [line(20, 1), line(25, 2), line(25, 3), r#"{"raw":"EE"}"#.into(), line(21, 4), line(21, 5)];
    let expected = ["140006800101 190006800102", "190006800103", "EE", "150009 800104 800105"];
    assert_eq!(packed("--pack=12", &lines).1, expected.map(hex));
}

#[test]
fn a_record_that_is_too_large_costs_only_itself() {
    let large = r#"{"cat":20,"block":0,"items":{"010":{"SAC":1,"SIC":2},"220":"4CA806"}}"#;
    let (sent, datagrams) = packed("--pack=9", &[line(20, 1), large.into(), line(20, 3)]);
    sent.ends(1, "CAT020 was not sent: its block takes 10 octets, and a datagram may have only 9");
    assert_eq!(datagrams, [hex("140009 800101 800103")]);
    run("encode --pack", "").ends(2, "needs -o udp://");
}

//! `asterix validate` and `asterix inspect`.

use serde_json::json;

use crate::support::*;

/// A component status report with no components, and one with a reserved state.
const NO_COMPONENTS: &str = "19000A C4 0102 04 400000";
const RESERVED_STATE: &str = "19000F C540 0102 04 400000 01 000103";

#[test]
fn validate_groups_findings_and_fails_on_an_error() {
    let file = [feed(), hex(RESERVED_STATE), hex(NO_COMPONENTS).repeat(2)].concat();
    let expected = "error: I025/120: mandatory in report type 2, but absent\n    2 times, first in block 3, at byte 59\n\
        warning: I025/120/CS: reserved code\n    1 time, first in block 2, at byte 44 (found 3)\n";
    assert_eq!(run("validate", file).ends(1, "5 records: 2 errors, 1 warning").text(), expected);
}

#[test]
fn validate_passes_on_warnings_and_says_nothing_of_good_records() {
    assert_eq!(run("validate", feed()).ends(0, "2 records: 0 errors, 0 warnings").text(), "");
    let lines = run("validate --format json", hex(RESERVED_STATE)).ends(0, "1 warning").lines();
    let expected = json!({"cat": 25, "edition": "1.6", "block": 0, "offset": 3, "item": "I025/120", "field": "I025/120[0]/CS", "severity": "warning", "message": "reserved code", "found": "3"});
    assert_eq!(lines, [expected]);
}

#[test]
fn validate_counts_what_cannot_be_decoded_as_an_error() {
    assert!(
        run("validate", hex("190005 8001")).ends(1, "1 error").text().starts_with("error: CAT025: cannot be decoded")
    );
    assert_eq!(run("validate --format json", hex("190005 8001")).lines()[0]["severity"], "error");
}

#[test]
fn validate_leaves_out_and_counts_the_findings_of_ignored_items() {
    // A Mode S target with no I020/230 and no time of day.
    let file = [hex("14000F D0 0103 40 00800000FFC00000"), hex(NO_COMPONENTS), hex(RESERVED_STATE)].concat();
    let fields = |ignore: &str, status, summary| {
        let run = run(&format!("validate --format json {ignore}"), file.clone()).ends(status, summary);
        run.lines().iter().map(|line| line["field"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(fields("", 1, "2 errors, 2 warnings\n"), "I020/140 I020/230 I025/120 I025/120[0]/CS");
    let summary = "1 error, 2 warnings; 1 finding left out by --ignore";
    assert_eq!(fields("--ignore I020/230", 1, summary), "I020/140 I025/120 I025/120[0]/CS");
    assert_eq!(fields("--ignore I020/230 --ignore I025/120", 0, "0 errors, 1 warning; 3 findings"), "I020/140");
    assert_eq!(fields("--ignore 140,i025/120/cs", 1, "2 findings"), "I020/230 I025/120");
    assert_eq!(fields("--ignore I048/230", 1, "0 findings").split(' ').count(), 4);
    assert!(!run("validate --ignore I020/230", file).text().contains("I020/230"));
}

#[test]
fn validate_refuses_to_ignore_what_is_no_item() {
    for name in ["I020/231", "I199/010", "I020", "CAT020"] {
        assert_eq!(run(&format!("validate --ignore {name}"), feed()).ends(2, "no item is named by").text(), "");
    }
    run("validate --ignore I020/230/COMM", feed()).ends(2, "230 has COM, STAT");
}

#[test]
fn validate_sees_spare_bits_and_shared_blocks() {
    let block = hex("190016 D6 0102 02 07 400000 00  D6 0102 02 07 400000 0180");
    let expected = "error: CAT025: must have a block of its own, but follows another record\n    1 time, first in block 0, at byte 12\n\
        warning: I025/100: spare bits are set\n    1 time, first in block 0, at byte 12 (found 0180)\n";
    assert_eq!(run("validate", block).ends(1, "2 records: 1 error, 1 warning").text(), expected);
}

#[test]
fn validate_warns_of_an_empty_block() {
    let run = run("validate", [feed(), hex("140003")].concat()).ends(0, "2 records: 0 errors, 1 warning");
    assert_eq!(run.text(), "warning: CAT020: the block has no record\n    1 time, first in block 2\n");
}

#[test]
fn inspect_sums_up_a_capture() {
    let (late, early) = (hex("190009 84 0102 A8BF80"), hex("190009 84 0109 000080"));
    let packets = [
        packet(&late),
        ipv4(0, 0, &udp(514, b"hello")),
        packet(&[early, hex("C70004 80")].concat()),
        packet(&hex("190005 8001")),
    ];
    let expected = "\
Framing       gzip, pcap
Traffic       4 UDP datagrams (1 not ASTERIX), 0 other packets
Flows         192.0.2.1:40000 -> 192.0.2.2:8600 (4 blocks)
Captured      2023-11-14T22:13:20.000000Z to 2023-11-14T22:13:20.003000Z (0.0s)
Content       2 records in 4 blocks
Errors        1
              packet 4: I025/010/SIC at byte 4: needs 2 octets, found 1

CAT025  Ground system status report
  Edition     1.6 (the newest)
  Content     2 records in 3 blocks, 1 with an error
  Sources     1/2 (1 record)
              1/9 (1 record)
  Time of day 23:59:59.000 to 00:00:01.000 UTC (2.0s)
  Items       010          2 100.0%  Data source
              070          2 100.0%  Time of day

CAT199  Not a known category
  Content     1 block
";
    assert_eq!(run("inspect", gzip(&pcap(RAW_IP, &packets))).ends(1, "packet 4").text(), expected);
}

use asterix_categories::cat034::v1_29::Record;

use super::{assert_rules, assert_table};

const NORTH: &str = "010=0102 000=01 030=400000";

/// Table 1.
#[test]
fn items_by_message_type() {
    let rows = [
        ("010=0102", "MMMM"),
        ("020=08", "XMXX"),
        ("041=0200", "OXXX"),
        ("050=8000", "OOXX"),
        ("060=8000", "OOXX"),
        ("070=010801", "OOXX"),
        ("090=0101", "OOXX"),
        ("100=0080_0100_0000_4000", "XXOM"),
        ("110=03", "XXMX"),
        ("120=0001200000F00000", "OXXX"),
    ];
    assert_table::<Record>("030=400000", &["000=01", "000=02", "000=03", "000=04"], &rows);
    assert_rules::<Record>(NORTH, &[("-000", "error 000"), ("000=C8", "warning 000")]);
}

#[test]
fn a_crossing_has_a_time_unless_the_clock_has_failed() {
    let cases = [
        ("-030", "warning 030"),
        ("-030 000=02 020=00", "warning 030"),
        ("-030 050=8002", ""),
        ("-030 000=03 110=03", ""),
    ];
    assert_rules::<Record>(NORTH, &cases);
}

#[test]
fn values() {
    let cases = [
        ("000=02 020=F8", ""),
        ("000=02 020=F9", "warning 020"),
        ("050=18_60_60", "warning 050/SSR/CHAB"),
        ("000=03 110=00", "warning 110"),
        ("000=04 100=0081_0080_0000_1000", "warning 100/RHOST"),
        ("120=0000_500000_000000", "error 120/LAT"),
    ];
    assert_rules::<Record>(NORTH, &cases);
}

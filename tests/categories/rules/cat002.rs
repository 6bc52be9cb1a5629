use asterix_categories::cat002::v1_2::Record;

use super::{assert_rules, assert_table};

const SECTOR: &str = "010=0102 000=02 020=08";

/// 5.3.2, where the sector is sector 0.
#[test]
fn items_by_message_type() {
    let rows = [
        ("020=00", "XMXXX"),
        ("030=400000", "OOOOO"),
        ("041=0200", "OOXXX"),
        ("050=02", "OOOXX"),
        ("060=02", "OOOXX"),
        ("070=010401", "OOXXX"),
        ("080=02", "OOOXX"),
        ("090=0101", "OOXXX"),
        ("100=0080_0100_0000_4000", "OOOMO"),
    ];
    assert_table::<Record>("010=0102", &["000=01", "000=02", "000=03", "000=08", "000=09"], &rows);
    let cases = [("-010", "error 010"), ("-000", "error 000"), ("000=7F", "warning 000"), ("000=80", "")];
    assert_rules::<Record>(SECTOR, &cases);
}

#[test]
fn the_figures_of_a_turn_go_with_sector_0() {
    let cases = [("041=0200", "error 041"), ("090=0101", "error 090"), ("070=010401", "warning 070")];
    assert_rules::<Record>(SECTOR, &cases);
}

#[test]
fn items_that_say_nothing_are_not_sent() {
    let cases = [("050=02 060=02 080=02", ""), ("050=00 060=00 080=00", "error 050, error 060, error 080")];
    assert_rules::<Record>(SECTOR, &cases);
}

#[test]
fn a_window_may_span_north_but_not_run_inwards() {
    let cases = [("100=0080_0080_F000_1000", ""), ("100=0081_0080_0000_1000", "warning 100/RS")];
    assert_rules::<Record>(SECTOR, &cases);
}

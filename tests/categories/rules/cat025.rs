use asterix_categories::cat025::{v1_5, v1_6};

use super::{assert_rules, assert_table};

/// Table 2.
#[test]
fn items_by_report_type() {
    let rows = [
        ("010=0102", "MMM"),
        ("015=07", "MXM"),
        ("020=0420C4820820", "OXO"),
        ("070=400000", "MMM"),
        ("100=00", "OXX"),
        ("105=0102", "OXX"),
        ("120=01000100", "OMX"),
        ("140=01030000000001", "XXM"),
        ("200=000001", "OOO"),
        ("600=40000000F0000000", "OOX"),
    ];
    assert_table::<v1_5::Record>("", &["000=02", "000=04", "000=06"], &rows);
    assert_table::<v1_6::Record>("", &["000=02", "000=04", "000=06"], &rows);
}

/// Table 2 for I025/610, which is never sent alone.
#[test]
fn the_height_goes_where_the_reference_point_may() {
    let cases = [("000=04 -015 120=01000100", ""), ("000=06 140=01030000000001", "error 600, error 610")];
    let sound = "010=0102 000=02 015=07 070=400000 600=40000000F0000000 610=0004";
    assert_rules::<v1_5::Record>(sound, &cases);
    assert_rules::<v1_6::Record>(sound, &cases);
}

#[test]
fn the_overall_state_agrees_with_the_details() {
    let cases = [
        ("100=0310", ""),
        ("100=0110", "error 100/SSTAT"),
        ("120=02_000100_000202", ""),
        ("120=02_000100_000201", "warning 100/SSTAT"),
        ("120=02_000100_000201 100=04", ""),
        ("120=02_000100_000201 -100", ""),
        ("105=0102", "warning 105"),
        ("105=0102 100=04", ""),
        ("105=03_0304C8", ""),
        ("105=0100", "error 105[0]"),
        ("610=0004", "error 610"),
        ("610=0004 600=40000000F0000000", ""),
    ];
    assert_rules::<v1_5::Record>("010=0102 000=02 015=07 070=400000 100=00", &cases);
    assert_rules::<v1_6::Record>("010=0102 000=02 015=07 070=400000 100=00", &cases);
}

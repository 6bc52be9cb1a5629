use asterix_categories::cat001::v1_4::{Plot, Record, Track};
use asterix_core::Asterix;

use super::assert_rules_in;

const PLOT: &str = "010=0102 020=20 040=10004000";
const TRACK: &str = "010=0102 020=A0 161=0007 040=10004000";

#[test]
fn mandatory_items() {
    assert_rules_in::<Record>(Plot::LAYOUT, PLOT, &[("-010", "warning 010"), ("-040", "error 040")]);
    assert_rules_in::<Record>(Plot::LAYOUT, PLOT, &[("-020 -040", "error 020, error 040")]);
    let cases = [
        ("-010", "warning 010"),
        ("-161", "error 161"),
        ("-040", "error 040"),
        ("-040 042=00400040", ""),
        ("042=00400040", ""),
        ("-040 170=4180", ""),
        ("-040 170=4100", "error 040"),
    ];
    assert_rules_in::<Record>(Track::LAYOUT, TRACK, &cases);
}

#[test]
fn items_that_say_nothing_are_not_sent() {
    let cases = [
        ("030=02", ""),
        ("030=00", "error 030[0]"),
        ("060=0001", ""),
        ("060=0000", "error 060"),
        ("080=0800", ""),
        ("080=0000", "error 080"),
        ("100=01230001", ""),
        ("100=C1230000", "error 100"),
        ("130=02", ""),
        ("130=00", "error 130"),
        ("150=20", ""),
        ("150=00", "error 150"),
    ];
    assert_rules_in::<Record>(Plot::LAYOUT, PLOT, &cases);
    assert_rules_in::<Record>(Track::LAYOUT, TRACK, &cases);
    let cases = [("170=40", ""), ("170=00", "error 170"), ("210=02", ""), ("210=00", "error 210")];
    assert_rules_in::<Record>(Track::LAYOUT, TRACK, &cases);
}

#[test]
fn a_smoothed_code_of_a_track_has_no_other_flag() {
    let cases =
        [("070=2E00 050=2001", ""), ("070=CE00 050=C001", ""), ("070=AE00 050=6001", "warning 070, warning 050")];
    assert_rules_in::<Record>(Track::LAYOUT, TRACK, &cases);
}

#[test]
fn warning_codes_from_64_are_private() {
    assert_rules_in::<Record>(Plot::LAYOUT, PLOT, &[("030=C8", ""), ("030=7E", "warning 030[0]")]);
}

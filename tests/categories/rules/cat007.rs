//! CAT007.

use asterix_categories::cat007::v1_12::{Downlink, Record, Uplink};
use asterix_core::Asterix;

use super::assert_rules_in;

#[test]
fn a_request_has_a_number_from_1() {
    assert_rules_in::<Record>(Uplink::LAYOUT, "010=0102 410=05 400=0001", &[("400=8000", "error 400/RN")]);
}

#[test]
fn a_report() {
    assert_rules_in::<Record>(
        Downlink::LAYOUT,
        "010=0102 410=04 400=0001 020=40",
        &[
            ("400=0000", "error 400/RN"),
            ("400=0000 410=01", ""),
            ("020=A0", "error 230"),
            ("020=A0 230=0000", ""),
            ("020=4140", "error 040, error RE"),
            ("020=4140 RE=0200 040=FFFF0000", ""),
            ("020=4140 RE=0200 040=FFFE0000", "warning 040/RHO"),
            ("020=00 040=00010000 170=0100", ""),
            ("020=00 040=00010000 170=0180", "warning 040"),
            ("100=88800000", "warning 030"),
            ("100=88800000 030=24", ""),
            ("100=82000000", ""),
            ("050=6000 055=60 070=6000", "warning 050/G, warning 055/G, warning 070/G"),
            ("050=2000 055=40 070=6000 220=4CA806", ""),
            ("085=02_01", "error 020/XPP"),
            ("085=02_01 020=4120", ""),
            ("250=01_0000000000000020", "warning 250"),
            ("250=01_0000000000000040", ""),
        ],
    );
}

#[test]
fn a_window_may_cross_north_but_not_end_before_it_starts() {
    let cases = [("420=0002_0001_0000_1000", "warning 420/RS")];
    assert_rules_in::<Record>(Uplink::LAYOUT, "010=0102 410=05 420=0001_0001_F000_1000", &cases);
}

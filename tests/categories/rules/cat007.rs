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
            ("020=4140", "error RE"),
            ("020=4140 RE=0200", ""),
            ("085=02_01", "error 020/XPP"),
            ("085=02_01 020=4120", ""),
            ("250=01_0000000000000020", "warning 250"),
            ("250=01_0000000000000040", ""),
        ],
    );
}

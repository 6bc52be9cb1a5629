//! CAT015.

use asterix_categories::cat015::v1_2::Record;

use super::assert_rules;

#[test]
fn notes() {
    assert_rules::<Record>(
        "010=0102 000=02",
        &[
            ("000=04", "error 161"),
            ("000=08", "error 161"),
            ("000=08 161=0001", ""),
            ("170=20", "error 170/TUR"),
            ("170=20 000=0A", ""),
            ("030=00", "error 030/0"),
            ("030=3E", "warning 030/0"),
            ("030=40", ""),
            ("631=01_0000000000010002", "error 631"),
            ("631=01_0000000000020002", ""),
        ],
    );
}

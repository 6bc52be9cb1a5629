use asterix_categories::cat010::v1_1::Record;

use super::{assert_rules, assert_table};

/// Table 2.
#[test]
fn items_by_message_type() {
    let of_targets = "040=00010001 041=0000000100000001 042=00010001 060=0E00 090=0004 091=0001 131=01 161=0001 170=00 \
        200=00010001 202=00010001 210=0101 220=4CA806 245=000420C4820820 250=010000000000000040 270=02 280=010101 \
        300=01 310=01 500=01010001";
    let mut rows = vec![("010=0007", "MMMM"), ("140=400000", "MMMM"), ("020=60", "MXXX"), ("550=00", "XOMM")];
    rows.extend(of_targets.split_whitespace().map(|item| (item, "OXXX")));
    assert_table::<Record>("", &["000=01", "000=02", "000=03", "000=04"], &rows);
}

#[test]
fn notes() {
    let cases = [
        ("-000", "error 000"),
        ("010=0107", "warning 010/SAC"),
        ("060=2E00", ""),
        ("060=6E00", "warning 060/G"),
        ("060=6E00 020=20", ""),
        ("250=01_00000000000000_30", ""),
        ("250=01_00000000000000_20", "warning 250"),
    ];
    assert_rules::<Record>("010=0007 000=01 020=00 140=400000", &cases);
}

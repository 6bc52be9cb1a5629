//! CAT240.

use asterix_categories::cat240::v1_3::Record;

use super::{assert_rules, assert_table};

#[test]
fn items_by_message_type() {
    assert_table::<Record>(
        "010=0102",
        &["000=01", "000=02"],
        &[
            ("020=00000001", "XM"),
            ("030=01_41", "MX"),
            ("040=000000000000000000000001", "XM"),
            ("048=0004", "XM"),
            ("049=0000000000", "XM"),
            ("050=01_00000000", "XM"),
            ("140=400000", "OO"),
        ],
    );
}

#[test]
fn video_has_one_header_and_one_block_that_holds_its_counts() {
    let large = |chunks: usize| format!("-050 052={chunks:02X}{}", "00".repeat(chunks * 256));
    assert_rules::<Record>(
        "010=0102 000=02 020=00000001 040=000000000000000000000001 048=0004 049=0004000004 050=01_00000000",
        &[
            ("041=000000000000000000000001", "error 041"),
            ("041=000000000000000000000001 -040", ""),
            (&format!("051=01{}", "00".repeat(64)), "error 051"),
            (&large(254), ""),
            (&large(255), "warning 052"),
            ("049=0005000004", "warning 049/NBVB"),
            ("049=0004000005", "warning 049/NBCELLS"),
            ("049=0004000005 048=8004", ""),
        ],
    );
}

//! CAT032.

use asterix_categories::cat032::v1_2::Record;

use super::{assert_rules, assert_table};

#[test]
fn items_by_message_type() {
    assert_table::<Record>(
        "040=0001",
        &["035=11", "035=12", "035=13", "035=14", "035=15", "035=21", "035=23"],
        &[
            ("010=0102", "MMMMMMM"),
            ("015=0001", "OOOOOOO"),
            ("018=0103", "MMMMMMM"),
            ("020=400000", "MMMMMMM"),
            ("060=0001", "OOXXXMM"),
            ("400=41414141414141", "OOXXXXX"),
            ("410=0001", "OOXXXXX"),
            ("420=00", "OOXXXXX"),
            ("430=41333230", "OOXXXXX"),
            ("435=4D", "OOXXXXX"),
            ("440=4548414D", "OOXXXXX"),
            ("450=4548414D", "OOXXXXX"),
            ("460=01_0001", "OOXXXXX"),
            ("480=0001", "OOXXXXX"),
            ("490=0102", "OOXXXXX"),
            ("500=40_00", "OOXXXXX"),
            ("RE=02_00", "OOOOOMM"),
        ],
    );
}

#[test]
fn a_plan_names_its_track_in_one_way() {
    assert_rules::<Record>(
        "010=0102 018=0103 020=400000 035=11 040=0001",
        &[
            ("-040", "error 040"),
            ("050=010002", "error 040"),
            ("-040 050=010002", ""),
            ("035=10", "warning 035/NATURE"),
            ("035=01", "warning 035/FAMILY"),
        ],
    );
}

#[test]
fn text_is_in_its_alphabet_and_starts_on_the_left() {
    assert_rules::<Record>(
        "010=0102 018=0103 020=400000 035=11 040=0001 400=4B4C4D31202020 430=41333230 440=4548414D 450=4548414D",
        &[
            ("400=204B4C4D312020 430=61333230", "warning 400, warning 430"),
            ("440=45484131 450=45484120", "warning 440, warning 450"),
            ("500=0B80_443720202020_61314120202020_61314120202020", ""),
            (
                "500=0B80_643720202020_20314120202020_612D4120202020",
                "warning 500/AST, warning 500/SID, warning 500/STAR",
            ),
        ],
    );
}

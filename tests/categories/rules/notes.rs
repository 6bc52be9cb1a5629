//! The categories whose definitions have only a few rules, in their notes.

use asterix_categories::{cat008, cat009, cat011, cat016, cat017, cat018, cat150, cat205};

use super::assert_rules;

#[test]
fn cat008() {
    let cases = [
        ("020=02", "warning 020/S"),
        ("020=02 000=02", ""),
        ("-010", "error 010"),
        ("-000", "error 000"),
        ("034=01_05050000", ""),
        ("034=01_06050000", "warning 034"),
        ("000=FE", "warning 100"),
        ("000=FE 100=000000", ""),
    ];
    assert_rules::<cat008::v1_3::Record>("010=0102 000=01 020=00", &cases);
}

#[test]
fn cat009() {
    assert_rules::<cat009::v2_1::Record>(
        "010=0102 000=FE 080=000000",
        &[("-080", "error 080"), ("-080 000=FF", ""), ("-000", "error 000")],
    );
}

#[test]
fn cat011() {
    assert_rules::<cat011::v1_3::Record>(
        "010=0002 000=01",
        &[
            ("-000", "error 000"),
            ("010=0102", "warning 010/SAC"),
            ("610=02_1000_2000", ""),
            ("610=02_1000_1001", "warning 610"),
        ],
    );
}

#[test]
fn cat016() {
    let two = |item, second: u8, rest| format!("{item}=02_0001{0}_00{second:02X}{0}", "00".repeat(rest));
    assert_rules::<cat016::v1_0::Record>(
        "010=0102 000=01 140=000000 200=02 400=0000000000000000 405=8001",
        &[
            ("-000 -140", "error 000, error 140"),
            ("-400", "error 405"),
            ("-405", "error 400"),
            ("-400 -405", ""),
            ("200=01", "error 200"),
            ("405=8000", "error 405"),
            (&two(410, 2, 19), ""),
            (&two(410, 1, 19), "error 410"),
            (&two(420, 2, 10), ""),
            (&two(420, 1, 10), "error 420"),
        ],
    );
}

#[test]
fn cat017() {
    assert_rules::<cat017::v1_3::Record>(
        "010=0102 000=00 240=40",
        &[("-000", "error 000"), ("240=00", "error 240"), ("350=00", "error 350")],
    );
}

#[test]
fn cat018() {
    assert_rules::<cat018::v1_8::Record>(
        "036=0102 000=00 008=F0 030=0060",
        &[
            ("-000", "error 000"),
            ("008=70", "warning 008/UCS"),
            ("008=B0", "warning 008/DCS"),
            ("008=C0", ""),
            ("030=0020", "warning 030/NE"),
        ],
    );
}

#[test]
fn cat150() {
    assert_rules::<cat150::v3_0::Record>(
        "030=01 150=01_00000000 160=01_32333539",
        &[
            ("-030", "error 030"),
            ("170=02_333530333530", "warning 170"),
            ("170=01_333530", ""),
            ("160=01_32343030", "warning 160"),
            ("060=37353030 070=7A7A7A7A", ""),
            ("060=37353038 070=5A5A5A5A", "warning 060, warning 070"),
        ],
    );
}

#[test]
fn cat205() {
    assert_rules::<cat205::v1_0::Record>(
        "010=0102 000=01 070=8CA0 200=2328",
        &[
            ("-000", "error 000"),
            ("070=8CA1", "error 070"),
            ("200=2329", "error 200"),
            ("090=3132312E313030", ""),
            ("090=3132312E312020", "warning 090"),
        ],
    );
}

//! The categories whose definitions have only a few rules, in their notes.

use asterix_categories::{cat008, cat009, cat011, cat016, cat017, cat018, cat150, cat205};

use super::assert_rules;

#[test]
fn cat008() {
    let cases = [("020=02", "warning 020/S"), ("020=02 000=02", ""), ("-010", "error 010")];
    assert_rules::<cat008::v1_3::Record>("010=0102 000=01 020=00", &cases);
}

#[test]
fn cat009() {
    assert_rules::<cat009::v2_1::Record>("010=0102 000=FE 080=000000", &[("-080", "error 080"), ("-080 000=FF", "")]);
}

#[test]
fn cat011() {
    assert_rules::<cat011::v1_3::Record>("010=0002", &[("010=0102", "warning 010/SAC")]);
}

#[test]
fn cat016() {
    assert_rules::<cat016::v1_0::Record>(
        "010=0102 200=02 400=0000000000000000 405=8001",
        &[
            ("-400", "error 405"),
            ("-405", "error 400"),
            ("-400 -405", ""),
            ("200=01", "error 200"),
            ("405=8000", "error 405"),
        ],
    );
}

#[test]
fn cat017() {
    assert_rules::<cat017::v1_3::Record>("010=0102 240=40", &[("240=00", "error 240"), ("350=00", "error 350")]);
}

#[test]
fn cat018() {
    assert_rules::<cat018::v1_8::Record>(
        "036=0102 008=F0 030=0060",
        &[("008=70", "warning 008/UCS"), ("008=B0", "warning 008/DCS"), ("008=C0", ""), ("030=0020", "warning 030/NE")],
    );
}

#[test]
fn cat150() {
    assert_rules::<cat150::v3_0::Record>(
        "150=01_00000000 160=01_32333539",
        &[("170=02_333530333530", "warning 170"), ("170=01_333530", ""), ("160=01_32343030", "warning 160")],
    );
}

#[test]
fn cat205() {
    assert_rules::<cat205::v1_0::Record>(
        "010=0102 070=8CA0 200=2328",
        &[("070=8CA1", "error 070"), ("200=2329", "error 200")],
    );
}

//! CAT004.

use asterix_categories::cat004::v1_13::Record;

use super::{assert_rules, assert_table};

#[test]
fn items_by_message_type() {
    let types: Vec<_> = (1..=45).chain(97..=99).map(|code| format!("000={code:02X}")).collect();
    // Eight types to a group, as in the definition.
    let rows = [
        ("015=01_0102", "OOOOOOOO OOOOOOOO OOOOOOOO OOOOOOOO OOOOOOOO OOOOOOOO"),
        ("020=400000 ", "MMMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM"),
        ("030=0001   ", "XMMMMMMM MMMMMMMM OXMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM"),
        ("035=0002   ", "XXXXXXMX MXMMMMOX OXMXXXMX XXXXOOMO MMMXOMXX XXXOXXXX"),
        ("040=0003   ", "XMMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM MMMMMMMM"),
        ("045=00     ", "XOOOOOOO OOOOOOOO OOOOOOOO OOOOOOOO OOOOOOOO OOOOOOOO"),
        ("060=02     ", "MXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX XXXXXXXX"),
        ("070=04_0001", "XXXOOXOX OXOOOOOX XOOXXOOX XXXXOOOO OOMXXXXX XXXXOOOO"),
        ("074=0001   ", "XMXXXXXX XXXXXXXX XXXXXXXX XXOXOXXX XXXXXXXX XXXXXXXX"),
        ("075=000001 ", "XXMXXXXM XXXXXXXX XXXXXXXX XXXXOXXX XXXXXXXX XXXXXXXX"),
        ("076=0001   ", "XXXXXOXO XXXXXXXX XXXXXXXO XOOOOXXX XXXXXXXX XXXXXXXX"),
        ("100=00     ", "XXXXMXXO MMMMMMMM XXXOOMMO OOOOOOOO OOOOOOOO OMMMOOOO"),
        ("110=01_0102", "XOOOOOOO OOOOOOOO XXOOOOOO OOOOOOOO XXXXXOOO OOOOOOOO"),
        ("120=20_01  ", "XXXMMXMX MMMMMOOO XXOMOMMO OOOXOOOO MMOXXMMM MOXXMOOO"),
        ("170=40_0001", "XOOOOOOO OOOOOOOO XMOOOOOO OOOOOOOO MMMMMOOO OOOOOOOO"),
        ("171=40_0001", "XXXXXXOX OXOOOOOX XOOXXXOX XXXXOOOO MMMXMOXX XXXXXXXX"),
        ("RE=02_00   ", "OOOOOOOO OOOOOOOO OMOOOOOO OOOOOOOO OOMOOOOO OOOOOMOO"),
    ]
    .map(|(item, marks)| (item, marks.replace(' ', "")));
    assert_table::<Record>(
        "010=0102",
        &types.iter().map(String::as_str).collect::<Vec<_>>(),
        &rows.each_ref().map(|(item, marks)| (*item, marks.as_str())),
    );
}

#[test]
fn classes_and_area_status() {
    assert_rules::<Record>(
        "010=0102 000=07 020=400000 030=0001 035=0002 040=0003 120=40_03",
        &[
            ("120=40_0A", "warning 120/CC/CPC"),
            ("120=40_FA", ""),
            ("000=17 100=00 120=40_01", ""),
            ("000=17 100=00 120=40_11", "warning 120/CC"),
            ("045=B0", "warning 045/AREA/VAL"),
            ("045=30", ""),
        ],
    );
}

#[test]
fn probability_and_trend() {
    assert_rules::<Record>(
        "010=0102 000=07 020=400000 030=0001 035=0002 040=0003 120=20_C8",
        &[
            ("120=20_C9", "warning 120/CP"),
            ("170=02_0180 171=02_0180", ""),
            ("170=02_01C0 171=02_01C0", "warning 170/AC1/CDM, warning 171/AC2/CDM"),
        ],
    );
}

#[test]
fn the_altitude_of_an_indicator_is_not_judged() {
    let at = |item, altitude| format!("{item}=30_0000000000000000{altitude}_000000000000{altitude}");
    assert_rules::<Record>(
        "010=0102 000=07 020=400000 030=0001 035=0002 040=0003 120=20_01 171=40_0001",
        &[
            (&format!("{} {}", at(170, "1770"), at(171, "FFC4")), ""),
            (&at(170, "1771"), "error 170/CPW/ALT, error 170/CPC/Z"),
            (&format!("000=21 {}", at(170, "7FFF")), ""),
            (&format!("000=21 170=40_0001 {}", at(171, "FFC3")), "error 171/CPW/ALT, error 171/CPL/Z"),
        ],
    );
}

#[test]
fn names_are_padded_on_the_right() {
    assert_rules::<Record>(
        "010=0102 000=17 020=400000 030=0001 035=0002 040=0003 100=00 120=40_01",
        &[
            ("170=80_4B4C4D31202020 171=80_20202020202020 100=20_45474C4C30394C", ""),
            ("170=80_2020204B4C4D31 171=80_204B4C4D312020", "warning 170/AI1, warning 171/AI2"),
            ("100=24_20202020303949_20202020202041", "warning 100/RT1, warning 100/G"),
        ],
    );
}

use asterix_categories::cat021::{v0_23, v0_26, v2_1, v2_7};

use super::assert_rules;

// In I021/210, 02, 0A, 12 and 1A are versions 0 to 3 of the extended squitter, and 11 is version 2 of UAT.
const REPORT: &str = "010=0102 040=00 080=4CA806 090=10";

#[track_caller]
fn assert_editions_2x(cases: &[(&str, &str)]) {
    assert_rules::<v2_1::Record>(REPORT, cases);
    assert_rules::<v2_7::Record>(REPORT, cases);
}

#[test]
fn mandatory_items() {
    assert_editions_2x(&[("-010", "error 010"), ("-040", "error 040"), ("-080", "error 080"), ("-090", "error 090")]);
    assert_rules::<v0_23::Record>("010=0102 040=0000", &[("-010 -040", "error 010, error 040")]);
    assert_rules::<v0_26::Record>("010=0102 040=0000", &[("-010 -040", "error 010, error 040")]);
}

#[test]
fn positions_and_velocities_have_times() {
    assert_editions_2x(&[
        ("130=200000F00000", "error 071"),
        ("131=10000000F8000000", "error 071"),
        ("130=200000F00000 071=400000", ""),
        ("130=200000F00000 131=10000000F8000000 073=400000 074=00000001", ""),
        ("074=00000001", "error 074"),
        ("160=08004000", "error 072"),
        ("160=08004000 072=400000", ""),
        ("160=08004000 075=400000 076=00000001", ""),
        ("076=00000001", "error 076"),
    ]);
}

#[test]
fn items_and_extents_that_say_nothing_are_not_sent() {
    assert_editions_2x(&[
        ("008=01", ""),
        ("008=00", "error 008"),
        ("040=0140", ""),
        ("040=0100", "error 040"),
        ("040=010110", ""),
        ("040=014100", "warning 040"),
        ("090=00", ""),
        ("090=110102", ""),
        ("090=1100", "warning 090"),
    ]);
    assert_rules::<v2_1::Record>(REPORT, &[("090=01010100", "error 090/PIC")]);
    assert_rules::<v2_7::Record>(REPORT, &[("090=01010100", "warning 090"), ("090=0101010130", "")]);
}

#[test]
fn the_descriptor_is_consistent() {
    assert_editions_2x(&[("040=010308", ""), ("040=010108", "warning 040/CL"), ("040=18", "warning 040/ARC")]);
}

#[test]
fn the_integrity_category_follows_the_table() {
    assert_editions_2x(&[
        ("210=02 090=110101D0", ""),
        ("210=02 090=110101B0", "error 090/PIC"),
        ("210=0A 090=110101B0", ""),
        ("210=0A 090=110101D0", "error 090/PIC"),
        ("210=12 090=0D010170", ""),
        ("210=12 090=0D010190", ""),
        ("210=12 090=0D010160", "error 090/PIC"),
        ("090=0D010160", ""),
        ("090=110101F0", "warning 090/PIC"),
    ]);
}

#[test]
fn the_upper_limits_of_altitude_are_in_range() {
    let cases = [
        ("140=FF10 145=FFC4", ""),
        ("140=FF0F 145=FFC3", "error 140, error 145"),
        ("140=5DC0 145=1770", ""),
        ("140=5DC1", "error 140"),
        ("145=1771", "error 145"),
    ];
    assert_editions_2x(&cases);
    assert_rules::<v0_23::Record>("010=0102 040=0000", &cases);
    assert_rules::<v0_26::Record>("010=0102 040=0000", &cases);
    assert_editions_2x(&[("140=7FFF", ""), ("140=7FFE", "error 140")]);
}

#[test]
fn items_agree_with_the_link_and_its_version() {
    assert_editions_2x(&[
        ("210=0A 148=0578 271=0100 146=A578 260=00000000000000", ""),
        ("210=12 148=0578 271=0100", "error 148, error 271/LW"),
        ("210=12 146=C578", ""),
        ("210=12 146=A578", "warning 146/S"),
        ("210=12 260=E2000000000000", ""),
        ("210=12 260=30000000000000", "warning 260"),
        ("210=11 165=0001", ""),
        ("210=12 165=0001", "warning 165"),
        ("250=01_00000000000000_40", ""),
        ("250=01_00000000000000_20", "warning 250"),
    ]);
}

#[test]
fn a_valid_selected_heading_is_within_a_turn() {
    assert_editions_2x(&[("RE=04_40_05FF", ""), ("RE=04_40_0780", "warning RE/SH/SH"), ("RE=04_40_0380", "")]);
}

#[test]
fn modes_that_were_not_reported_are_off() {
    assert_editions_2x(&[
        ("200=00 RE=03_20_8C", ""),
        ("200=00 RE=03_20_80", ""),
        ("200=40 RE=03_20_08", ""),
        ("200=00 RE=03_20_88", "error RE/NAV, error 200/LNAV"),
    ]);
}

#[test]
fn the_x_pulse_of_a_pin_report_is_also_that_of_mode_5() {
    assert_editions_2x(&[("RE=04_01_1030", ""), ("RE=04_01_1020", "error RE/MES/XP/X5")]);
}

/// In the expansion field, A0 says that the link is lost, and 0A gives a transmit power.
#[test]
fn the_status_of_version_3() {
    let cases = [
        ("210=1A 200=10 RE=04_04_01A0", ""),
        ("210=1A 200=08 RE=04_04_01A0", "error 200/PS"),
        ("210=1A 200=90 RE=04_04_01A0", "error 200/ICF"),
        ("210=1A RE=04_04_010A", ""),
    ];
    assert_rules::<v2_7::Record>(REPORT, &cases);
    assert_editions_2x(&[("210=12 RE=04_04_01A0", "error RE/STA/PS3"), ("210=12 RE=04_04_010A", "warning RE/STA")]);
}

#[test]
fn validation_distances_agree_with_their_flags() {
    let cases = [
        ("090=110101B1_37_05_59_03_08", ""),
        ("090=110101B1_26", "error 090/VD, error 090/VQ"),
        ("090=110101B1_33_05_01_03_08", "error 090/VALDISTP1"),
        ("090=110101B1_35_05_59_01_08", "error 090/VALDISTQUALP2"),
    ];
    assert_rules::<v2_7::Record>(REPORT, &cases);
}

use asterix_categories::cat048::v1_32::Record;

use super::assert_rules;

const PLOT: &str = "010=0102 140=400000 020=40 040=FFFF4000";
const MODE_S_TRACK: &str = "010=0102 140=400000 020=A0 040=10004000 220=4CA806 230=2000 161=0007 200=08004000 170=40";

#[test]
fn mandatory_items() {
    let cases = [("-010", "error 010"), ("-020", "error 020"), ("-140", "warning 140"), ("-040", "error 040")];
    assert_rules::<Record>(PLOT, &cases);
    let cases = [
        ("020=00 -040", ""),
        ("020=00", ""),
        ("020=00 170=4180", "warning 040"),
        ("-161", "error 161"),
        ("-170", "error 170"),
        ("-200", "error 200"),
        ("-220", "error 220"),
        ("-230", "error 230"),
        ("020=00 -230", "warning 230"),
        ("170=4180 -200 -220 -230", ""),
    ];
    assert_rules::<Record>(MODE_S_TRACK, &cases);
}

#[test]
fn warning_codes() {
    let cases = [
        ("030=00", "error 030[0]"),
        ("030=7E", "warning 030[0]"),
        ("030=80", ""),
        ("030=42", "error 030"),
        ("030=44", "error 030"),
        ("030=43451E", ""),
    ];
    assert_rules::<Record>(PLOT, &cases);
}

#[test]
fn codes_and_their_confidence() {
    let cases = [
        ("060=0001 065=01 080=0001", ""),
        ("060=0000 065=00 080=0000", "error 060, error 065, error 080"),
        ("050=2001 055=21 070=2E00", ""),
        ("050=6001 055=61 070=6E00", "warning 050/G, warning 055/G, warning 070/G"),
    ];
    assert_rules::<Record>(PLOT, &cases);
    assert_rules::<Record>(MODE_S_TRACK, &[("070=6E00", "")]);
}

/// In I048/100, 200 is the Gillham code of -1000 ft, 880 is no code, and 210 has Q set.
#[test]
fn altitude_codes() {
    let cases = [
        ("100=02000000 090=3FD8", "error 100"),
        ("100=82000000 090=BFD8", ""),
        ("100=82000000", "warning 090"),
        ("100=02100001", "warning 030"),
        ("100=02100001 030=24", ""),
        ("090=0004 030=24", "warning 090"),
    ];
    assert_rules::<Record>(PLOT, &cases);
    let cases =
        [("100=02100000 090=0004", "error 100"), ("100=08800000 030=24", ""), ("100=08800FFF 030=24", "warning 100")];
    assert_rules::<Record>(MODE_S_TRACK, &cases);
}

#[test]
fn plot_details_and_registers() {
    let cases = [
        ("120=80_0001", ""),
        ("120=40_01000100010001", ""),
        ("120=C0_0001_01000100010001", "error 120"),
        ("120=00", "error 120"),
        ("130=4005", ""),
        ("020=E0 130=060101", ""),
        ("020=E0 130=0401", "warning 130"),
        ("250=01_00000000000000_31", ""),
        ("250=01_00000000000000_30", "warning 250"),
    ];
    assert_rules::<Record>(MODE_S_TRACK, &cases);
}

#[test]
fn extended_range() {
    let cases = [
        ("020=4140 RE=05_08_012C80", ""),
        ("020=4140", "error RE/ERR"),
        ("RE=05_08_012C80", "error RE/ERR"),
        ("020=4140 RE=05_08_012C80 -040", "error 040, error RE/ERR"),
        ("020=4140 RE=05_08_00FF00", "error RE/ERR"),
        ("020=4140 RE=05_08_012C80 040=FFFE4000", "warning 040/RHO"),
    ];
    assert_rules::<Record>(PLOT, &cases);
}

#[test]
fn military_replies_agree_with_the_other_items() {
    let cases = [
        ("020=4102 RE=03_2006", "error 020/FOEFRI"),
        ("020=4100 RE=03_2006", ""),
        ("RE=04_800210", "error 020/XPP"),
        ("020=4120 RE=04_800210", ""),
        ("055=1E RE=05_40088F80", ""),
        ("055=1D RE=05_40088F80", "error RE/M5N/EM1"),
    ];
    assert_rules::<Record>(PLOT, &cases);
}

#[test]
fn track_characteristics_and_dates() {
    let cases = [
        ("RE=06_04_80_000001", "error RE/RTC/PTL/PLOTNR"),
        ("020=4101A0 RE=09_04_C0_100001_010007", "error 020/SCN/VAL, error 020/ADSB/VAL"),
        ("RE=09_04_C0_100001_010007", ""),
        ("RE=09_04_02_000000010000", "error RE/RTC/TC/TCODE2"),
        ("RE=05_04_08_010F", "warning RE/RTC/DLK[0]/ORIGIN, warning RE/RTC/DLK[0]/STATE"),
        ("RE=07_02_10_20241231", ""),
        ("RE=07_02_10_202A1231", "error RE/CPC/DATE/Y4"),
    ];
    assert_rules::<Record>(PLOT, &cases);
}

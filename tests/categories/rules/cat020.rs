use asterix_categories::cat020::{v1_9, v1_10, v1_11};

use super::assert_rules;

const MODE_C: &str = "010=0102 020=80 140=400000 041=00800000FFC00000";
const MODE_S: &str = "010=0102 020=40 140=400000 041=00800000FFC00000 230=2000";

#[track_caller]
fn assert_every_edition(sound: &str, cases: &[(&str, &str)]) {
    assert_rules::<v1_9::Record>(sound, cases);
    assert_rules::<v1_10::Record>(sound, cases);
    assert_rules::<v1_11::Record>(sound, cases);
}

#[test]
fn mandatory_items() {
    let cases = [
        ("-010", "error 010"),
        ("-020", "error 020"),
        ("-140", "warning 140"),
        ("-041", "warning 041"),
        ("-041 042=000001000001", ""),
        ("-041 300=09", "error 041"),
        ("-041 310=01", "error 041"),
        ("105=0001", ""),
        ("105=0001 -041 042=000001000001", "warning 105"),
        ("020=40", "error 230"),
        ("250=01_00000000000000_40", "error 230"),
        ("260=30000000000000", "error 230"),
    ];
    assert_every_edition(MODE_C, &cases);
}

// In I020/100, 200 is the Gillham code of -1000 ft, 880 is no code, and 210 has Q set.

#[test]
fn a_mode_c_reply_is_sent_only_if_not_validated_or_undecodable() {
    let cases = [
        ("100=02000000 090=3FD8", "error 100"),
        ("100=82000000 090=BFD8", ""),
        ("100=82000000", "warning 090"),
        ("100=42000000", ""),
        ("100=08800001 030=24", ""),
        ("100=08800001", "warning 030"),
        ("100=88800001 030=02", "warning 030"),
        ("100=02100000 030=24", ""),
        ("100=02100000", "warning 030"),
    ];
    assert_every_edition(MODE_C, &cases);
}

#[test]
fn a_mode_s_reply_may_be_in_steps_of_25_ft() {
    let cases = [
        ("100=02100000 090=0004", "error 100"),
        ("100=82100000 090=8004", ""),
        ("100=08800FFF 030=24", ""),
        ("100=08800000 030=24", ""),
        ("100=08800001 030=24", "warning 100"),
        ("100=08800FFF", "warning 030"),
        // With both technologies the reply may be either.
        ("100=02100000 020=C0", ""),
        ("100=02000000 020=C0", "error 100"),
    ];
    assert_every_edition(MODE_S, &cases);
}

#[test]
fn an_undecodable_code_gives_no_flight_level() {
    assert_every_edition(MODE_S, &[("090=0004 030=22", ""), ("030=24", ""), ("090=0004 030=24", "warning 090")]);
}

#[test]
fn correlations() {
    let cases = [
        ("500=C0_000400040004_00040004FFFC", ""),
        ("500=C0_000400040005_00040004FFFB", "warning 500/DOP/XY, warning 500/SDP/XY"),
        ("500=C0_000000040000_000400000000", ""),
        ("500=C0_000000040001_000400000001", "warning 500/DOP/XY, error 500/SDP/XY"),
        ("500=00", "error 500"),
    ];
    assert_every_edition(MODE_S, &cases);
}

#[test]
fn codes_and_registers() {
    let cases = [
        ("170=10", ""),
        ("170=18", "warning 170/CDM"),
        ("030=00", "error 030[0]"),
        ("250=01_00000000000000_31", ""),
        ("250=01_00000000000000_20", "warning 250"),
        ("250=01_00000000000000_30", "warning 250"),
    ];
    assert_every_edition(MODE_S, &cases);
}

#[test]
fn an_extended_version_must_be_announced_in_b1b() {
    assert_rules::<v1_11::Record>(MODE_S, &[("230=2002", ""), ("230=2103", ""), ("230=2102", "warning 230/CASEVN")]);
}

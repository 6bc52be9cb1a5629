use asterix_categories::cat062::v1_21::Record;

use super::assert_rules;

const TRACK: &str = "010=0102 070=400000 040=0007 080=00";

#[test]
fn mandatory_and_withdrawn_items() {
    let cases = [
        ("-010", "error 010"),
        ("-040", "error 040"),
        ("-070", "error 070"),
        ("-080", "error 080"),
        ("245=000420C4820820", "error 245"),
        ("380=01010110_01_00000000000000_40", ""),
        ("380=01010110_01_00000000000000_20", "warning 380/BDSDATA"),
    ];
    assert_rules::<Record>(TRACK, &cases);
}

#[test]
fn values_may_reach_their_limits() {
    assert_rules::<Record>(TRACK, &[("210=7F80", ""), ("390=0120_1770", ""), ("390=0120_1771", "error 390/CFL")]);
}

#[test]
fn the_more_reliable_altitude_is_sent() {
    let cases = [
        ("135=0004", ""),
        ("130=0010", "warning 135"),
        ("080=20 135=0004", "warning 130"),
        ("080=20 135=0004 130=0010", ""),
    ];
    assert_rules::<Record>(TRACK, &cases);
}

#[test]
fn only_values_that_their_flags_call_valid_are_judged() {
    let cases = [
        ("380=010104_F0_012C_0168_0190_0F", ""),
        ("380=010104_00_FFFF_FFFF_7FFF_FF", ""),
        ("380=010104_80_FFFF_FFFF_7FFF_FF", "error 380/MET/WSD"),
        ("380=010104_40_FFFF_0000_7FFF_FF", "error 380/MET/WDD"),
        ("380=010104_20_FFFF_FFFF_7FFF_FF", "error 380/MET/TMPD"),
        ("380=010104_10_FFFF_FFFF_7FFF_FF", "error 380/MET/TRBD"),
        ("390=0108_01_000000BF", ""),
        ("390=0108_01_0000003F", "error 390/TOD[0]/SEC"),
        ("RE=04_0820_18", ""),
        ("RE=04_0820_38", "warning RE/V3/UAS/DAA/VAL"),
    ];
    assert_rules::<Record>(TRACK, &cases);
}

/// In the expansion field, A0 says that the link is lost, which the older codes give as 4.
#[test]
fn a_version_3_emergency_is_repeated_in_the_older_codes() {
    let cases = [
        ("RE=04_0880A0 380=0110_0004 080=0101010120", ""),
        ("RE=04_0880A0 380=0110_0002", "error 380/SAB/STAT"),
        ("RE=04_0880A0 080=0101010110", "warning 080/EMS"),
        ("RE=04_088020 380=0110_0002 080=0101010110", ""),
    ];
    assert_rules::<Record>(TRACK, &cases);
}

#[test]
fn the_text_of_a_flight_plan() {
    let cases = [
        // KLM1, A320, M, EHAM and LEBL.
        ("390=4F80_4B4C4D31202020_41333230_4D_4548414D_4C45424C", ""),
        (
            "390=4F80_204B4C4D312020_61333230_58_45484120_4C453131",
            "warning 390/CS, warning 390/TAC, warning 390/DEP, warning 390/DST, warning 390/WTC",
        ),
        ("390=0105C0_413132202020_61316220202020_41314220202020", ""),
        ("390=0105C0_412031322020_41314200000000_412D4220202020", "warning 390/STD, warning 390/AST, warning 390/STA"),
        // The runways 27L, and 2 with an escape character.
        ("390=0140_32374C", ""),
        ("390=0140_321B20", "warning 390/RDS/NU2"),
    ];
    assert_rules::<Record>(TRACK, &cases);
}

#[test]
fn earlier_identities_go_with_an_emergency_code() {
    let cases = [
        ("060=0FC0 390=010130_1E00_4B4C4D31202020", ""),
        ("060=0E00 390=010130_1E00_4B4C4D31202020", "warning 390/PEM, warning 390/PEC"),
        ("060=0E00 390=010120_0E00", ""),
    ];
    assert_rules::<Record>(TRACK, &cases);
}

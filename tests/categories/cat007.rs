//! CAT007, edition 1.12.

use asterix_categories::cat007::v1_12::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_request_for_a_window() {
    let modes = Modes { lo: true, msprob: ReplyProbability::Quarter, ms: true, m3a: true, ..Default::default() };
    let record = Record::Uplink(Uplink {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::RequestB),
        request: Some(RequestNumber { pri: true, rn: 5 }),
        modes: Some(RequiredModes { rim: Some(modes), mipt: Some(7) }),
        window: Some(Window {
            rs: NauticalMiles(10.0),
            re: NauticalMiles(20.5),
            ts: Degrees(90.0),
            te: Degrees(135.0),
        }),
        wanted_registers: Some(vec![WantedRegister { bds1: 4, bds2: 0 }]),
        ..Default::default()
    });
    assert!(findings(&record).is_empty());
    assert_codec("A9 1C  0102 06 8005  06 014000010004 07  0A00 1480 4000 6000  01 40", record);
}

#[test]
fn a_target_that_answered() {
    let record = Record::Downlink(Downlink {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::TargetReport),
        descriptor: Some(Descriptor { typ: Detection::Ssr, ..Default::default() }),
        polar_position: Some(PolarPosition { rho: NauticalMiles(16.0), theta: Degrees(270.0) }),
        track_number: Some(TrackNumber { tn: 0x123 }),
        warnings: Some(vec![WarningCode::Multipath, WarningCode::OverlappingWindows]),
        interrogations: Some(Interrogations {
            tr: Some(Execution { activated: true, complete: true, ..Default::default() }),
            ms: Some(AllCalls { lo: Lockout::Overridden, nb: 3 }),
            ..Default::default()
        }),
        mode_5: Some(Mode5 { tos: Some(Seconds(-0.5)), ..Default::default() }),
        ..Default::default()
    });
    assert!(findings(&record).is_empty());
    assert_codec("A7 03 09 01 60  0102 04 40 1000C000  0123  03 80  90 03 0203  04 C0", record);
}

#[test]
fn the_message_type_chooses_the_uap() {
    let is_uplink = |code| Record::decode_exact(&[0x20, code]).map(|record| matches!(record, Record::Uplink(_))).ok();
    assert_eq!([0, 4, 5, 8, 9].map(is_uplink), [Some(false), Some(false), Some(true), Some(true), None]);
    // FRN 6 is the descriptor one way, and the position the other.
    assert!(Record::decode_exact(&hex("24 04 40")).is_ok() && Record::decode_exact(&hex("24 05 40")).is_err());
    assert!(Record::Uplink(Uplink { message_type: Some(MessageType::Reject), ..Default::default() }).to_vec().is_err());
}

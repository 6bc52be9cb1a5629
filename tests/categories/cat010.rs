//! CAT010, edition 1.1.

use asterix_categories::cat010::v1_1::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

fn judge(octets: &str) -> Vec<String> {
    findings(&Record::decode_exact(&hex(octets)).unwrap())
}

fn message(message_type: MessageType) -> Record {
    Record {
        source: Some(DataSource { sac: 0, sic: 7 }),
        message_type: Some(message_type),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        ..Default::default()
    }
}

#[test]
fn a_radar_report() {
    let record = Record {
        descriptor: Some(Descriptor { typ: Technology::Psr, ..Default::default() }),
        polar_position: Some(PolarPosition { rho: Metres(1000.0), th: Degrees(270.0) }),
        cartesian_position: Some(CartesianPosition { x: Metres(-1000.0), y: Metres(2.0) }),
        polar_velocity: Some(PolarVelocity { gsp: NauticalMilesPerSecond(0.015625), tra: Degrees(90.0) }),
        track_number: Some(TrackNumber { trk: 4095 }),
        dimensions: Some(Dimensions {
            length: Metres(40.0),
            orientation: Some(Degrees(90.0)),
            width: Some(Metres(36.0)),
            ..Default::default()
        }),
        presences: Some(vec![Presence { drho: Metres(-3.0), dtheta: Degrees(19.05) }]),
        amplitude: Some(200),
        ..message(MessageType::TargetReport)
    };
    assert!(findings(&record).is_empty());
    assert_codec("F7 A1 09 60  0007  01  60  400000  03E8C000  FC180002  01004000  0FFF  514148  01 FD7F  C8", record);
}

#[test]
fn a_multilateration_report() {
    let record = Record {
        descriptor: Some(Descriptor { typ: Technology::ModeSMultilateration, gbs: true, ..Default::default() }),
        position: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        address: Some("4CA806".parse().unwrap()),
        identification: Some(TargetIdentification {
            sti: IdentificationOrigin::CallsignNotDownlinked,
            chr: "ABCD".parse().unwrap(),
        }),
        vehicle_fleet: Some(VehicleFleet::FollowMe),
        measured_height: Some(Feet(-12.5)),
        vehicle_message: Some(VehicleMessage { trb: true, msg: VehicleActivity::RunwayCheck }),
        accuracy: Some(PositionDeviation { devx: Metres(1.0), devy: Metres(2.5), covxy: -0.75 }),
        ..message(MessageType::TargetReport)
    };
    assert!(findings(&record).is_empty());
    assert_codec(
        "F9 07 53 80  0007  01  24  400000  20000000 F0000000  4CA806  40 0420C4820820  10  FFFE  83  040AFFFD",
        record,
    );
}

#[test]
fn a_status_message_has_sp_before_re() {
    let record = Record {
        status: Some(SystemStatus { nogo: SystemState::NoGo, diversity_degraded: true, ..Default::default() }),
        special_purpose: Some(vec![0xAA].into()),
        expansion: Some(vec![0xBB].into()),
        ..message(MessageType::EventStatus)
    };
    assert!(findings(&record).is_empty());
    assert_codec("D1 01 05 06  0007  04  400000  88  02AA  02BB", record);
}

#[test]
fn velocity_and_acceleration_are_in_quarters() {
    let record = Record {
        velocity: Some(CartesianVelocity { vx: MetresPerSecond(10.0), vy: MetresPerSecond(-0.25) }),
        acceleration: Some(Acceleration { ax: MetresPerSecondSquared(31.0), ay: MetresPerSecondSquared(-0.5) }),
        ..Default::default()
    };
    assert_codec("01 41 01 10  0028FFFF  7CFE", record);
}

#[test]
fn the_descriptor_and_track_status_have_two_extents() {
    let detail =
        DescriptorDetail { rab: true, lop: LoopStatus::Finish, tot: TargetKind::Aircraft, ..Default::default() };
    let descriptor = Descriptor {
        typ: Technology::MagneticLoop,
        chn: Chain::Two,
        detail: Some(detail),
        spi: Some(true),
        ..Default::default()
    };
    assert_codec("89 33 80", descriptor);

    let status = TrackStatus {
        tentative: true,
        cst: Extrapolation::Masked,
        tcc: true,
        detail: Some(TrackDetail {
            tom: Movement::Landing,
            dou: Doubt::Unstable,
            mrs: MergeOrSplit::MergedByAssociation,
        }),
        gho: Some(true),
        ..Default::default()
    };
    assert_codec("A5 AB 80", status);
}

#[test]
fn each_message_type_has_its_own_items() {
    assert_eq!(judge("00"), ["error I010/010", "error I010/000", "error I010/140"]);
    assert_eq!(judge("D1 01 04  0007  01  400000  00"), ["error I010/020", "error I010/550"]);
    assert!(judge("D0  0007  02  400000").is_empty());
    assert!(judge("D1 01 04  0007  02  400000  00").is_empty());
    assert_eq!(judge("F1 20  0007  02  60  400000  0001"), ["error I010/020", "error I010/161"]);
    assert_eq!(judge("D0  0007  03  400000"), ["error I010/550"]);
    assert_eq!(judge("D0  0007  04  400000"), ["error I010/550"]);
}

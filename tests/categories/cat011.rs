//! CAT011, edition 1.3.

use asterix_categories::cat011::v1_3::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_taxiing_aircraft() {
    let record = Record {
        source: Some(DataSource { sac: 0, sic: 2 }),
        message_type: Some(MessageType::TargetReport),
        position: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        cartesian_position: Some(CartesianPosition { x: Metres(-300.0), y: Metres(1000.0) }),
        track_number: Some(TrackNumber { ftn: 20_000 }),
        track_status: Some(TrackStatus { gbs: true, src: HeightSource::Multilateration, ..Default::default() }),
        phase: Some(FlightPhase::TaxiingOut),
        barometric_altitude: Some(BarometricAltitude { qnh: true, ctba: FlightLevel(-0.25) }),
        geometric_altitude: Some(Feet(100.0)),
        vertical_rate: Some(FeetPerMinute(-12.5)),
        flight_plan: Some(FlightPlan {
            wtc: Some(WakeCategory::Heavy),
            rwy: Some(Ascii(*b"27L")),
            ..Default::default()
        }),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("CD 0D BA  0002 01 20000000F0000000 FED403E8  4E20 5C  02 FFFF 0010 FFFE  05 40 48 32374C", record);
}

#[test]
fn deviations_are_unsigned_and_that_of_the_rate_of_climb_has_one_octet() {
    let accuracies = Accuracies {
        apw: Some(PositionDeviation { lat: Degrees(180.0 / 65_536.0), lon: Degrees(0.0) }),
        ath: Some(Metres(16_384.0)),
        arc: Some(MetresPerSecond(20.0)),
        aac: Some(AccelerationDeviation { x: MetresPerSecondSquared(0.5), y: MetresPerSecondSquared(2.0) }),
        ..Default::default()
    };
    assert_codec("6C  8000 0000  8000  C8  32C8", accuracies);
}

#[test]
fn aircraft_data_has_gaps_and_flags_that_say_no() {
    let data = AircraftData::decode_exact(&hex("51 50  4CA806  2E4020  03  A0")).unwrap();
    let capability = data.comacas.unwrap();
    assert_eq!((capability.com, capability.stat), (CommunicationLevel::CommAB, FlightStatus::Medical));
    assert_eq!((capability.arc, capability.uncorrected), (AltitudeResolution::Feet25, true));
    assert_eq!((data.adr, data.ecat), ("4CA806".parse().ok(), Some(EmitterCategory::Medium)));
    assert_eq!(data.avtech, Some(Technologies { lacks_vdl: true, lacks_mode_s: false, lacks_uat: true }));
}

#[test]
fn alerts_holdbars_and_vehicles() {
    assert_codec("C0 07 09", Alert { unacknowledged: true, svr: AlertSeverity::Severe, at: 7, an: 9 });
    assert_codec("3801", HoldbarBank { bkn: 3, i1: Light::Off, i12: Light::Off, ..Default::default() });
    assert_eq!([0, 16].map(VehicleFleet::from_code), [Some(VehicleFleet::FollowMe), Some(VehicleFleet::Unknown)]);
    assert_codec("04 0400", UpdateAges { ads: Some(Seconds(256.0)), ..Default::default() });
}

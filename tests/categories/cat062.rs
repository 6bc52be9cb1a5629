//! CAT062: known values.

use asterix_categories::cat062::v1_21::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, hex};

fn track() -> Record {
    Record { source: Some(DataSource { sac: 1, sic: 2 }), ..Record::default() }
}

fn ascii<const N: usize>(text: &str) -> Ascii<N> {
    text.parse().unwrap()
}

#[test]
fn a_track_in_flight() {
    let record = Record {
        service: Some(3),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        position: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        cartesian_position: Some(CartesianPosition { x: Metres(128.0), y: Metres(-0.5) }),
        velocity: Some(CartesianVelocity { vx: MetresPerSecond(100.0), vy: MetresPerSecond(-1.0) }),
        mode_3a: Some(TrackMode3A { changed: true, mode3a: "7000".parse().unwrap(), ..TrackMode3A::default() }),
        track_number: Some(0xF001),
        movement: Some(Movement {
            trans: CourseTrend::TurningRight,
            long: SpeedTrend::Decreasing,
            vert: VerticalTrend::Climbing,
            adf: true,
        }),
        flight_level: Some(FlightLevel(350.0)),
        geometric_height: Some(Feet(-100.0)),
        barometric_altitude: Some(BarometricAltitude { qnh: true, ctb: FlightLevel(-1.0) }),
        vertical_rate: Some(FeetPerMinute(1600.0)),
        ..track()
    };
    assert_codec(
        "BF49BC 0102 03 400000 00800000FFC00000 000100FFFFFF 0190FFFC 2E00 F001 66 0578 FFF0 FFFC 0100",
        record,
    );
}

#[test]
fn the_last_items_of_the_uap() {
    let record = Record {
        dimensions: Some(Dimensions { length: Metres(40.0), orientation: Some(Degrees(90.0)), ..Default::default() }),
        composed_track_number: Some(vec![UnitTrack { ident: 1, track: 0x7FFF }, UnitTrack { ident: 2, track: 5 }]),
        special_purpose: Some(hex("AB").into()),
        ..track()
    };
    assert_codec("8101018902 0102 5140 01FFFF 02000A 02AB", record);
}

#[test]
fn track_status_with_every_extent() {
    let status = TrackStatus {
        mon: true,
        spi: false,
        mrh: HeightKind::Geometric,
        src: HeightSource::Gnss,
        tentative: true,
        service: Some(ServiceStatus { tsb: true, kos: ServiceKind::Background, ..Default::default() }),
        identity: Some(IdentityStatus { md4: FriendOrFoe::Friendly, md5: FriendOrFoe::NoReply, ..Default::default() }),
        updates: Some(UpdateStatus { psr_stale: true, ads_b_stale: true, ..Default::default() }),
        surveillance: Some(SurveillanceStatus {
            sds: SurveillanceKind::Cooperative,
            ems: Emergency::MinimumFuel,
            pft: true,
            fplt: false,
        }),
        conflicts: Some(ConflictStatus { sfc: true, mlat_stale: true, ..Default::default() }),
        mode_5_stale: Some(true),
        unknown: Extents::default(),
    };
    assert_codec("A7 23 27 49 5D 13 80", status);
}

#[test]
fn aircraft_data() {
    let setting = BarometricSetting { bps: Hectopascals(213.0) };
    assert_eq!(setting.pressure(), Hectopascals(1013.0));
    let data = AircraftData {
        adr: Some("4CA806".parse().unwrap()),
        ias: Some(Airspeed::Mach { speed: Mach(0.8) }),
        sal: Some(SelectedAltitude { sas: true, src: SelectedAltitudeSource::ControlPanel, alt: Feet(35_000.0) }),
        tar: Some(TurnRate { ti: TurnIndicator::Left, rot: DegreesPerSecond(-3.0) }),
        emc: Some(EmitterCategory::Heavy),
        bps: Some(setting),
        ..AircraftData::default()
    };
    assert_codec("95014302 4CA806 8320 C578 40E8 05 0852", data);
    assert_codec("0400", Airspeed::Indicated { speed: NauticalMilesPerSecond(0.0625) });
}

#[test]
fn a_trajectory_point() {
    let point = TrajectoryPoint {
        unnumbered: false,
        non_compliant: true,
        tcpn: 2,
        alt: Feet(10_000.0),
        lat: Degrees(45.0),
        lon: Degrees(-90.0),
        pt: TrajectoryPointType::TopOfDescent,
        td: TurnDirection::Right,
        tra: true,
        untimed: false,
        tov: Seconds(3600.0),
        ttr: NauticalMiles(2.5),
    };
    assert_codec("42 03E8 200000 C00000 86 000E10 00FA", point);
}

#[test]
fn a_flight_plan() {
    let plan = FlightPlan {
        cs: Some(ascii("EIN12")),
        fct: Some(FlightCategory {
            traffic: TrafficKind::General,
            rules: FlightRules::ControlledVisual,
            rvsm: RvsmApproval::Exempt,
            hpr: true,
        }),
        rds: Some(Runway { nu1: ascii("2"), nu2: ascii("7"), ltr: ascii("L") }),
        tod: Some(vec![FlightTime {
            typ: FlightEvent::EstimatedArrival,
            day: RelativeDay::Tomorrow,
            hor: 23,
            min: 59,
            no_seconds: true,
            sec: 0,
        }]),
        pem: Some(PreEmergencyCode { va: true, mode3a: "1234".parse().unwrap() }),
        ..FlightPlan::default()
    };
    assert_codec("514920 45494E31322020 7A 32374C 01 44173B80 129C", plan);
}

#[test]
fn ages_have_one_octet_but_for_ads_c() {
    let updates = UpdateAges { ads: Some(Seconds(64.0)), mlt: Some(Seconds(0.25)), ..UpdateAges::default() };
    assert_codec("0920 0100 01", updates);
    let data = DataAges { mfl: Some(Seconds(1.0)), bps: Some(Seconds(63.75)), ..DataAges::default() };
    assert_codec("8101010120 04 FF", data);
}

#[test]
fn measured_height_and_time_offset_are_signed() {
    let measurement = Measurement {
        pos: Some(PolarPosition { rho: NauticalMiles(16.5), theta: Degrees(270.0) }),
        height: Some(Feet(-50.0)),
        typ: Some(MeasurementType { typ: Detection::RollCall, rab: true, ..Default::default() }),
        ..Measurement::default()
    };
    assert_codec("64 1080C000 FFFE A8", measurement);
    let mode_5 = Mode5 {
        ga: Some(Mode5Altitude { res: AltitudeResolution::Feet25, ga: Feet(-25.0) }),
        tos: Some(Seconds(-0.5)),
        ..Mode5::default()
    };
    assert_codec("14 7FFF C0", mode_5);
}

#[test]
fn the_expansion_field() {
    let aircraft = AircraftStatus {
        rce: ReducedCapabilityElement { ep: true, val: ReducedCapability::Tabs },
        rrl: ReplyRateLimitElement { ep: true, val: false },
        tpw: TransmitPowerElement { ep: true, val: TransmitPower::Watts125 },
        tsi: TransponderSideElement { ep: true, val: TransponderSide::Left },
        tao: AntennaOffsetElement { ep: true, re: false, val: 12 },
    };
    let expansion = Expansion {
        cst: Some(vec![SensorTrack { sac: 1, sic: 9, typ: SensorDetection::Wam, ltn: 258 }]),
        sts: Some(SupplementaryStatus {
            lnav: LateralNavigationElement { ep: true, disengaged: true },
            ..Default::default()
        }),
        v3: Some(AdsbVersion3 {
            ps3: Some(PriorityStatus { ep: true, val: Priority::LostLink }),
            aircraft: Some(aircraft),
            ..Default::default()
        }),
        ..Expansion::default()
    };
    assert_codec(
        "8101010104 0102 0E 98 01 0109090102 60 C0 A0 B6B180",
        Record { expansion: Some(expansion.into()), ..track() },
    );
}

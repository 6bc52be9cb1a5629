use asterix_categories::cat048::v1_32::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

fn octal(code: u16) -> OctalCode {
    OctalCode::new(code).unwrap()
}

#[test]
fn mode_s_track() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        descriptor: Some(Descriptor { typ: Detection::RollCall, rdp: Chain::Two, ..Descriptor::default() }),
        polar_position: Some(PolarPosition { rho: NauticalMiles(100.5), theta: Degrees(270.0) }),
        mode_3a: Some(Mode3A { mode3a: octal(0o7000), ..Mode3A::default() }),
        flight_level: Some(ReportedLevel { fl: FlightLevel(-1.0), ..ReportedLevel::default() }),
        address: Some("4CA806".parse().unwrap()),
        identification: Some("AB1".parse().unwrap()),
        track_number: Some(TrackNumber { trn: 258 }),
        cartesian_position: Some(CartesianPosition { x: NauticalMiles(-100.5), y: NauticalMiles(0.0) }),
        polar_velocity: Some(PolarVelocity { gsp: NauticalMilesPerSecond(0.125), hdg: Degrees(90.0) }),
        track_status: Some(TrackStatus {
            rad: TrackSensors::Ssr,
            cdm: VerticalTrend::Climbing,
            detail: Some(TrackStatusDetail { tcc: TrackingPlane::Tangential, ..TrackStatusDetail::default() }),
            ..TrackStatus::default()
        }),
        warnings: Some(vec![WarningCode::Helicopter, WarningCode::DuplicateMode5Pin]),
        measured_height: Some(MeasuredHeight { height: Feet(-25.0) }),
        capability: Some(TransponderCapability {
            com: CommunicationLevel::CommAB,
            si: InterrogatorCodes::Ii,
            arc: AltitudeResolution::Feet25,
            ..TransponderCapability::default()
        }),
        ..Record::default()
    };
    assert!(findings(&record).is_empty());
    assert_eq!(record.range(), Some(NauticalMiles(100.5)));
    assert_codec(
        "FDDF4A 0102 400000 A8 6480C000 0E00 3FFC 4CA806 042C60820820 0102 CDC00000 08004000 4310 314A 3FFF 2240",
        record,
    );
}

#[test]
fn descriptor_with_every_extent() {
    let descriptor = Descriptor {
        typ: Detection::Psr,
        detail: Some(DescriptorDetail { me: true, foefri: FriendOrFoe::NoReply, ..DescriptorDetail::default() }),
        external_sources: Some(ExternalSources {
            adsb: AvailabilityElement { ep: true, val: true },
            pai: AvailabilityElement { ep: true, val: false },
            ..ExternalSources::default()
        }),
        equipment: Some(Equipment {
            acasxv: AcasVersionElement { ep: true, val: AcasVersion::Xu1 },
            poxpr: SupportElement { ep: true, val: false },
        }),
        data_link: Some(DataLinkFeatures { dtfact: ActivityElement { ep: true, val: true }, ..Default::default() }),
        monitoring: Some(ReplyMonitoring { irmxpr: SupportElement { ep: true, val: true }, ..Default::default() }),
        ..Descriptor::default()
    };
    assert_codec("21 17 C9 95 0D C0", descriptor);
}

#[test]
fn doppler_speed() {
    let speed = DopplerSpeed {
        cal: Some(CalculatedDoppler { doubtful: true, cal: MetresPerSecond(-2.0) }),
        rds: Some(vec![RawDoppler { dop: MetresPerSecond(5.0), amb: MetresPerSecond(256.0), frq: Megahertz(2800.0) }]),
    };
    assert_codec("C0 83FE 01 0005 0100 0AF0", speed);
}

#[test]
fn mode_5_time_offsets_are_signed() {
    let expansion = Expansion {
        md5: Some(Mode5 { tos: Some(Seconds(-0.5)), ..Mode5::default() }),
        m5n: Some(NewMode5 {
            pmn: Some(NewMode5Identity { pin: 258, origin_invalid: true, no: 1025 }),
            em1: Some(ExtendedMode1 { validated: true, em1: octal(0o1234), ..ExtendedMode1::default() }),
            tos: Some(Seconds(-1.0)),
            fom: Some(Mode5FigureOfMerit { fom: 17 }),
            ..NewMode5::default()
        }),
        ..Expansion::default()
    };
    assert_codec("C0 04 C0 4D80 01020C01 829C 80 11", expansion);
}

#[test]
fn track_characteristics() {
    let track = TrackCharacteristics {
        dlk: Some(vec![DataLinkMessage {
            protocol: DataLinkProtocol::GroundInitiatedCommB,
            origin: MessageOrigin::CurrentScan,
            state: MessageState::Cancelled,
        }]),
        tc: Some(TransitionCodes {
            tcount1: 9,
            tcode1: Mode1Code::from_octal(0o73).unwrap(),
            tcount3: 2,
            tcode3: octal(0o7700),
            ..TransitionCodes::default()
        }),
        tlc: Some(TrackLifeCycle { acqi: Acquisition::Confirmed, updates: 7, since_update: Milliseconds(4000.0) }),
        ..TrackCharacteristics::default()
    };
    assert_codec("0B80 0126 013F00002FC0 C0070FA0", track);
}

#[test]
fn cross_sections() {
    let data = GenericData {
        rcsdb: Some(LogarithmicCrossSection { rcsdb: -0.01 }),
        rcsm: Some(CrossSection { rcsm: 1.0 }),
        ..GenericData::default()
    };
    assert_codec("18 3FFF 000F4240", data);
}

#[test]
fn extended_range() {
    let record = Record::decode_exact(&hex("B1010102 0102 4140 FFFF4000 05 08 012C80")).unwrap();
    assert_eq!(record.range(), Some(NauticalMiles(300.5)));
}

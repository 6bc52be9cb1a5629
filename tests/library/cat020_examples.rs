//! CAT020 1.9, with values worked out from the EUROCONTROL text. Section numbers are its own.

use std::time::Duration;

use asterix_categories::cat020::v1_9::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

/// A record that breaks no rule.
pub fn report() -> Record {
    Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        descriptor: Some(Descriptor { ssr: true, ..Descriptor::default() }),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        position: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        ..Record::default()
    }
}

#[test]
fn every_item_in_the_order_of_table_3() {
    let octets = "FF FF FF FE  0102 41 2C 400040 00800000FFC00000 FFFFFD000005 0ABC 95 80
        AFC0 FFFC0190 3FFC 80200800 4CA806 80 2CC371820820 0010
        FFF0 847C 0A 83 E0 00040008FFFF 00060002FFFE 0003 02 2041 01 0102030405060740
        24F5 30000000000001 03 24 5F 0123  05 10 000080  03 CAFE";
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        descriptor: Some(Descriptor {
            ms: true,
            detail: Some(DescriptorDetail { chn: Chain::Two, crt: true, sim: true, ..DescriptorDetail::default() }),
            ..Descriptor::default()
        }),
        time_of_day: Some(TimeOfDay(Seconds(32_768.5))),
        position: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        cartesian_position: Some(CartesianPosition { x: Metres(-1.5), y: Metres(2.5) }),
        track_number: Some(TrackNumber { trn: 0xABC }),
        track_status: Some(TrackStatus {
            tentative: true,
            cdm: VerticalTrend::Descending,
            mah: true,
            gho: Some(true),
            ..TrackStatus::default()
        }),
        mode_3a: Some(Mode3A { unvalidated: true, garbled: false, smoothed: true, mode3a: "7700".parse().unwrap() }),
        velocity: Some(CartesianVelocity { vx: MetresPerSecond(-1.0), vy: MetresPerSecond(100.0) }),
        flight_level: Some(ReportedLevel { fl: FlightLevel(-1.0), ..ReportedLevel::default() }),
        mode_c: Some(ModeC { unvalidated: true, modec: 0x020, qc1: true, ..ModeC::default() }),
        address: Some("4CA806".parse().unwrap()),
        identification: Some(Identification { sti: IdentificationSource::Callsign, chr: "KLM1".parse().unwrap() }),
        measured_height: Some(Feet(100.0)),
        geometric_height: Some(Feet(-100.0)),
        acceleration: Some(Acceleration { ax: MetresPerSecondSquared(-31.0), ay: MetresPerSecondSquared(31.0) }),
        vehicle_fleet: Some(VehicleFleet::Tug),
        vehicle_message: Some(VehicleMessage { trb: true, msg: VehicleActivity::RunwayCheck }),
        accuracy: Some(PositionAccuracy {
            dop: Some(Dilution { x: 1.0, y: 2.0, xy: -0.25 }),
            sdp: Some(PositionDeviation { x: Metres(1.5), y: Metres(0.5), xy: -0.5 }),
            sdh: Some(Metres(1.5)),
        }),
        devices: ContributingDevices::from_numbers([1, 7, 14]),
        registers: Some(vec![BdsRegister { mbdata: [1, 2, 3, 4, 5, 6, 7], bds1: 4, bds2: 0 }]),
        capability: Some(TransponderCapability {
            com: CommunicationLevel::CommAB,
            stat: FlightStatus::OnGround,
            mssc: true,
            arc: AltitudeResolution::Feet25,
            aic: true,
            b1a: true,
            b1b: 5,
        }),
        resolution_advisory: Some([0x30, 0, 0, 0, 0, 0, 1]),
        warnings: Some(vec![WarningCode::Multipath, WarningCode::UndecodableAltitude]),
        mode_1: Some(Mode1 { garbled: true, mode1: Mode1Code::from_octal(0o73).unwrap(), ..Mode1::default() }),
        mode_2: Some(Mode2 { mode2: "0443".parse().unwrap(), ..Mode2::default() }),
        expansion: Some(Expansion { trt: Some(TimeOfDay(Seconds(1.0))), ..Expansion::default() }.into()),
        special_purpose: Some(Bytes::from_static(&[0xCA, 0xFE])),
    };
    assert_eq!(findings(&record), ["warning I020/090", "warning I020/100"]);
    assert_codec(octets, record);
}

#[test]
fn the_expansion_field() {
    let expansion = Expansion {
        pa: Some(Accuracy {
            sdc: Some(CartesianDeviation { x: Metres(1.0), y: Metres(2.0), xy: Metres(-0.75) }),
            sdh: Some(Feet(30.0)),
            ..Accuracy::default()
        }),
        gvv: Some(GroundVelocity { re: true, gs: NauticalMilesPerSecond(0.125), ta: Degrees(270.0) }),
        gva: Some(GroundVelocityAccuracy { gssd: NauticalMilesPerSecond(1.0 / 1024.0), tasd: Degrees(11.25) }),
        trt: None,
        da: Some(DataAges {
            mbd: Some(vec![RegisterAge { bds1: 6, bds2: 0, age: Seconds(22.2) }]),
            msg: Some(Seconds(0.1)),
            ..DataAges::default()
        }),
    };
    assert_codec("E8  60 00040008FFFD 001E  8800C000  1080  210120 01 60DE 01", expansion);
}

/// 5.2.25
#[test]
fn device_1_is_the_lowest_bit_of_the_last_octet() {
    let devices = ContributingDevices::decode_exact(&hex("02 20 41")).unwrap();
    assert_eq!(devices.numbers().collect::<Vec<_>>(), [1, 7, 14]);
    assert!(devices.contains(14) && !devices.contains(0) && !devices.contains(17));
    assert_eq!(ContributingDevices::from_numbers([]).unwrap().0, [0]);
    assert_eq!(ContributingDevices::from_numbers([2040]).unwrap().to_vec().unwrap()[..3], [255, 0x80, 0]);
    assert_eq!((ContributingDevices::from_numbers([0]), ContributingDevices::from_numbers([2041])), (None, None));
}

fn reply(pulses: &str) -> ModeC {
    let order = ["C1", "A1", "C2", "A2", "C4", "A4", "B1", "D1", "B2", "D2", "B4", "D4"];
    ModeC {
        modec: order.iter().fold(0, |code, pulse| code << 1 | u16::from(pulses.contains(pulse))),
        ..ModeC::default()
    }
}

/// The Gillham code of ICAO Annex 10.
#[test]
fn mode_c_altitudes() {
    let table = [
        ("C4", -1200),
        ("C2", -1000),
        ("C1", -800),
        ("B4 C1", -700),
        ("B2 B4 C2", 0),
        ("B1 B2 C2", 1000),
        ("D2 C4", 126_700),
    ];
    for (pulses, feet) in table {
        assert_eq!(reply(pulses).altitude(), Some(Feet(feet.into())), "{pulses}");
    }
    assert!(["", "C1 C4", "C1 C2 C4", "C2 D1"].iter().all(|pulses| reply(pulses).altitude().is_none()));

    // Each 100 ft has one code, which differs from the one below in a single pulse.
    let mut codes: Vec<_> =
        (0..4096).filter_map(|modec| Some((ModeC { modec, ..ModeC::default() }.altitude()?.0 as i32, modec))).collect();
    codes.sort_unstable();
    assert!(codes.iter().map(|(feet, _)| *feet).eq((-1200..=126_700).step_by(100)));
    assert!(codes.windows(2).all(|pair| (pair[0].1 ^ pair[1].1).count_ones() == 1));
}

#[test]
fn mode_s_altitudes_count_25_ft_where_q_is_set() {
    assert_eq!(reply("D1").mode_s_altitude(), Some(Feet(-1000.0)));
    assert_eq!(ModeC { modec: 0b1100_0011_1000, ..ModeC::default() }.mode_s_altitude(), Some(Feet(38_000.0)));
    assert_eq!(reply("B2 B4 C2").mode_s_altitude(), Some(Feet(0.0)));
}

/// 5.2.7
#[test]
fn mode_1_is_two_octal_digits() {
    assert_eq!((Mode1Code(0b10010).to_octal(), Mode1Code(0b00110).to_string()), (0o42, "12".into()));
    assert_eq!([0o42, 0o44, 0o100].map(Mode1Code::from_octal), [Some(Mode1Code(0b10010)), None, None]);
}

/// 5.2.17
#[test]
fn acceleration_saturates_only_when_asked() {
    let (fast, slow) = (MetresPerSecondSquared(-90.0), MetresPerSecondSquared(1.0));
    assert_eq!(Acceleration::saturating(fast, slow).to_vec().unwrap(), [0x84, 4]);
    assert!(Acceleration { ax: fast, ay: slow }.to_vec().is_err());
}

#[test]
fn time_of_day_becomes_a_timestamp_across_midnight() {
    let midnight = Duration::from_secs(20_000 * 86_400);
    let seconds = Duration::from_secs;
    let at = |time, nearby| TimeOfDay(Seconds(time)).to_timestamp(nearby);
    assert_eq!(at(86_399.0, midnight + seconds(2)), Some(midnight - seconds(1)));
    assert_eq!(at(1.0, midnight - seconds(2)), Some(midnight + seconds(1)));
    assert_eq!(at(43_000.0, midnight + seconds(43_100)), Some(midnight + seconds(43_000)));
    assert_eq!(at(86_399.0, seconds(1)), Some(seconds(86_399)));
    assert_eq!((at(f64::NAN, midnight), at(-1.0, midnight)), (None, None));
    assert!(at(1.0, Duration::MAX).is_some());
    assert_eq!(TimeOfDay::from_timestamp(midnight - Duration::from_nanos(1)).to_vec().unwrap(), hex("A8BFFF"));
    assert_eq!(TimeOfDay(Seconds(32_768.5)).to_string(), "09:06:08.500");
}

#[test]
fn mandatory_items() {
    assert_eq!(findings(&report()), [""; 0]);
    assert_eq!(
        findings(&Record::default()),
        ["error I020/010", "error I020/020", "warning I020/140", "warning I020/041"]
    );
    assert_eq!(
        findings(&Record { position: None, cartesian_position: Some(CartesianPosition::default()), ..report() }),
        [""; 0]
    );
    assert_eq!(
        findings(&Record { position: None, vehicle_fleet: Some(VehicleFleet::Bus), ..report() }),
        ["error I020/041"]
    );
    let mode_s = Record { descriptor: Some(Descriptor { ms: true, ..Descriptor::default() }), ..report() };
    assert_eq!(findings(&mode_s), ["error I020/230"]);
    assert_eq!(findings(&Record { capability: Some(TransponderCapability::default()), ..mode_s }), [""; 0]);
}

#[test]
fn rules_of_single_items() {
    let stray = PositionAccuracy {
        dop: Some(Dilution { x: 0.0, y: 1.0, xy: 1.0 }),
        sdp: Some(PositionDeviation { xy: 1.0, ..Default::default() }),
        sdh: None,
    };
    let register = BdsRegister { bds1: 2, ..BdsRegister::default() };
    let newer = Descriptor::decode_exact(&hex("81 01 40")).unwrap();
    let cases = [
        (
            Record { position: Some(Position { lat: Degrees(90.1), lon: Degrees(180.0) }), ..report() },
            vec!["error I020/041/LAT", "error I020/041/LON"],
        ),
        (Record { time_of_day: Some(TimeOfDay(Seconds(86_400.0))), ..report() }, vec!["error I020/140"]),
        (
            Record { flight_level: Some(ReportedLevel { fl: FlightLevel(1300.0), ..Default::default() }), ..report() },
            vec!["error I020/090/FL"],
        ),
        (
            Record { warnings: Some(vec![WarningCode::None, WarningCode::Reserved(2)]), ..report() },
            vec!["error I020/030[0]", "warning I020/030[1]"],
        ),
        (Record { devices: Some(ContributingDevices(Vec::new())), ..report() }, vec!["error I020/400"]),
        (Record { mode_c: Some(reply("C2")), ..report() }, vec!["error I020/100"]),
        (Record { mode_c: Some(reply("C1 C4")), ..report() }, vec!["warning I020/030"]),
        (Record { accuracy: Some(PositionAccuracy::default()), ..report() }, vec!["error I020/500"]),
        (Record { accuracy: Some(stray), ..report() }, vec!["warning I020/500/DOP/XY", "error I020/500/SDP/XY"]),
        (Record { registers: Some(vec![register]), ..report() }, vec!["error I020/230", "warning I020/250"]),
        (Record { descriptor: Some(newer), ..report() }, vec!["warning I020/020/unknown"]),
        (Record { expansion: Some(Content::Raw(Bytes::from_static(&[0, 1]))), ..report() }, vec!["warning I020/RE"]),
        (
            Record {
                identification: Some(Identification {
                    sti: IdentificationSource::Reserved,
                    chr: "A-B".parse().unwrap(),
                }),
                ..report()
            },
            vec!["warning I020/245/STI", "warning I020/245/CHR"],
        ),
        (
            Record {
                position: None,
                cartesian_position: Some(CartesianPosition::default()),
                geometric_height: Some(Feet(0.0)),
                ..report()
            },
            vec!["warning I020/105"],
        ),
    ];
    for (record, expected) in cases {
        assert_eq!(findings(&record), expected);
    }
}

//! CAT021: ADS-B target reports.

use asterix_categories::cat021::{v0_23, v0_26, v2_1, v2_7};
use asterix_core::prelude::*;
use asterix_core::{Blocks, Detector};
use asterix_tests::{assert_codec, findings, hex};

const SOURCE: Option<v2_7::DataSource> = Some(v2_7::DataSource { sac: 1, sic: 2 });
const NONE: [&str; 0] = [];

fn item<T: Asterix>(octets: &str) -> T {
    T::decode_exact(&hex(octets)).unwrap()
}

#[test]
fn edition_0_23_has_a_six_octet_position() {
    use v0_23::*;
    let record = Record {
        source: SOURCE,
        descriptor: Some(Descriptor {
            gbs: true,
            no_selected_altitude: true,
            spi: true,
            atp: AddressType::Icao,
            arc: AltitudeCapability::Feet25,
            ..Descriptor::default()
        }),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        position: Some(CoarsePosition { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        address: "4CA806".parse().ok(),
        link: Some(Link { mds: true, ..Link::default() }),
        flight_level: Some(FlightLevel(-1.0)),
        ground_velocity: Some(GroundVelocity { gs: NauticalMilesPerSecond(0.125), ta: Degrees(270.0) }),
        turn: Some(Turn { ti: TurnIndicator::Left, rot: Some(DegreesPerSecond(-3.0)), ..Turn::default() }),
        status: Some(TargetStatus::MinimumFuel),
        ..Record::default()
    };
    assert_eq!(findings(&record), NONE);
    assert_codec("F9 A1 62  0102 4228 400000 200000F00000 4CA806  08 FFFC  0800C000 41E8 03", record);
}

#[test]
fn edition_0_26_widens_the_position_and_adds_two_items() {
    use v0_26::*;
    let record = Record {
        source: SOURCE,
        position: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        mode_3a: Some(Mode3A { garbled: true, mode3a: "7700".parse().unwrap(), ..Mode3A::default() }),
        amplitude: Some(200),
        expansion: Some(hex("AB").into()),
        ..Record::default()
    };
    assert_codec("91 01 01 07 04  0102 00800000FFC00000 4FC0 C8 02AB", record);
}

#[test]
fn the_figure_of_merit_gives_categories_above_7() {
    use v0_23::*;
    let quality = Quality {
        ac: AcasStatus::Operational,
        mn: MultipleNavigationAids::NotOperating,
        dc: DifferentialCorrection::NotApplied,
        pa: 9,
    };
    assert_codec("9809", quality);
    let signed = Quality { pa: -7, ..quality };
    assert_eq!((signed.to_vec(), signed.nucp()), (Ok(hex("9809")), 9));
    assert_eq!(serde_json::from_str::<Quality>(r#"{"AC":2,"MN":1,"DC":2,"PA":-7}"#).unwrap(), quality);
}

#[test]
fn the_unit_of_the_airspeed_follows_its_first_bit() {
    assert_codec("0400", v2_7::Airspeed::Indicated { speed: NauticalMilesPerSecond(0.0625) });
    assert_codec("8320", v2_7::Airspeed::Mach { speed: Mach(0.8) });
}

#[test]
fn weather_has_ranges() {
    let weather =
        v2_7::Weather { ws: Some(Knots(80.0)), wd: Some(Degrees(270.0)), tmp: Some(Celsius(-56.5)), trb: Some(3) };
    assert_codec("F0 0050 010E FF1E 03", weather);
    assert_eq!(findings(&weather), NONE);
    assert_eq!(findings(&item::<v2_7::Weather>("F0 012D 0000 0191 10")).len(), 4);
}

#[test]
fn edition_2_1_reads_a_report() {
    use v2_1::*;
    let record = Record {
        source: SOURCE,
        descriptor: Some(Descriptor {
            atp: AddressType::Anonymous,
            arc: AltitudeCapability::Feet100,
            detail: Some(DescriptorDetail {
                no_selected_altitude: true,
                cl: Confidence::Suspect,
                ..DescriptorDetail::default()
            }),
            faults: Some(Faults { ipc: true, rcf: true, ..Faults::default() }),
            ..Descriptor::default()
        }),
        track_number: Some(TrackNumber { trnum: 4094 }),
        precise_position: Some(PrecisePosition { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        address: "4CA806".parse().ok(),
        quality: Some(Quality {
            nucr_nacv: 2,
            nucp_nic: 8,
            accuracy: Some(Accuracy { nic_baro: 1, sil: 3, nacp: 9 }),
            assurance: Some(Assurance { sils: IntegrityBasis::PerSample, sda: 2, gva: 1 }),
            integrity: Some(PositionIntegrity { pic: 11 }),
            ..Quality::default()
        }),
        link: Some(Link { vns: false, vn: MopsVersion::V2, ltt: LinkTechnology::ExtendedSquitter }),
        status: Some(TargetStatus { icf: false, lnav_off: true, ps: Emergency::Medical, ss: SurveillanceStatus::Spi }),
        barometric_vertical_rate: Some(BarometricVerticalRate { re: false, bvr: FeetPerMinute(-1000.0) }),
        emitter_category: Some(EmitterCategory::HighVortex),
        selected_altitude: Some(SelectedAltitude {
            sas: true,
            src: SelectedAltitudeSource::ControlPanel,
            alt: Feet(35_000.0),
        }),
        amplitude: Some(DecibelMilliwatts(-80.0)),
        ages: Some(DataAges { isa: Some(Seconds(0.5)), scc: Some(Seconds(25.5)), ..DataAges::default() }),
        ..Record::default()
    };
    assert_codec(
        "E3 11 31 61 51 22  0102 690B22 0FFE 10000000F8000000  4CA806  51F333B0 12  4B 7F60  04 C578  B0 0141014005FF",
        record,
    );
}

#[test]
fn edition_2_7_gives_meaning_to_spare_bits_and_adds_extents() {
    use v2_7::*;
    let record = Record {
        source: SOURCE,
        descriptor: Some(Descriptor {
            detail: Some(DescriptorDetail::default()),
            faults: Some(Faults { llc: true, ..Faults::default() }),
            total_corrections: Some(TotalCorrections { tbc: CorrectedBitsElement { ep: true, val: 5 } }),
            maximum_corrections: Some(MaximumCorrections { mbc: CorrectedBitsElement { ep: true, val: 2 } }),
            ..Descriptor::default()
        }),
        link: Some(Link { vns: false, vn: MopsVersion::V3, ltt: LinkTechnology::Uat }),
        status: Some(TargetStatus { me: true, ..TargetStatus::default() }),
        ..Record::default()
    };
    let octets = "C1 01 11 40  0102 0101418B84 19 20";
    assert_codec(octets, record);

    let older: v2_1::Record = item(octets);
    assert_eq!(older.descriptor.unwrap().unknown.octets(), [0x8B, 0x84]);
    assert_eq!(older.link.unwrap().vn, v2_1::MopsVersion::Reserved(3));
}

#[test]
fn the_size_code_moves_after_edition_2_1() {
    assert_codec("23 0B", v2_1::SurfaceCapabilities { poa: true, ident: true, lw: Some(11), ..Default::default() });
    assert_codec("23 B0", v2_7::SurfaceCapabilities { poa: true, ident: true, lw: Some(11), ..Default::default() });
}

#[test]
fn a_validation_distance_is_the_sum_of_two_parts() {
    use v2_7::*;
    let quality: Quality = item("01 01 01 B9 37 05 59 03 08");
    assert_eq!(quality.integrity, Some(PositionIntegrity { pic: 11, src: IntegritySource::Received }));
    assert_eq!(quality.validation.unwrap().state, ValidationElement { ep: true, val: ValidationOutcome::Passed });
    assert_eq!(quality.validation_distance(), Some(Metres(300.0)));
    assert_eq!(quality.validation_radius(), Some(Metres(132.0)));

    let quality: Quality = item("01 01 01 B9 33 01 01 02");
    assert_eq!((quality.validation_distance(), quality.validation_radius()), (None, Some(Metres(128.0))));
}

#[test]
fn a_precise_time_can_cross_midnight() {
    use v2_7::*;
    let time = |octets, coarse| item::<PreciseTime>(octets).since_midnight(TimeOfDay(Seconds(coarse)));
    assert_codec("60000000", PreciseTime { fsi: WholeSecond::Next, fraction: Seconds(0.5) });
    assert_eq!(time("10000000", 100.25), Some(Seconds(100.25)));
    assert_eq!(time("40000000", 86_399.99), Some(Seconds(0.0)));
    assert_eq!(time("B0000000", 0.0), Some(Seconds(86_399.75)));
    assert_eq!(time("C0000000", 0.0), None);
}

#[test]
fn a_resolution_advisory_is_split_into_its_fields() {
    let advisory = v2_7::ResolutionAdvisory {
        typ: 28,
        styp: 2,
        ara: 0x2001,
        rac: 9,
        rat: true,
        mte: false,
        tti: 1,
        tid: 0x2000003,
    };
    assert_codec("E2 80 06 66 00 00 03", advisory);
}

#[test]
fn the_expansion_field_has_settings_and_surface_movement() {
    use v2_7::*;
    let expansion = Expansion {
        bps: Some(BarometricSetting { bps: Hectopascals(213.0) }),
        sh: Some(SelectedHeading { hdr: North::Magnetic, stat: true, sh: Degrees(90.0) }),
        nav: Some(NavigationModes {
            ap: true,
            am: true,
            mfm: ModeStatusElement { ep: true, val: true },
            ..NavigationModes::default()
        }),
        gao: Some(0x85),
        sgv: Some(SurfaceVelocity {
            hts: true,
            htt: DirectionKind::Track,
            gss: Knots(12.5),
            hgt: Some(Degrees(180.0)),
            ..SurfaceVelocity::default()
        }),
        tnh: Some(Degrees(45.0)),
        ..Expansion::default()
    };
    let record = Record { expansion: Some(expansion.into()), ..Record::default() };
    assert_codec("01 01 01 01 01 01 04  0D FA 0852 0C80 9C 85 60C980 2000", record);
}

#[test]
fn the_aircraft_status_has_five_extents() {
    use v2_7::*;
    let status = AircraftStatus {
        es: true,
        rce: ReducedCapabilityElement { ep: true, val: ReducedCapability::Tabs },
        priority: Some(PriorityAndPower {
            ps3: PriorityElement { ep: true, val: Priority::LostLink },
            tpw: TransmitPowerElement { ep: true, val: TransmitPower::Watts125 },
        }),
        operation: Some(Operation { muo: UnmannedElement { ep: true, val: true }, ..Operation::default() }),
        capabilities: Some(Capabilities {
            daa: DetectAndAvoidElement { ep: true, val: DetectAndAvoid::WellClear },
            df17ca: TransponderCapabilityElement { ep: true, val: 5 },
        }),
        avoidance: Some(CollisionAvoidance {
            svh: AvoidanceSenseElement { ep: true, val: AvoidanceSense::Horizontal },
            catc: AvoidanceSystemElement { ep: true, val: AvoidanceSystem::ActiveJunior },
        }),
        antenna: Some(Antenna { tao: AntennaOffsetElement { ep: true, val: 7 } }),
        ..AircraftStatus::default()
    };
    assert_codec("A9 AD 19 DB B7 9C", status);
}

#[test]
fn an_antenna_offset_is_an_interval() {
    let bounds = |ep, val| v2_7::AntennaOffsetElement { ep, val }.bounds().map(|(lower, upper)| (lower.0, upper.0));
    assert_eq!([bounds(false, 7), bounds(true, 0)], [None, None]);
    assert_eq!(
        [1, 2, 3, 30, 31].map(|code| bounds(true, code).unwrap()),
        [(0.0, 1.0), (1.0, 2.0), (2.0, 4.0), (56.0, 58.0), (58.0, f64::INFINITY)]
    );
}

#[test]
fn a_military_squitter_has_mode_5_data() {
    use v2_7::*;
    let squitter = MilitarySquitter {
        sum: Some(Mode5Summary { m5: true, id: true, po: true, ..Mode5Summary::default() }),
        pno: Some(Mode5Identity { pin: 0x1234, no: 0x567 }),
        em1: Some(ExtendedMode1 { unvalidated: true, smoothed: false, em1: "1234".parse().unwrap() }),
        xp: Some(Mode5XPulses { xp: true, x5: true, ..Mode5XPulses::default() }),
        fom: Some(Mode5FigureOfMerit { fom: 17 }),
        m2: Some(Mode2 { unvalidated: false, smoothed: true, mode2: "0007".parse().unwrap() }),
    };
    assert_codec("FC C1 12340567 829C 30 11 2007", squitter);
}

#[test]
fn each_edition_is_detected() {
    let detect = |octets| {
        let (octets, mut detector) = (hex(octets), Detector::new(&asterix_categories::catalog(), 21));
        Blocks::new(&octets).map(Result::unwrap).for_each(|block| detector.observe(block));
        detector.best().unwrap().name()
    };
    assert_eq!(detect("15 0014  F8 0102 0028 400000 200000F00000 4CA806"), "0.23");
    assert_eq!(detect("15 0016  F8 0102 0028 400000 00800000FFC00000 4CA806"), "0.26");
    assert_eq!(detect("15 000E  81 01 11 01 01 40 0102 12 0104"), "2.1");
    assert_eq!(detect("15 000E  81 01 11 01 01 40 0102 12 0140"), "2.7");
}

#[test]
fn older_editions_are_read_by_their_successors() {
    let catalog = asterix_categories::catalog();
    let readers = ["0.24", "0.25", "2.1", "2.2", "2.6"].map(|edition| catalog.find(21, edition).unwrap().name());
    assert_eq!(readers, ["0.26", "0.26", "2.1", "2.7", "2.7"]);
}

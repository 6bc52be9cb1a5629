use asterix_categories::cat001::v1_4::*;
use asterix_categories::common::TimeOfDay;
use asterix_core::{DecodeErrorKind, prelude::*};
use asterix_tests::{assert_codec, hex};

fn track() -> Track {
    Track { descriptor: Some(Descriptor { typ: ReportType::Track, ..Descriptor::default() }), ..Track::default() }
}

#[test]
fn plot() {
    let plot = Plot {
        source: Some(DataSource { sac: 1, sic: 2 }),
        descriptor: Some(Descriptor {
            ssrpsr: Detection::Ssr,
            ant: Antenna::Two,
            detail: Some(DescriptorDetail { ds1ds2: Distress::RadioFailure, ..DescriptorDetail::default() }),
            ..Descriptor::default()
        }),
        polar_position: Some(PolarPosition { rho: NauticalMiles(300.5), theta: Degrees(270.0) }),
        mode_3a: Some(Mode3A { mode3a: OctalCode::new(0o7600).unwrap(), ..Mode3A::default() }),
        flight_level: Some(ReportedLevel { unvalidated: true, garbled: false, hgt: FlightLevel(-1.0) }),
        plot_characteristics: Some(vec![1, 127]),
        truncated_time: Some(TruncatedTime(Seconds(256.5))),
        x_pulses: Some(XPulses { xa: true, xc: false, x2: true }),
        ..Plot::default()
    };
    assert_codec("FF0180 0102 2940 9640C000 0F80 BFFC 03FE 8040 84", Record::Plot(plot));
}

#[test]
fn track_at_the_default_scaling_factors() {
    let track = Track {
        track_number: Some(0xF001),
        cartesian_position: Some(CartesianPosition { x: NauticalMiles(1.0), y: NauticalMiles(-0.5) }),
        polar_velocity: Some(PolarVelocity { gsp: NauticalMilesPerSecond(0.125), hdg: Degrees(90.0) }),
        doppler_speed: Some(Knots(-14.0625).into()),
        track_status: Some(TrackStatus {
            tentative: true,
            rad: TrackSensors::SsrOrCombined,
            gho: true,
            tre: Some(true),
            ..TrackStatus::default()
        }),
        x_pulses: Some(XPulses { xc: true, ..XPulses::default() }),
        ..track()
    };
    assert_codec("6D0D0180 80 F001 0040FFE0 08004000 FF C380 20", Record::Track(track));
}

#[test]
fn the_descriptor_must_agree_with_the_variant() {
    assert!(Record::Track(Track { descriptor: Some(Descriptor::default()), ..track() }).to_vec().is_err());
}

#[test]
fn random_field_sequencing_is_refused() {
    for octets in ["410102 00 00", "410102 80 00"] {
        let error = Record::decode(&hex(octets)).unwrap_err();
        assert_eq!(error.kind(), DecodeErrorKind::RandomFieldSequencing { frn: 21 });
    }
}

#[test]
fn truncated_time_is_restored_across_periods_and_midnight() {
    let restore = |time, nearby| TruncatedTime(Seconds(time)).to_time_of_day(TimeOfDay(Seconds(nearby))).0.0;
    assert_eq!(restore(511.0, 1025.0), 1023.0);
    assert_eq!(restore(1.0, 1023.0), 1025.0);
    assert_eq!(restore(383.0, 2.0), 86_399.0);
    assert_eq!(restore(2.0, 86_399.0), 2.0);
}

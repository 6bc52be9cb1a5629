//! CAT020, editions 1.10 and 1.11.

use asterix_categories::cat020::{v1_9, v1_10, v1_11};
use asterix_core::prelude::*;
use asterix_tests::assert_codec;

#[test]
fn the_second_extent_gives_the_kind_of_address() {
    use v1_10::*;

    let detail = Some(DescriptorDetail { gbs: true, ..Default::default() });
    let descriptor = |cf| Descriptor { ms: true, detail, cf, ..Default::default() };
    assert_codec("41 10", descriptor(None));
    assert_codec("41 11 00", descriptor(Some(AddressKind::Icao)));
    assert_codec("41 11 40", descriptor(Some(AddressKind::NonIcao)));
    assert_codec("41 11 80", descriptor(Some(AddressKind::NotAdsb)));
    assert_codec("41 11 C0", descriptor(Some(AddressKind::Unknown)));
}

#[test]
fn each_edition_names_the_content_of_a_register() {
    let (octets, data) = ("01020304050607 40", [1, 2, 3, 4, 5, 6, 7]);
    assert_codec(octets, v1_10::BdsRegister { bdsregister: data, bds1: 4, bds2: 0 });
    assert_codec(octets, v1_11::BdsRegister { bdsdata: data, bds1: 4, bds2: 0 });
}

#[test]
fn later_editions_keep_signed_correlations_devices_and_the_expansion() {
    let octets = "01 01 0D 04  C0 0004 0008 FFFF 0004 0008 FFFE  03 022041  05 10 400000";
    let accuracy = Some(v1_9::PositionAccuracy {
        dop: Some(v1_9::Dilution { x: 1.0, y: 2.0, xy: -0.25 }),
        sdp: Some(v1_9::PositionDeviation { x: Metres(1.0), y: Metres(2.0), xy: -0.5 }),
        sdh: None,
    });
    let devices = || Some(v1_9::ContributingDevices(vec![0x02, 0x20, 0x41]));
    let trt = Some(v1_9::TimeOfDay(Seconds(32_768.0)));
    let expansion = || Some(v1_9::Expansion { trt, ..Default::default() }.into());
    assert_codec(octets, v1_10::Record { accuracy, devices: devices(), expansion: expansion(), ..Default::default() });
    assert_codec(octets, v1_11::Record { accuracy, devices: devices(), expansion: expansion(), ..Default::default() });
}

#[test]
fn edition_1_11_has_the_extended_version() {
    use v1_11::*;

    let capability = TransponderCapability {
        com: CommunicationLevel::CommAB,
        stat: FlightStatus::OnGround,
        casevn: ExtendedCasVersion::AcasXu,
        mssc: true,
        arc: AltitudeResolution::Feet25,
        aic: false,
        b1a: true,
        b1b: 0b0111,
    };
    assert_codec("26 D7", capability);
}

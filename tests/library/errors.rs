//! What decoding and encoding refuse, and what they say.

use asterix_categories::cat020::v1_9::{self as cat020, Acceleration, Position};
use asterix_categories::cat025::v1_5::{self as cat025, Component, ComponentError, Status};
use asterix_core::prelude::*;
use asterix_core::{DecodeErrorKind, EncodeErrorKind};
use asterix_tests::{findings, hex};

use crate::cat020_examples::report;
use crate::cat025_examples::heartbeat;

fn refusal<T: Asterix + std::fmt::Debug>(octets: &str) -> String {
    T::decode_exact(&hex(octets)).unwrap_err().to_string()
}

#[test]
fn a_decode_error_names_the_place_and_the_need() {
    let cases = [
        ("", "CAT020 FSPEC at byte 0: needs 1 octet, found 0"),
        ("FF FF", "CAT020 FSPEC at byte 0: needs 3 octets, found 2"),
        ("90 0102 0080000000", "I020/041/LON at byte 3: needs 8 octets, found 5"),
        ("40 01 01", "I020/020 at byte 1: needs 3 octets, found 2"),
        ("01 01 01 01 80", "CAT020 at byte 4: FRN 29 is set, but the UAP does not define it"),
        ("01 01 01 01 01 01 01 01 01 40", "CAT020 at byte 9: FRN 65 is set, but the UAP does not define it"),
        ("01 01 08 10", "I020/500 at byte 3: subfield 4 is set, but the item does not define it"),
        ("01 01 08 40 0001 00", "I020/500/SDP/Y at byte 4: needs 6 octets, found 3"),
        ("01 01 02 02 0102030405060708", "I020/250 at byte 3: needs 17 octets, found 9"),
        ("01 01 01 02 00", "I020/SP at byte 4: the length octet is 0, but must count itself"),
        ("01 01 01 04 09 80", "I020/RE at byte 4: needs 9 octets, found 2"),
        ("80 0102 FF", "CAT020 at byte 3: 1 octet left over"),
    ];
    for (octets, message) in cases {
        assert_eq!(refusal::<cat020::Record>(octets), message);
    }
    assert_eq!(refusal::<Position>("00"), "Position/LAT at byte 0: needs 8 octets, found 1");
}

#[test]
fn a_decode_error_can_be_taken_apart() {
    let error = cat020::Record::decode(&hex("90 0102 00")).unwrap_err();
    assert_eq!(error.kind(), DecodeErrorKind::Truncated { needed: 8, found: 1 });
    assert_eq!((error.path().category(), error.path().item(), error.offset()), (Some(20), "I020/041".into(), 3));
    assert_eq!(size_of_val(&error), size_of::<usize>());
    let _: Box<dyn std::error::Error + Send + Sync> = error.into();
}

#[test]
fn spare_bits_and_long_fspecs_are_read_and_not_written() {
    let record = cat020::Record::decode_exact(&hex("05 01 01 01 01 01 01 01 01 01 00 FABC")).unwrap();
    assert_eq!(record.to_vec().unwrap(), hex("04 0ABC"));
}

#[test]
fn an_encode_error_names_the_field() {
    let refusal =
        |record: cat025::Record| record.to_vec().map_err(|error| (error.kind(), error.to_string())).unwrap_err();
    let bad_component = Component { errc: ComponentError::Other(64), ..Component::default() };
    let gap = Status { unknown: Extents::try_from(&[2][..]).unwrap(), ..Status::default() };
    let cases = [
        (
            cat025::Record { message_number: Some(1 << 24), ..heartbeat() },
            EncodeErrorKind::DoesNotFit,
            "I025/200: 16777216 does not fit; the field holds 0 to 16777215",
        ),
        (
            cat025::Record { reference_height: Some(Metres(f64::NAN)), ..heartbeat() },
            EncodeErrorKind::DoesNotFit,
            "I025/610: NaN does not fit; the field holds -8192 to 8191.75 m",
        ),
        (
            cat025::Record { components: Some(vec![Component::default(), bad_component]), ..heartbeat() },
            EncodeErrorKind::DoesNotFit,
            "I025/120[1]/ERRC: 64 does not fit; the field holds 0 to 63",
        ),
        (
            cat025::Record { components: Some(vec![Component::default(); 256]), ..heartbeat() },
            EncodeErrorKind::Repetitions,
            "I025/120: 256 repetitions do not fit; REP counts at most 255",
        ),
        (
            cat025::Record { status: Some(gap), ..heartbeat() },
            EncodeErrorKind::MissingExtent,
            "I025/100: an extent is present without the one before it",
        ),
        (
            cat025::Record { special_purpose: Some(vec![0; 255].into()), ..heartbeat() },
            EncodeErrorKind::ContentTooLong,
            "I025/SP: 255 octets do not fit; the length octet covers at most 254",
        ),
    ];
    for (record, kind, message) in cases {
        assert_eq!(refusal(record), (kind, message.into()));
    }
    let empty = cat020::Record { warnings: Some(Vec::new()), ..report() };
    assert_eq!(
        empty.to_vec().unwrap_err().to_string(),
        "I020/030: an FX-chained list cannot be empty; leave the item out"
    );
}

#[test]
fn a_refused_value_writes_nothing() {
    let bad = cat020::Record {
        acceleration: Some(Acceleration { ay: MetresPerSecondSquared(40.0), ..Acceleration::default() }),
        ..report()
    };
    let mut out = vec![0xAA];
    assert_eq!(bad.encode(&mut out).unwrap_err().path().to_string(), "I020/210/AY");
    assert_eq!(out, [0xAA]);

    let mut small = [0; 14];
    assert_eq!(report().encode(&mut &mut small[..]).unwrap_err().kind(), EncodeErrorKind::BufferFull);
    assert_eq!(small, [0; 14]);
}

#[test]
fn records_of_every_size_encode() {
    for count in [0, 1, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 260, 4079, 4085, 4090, 5000, 60_000] {
        let record =
            cat020::Record { warnings: Some(vec![cat020::WarningCode::Multipath; count + 1]), ..Default::default() };
        assert_eq!(record.to_vec().unwrap(), [hex("01 01 01 20"), vec![3; count], vec![2]].concat());
    }
}

#[test]
fn validation_reports_all_that_cannot_be_encoded_and_goes_on() {
    let record = cat020::Record {
        source: None,
        position: Some(Position { lat: Degrees(1e9), lon: Degrees(200.0) }),
        devices: Some(cat020::ContributingDevices(vec![0; 300])),
        warnings: Some(Vec::new()),
        ..report()
    };
    assert_eq!(
        findings(&record),
        ["error I020/010", "error I020/041/LAT", "error I020/041/LON", "error I020/400", "error I020/030"]
    );
}

//! CAT016, edition 1.0.

use asterix_categories::cat016::v1_0::*;
use asterix_core::BlockWriter;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_pair_with_its_transmitter_and_receiver() {
    let (lat, lon) = (Degrees(45.0), Degrees(-22.5));
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::Components),
        pairs: Some(vec![Pair { pid: 1, tid: 2, rid: 3 }]),
        transmitters: Some(vec![Transmitter {
            tid: 2,
            lat,
            lon,
            alt: Metres(100.0),
            tto: -4.0,
            ato: 65_536.0,
            pci: 9,
        }]),
        receivers: Some(vec![Receiver { rid: 3, lat, lon, alt: Metres(-0.25) }]),
        ..Default::default()
    };
    assert_eq!(findings(&record), ["error I016/140"]);
    assert_codec(
        "A5 60  0102 02 01 000100020003  01 0002 20000000 F0000000 0190 FFFFFFFE 010000 0009  01 0003 20000000 F0000000 FFFF",
        record,
    );
}

#[test]
fn each_record_has_a_block() {
    let mut writer = BlockWriter::new();
    (0..2).for_each(|_| writer.push(&Record { service: Some(7), ..Default::default() }).unwrap());
    assert_eq!(writer.octets(), hex("100005 4007  100005 4007"));
}

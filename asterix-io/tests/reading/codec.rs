//! The codec for tokio, on loopback.

use std::time::Duration;

use asterix_categories::{AnyRecord, cat025, catalog};
use asterix_core::Packer;
use asterix_core::bytes::BytesMut;
use asterix_io::Options;
use asterix_io::export::Codec;
use futures_util::{SinkExt, StreamExt};
use tokio::net::UdpSocket;
use tokio_util::codec::Decoder;
use tokio_util::udp::UdpFramed;

use crate::support::*;

fn codec() -> Codec<AnyRecord> {
    Codec::new(catalog(), Options::default())
}

#[tokio::test]
async fn records_and_datagrams_go_out_and_records_and_errors_come_in() {
    let bind = async || UdpFramed::new(UdpSocket::bind("127.0.0.1:0").await.unwrap(), codec());
    let (mut sender, mut receiver) = (bind().await, bind().await);
    let to = receiver.get_ref().local_addr().unwrap();
    let status = |sic| cat025::v1_5::Record { source: format!("1/{sic}").parse().ok(), ..Default::default() };
    let mut packer = Packer::new();
    (2..4).for_each(|sic| packer.push(&status(sic)).unwrap());
    packer.flush();

    sender.send((&status(1), to)).await.unwrap();
    sender.send((packer.next_datagram().unwrap(), to)).await.unwrap();
    sender.send((&b"\x19\x00\x05\x80\x01"[..], to)).await.unwrap();
    sender.send((&b"\x15\x00\x0D\x81\x01\x01\x01\x01\x40\x14\xDB\x01\x03"[..], to)).await.unwrap();

    let received = receiver.by_ref().take(5).map(|item| match item.unwrap() {
        (Ok(report), _) => format!("{} {}", report.record.edition(), report.source.unwrap()),
        (Err(error), _) => error.to_string(),
    });
    let received = tokio::time::timeout(Duration::from_secs(20), received.collect::<Vec<_>>()).await.unwrap();
    let error = "packet 3: I025/010/SIC at byte 4: needs 2 octets, found 1";
    assert_eq!(received, ["CAT025 1.6 1/1", "CAT025 1.6 1/2", "CAT025 1.6 1/3", error, "CAT021 2.1 20/219"]);
    assert!(receiver.codec_mut().notices()[0].to_string().starts_with("reading CAT021 as edition 2.1"));
}

#[test]
fn a_stream_may_come_in_any_pieces_and_ends_at_a_length_that_is_too_short() {
    let (mut codec, mut received, mut count) = (codec(), BytesMut::new(), 0);
    for piece in recording(|_, block| block).chunks(7) {
        received.extend_from_slice(piece);
        while let Some(report) = codec.decode(&mut received).unwrap() {
            assert_eq!(report.unwrap().origin.block, count);
            count += 1;
        }
    }
    received.extend_from_slice(&[&target(0)[..], &[20, 0, 2]].concat());
    assert_eq!((count, codec.decode(&mut received).unwrap().is_some()), (10, true));
    assert_eq!(codec.decode(&mut received).unwrap_err().kind(), std::io::ErrorKind::InvalidData);
}

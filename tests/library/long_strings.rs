//! Values with long strings of octets, which are copied straight to their destination.

use asterix_core::prelude::*;
use asterix_core::{BlockWriter, EncodeErrorKind};

#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Video {
    #[asterix(frn = 1, item = "010", rep)]
    before: Option<Vec<u16>>,
    #[asterix(frn = 2, item = "050", rep, chunk = 256)]
    cells: Option<Bytes>,
    #[asterix(frn = 3, item = "051", rep)]
    rows: Option<Vec<[u8; 64]>>,
    #[asterix(frn = 4, item = "140", bits = 8, lsb = 1)]
    after: Option<Seconds>,
    #[asterix(frn = 5, item = "SP", explicit)]
    vendor: Option<Cells>,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
struct Cells(#[asterix(rep, chunk = 4)] Bytes);

fn video(before: u8, chunks: u8) -> (Video, Vec<u8>) {
    let cells: Vec<u8> = (0..251).cycle().take(256 * usize::from(chunks)).collect();
    let octets = [
        &[0xF8, before][..],
        &[1, 2].repeat(before.into()),
        &[chunks],
        &cells,
        &[5],
        &[7; 320],
        &[9, 6, 1, 1, 2, 3, 4],
    ];
    let octets = octets.concat();
    let video = Video {
        before: Some(vec![0x0102; before.into()]),
        cells: Some(cells.into()),
        rows: Some(vec![[7; 64]; 5]),
        after: Some(Seconds(9.0)),
        vendor: Some(Cells(vec![1, 2, 3, 4].into())),
    };
    (video, octets)
}

#[test]
fn every_way_to_encode_gives_the_octets() {
    for (video, octets) in [video(1, 0), video(1, 1), video(1, 250), video(255, 100)] {
        assert_eq!(Video::decode_exact(&octets).as_ref(), Ok(&video));
        assert_eq!(video.to_vec().as_ref(), Ok(&octets));
        let mut exact = vec![0; octets.len()];
        video.encode(&mut exact.as_mut_slice()).unwrap();
        assert_eq!(exact, octets);
        let mut block = BlockWriter::new();
        block.push(&video).unwrap();
        assert_eq!(block.octets(), [&[200][..], &(octets.len() as u16 + 3).to_be_bytes(), &octets].concat());
    }
}

#[test]
fn a_refused_value_writes_nothing() {
    let (good, octets) = video(1, 250);
    let mut short = vec![0; octets.len() - 1];
    assert_eq!(good.encode(&mut short.as_mut_slice()).unwrap_err().kind(), EncodeErrorKind::BufferFull);
    assert!(short.iter().all(|&octet| octet == 0));

    let late = Video { after: Some(Seconds(300.0)), ..good.clone() };
    let overfull = Video { vendor: Some(Cells(vec![0; 400].into())), ..good };
    for (video, path) in [(late, "I200/140"), (overfull, "I200/SP")] {
        let mut out = Vec::new();
        assert_eq!(video.encode(&mut out).unwrap_err().path().to_string(), path);
        assert_eq!(out, [0u8; 0]);
    }

    let mut block = BlockWriter::new();
    assert_eq!(block.push(&video(1, 255).0).unwrap_err().kind(), EncodeErrorKind::BlockTooLong);
    assert_eq!(block.octets(), [0u8; 0]);
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0", select = "000")]
enum Selected {
    #[asterix(case = 0)]
    Plain(Profile),
    #[asterix(other)]
    Other(Profile),
}

#[derive(Asterix, Debug, PartialEq)]
#[asterix(uap)]
struct Profile {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
    #[asterix(frn = 2, item = "050", rep, chunk = 256)]
    cells: Option<Bytes>,
}

#[test]
fn the_uap_of_a_long_record_is_still_checked() {
    let profile = || Profile { kind: Some(0), cells: Some(vec![3; 5120].into()) };
    assert_eq!(Selected::Plain(profile()).to_vec().unwrap(), [&[0xC0, 0, 20][..], &[3; 5120]].concat());
    assert!(Selected::Other(profile()).to_vec().is_err());
}

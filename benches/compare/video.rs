//! The largest CAT240 record beside a copy of its octets.

use std::hint::black_box;

use asterix_categories::cat240::v1_3::Record;
use asterix_core::Asterix;

use crate::scoreboard::{Goal, Scoreboard, entry};

pub fn compare(board: &mut Scoreboard) {
    if !board.wants("cat240") {
        return;
    }
    let cells: Vec<u8> = (0..251).cycle().take(65_024).collect();
    let record = Record { source: "1/2".parse().ok(), large_block: Some(cells.into()), ..Record::default() };
    let (octets, mut copied, mut encoded) = ([record.to_vec().unwrap()], Vec::new(), Vec::new());
    let entries = [
        entry("copy", &octets, |octets| {
            copied.clear();
            black_box(&mut copied).extend_from_slice(octets);
        }),
        entry("decode", &octets, |octets| _ = black_box(&Record::decode(octets))),
        entry("encode", &octets, |_| {
            encoded.clear();
            _ = black_box(black_box(&record).encode(&mut encoded));
        }),
    ];
    let [copy, decode, encode] = board.race("cat240", entries);
    board.compare("Decode a CAT240 record of 65 kB", decode, "a copy of its octets", copy, Goal::AtMost(3.0));
    board.compare("Encode that record", encode, "a copy of its octets", copy, Goal::AtMost(3.0));
}

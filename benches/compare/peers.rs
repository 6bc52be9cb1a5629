//! CAT048 and CAT062 beside the other Rust crates, each on the blocks that it accepts.

use std::hint::black_box;
use std::panic::{catch_unwind, set_hook, take_hook};

use asterix_categories::{cat048, cat062};
use asterix_core::{Asterix, DataRecord, pick};
use packet_parser::parse::application::protocols::asterix as packets;

use crate::feed::Feed;
use crate::scoreboard::{Goal, Scoreboard, entry};

/// A crate, and its decoding of a one-record block by value, which says whether it accepts it.
type Peer = (&'static str, fn(&[u8]) -> bool);

/// Hides the result from the optimiser, and says whether there is one.
fn accepted<T>(result: Option<T>) -> bool {
    black_box(&result).is_some()
}

fn typed_packet<T>(block: &[u8], convert: fn(&packets::AsterixRecord<'_>) -> Option<T>) -> bool {
    accepted(packets::AsterixPacket::try_from(block).ok().and_then(|packet| convert(&packet.blocks[0].records[0])))
}

pub fn compare_cat048(board: &mut Scoreboard, feed: &Feed) {
    let peers: [Peer; 3] = [
        (
            "libasterix 0.1.0",
            |block| matches!(black_box(&libasterix::asterix::cat048::parse_cat048_record(&block[3..])), Ok((_, len)) if *len == block.len() - 3),
        ),
        ("packet_parser 11.7.0", |block| typed_packet(block, packets::cat048::TargetReport::from_record)),
        ("asterix 0.4.0", |block| accepted(asterix::AsterixPacket::try_from(block).ok())),
    ];
    compare::<cat048::v1_32::Record>(board, feed, &peers, |octets| {
        black_box(&pick!(cat048::v1_32::Record { time_of_day, polar_position, flight_level }, octets));
    });
}

/// The `asterix` crate has no CAT062.
pub fn compare_cat062(board: &mut Scoreboard, feed: &Feed) {
    let peers: [Peer; 2] = [
        (
            "libasterix 0.1.0",
            |block| matches!(black_box(&libasterix::asterix::cat062::parse_cat062_record(&block[3..])), Ok((_, len)) if *len == block.len() - 3),
        ),
        ("packet_parser 11.7.0", |block| typed_packet(block, packets::cat062::SystemTrack::from_record)),
    ];
    compare::<cat062::v1_21::Record>(board, feed, &peers, |octets| {
        black_box(&pick!(cat062::v1_21::Record { time_of_day, position, flight_level }, octets));
    });
}

fn compare<R: DataRecord + Default>(board: &mut Scoreboard, feed: &Feed, peers: &[Peer], pick: impl Fn(&[u8])) {
    let category = format!("cat{:03}", R::CATEGORY);
    if !board.wants(&category) {
        return;
    }
    for (index, &(name, decode)) in peers.iter().enumerate() {
        // A peer may refuse a block by panicking.
        let hook = take_hook();
        set_hook(Box::new(|_| {}));
        let blocks: Vec<&[u8]> = feed
            .blocks
            .iter()
            .map(Vec::as_slice)
            .filter(|block| catch_unwind(|| decode(block)).unwrap_or(false))
            .collect();
        set_hook(hook);
        println!("{name} accepts {} of {} {category} records", blocks.len(), feed.blocks.len());
        if blocks.is_empty() {
            continue;
        }
        let mut record = R::default();
        let entries = [
            entry("peer", &blocks, |block| _ = decode(block)),
            entry("by-value", &blocks, |block| _ = black_box(&R::decode(&block[3..]))),
            entry("reused", &blocks, |block| _ = black_box(Asterix::decode_into(black_box(&mut record), &block[3..]))),
            entry("picked", &blocks, |block| pick(&block[3..])),
        ];
        let [theirs, by_value, reused, picked] = board.race(&format!("{category}-{index}"), entries);
        for (how, ours) in [(" by value", by_value), (", reused", reused), (", three fields by `pick!`", picked)] {
            board.compare(&format!("Decode {}{how}", category.to_uppercase()), ours, name, theirs, Goal::Faster(3.0));
        }
    }
}

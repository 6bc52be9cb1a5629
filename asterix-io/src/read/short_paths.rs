//! Holds the short paths of reading to the answers of the general ones.

use proptest::collection::vec;
use proptest::prelude::*;

use super::octets::Input;
use super::reader::Reader;
use super::testing::{STATUS, catalog, hex};
use crate::shared::options::Options;

/// Blocks that are good in one edition or in all, that fail, that have newer items, and of an unknown category; and junk.
const PIECES: [&str; 9] = [
    STATUS,
    "140006 80 0102",
    "140006 80 0103",
    "140008 80 0102 8001",
    "15000E D0 0102 0020 200000100000",
    "15000D 8101010101 40 0102 0103",
    "190009 8102 0102 CAFE",
    "C70005 80 01",
    "1400",
];

fn events(file: &[u8], avoids_short_paths: bool) -> Vec<String> {
    let mut options = Options::default().payloads();
    options.avoids_short_paths = avoids_short_paths;
    let mut reader = Reader::new(Input::new("input", file), catalog(), options);
    std::iter::from_fn(|| reader.next_event().transpose().map(|event| format!("{event:?}"))).collect()
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    // A source is settled after 64 good blocks, so the runs reach past that.
    #[test]
    fn any_recording_gives_the_same_events(runs in vec((0..PIECES.len(), prop_oneof![1..4usize, 60..90usize]), 1..8), cut in 0..12usize) {
        let file: Vec<_> = runs.iter().flat_map(|&(piece, count)| hex(PIECES[piece]).repeat(count)).skip(cut).collect();
        prop_assert_eq!(events(&file, false), events(&file, true));
    }
}

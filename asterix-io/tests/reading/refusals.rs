//! What is not ASTERIX gives no record, and is not taken for a framing.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::*;

/// Octets as other protocols and file formats have them: many zeros and small numbers.
fn structured(len: impl Into<prop::collection::SizeRange>) -> impl Strategy<Value = Vec<u8>> {
    vec(prop_oneof![3 => Just(0), 2 => 0..32u8, 2 => any::<u8>()], len)
}

proptest! {
    // Any octets can be a block by chance, so the cases are fixed.
    #![proptest_config(ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 0, ..ProptestConfig::default() })]

    #[test]
    fn random_octets_are_refused(file in vec(any::<u8>(), 1500..20_000)) {
        let reading = read(&file);
        prop_assert!(reading.error.is_some() && reading.framing.is_empty(), "{reading:?}");
    }

    #[test]
    fn a_table_of_foreign_records_gets_no_margins(template in structured(8..100), changes in vec((any::<prop::sample::Index>(), any::<u8>()), 100)) {
        let rows = changes.into_iter().flat_map(|(at, octet)| {
            let mut row = template.clone();
            *at.get_mut(&mut row) = octet;
            row
        });
        let reading = read(&rows.collect::<Vec<_>>());
        // Rows that start with a known category and their own length are blocks, for all that can be told.
        prop_assert!(["", "raw"].contains(&&*reading.framing), "{}", reading.framing);
    }

    #[test]
    fn text_is_refused(text in "([A-Za-z]{1,10}[ ,.\n]{1,2}|[0-9]{1,4} ){30,200}") {
        prop_assert_eq!(read(text.as_bytes()).error.unwrap(), "input is text but not hex, so it is in no known framing");
    }

    #[test]
    fn a_capture_of_other_protocols_has_no_asterix(datagrams in vec((40_000..40_004u16, prop_oneof![structured(8..300), vec(any::<u8>(), 8..300)]), 1..60)) {
        let reading = read(&capture(&datagrams));
        prop_assert!(reading.records.is_empty() && reading.faults.is_empty(), "{reading:?}");
        prop_assert!(reading.notices[0].starts_with("input has no ASTERIX; it holds "), "{reading:?}");
    }
}

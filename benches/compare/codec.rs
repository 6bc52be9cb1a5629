//! CAT020 beside hand-written code, deku, and our own full decode.

use std::hint::black_box;

use asterix_categories::cat020::v1_9::Record;
use asterix_core::Asterix;
use deku::DekuContainerRead;

use crate::feed::Feed;
use crate::scoreboard::{Goal, Scoreboard};
use crate::{deku_cat020, plain_decode, plain_encode};

pub fn compare(board: &mut Scoreboard, feed: &Feed) {
    // The plain code does not look inside the expansion field, so records with one would not be like for like.
    let mut octets = feed.records();
    octets.retain(|octets| Record::decode_exact(octets).is_ok_and(|record| record.expansion.is_none()));
    let records: Vec<_> = octets.iter().map(|octets| Record::decode_exact(octets).unwrap()).collect();
    check_that_all_agree(&octets, &records);

    if board.wants("cat020-decode") {
        let by_value = board.time("cat020-decode", &octets, |octets| _ = black_box(&Record::decode(octets)));
        let plain = board.time("cat020-decode-plain", &octets, |octets| _ = black_box(&plain_decode::decode(octets)));
        board.compare("Decode CAT020 by value", by_value, "plain shifts and masks", plain, Goal::AtMost(1.25));

        let mut record = Record::default();
        let reused =
            board.time("cat020-reuse", &octets, |octets| drop(black_box(black_box(&mut record).decode_into(octets))));
        let plain = board.time("cat020-reuse-plain", &octets, |octets| {
            _ = black_box(plain_decode::decode_into(black_box(&mut record), octets))
        });
        board.compare(
            "Decode CAT020 into a reused record",
            reused,
            "plain shifts and masks",
            plain,
            Goal::AtMost(1.25),
        );

        let deku = board.time("cat020-deku", &octets[..octets.len().min(2000)], |octets| {
            drop(black_box(deku_cat020::Record::from_bytes((octets, 0))))
        });
        board.compare("Decode CAT020 by value", by_value, "deku 0.20.3", deku, Goal::Faster(100.0));

        let measure = board.time("cat020-measure", &octets, |octets| drop(black_box(Record::measure(octets))));
        board.compare("Find CAT020 record boundaries", measure, "our decode by value", by_value, Goal::Faster(3.0));
        board.compare(
            "Find CAT020 record boundaries",
            measure,
            "our decode into a reused record",
            reused,
            Goal::Faster(3.0),
        );
    }
    if board.wants("cat020-encode") {
        // Few enough to stay in the cache, as a record does that has just been filled.
        let (records, mut out) = (&records[..records.len().min(1000)], Vec::new());
        let ours = board.time("cat020-encode", records, |record| {
            out.clear();
            drop(black_box(record.encode(black_box(&mut out))));
        });
        let plain = board.time("cat020-encode-plain", records, |record| {
            out.clear();
            black_box(plain_encode::encode(record, black_box(&mut out)));
        });
        board.compare("Encode CAT020", ours, "plain shifts and masks", plain, Goal::AtMost(1.25));
    }
}

fn check_that_all_agree(octets: &[&[u8]], records: &[Record]) {
    let mut reused = Record::default();
    for (octets, record) in octets.iter().zip(records) {
        assert_eq!(plain_decode::decode(octets).as_ref().map(|(plain, _)| plain), Some(record));
        plain_decode::decode_into(&mut reused, octets).unwrap();
        assert_eq!(&reused, record);
        let mut out = Vec::new();
        plain_encode::encode(record, &mut out).unwrap();
        assert_eq!(out, record.to_vec().unwrap());
        let ((rest, _), deku) = deku_cat020::Record::from_bytes((octets, 0)).unwrap();
        assert_eq!((rest.len(), deku.address), (0, record.address.map(|address| address.get())));
    }
}

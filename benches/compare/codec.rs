//! CAT020 beside hand-written code, deku, and our own full decode.

use std::hint::black_box;

use asterix_categories::cat020::v1_9::{Descriptor, Record, TimeOfDay};
use asterix_core::Asterix;
use deku::DekuContainerRead;

use crate::feed::Feed;
use crate::scoreboard::{Goal, Scoreboard, entry};
use crate::{deku_cat020, plain_decode, plain_encode};

/// How many records deku gets, so that its rounds are as short as the others.
const SLOW_PEER_RECORDS: usize = 500;

pub fn compare(board: &mut Scoreboard, feed: &Feed) {
    // The plain code does not look inside the expansion field, so records with one would not be like for like.
    let mut octets = feed.records();
    octets.retain(|octets| Record::decode_exact(octets).is_ok_and(|record| record.expansion.is_none()));
    let records: Vec<_> = octets.iter().map(|octets| Record::decode_exact(octets).unwrap()).collect();
    check_that_all_agree(&octets, &records);

    if board.wants("cat020-build") {
        compare_building(board, &records);
    }
    if board.wants("cat020-decode") {
        let (mut ours, mut theirs) = (Record::default(), Record::default());
        let entries = [
            entry("by-value", &octets, |octets| _ = black_box(&Record::decode(octets))),
            entry("plain-by-value", &octets, |octets| _ = black_box(&plain_decode::decode(octets))),
            entry("reused", &octets, |octets| _ = black_box(black_box(&mut ours).decode_into(octets))),
            entry("plain-reused", &octets, |octets| {
                _ = black_box(plain_decode::decode_into(black_box(&mut theirs), octets))
            }),
            entry("deku", &octets[..octets.len().min(SLOW_PEER_RECORDS)], |octets| {
                _ = black_box(&deku_cat020::Record::from_bytes((octets, 0)))
            }),
            entry("boundaries", &octets, |octets| _ = black_box(Record::measure(octets))),
        ];
        let [by_value, plain_by_value, reused, plain_reused, deku, boundaries] = board.race("cat020-decode", entries);
        board.compare("Decode CAT020 by value", by_value, "plain shifts and masks", plain_by_value, Goal::AtMost(1.25));
        board.compare("Decode CAT020, reused", reused, "plain shifts and masks", plain_reused, Goal::AtMost(1.25));
        board.compare("Decode CAT020 by value", by_value, "deku 0.20.3", deku, Goal::Faster(100.0));
        board.compare("Find CAT020 boundaries", boundaries, "our decode, reused", reused, Goal::Faster(3.0));
    }
    if board.wants("cat020-encode") {
        // Few enough to stay in the cache, as a record does that has just been filled.
        let (records, mut ours, mut theirs) = (&records[..records.len().min(1000)], Vec::new(), Vec::new());
        let entries = [
            entry("ours", records, |record| {
                ours.clear();
                _ = black_box(record.encode(black_box(&mut ours)));
            }),
            entry("plain", records, |record| {
                theirs.clear();
                black_box(plain_encode::encode(record, black_box(&mut theirs)));
            }),
        ];
        let [ours, plain] = board.race("cat020-encode", entries);
        board.compare("Encode CAT020", ours, "plain shifts and masks", plain, Goal::AtMost(1.25));
    }
}

/// A report from the builder, beside the same from a struct literal that is then validated.
fn compare_building(board: &mut Scoreboard, records: &[Record]) {
    let parts = |record: &Record| {
        let identity = (record.address.unwrap_or_default(), record.mode_3a.unwrap_or_default());
        (
            record.source.unwrap_or_default(),
            record.position.unwrap_or_default(),
            record.flight_level.unwrap_or_default(),
            identity,
        )
    };
    let (parts, time): (Vec<_>, _) = (records.iter().map(parts).collect(), TimeOfDay::default());
    let descriptor = || Descriptor { ssr: true, ..Descriptor::default() };
    let entries = [
        entry("builder", &parts, |&(source, position, level, (address, squawk))| {
            let builder =
                Record::builder().source(source).descriptor(descriptor()).time_of_day(time).position(position);
            _ = black_box(&builder.flight_level(level).address(address).mode_3a(squawk).build());
        }),
        entry("literal", &parts, |&(source, position, level, (address, squawk))| {
            let record = Record {
                source: Some(source),
                descriptor: Some(descriptor()),
                time_of_day: Some(time),
                position: Some(position),
                flight_level: Some(level),
                address: Some(address),
                mode_3a: Some(squawk),
                ..Record::default()
            };
            _ = black_box((&record, record.validate()));
        }),
    ];
    let [builder, literal] = board.race("cat020-build", entries);
    board.compare("Build CAT020", builder, "a struct literal and validate", literal, Goal::AtMost(1.2));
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

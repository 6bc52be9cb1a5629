//! Decoded records, several inputs, and datagrams from a socket of the user's.

use std::time::{Duration, UNIX_EPOCH};

use asterix_categories::{AnyRecord, cat020, cat021, cat025, catalog};
use asterix_core::prelude::*;
use asterix_core::{Catalog, Edition};
use asterix_io::{Error, Event, Feed, Flow, Input, Options, Reader, Stopper};

use crate::support::*;

const STATUS: &[u8] = b"\x19\x00\x06\x80\x01\x02";
/// CAT021 with an I021/271 that only 2.1 reads.
const ADS_B: &[u8] = b"\x15\x00\x0D\x81\x01\x01\x01\x01\x40\x14\xDB\x01\x03";

fn reader(file: &[u8], catalog: Catalog) -> Reader<'_> {
    Reader::new(Input::new("input", file), catalog, Options::default())
}

#[test]
fn one_type_gets_its_category_with_origins_and_errors_in_place() {
    let file = capture(&[(1, target(0)), (1, STATUS.into()), (1, b"\x14\x00\x05\x80\x01".into()), (1, target(1))]);
    let found: Vec<_> = reader(&file, catalog()).records::<cat020::v1_9::Record>().collect();
    let [Ok(first), Err(error), Ok(last)] = &found[..] else { panic!("{found:?}") };
    assert_eq!(
        (first.record.address, first.origin.time),
        ("4CA806".parse().ok(), Some(Duration::from_secs(1_700_000_000)))
    );
    assert_eq!(error.to_string(), "packet 3: I020/010/SIC at byte 4: needs 2 octets, found 1");
    assert_eq!((last.origin.block, last.source.unwrap().to_string(), last.suspect), (3, "1/3".into(), false));
}

#[test]
fn a_type_does_not_misread_another_edition() {
    let found = reader(ADS_B, catalog()).records::<cat021::v2_7::Record>().next().unwrap();
    assert!(matches!(found, Err(Error::OtherEdition { found, .. }) if found.name() == "2.1"));

    let mut records = reader(ADS_B, catalog()).any_records::<AnyRecord>();
    assert!(matches!(records.next().unwrap().unwrap().record, AnyRecord::Cat021V2_1(_)));
    assert_eq!(
        records.notices()[0].to_string(),
        "reading CAT021 as edition 2.1 for source 20/219, the best fit for 1 block"
    );
}

#[test]
fn newer_items_come_beside_the_known_ones() {
    let file = b"\x19\x00\x09\x81\x02\x01\x02\xCA\xFE";
    let report = reader(file, catalog()).records::<cat025::v1_5::Record>().next().unwrap().unwrap();
    assert_eq!((report.record.source, report.newer.unwrap().to_string()), ("1/2".parse().ok(), "FRN 14: CAFE".into()));
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.0")]
struct Weather {
    #[asterix(frn = 1, item = "020")]
    pressure: Option<u16>,
    #[asterix(frn = 2, item = "010")]
    source: Option<asterix_categories::common::DataSource>,
    #[asterix(frn = 3, item = "030")]
    humidity: Option<u8>,
}

#[test]
fn a_users_own_category_gets_detection_too() {
    let file = b"\xEE\xEE\xEE\xC8\x00\x09\xE0\x03\xF5\x01\x02\x40".repeat(5);
    let reports: Vec<_> = reader(&file, Catalog::new()).records::<Weather>().map(Result::unwrap).collect();
    assert_eq!(
        (reports.len(), reports[4].record.pressure, reports[4].source.unwrap().to_string()),
        (5, Some(1013), "1/2".into())
    );
    let catalog = Catalog::from_iter([Edition::of::<Weather>()]);
    assert_eq!(reader(&file, catalog).any_records::<asterix_core::BoxedRecord>().flatten().count(), 5);
}

#[test]
fn inputs_follow_each_other_also_after_a_refusal() {
    let mut reader = reader(STATUS, catalog());
    reader.append(Input::new("notes", &b"Dear colleague"[..]));
    reader.append(Input::new("pasted", &b"19 00 06 80 01 02"[..]));
    let found = reader
        .any_records::<AnyRecord>()
        .map(|found| found.map(|one| one.origin.block).map_err(|error| error.to_string()));
    assert_eq!(
        found.collect::<Vec<_>>(),
        [Ok(0), Err("notes is text but not hex, so it is in no known framing".into()), Ok(1)]
    );
}

#[test]
fn a_stopper_ends_an_endless_input() {
    let stopper = Stopper::default();
    let endless = std::io::Read::chain(STATUS, std::io::repeat(0));
    let options = Options::default().framing(asterix_io::Framing::Raw).stopper(stopper.clone());
    let mut reader = Reader::new(Input::new("zeros", endless), catalog(), options);
    assert!(matches!(reader.next_event(), Ok(Some(Event::Record(_)))));
    stopper.stop();
    assert!(std::thread::spawn(move || reader.any_records::<AnyRecord>().count()).join().unwrap() < 3);
}

#[test]
fn a_feed_gives_the_events_of_a_capture() {
    let wrapped = |index| (2, [target(index), vec![0xC3; 8]].concat());
    let datagrams = [(1, ADS_B.into()), (53, b"query".into()), (1, b"damage".into()), wrapped(0), wrapped(1)];
    let describe = |event: Event<'_>| format!("{event:?}").replace("the feed", "input");

    let (mut feed, mut fed) = (Feed::new(catalog(), Options::default()), Vec::new());
    for (port, payload) in &datagrams {
        let flow = Flow { source: ([192, 0, 2, 1], *port).into(), destination: ([192, 0, 2, 2], 8600).into() };
        feed.push(payload, Some(flow), Some(UNIX_EPOCH + Duration::from_secs(1_700_000_000)));
        while let Some(event) = feed.next_event() {
            fed.push(describe(event));
        }
    }
    feed.finish();
    while let Some(event) = feed.next_event() {
        fed.push(describe(event));
    }

    // Only a feed says at once that it skips something.
    assert!(fed.remove(2).starts_with("Notice(Skipping"));

    let (file, mut captured) = (capture(&datagrams), Vec::new());
    let mut reader = reader(&file, catalog());
    while let Some(event) = reader.next_event().unwrap() {
        captured.push(describe(event));
    }
    assert_eq!((fed.len(), fed), (7, captured));
}

#[test]
fn notices_that_are_not_taken_are_counted() {
    let file = [b"header", &target(0)[..]].concat();
    let mut reader = reader(&file, catalog());
    (1..10_006).for_each(|_| reader.append(Input::new("input", &file[..])));
    let mut records = reader.records::<cat020::v1_9::Record>();
    assert_eq!(records.by_ref().flatten().count(), 10_006);
    assert_eq!(records.notices().last().unwrap().to_string(), "the reader: did not keep 6 later notices");
}

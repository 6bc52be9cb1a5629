//! From times of day to times.

use std::time::{Duration, UNIX_EPOCH};

use asterix_io::targets::{Date, Locator};
use asterix_io::{Event, Feed, Input, Options, Reader};

use crate::support::*;

/// 2024-05-01, in seconds since 1970.
const MIDNIGHT: i64 = 1_714_521_600;

fn report(sic: u8, time_of_day: i64) -> Vec<u8> {
    block_of(sic, 62, &format!(r#""070":{time_of_day}"#))
}

/// The seconds from that midnight to each target, and the notices.
fn dated(blocks: &[Vec<u8>]) -> (Vec<i64>, Vec<String>) {
    let (targets, notices) = read(blocks, Locator::new().date("2024-05-01".parse().unwrap()));
    (targets.iter().map(|target| target.time.unwrap().as_secs() as i64 - MIDNIGHT).collect(), notices)
}

#[test]
fn a_date_goes_on_across_midnight_with_reports_out_of_order() {
    let blocks = [(2, 86_398), (2, 1), (2, 86_399), (3, 86_397), (3, 2), (4, 3)].map(|(sic, time)| report(sic, time));
    assert_eq!(dated(&blocks), (vec![86_398, 86_401, 86_399, 86_397, 86_402, 86_403], vec![]));
}

#[test]
fn one_wrong_time_does_not_move_the_day() {
    let (times, notices) = dated(&[80_000, 80_001, 80_002, 5000, 80_003].map(|time| report(2, time)));
    assert_eq!(times[4], 80_003);
    assert!(notices[0].contains("jumps from 22:13:22.000 to 01:23:20.000"), "{notices:?}");
}

#[test]
fn days_are_counted_through_a_long_recording() {
    let blocks: Vec<_> = (0..200).map(|step| report(2, step * 1800 % 86_400)).collect();
    assert_eq!(dated(&blocks), ((0..200).map(|step| step * 1800).collect(), vec![]));
}

#[test]
fn the_time_of_arrival_gives_the_nearest_day() {
    for (arrival, time_of_day, expected) in [(1, 86_399, -1), (-1, 1, 1), (50_000, 49_999, 49_999)] {
        let (mut feed, mut locator) = (Feed::new(asterix_categories::catalog(), Options::default()), Locator::new());
        feed.push(&report(2, time_of_day), None, Some(UNIX_EPOCH + Duration::from_secs((MIDNIGHT + arrival) as u64)));
        feed.finish();
        let Some(Event::Record(record)) = feed.next_event() else { panic!("no record") };
        assert_eq!(locator.target(&record).unwrap().time, Some(Duration::from_secs((MIDNIGHT + expected) as u64)));
    }
}

#[test]
fn a_truncated_time_is_completed_by_the_service_messages() {
    let plot = block(1, r#""020":{"TYP":0,"SIM":0,"SSRPSR":2,"ANT":0,"SPI":0,"RAB":0},"141":1"#);
    // I001/141 starts anew every 512 s.
    let (targets, notices) = read(&[plot.clone(), block(2, r#""000":2,"030":5119"#), plot], Locator::new());
    assert_eq!([targets[0].time_of_day, targets[1].time_of_day], [None, Some(5121.0)]);
    assert!(notices[0].starts_with("left out the truncated time of 1 report"), "{notices:?}");
}

#[test]
fn a_truncated_time_is_completed_by_the_input_before_only_if_it_follows_on() {
    let first_time = |rest: u32| {
        let plot = block(1, &format!(r#""020":{{"TYP":0,"SIM":0,"SSRPSR":2,"ANT":0,"SPI":0,"RAB":0}},"141":{rest}"#));
        let service = block(2, r#""000":2,"030":5119"#);
        let mut reader = Reader::new(Input::new("a", &service[..]), asterix_categories::catalog(), Options::default());
        reader.append(Input::new("b", &plot[..]));
        reader.targets(Locator::new()).next().unwrap().unwrap().time_of_day
    };
    assert_eq!([first_time(1), first_time(100)], [Some(5121.0), None]);
}

#[test]
fn a_date_is_a_day_of_the_calendar() {
    assert_eq!("2024-02-29".parse::<Date>().unwrap().to_string(), "2024-02-29");
    for text in ["2023-02-29", "1969-12-31", "2024-5-1", "01.05.2024", "2024-05-01T00:00:00Z", "2024-05-0é", ""] {
        assert!(text.parse::<Date>().is_err(), "{text}");
    }
}

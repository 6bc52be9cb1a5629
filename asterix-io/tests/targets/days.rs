//! Which day a record gets, and where tracks end, across inputs, midnights and stray times.

use std::time::{Duration, UNIX_EPOCH};

use asterix_io::targets::{Date, Locator, Target, Tracker};
use asterix_io::{Event, Feed, Input, Options, Reader};
use proptest::prelude::*;

/// 2024-05-01, in seconds since 1970.
const MIDNIGHT: i64 = 1_714_521_600;
const DAY: i64 = 86_400;

/// The SIC of each report, and its true time in seconds from that midnight. It sends only the time of day.
type Reports = Vec<(u8, i64)>;

const fn at(day: i64, hours: i64, minutes: i64) -> i64 {
    day * DAY + hours * 3600 + minutes * 60
}

/// A report every 20 s, from `start` to before `end`.
fn run(sic: u8, start: i64, end: i64) -> Reports {
    (start..end).step_by(20).map(|time| (sic, time)).collect()
}

fn interleaved(a: Reports, b: Reports) -> Reports {
    a.into_iter().zip(b).flat_map(<[_; 2]>::from).collect()
}

/// A CAT048 block with track 7.
fn block(&(sic, time): &(u8, i64)) -> [u8; 12] {
    let [_, high, middle, low] = (time.rem_euclid(DAY) as u32 * 128).to_be_bytes();
    [48, 0, 12, 0xC1, 0x10, 1, sic, high, middle, low, 0, 7]
}

fn reader(inputs: &[Reports]) -> Reader<'static> {
    let mut inputs = inputs
        .iter()
        .map(|reports| Input::new("input", std::io::Cursor::new(reports.iter().flat_map(block).collect::<Vec<_>>())));
    let mut reader = Reader::new(inputs.next().unwrap(), asterix_categories::catalog(), Options::default());
    inputs.for_each(|input| reader.append(input));
    reader
}

fn on_days(days: &[i64]) -> Locator {
    Locator::new().dates(days.iter().map(|day| Date::of(Duration::from_secs((MIDNIGHT + day * DAY) as u64)).unwrap()))
}

fn seconds(target: &Target) -> i64 {
    target.time.unwrap().as_secs() as i64 - MIDNIGHT
}

#[derive(Debug)]
struct Outcome {
    targets: Vec<Target>,
    notices: Vec<String>,
}

impl Outcome {
    fn of(inputs: &[Reports], days: &[i64]) -> Self {
        let mut targets = reader(inputs).targets(on_days(days));
        let all = targets.by_ref().map(Result::unwrap).collect();
        Self { targets: all, notices: targets.notices().iter().map(ToString::to_string).collect() }
    }

    fn tracks(&self) -> u64 {
        let mut tracker = Tracker::default();
        self.targets.iter().filter_map(|target| tracker.follow(target)).max().unwrap() + 1
    }
}

/// Asserts that every report gets its true time, that there are so many tracks, and what each notice contains.
#[track_caller]
fn assert_dated(inputs: &[Reports], days: &[i64], tracks: u64, notices: &[&str]) {
    let outcome = Outcome::of(inputs, days);
    let truth = inputs.concat();
    let wrong = truth.iter().zip(&outcome.targets).find(|((_, time), target)| *time != seconds(target));
    assert_eq!((wrong.map(|(truth, target)| (truth, seconds(target))), outcome.targets.len()), (None, truth.len()));
    let are_told = outcome.notices.iter().zip(notices).all(|(told, part)| told.contains(part));
    assert!(are_told && outcome.notices.len() == notices.len(), "{:?}", outcome.notices);
    assert_eq!(outcome.tracks(), tracks);
}

#[test]
fn two_sensors_that_cross_the_same_midnight() {
    let night = |sic| run(sic, at(0, 22, 0), at(1, 2, 0));
    assert_dated(&[night(1), night(2), night(3)], &[0], 3, &[]);
    assert_dated(&[[night(1), night(2)].concat()], &[0], 2, &["jumps from 01:59:40.000 to 22:00:00.000"]);
    assert_dated(&[run(1, at(0, 0, 20), at(0, 2, 0)), run(2, at(-1, 23, 30), at(0, 2, 0))], &[0], 2, &[]);
}

#[test]
fn an_input_follows_on_from_a_minute_before_to_an_hour_after_the_end() {
    let before = [run(1, at(0, 23, 0), at(0, 23, 30)), vec![(1, at(0, 23, 30))]].concat();
    let then = |seconds| [before.clone(), run(1, at(0, 23, 30) + seconds, at(1, 1, 0))];
    assert_dated(&then(-60), &[0], 1, &[]);
    assert_dated(&then(3600), &[0], 2, &[]);
    assert_dated(
        &then(-61),
        &[0],
        2,
        &["input 2 is a guess: it starts at 23:28:59.000 on 2024-05-01, taken to be recorded at the same time"],
    );
    assert_dated(&then(3601), &[0], 2, &["it starts at 00:30:01.000 on 2024-05-02, taken to be the next such time"]);
}

#[test]
fn files_of_whole_days_follow_on_even_if_a_new_source_comes_first() {
    let day = |day| run(1, at(day, 0, 0), at(day + 1, 0, 0));
    assert_dated(&[day(0), [vec![(2, at(1, 0, 0))], day(1)].concat(), day(2)], &[0], 2, &[]);
    assert_dated(&[day(0), run(2, at(0, 0, 0), at(1, 0, 0))], &[0], 2, &[]);
}

#[test]
fn sources_whose_clocks_differ_follow_on_too() {
    let day = |day| interleaved(run(1, at(day, 0, 0), at(day + 1, 0, 0)), run(2, at(day, 0, 26), at(day + 1, 0, 26)));
    assert_dated(&[day(0), day(1)], &[0], 2, &[]);
}

#[test]
fn any_other_input_starts_at_the_next_such_time() {
    let morning = run(1, at(0, 8, 0), at(0, 9, 0));
    assert_dated(&[morning.clone(), run(1, at(0, 14, 0), at(0, 15, 0))], &[0], 2, &["next such time"]);
    assert_dated(&[morning.clone(), run(1, at(1, 6, 59), at(1, 8, 0))], &[0], 2, &["on 2024-05-02"]);
    assert_dated(&[morning.clone(), run(2, at(0, 9, 5), at(0, 10, 0))], &[0], 2, &["next such time"]);
    assert_dated(&[morning, run(2, at(0, 7, 0), at(0, 7, 30))], &[0], 2, &[]);
}

#[test]
fn the_same_hours_of_several_days_need_their_dates() {
    let office = |day| run(1, at(day, 8, 0), at(day, 8, 30));
    assert_dated(&[office(0), office(3), office(1)], &[0, 3, 1], 3, &[]);
    assert_dated(&[office(0), office(0)], &[0, 0], 2, &[]);
    assert_dated(&[office(0), office(0), office(0)], &[0], 3, &["input 2 is a guess", "input 3 is a guess"]);
    assert_dated(&[run(1, at(0, 23, 0), at(1, 0, 0)), run(1, at(1, 0, 0), at(1, 1, 0))], &[0, 1], 1, &[]);
}

#[test]
fn an_input_with_no_time_passes_its_date_and_its_neighbour_on() {
    let parts = [vec![], run(1, at(0, 23, 0), at(1, 0, 0)), vec![], run(1, at(1, 0, 0), at(1, 1, 0))];
    assert_dated(&parts, &[0], 1, &[]);
}

#[test]
fn stray_times_stay_in_their_day() {
    let (before, after) = ((1, at(0, 22, 13) + 39), (1, at(0, 22, 13) + 40));
    let strays = [(1, at(0, 8, 20)), (1, 0)];
    let told = ["jumps from 22:13:39.000 to 08:20:00.000 and does not go on"];
    assert_dated(&[vec![before, strays[0], strays[1], after]], &[0], 4, &told);
    let evening = run(1, at(0, 22, 0), at(0, 22, 10));
    assert_dated(&[[&strays[..], &evening].concat()], &[0], 3, &["does not go on"]);
    let next = [&strays[..], &run(1, at(0, 22, 10), at(0, 22, 20))].concat();
    assert_dated(&[[&evening[..], &strays].concat(), next], &[0], 6, &["does not go on"]);
}

#[test]
fn a_stray_within_the_hour_starts_no_jump() {
    let reports = [run(1, at(0, 0, 58), at(0, 1, 0)), vec![(1, 0)], run(1, at(0, 1, 1), at(0, 1, 3))];
    assert_dated(&[reports.concat()], &[0], 3, &[]);
}

#[test]
fn a_clock_that_starts_from_zero_for_some_minutes_moves_no_later_record() {
    let reports = [run(1, at(0, 22, 0), at(0, 22, 10)), run(1, 0, at(0, 0, 5)), run(1, at(0, 22, 16), at(1, 0, 30))];
    assert_dated(&[reports.concat()], &[0], 3, &["does not go on"]);
}

#[test]
fn time_that_steps_back_and_stays_is_told_and_ends_tracks() {
    let twice = [
        [run(1, at(0, 8, 0), at(0, 8, 2)), run(1, at(0, 8, 2), at(0, 10, 0))].concat(),
        run(1, at(0, 8, 0), at(0, 10, 0)),
    ]
    .concat();
    let told = "to 08:00:00.000, which is taken to be the same day but may be another; its tracks end there";
    assert_dated(std::slice::from_ref(&twice), &[0], 2, &[told]);
    assert!(Outcome::of(&[twice], &[]).notices[0].contains(told));
    assert_dated(
        &[[run(1, at(0, 22, 0), at(0, 22, 5)), run(1, at(1, 8, 0), at(1, 8, 1))].concat()],
        &[0],
        2,
        &["the next day"],
    );
}

#[test]
fn a_source_that_seldom_reports_counts_its_midnights() {
    for hours in [1, 3, 5, 6] {
        let reports: Reports = (0..30).map(|step| (1, at(0, 2 + step * hours, 0))).collect();
        let times: Vec<_> = Outcome::of(std::slice::from_ref(&reports), &[0]).targets.iter().map(seconds).collect();
        assert_eq!(times, reports.iter().map(|(_, time)| *time).collect::<Vec<_>>());
    }
}

#[test]
fn a_source_that_was_silent_for_a_day_takes_the_day_from_the_others() {
    let mut reports =
        [run(1, at(0, 9, 0), at(1, 11, 0)), run(2, at(0, 9, 0), at(0, 10, 0)), run(2, at(1, 10, 0), at(1, 11, 0))]
            .concat();
    reports.sort_by_key(|&(_, time)| time);
    assert_dated(std::slice::from_ref(&reports), &[0], 3, &[]);
    assert_eq!(Outcome::of(&[reports], &[]).tracks(), 3);
}

#[test]
fn with_no_date_only_an_input_that_follows_on_continues_a_track() {
    let part = |minute| run(1, at(0, 8, minute), at(0, 8, minute + 3));
    let [apart, joined] = [[part(0), part(0)], [part(0), part(3)]].map(|inputs| Outcome::of(&inputs, &[]));
    assert_eq!((apart.tracks(), apart.notices.len(), joined.tracks(), joined.notices.len()), (2, 1, 1, 0));
    assert!(apart.targets.iter().all(|target| target.time.is_none()));
}

#[test]
fn a_date_that_agrees_with_the_arrival_leaves_the_later_days_to_that() {
    let days_of = |date| {
        let (mut feed, mut locator) = (Feed::new(asterix_categories::catalog(), Options::default()), on_days(&[date]));
        for time in [at(0, 8, 0), at(5, 8, 1)] {
            feed.push(&block(&(1, time)), None, Some(UNIX_EPOCH + Duration::from_secs((MIDNIGHT + time) as u64)));
        }
        feed.finish();
        let mut days = Vec::new();
        while let Some(event) = feed.next_event() {
            if let Event::Record(record) = event {
                days.push(seconds(locator.target(&record).unwrap()) / DAY);
            }
        }
        days
    };
    assert_eq!([days_of(0), days_of(9)], [[0, 5], [9, 9]]);
}

#[test]
fn an_error_keeps_its_place_among_targets_that_were_held_back() {
    let file = [&block(&(1, 5))[..], &[48, 0, 4, 0x80], &block(&(1, 6))].concat();
    let reader = Reader::new(Input::new("input", &file[..]), asterix_categories::catalog(), Options::default());
    assert_eq!(reader.targets(on_days(&[0])).map(|next| next.is_ok()).collect::<Vec<_>>(), [true, false, true]);
}

/// The times that a locator gives at once, with no look at later records.
fn without_lookahead(inputs: &[Reports]) -> Vec<i64> {
    let (mut reader, mut locator, mut times) = (reader(inputs), on_days(&[0]), Vec::new());
    while let Some(event) = reader.next_event().unwrap() {
        if let Event::Record(record) = event {
            times.extend(locator.target(&record).map(seconds));
        }
    }
    times
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    /// A recording of up to two days is cut into files, and gets bursts of strays anywhere but at its very start.
    #[test]
    fn strays_move_no_other_record(
        start in 0..DAY,
        steps in 200..4000usize,
        sources in 1..4u8,
        cuts in prop::collection::vec(1..8usize, 0..4),
        bursts in prop::collection::vec((0.0..1.0, prop::collection::vec(prop_oneof![Just(0), 0..DAY], 1..4)), 0..6),
    ) {
        let truth: Reports = (0..steps).map(|step| (step as u8 % sources, start + step as i64 * 45 / i64::from(sources))).collect();
        let mut marked: Vec<_> = truth.iter().map(|&report| (report, true)).collect();
        for (share, strays) in bursts {
            let at = 10 + ((marked.len() - 10) as f64 * share) as usize;
            let sic = marked[at - 1].0.0;
            marked.splice(at..at, strays.into_iter().map(|time| ((sic, time), false)));
        }
        let reports: Reports = marked.iter().map(|&(report, _)| report).collect();
        let mut ends: Vec<_> = cuts.iter().map(|eighths| reports.len() * eighths / 8).chain([0, reports.len()]).collect();
        ends.sort_unstable();
        let inputs: Vec<_> = ends.windows(2).map(|pair| reports[pair[0]..pair[1]].to_vec()).collect();

        let with_lookahead = Outcome::of(&inputs, &[0]).targets.iter().map(seconds).collect();
        for (times, mode) in [(with_lookahead, "held"), (without_lookahead(std::slice::from_ref(&reports)), "at once")] {
            let moved = marked.iter().zip(times).position(|(&((_, truth), is_true), time)| is_true && time != truth);
            prop_assert_eq!(moved, None, "{}", mode);
        }
    }
}

//! Where an input starts: by the date that is given for it, or beside the input before.

use super::counter::MAX_STEP_BACK;
use crate::shared::calendar::{Date, HOUR, MINUTE, Moment, seconds_between};

/// How many different times at the start of an input can be stray, and how many are looked at to tell.
const MAX_LEADING_STRAYS: usize = 8;
const TIMES_COMPARED: usize = 32;
/// How many later times must lie just after one for it to be no stray.
const MIN_FOLLOWERS: usize = 2;

/// The first of an input's times of day from which its time goes on, or else the very first.
pub(super) fn first_steady(first: f64, later: impl Iterator<Item = f64>) -> f64 {
    let times: Vec<f64> = without_repeats(std::iter::once(first).chain(later)).take(TIMES_COMPARED).collect();
    let first_followed_within = |seconds: f64| {
        let is_followed = |&index: &usize| {
            let followers = times[index + 1..].iter().filter(|&&later| follows(times[index], later, seconds));
            followers.count() >= MIN_FOLLOWERS
        };
        (0..times.len().min(MAX_LEADING_STRAYS)).find(is_followed).map(|index| times[index])
    };
    // Most sources report every few seconds. The hour is for those that seldom do.
    first_followed_within(MINUTE).or_else(|| first_followed_within(HOUR)).unwrap_or(first)
}

/// Whether one time of day lies after another, by at most so many seconds.
pub(super) fn follows(earlier: f64, later: f64, seconds: f64) -> bool {
    let apart = seconds_between(earlier, later);
    apart > 0.0 && apart <= seconds
}

/// The times that differ from the one before them.
pub(super) fn without_repeats(times: impl Iterator<Item = f64>) -> impl Iterator<Item = f64> {
    let mut last = None;
    times.filter(move |&time| last.replace(time) != Some(time))
}

/// The moment of an input's `steady` time of day, if its `first` one is on `date`.
pub(super) fn on_date(date: Date, first: f64, steady: f64) -> Moment {
    // A first time that is near enough is believed, and then a midnight may lie between the two.
    let (moment, apart) = date.at(first).nearest(steady);
    if (-MINUTE..=MAX_STEP_BACK).contains(&apart) { moment } else { date.at(steady) }
}

/// How an input with no date of its own stands to the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Relation {
    /// It shares a source, and starts from a minute before to an hour after the other's end.
    FollowsOn,
    /// It starts within the other's span, or up to an hour before it.
    SameTime,
    /// It starts at the next such time after the other's end.
    Later,
}

/// The moment at which an input starts, by the first relation that fits, beside one that ran from `start` to `end`.
pub(super) fn beside(start: Moment, end: Moment, time_of_day: f64, shares_a_source: bool) -> (Moment, Relation) {
    let (near_the_end, apart) = end.nearest(time_of_day);
    if shares_a_source && (-MINUTE..=HOUR).contains(&apart) {
        return (near_the_end, Relation::FollowsOn);
    }
    let (near_the_start, apart) = start.nearest(time_of_day);
    let earliest = if apart >= -HOUR { near_the_start } else { near_the_start.days_later(1) };
    if (-HOUR..=0.0).contains(&apart) || earliest.seconds_to(end) >= 0.0 {
        return (earliest, Relation::SameTime);
    }
    (end.next(time_of_day), Relation::Later)
}

//! Arithmetic on units and times of day.

use std::f64::consts::{FRAC_PI_2, PI};
use std::time::Duration;

use asterix_categories::common::TimeOfDay;
use asterix_core::prelude::*;

fn at(seconds: f64) -> TimeOfDay {
    TimeOfDay(Seconds(seconds))
}

#[test]
fn units_add_up_and_scale() {
    let heights = [Feet(1000.0), Feet(-250.0), Feet(50.0)];
    assert_eq!((heights.iter().sum::<Feet>(), heights.into_iter().sum::<Feet>()), (Feet(800.0), Feet(800.0)));
    assert_eq!(heights[..0].iter().sum::<Feet>().to_string(), "0 ft");

    let mut height = Feet(100.0);
    height += Feet(30.0);
    height -= Feet(10.0);
    height *= 3.0;
    height /= 4.0;
    assert_eq!((height, 2.0 * height, height.ratio(Feet(-60.0))), (Feet(90.0), Feet(180.0), -1.5));
}

#[test]
fn units_compare() {
    let (low, high) = (Celsius(-40.0), Celsius(15.0));
    assert_eq!((low.abs(), low.min(high), low.max(high)), (Celsius(40.0), low, high));
    assert_eq!((Celsius(f64::NAN).min(high), low.max(Celsius(f64::NAN))), (high, low));
    assert_eq!([low, high, Celsius(0.0)].into_iter().max_by(Celsius::total_cmp), Some(high));
}

/// A second impl of an operator, such as `Metres / Metres`, would stop this from compiling.
#[test]
fn the_right_side_of_an_operator_is_inferred() {
    let (distance, count) = (Metres(12.0), 4u32);
    assert_eq!(((distance / 2.0).0, (distance / count.into()).0, (distance * count.into()).0), (6.0, 3.0, 48.0));
    assert_eq!(distance / "3".parse().unwrap(), Metres(4.0));
    assert_eq!(distance + NauticalMiles(1.0).into(), Metres(1864.0));
    assert_eq!(distance - [Metres(2.0)].into_iter().sum(), Metres(10.0));
}

#[test]
fn angles_convert_to_radians() {
    assert_eq!((Degrees(-90.0).to_radians(), Degrees::from_radians(PI)), (-FRAC_PI_2, Degrees(180.0)));
    assert_eq!(DegreesPerSecond(180.0).to_radians(), PI);
    assert_eq!(DegreesPerSecond::from_radians(FRAC_PI_2), DegreesPerSecond(90.0));
}

#[test]
fn times_convert_to_durations_unless_negative() {
    let duration = Duration::from_millis(2250);
    assert_eq!((Seconds::from(duration), Milliseconds::from(duration)), (Seconds(2.25), Milliseconds(2250.0)));
    assert_eq!(Duration::try_from(Milliseconds(2250.0)), Ok(duration));
    assert_eq!(Duration::try_from(Seconds(1.0 / 128.0)), Ok(Duration::from_nanos(7_812_500)));
    assert!([-0.5, f64::NAN, 1e30].into_iter().all(|seconds| Duration::try_from(Seconds(seconds)).is_err()));
}

#[test]
fn times_of_day_subtract_the_short_way_round() {
    let cases = [(10.0, 4.0, 6.0), (0.5, 86_399.75, 0.75), (43_200.0, 0.0, 43_200.0), (43_201.0, 0.0, -43_199.0)];
    for (later, earlier, apart) in cases {
        assert_eq!((at(later) - at(earlier), at(earlier) - at(later)), (Seconds(apart), Seconds(-apart)));
    }
    // Some clocks count on past midnight.
    assert_eq!(at(86_405.0) - at(2.0), Seconds(3.0));
}

#[test]
fn a_time_of_day_wraps_at_midnight() {
    assert_eq!((at(86_399.0) + Seconds(1.0), at(1.0) - Seconds(3.0)), (at(0.0), at(86_398.0)));
    assert_eq!((at(5.0) + Seconds(3.0 * 86_400.0), at(0.0) - Seconds(1e-20)), (at(5.0), at(0.0)));
}

#[test]
fn times_of_day_sort_by_the_clock() {
    let mut times = [at(f64::NAN), at(86_399.0), at(0.0), at(-f64::NAN), at(7.5)];
    times.sort();
    assert_eq!(times[..3], [at(0.0), at(7.5), at(86_399.0)]);
    assert_eq!([Some(at(3.0)), None, Some(at(9.0))].into_iter().max(), Some(Some(at(9.0))));
}

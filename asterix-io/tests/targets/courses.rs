//! Courses from velocities, beside those of PROJ 9.5.1.

use asterix_io::targets::{Locator, Site};

use crate::support::*;

/// The site's latitude and longitude, x and y, then VX and VY. The course is the azimuth of the geodesic to the point
/// that is a metre further in the plane of `sterea`.
const COURSES: &[([f64; 6], f64)] = &[
    ([60.0, 10.0, 200000.0, 0.0, 0.0, 100.0], 3.1),
    ([60.0, 10.0, -200000.0, 0.0, 0.0, 100.0], 356.9),
    ([60.0, 10.0, 0.0, 300000.0, -30.0, -40.0], 216.87),
    ([-33.9, 151.2, 300000.0, -150000.0, 120.0, 50.0], 65.511),
    ([0.0, 0.0, 400000.0, 400000.0, 0.0, -100.0], 180.113),
    ([88.0, 30.0, 100000.0, 400000.0, 100.0, 0.0], 240.47),
    ([52.0, 179.5, 150000.0, 20000.0, -100.0, 1.0], 272.302),
];

/// 200 km east of a site at 60° north and 10° east.
const EAST: &str = r#"{"LAT":59.951421,"LON":13.580438}"#;
const NORTHWARD: &str = r#"{"VX":0,"VY":100}"#;

fn at_site(lat: f64, lon: f64) -> Locator {
    Locator::new().site(SOURCE, Site::new(lat, lon, 0.0).unwrap())
}

#[track_caller]
fn assert_course(blocks: &[Vec<u8>], locator: Locator, expected: f64) -> Vec<String> {
    let (targets, notices) = read(blocks, locator);
    assert!((targets[0].course.unwrap() - expected).abs() < 0.003, "{:?} is not {expected}", targets[0].course);
    notices
}

#[test]
fn a_velocity_in_the_plane_of_a_site_is_turned_to_true_north() {
    for &([lat, lon, x, y, vx, vy], course) in COURSES {
        let report = block(20, &format!(r#""042":{{"X":{x},"Y":{y}}},"202":{{"VX":{vx},"VY":{vy}}}"#));
        assert_course(&[report], at_site(lat, lon), course);
    }
    for (category, kind) in [(20, ""), (10, r#""000":1,"#), (11, r#""000":1,"#)] {
        assert_course(
            &[block(category, &format!(r#"{kind}"041":{EAST},"202":{NORTHWARD}"#))],
            at_site(60.0, 10.0),
            3.1,
        );
    }
}

#[test]
fn a_site_that_is_sent_turns_it_and_the_lack_of_one_is_told() {
    let report = block(20, &format!(r#""041":{EAST},"202":{NORTHWARD}"#));
    let site = |lat, lon| block(19, &format!(r#""600":{{"LAT":{lat},"LON":{lon}}}"#));
    assert_eq!(assert_course(&[site(60, 10), report.clone()], Locator::new(), 3.1), [""; 0]);
    for blocks in [vec![report.clone()], vec![site(0, 0), report]] {
        assert!(assert_course(&blocks, Locator::new(), 0.0)[0].ends_with("north of its grid and not from true north"));
    }
}

#[test]
fn what_is_from_true_north_already_is_not_turned() {
    assert_course(&[block(62, &format!(r#""105":{EAST},"185":{NORTHWARD}"#))], at_site(60.0, 10.0), 0.0);
    let both = block(20, &format!(r#""041":{EAST},"202":{NORTHWARD},"RE":{{"GVV":{{"RE":0,"GS":0.125,"TA":45}}}}"#));
    assert_eq!(spelled(&read(&[both], at_site(60.0, 10.0)).0[0]), "lat=59.9514 lon=13.5804 speed_kt=450 course=45");
}

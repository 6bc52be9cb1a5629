//! Positions beside those of PROJ 9.5.1, by pyproj 3.7.2.

use asterix_io::targets::{Local, Position, Site};

/// The site's latitude, longitude and height, then slant range, azimuth and the target's height. The position is from
/// the inverses of `topocentric` and `cart`, at the elevation that bisection finds for that height.
const POLAR: &[([f64; 6], [f64; 2])] = &[
    ([41.3007, 2.10206, 27.0, 463000.0, 37.0, 11000.0], [44.57443125, 5.60600914]),
    ([41.3007, 2.10206, 27.0, 463000.0, 225.0, 0.0], [38.28908027, -1.64030367]),
    ([0.0, 0.0, 0.0, 463000.0, 0.0, 15000.0], [4.18094039, 0.00000000]),
    ([-33.9, 151.2, 900.0, 463000.0, 135.0, 12000.0], [-36.79378555, 154.86351675]),
    ([45.0, 10.0, 2500.0, 12000.0, 300.0, 10000.0], [45.04205806, 9.89713594]),
    ([45.0, 10.0, 2500.0, 9000.0, 80.0, 300.0], [45.01358125, 10.10900296]),
    ([-17.0, 179.5, 10.0, 463000.0, 90.0, 11000.0], [-16.95370060, -176.15673364]),
    ([52.0, -179.9, 10.0, 463000.0, 265.0, 11000.0], [51.44886469, 173.46229364]),
    ([88.0, 30.0, 0.0, 463000.0, 0.0, 11000.0], [87.85855249, -150.00000000]),
    ([88.0, 30.0, 0.0, 463000.0, 10.0, 11000.0], [87.80062242, -169.07325860]),
    ([90.0, 30.0, 0.0, 463000.0, 180.0, 11000.0], [85.85849799, 30.00000000]),
    ([-90.0, 0.0, 2835.0, 463000.0, 60.0, 9000.0], [-85.85796670, 60.00000000]),
    ([60.0, 5.0, 100.0, 1800000.0, 45.0, 12000.0], [68.47831524, 37.44405787]),
];

/// The site's latitude and longitude, then x and y. The position is from `sterea`, or `stere` at a pole.
const CARTESIAN: &[([f64; 4], [f64; 2])] = &[
    ([41.3, 2.08, 80000.0, -60000.0], [40.75581914, 3.02734808]),
    ([41.3, 2.08, -327000.0, 327000.0], [44.17172587, -2.00690567]),
    ([0.0, 0.0, 463000.0, 0.0], [0.00000000, 4.15736249]),
    ([-33.9, 151.2, -100000.0, -450000.0], [-37.94867274, 150.06367334]),
    ([-17.0, 179.5, 463000.0, 1000.0], [-16.94463365, -176.15484139]),
    ([88.0, 30.0, 20000.0, 460000.0], [87.87581055, -154.83041137]),
    ([-89.5, -100.0, 300000.0, -300000.0], [-86.53837434, 29.14601120]),
    ([90.0, 30.0, 300000.0, -300000.0], [86.20288352, 75.00000000]),
    ([-90.0, 30.0, 300000.0, -300000.0], [-86.20288352, 165.00000000]),
];

#[track_caller]
fn assert_within(metres: f64, found: Position, [lat, lon]: [f64; 2]) {
    let (north, east) = (found.lat - lat, (found.lon - lon) * lat.to_radians().cos());
    assert!(north.hypot(east) * 111_700.0 < metres, "{found:?} is not {lat}, {lon}");
}

#[test]
fn polar_positions_are_within_a_metre() {
    for &([lat, lon, height, range, azimuth, target], expected) in POLAR {
        assert_within(1.0, Site::new(lat, lon, height).unwrap().locate(range, azimuth, target), expected);
    }
}

#[test]
fn cartesian_positions_are_within_a_centimetre() {
    for &([lat, lon, x, y], expected) in CARTESIAN {
        let site = Site::new(lat, lon, 500.0).unwrap();
        assert_within(0.01, site.unproject(Local { x, y }), expected);
        let back = site.project(Position { lat: expected[0], lon: expected[1] });
        assert!((back.x - x).hypot(back.y - y) < 0.01, "{back:?} is not {x}, {y}");
    }
}

#[test]
fn a_range_below_the_difference_in_height_is_over_the_site() {
    let site = Site::new(45.0, 10.0, 2000.0).unwrap();
    for (range, height) in [(7999.0, 10_000.0), (1999.0, 0.0), (0.0, 2000.0)] {
        assert_eq!(site.locate(range, 123.0, height), Position { lat: 45.0, lon: 10.0 });
    }
}

#[test]
fn a_site_is_on_the_globe() {
    for (lat, lon, height) in [(90.1, 0.0, 0.0), (0.0, -180.1, 0.0), (f64::NAN, 0.0, 0.0), (0.0, 0.0, f64::NAN)] {
        assert_eq!(Site::new(lat, lon, height), None);
    }
}

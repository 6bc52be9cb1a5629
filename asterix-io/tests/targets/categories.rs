//! What each shipped category declares. The positions from polar and Cartesian ones are those of PROJ.

use crate::support::*;

/// Asserts the one row of a record, or that it has none if `expected` is `"none"`.
#[track_caller]
fn assert_row(category: u8, items: &[&str], expected: &str) {
    let (targets, _) = read(&[block(category, &items.join(","))], with_site());
    assert_eq!(targets.first().map_or("none".into(), spelled), expected);
}

const POLAR: &str = r#""040":{"RHO":60,"THETA":90}"#;
const SQUAWK: &str = r#""070":{"V":0,"G":0,"L":0,"MODE3A":"0712"}"#;
const LEVEL: &str = r#""090":{"V":0,"G":0,"FL":350}"#;
const VELOCITY: &str = r#""200":{"GSP":0.125,"HDG":270}"#;
const PLACE: &str = r#"{"LAT":45,"LON":-22.5}"#;

#[test]
fn a_radar_plot() {
    let identity = r#""140":100.5,"161":{"TRN":7},"220":"4CA806","240":"RYR12AB""#;
    let status = r#""230":{"COM":1,"STAT":0,"SI":0,"MSSC":1,"ARC":1,"AIC":1,"B1A":0,"B1B":0}"#;
    assert_row(
        48,
        &[identity, POLAR, SQUAWK, LEVEL, VELOCITY, status, r#""110":{"3DH":34000}"#],
        "time_of_day=100.5 track=7 address=4CA806 callsign=RYR12AB squawk=0712 lat=44.9914 lon=23.9015 flight_level=350 height_ft=34000 \
         speed_kt=450 course=270 on_ground=false",
    );
}

#[test]
fn invalid_and_garbled_values_are_left_out() {
    for flag in ["V", "G"] {
        let marked = [SQUAWK, LEVEL].map(|item| item.replace(&format!(r#""{flag}":0"#), &format!(r#""{flag}":1"#)));
        // With no flight level, the target is as high as the site.
        assert_row(48, &[POLAR, &marked[0], &marked[1]], "lat=44.9913 lon=23.9092");
    }
    assert_row(48, &[r#""161":{"TRN":7},"240":"@@@@@@@@""#], "track=7");
    assert_row(
        21,
        &[r#""080":"4CA806","160":{"RE":1,"GS":1,"TA":90},"155":{"RE":1,"BVR":100}"#],
        "address=4CA806 course=90",
    );
    assert_row(62, &[r#""040":7,"105":{"LAT":135,"LON":0},"070":90000"#], "track=7");
}

#[test]
fn the_finest_position_is_taken() {
    let local = r#""042":{"X":10000,"Y":-20000}"#;
    assert_row(20, &[local, r#""041":{"LAT":45,"LON":-22.5}"#], "lat=45 lon=-22.5");
    assert_row(20, &[local], "lat=44.82 lon=22.6264");
    assert_row(48, &[POLAR, r#""042":{"X":1,"Y":1}"#], "lat=44.9913 lon=23.9092");
    assert_row(21, &[r#""130":{"LAT":11.25,"LON":0},"131":{"LAT":45,"LON":-22.5}"#], "lat=45 lon=-22.5");
}

#[test]
fn speeds_and_heights_come_in_one_unit() {
    // 3 m/s west and 4 m/s south are 5 m/s.
    assert_row(20, &[r#""202":{"VX":-3,"VY":-4},"105":1000"#], "height_ft=1000 speed_kt=9.7192 course=216.8699");
    assert_row(
        62,
        &[r#""185":{"VX":0,"VY":0},"220":-500,"136":100"#],
        "flight_level=100 speed_kt=0 vertical_rate_fpm=-500",
    );
    let passive = r#""000":{"MT":1,"RG":0},"145":5,"161":7,"601":{"GH":304.8},"604":{"VV":5.08}"#;
    assert_row(15, &[passive], "time_of_day=5 track=7 height_ft=1000 vertical_rate_fpm=1000");
}

#[test]
fn the_other_categories_that_report_targets() {
    let old = r#""020":{"TYP":1,"SIM":0,"SSRPSR":2,"ANT":0,"SPI":0,"RAB":0},"161":7,"090":{"V":0,"G":0,"HGT":350}"#;
    assert_row(1, &[old, POLAR, SQUAWK], "track=7 squawk=0712 lat=44.9914 lon=23.9015 flight_level=350");
    assert_row(7, &[r#""410":4,"161":{"TN":7}"#, POLAR, LEVEL], "track=7 lat=44.9914 lon=23.9015 flight_level=350");
    assert_row(10, &[r#""000":1,"161":{"TRK":7},"042":{"X":10000,"Y":-20000}"#], "track=7 lat=44.82 lon=22.6264");
    assert_row(11, &[r#""000":1,"215":100"#, &format!(r#""041":{PLACE}"#)], "lat=45 lon=-22.5 vertical_rate_fpm=100");
    assert_row(
        17,
        &[r#""000":10"#, &format!(r#""045":{PLACE}"#), VELOCITY],
        "lat=45 lon=-22.5 speed_kt=450 course=270",
    );
    assert_row(
        18,
        &[r#""000":16,"005":"4CA806","014":{"RHO":60,"THETA":90}"#],
        "address=4CA806 lat=44.9913 lon=23.9092",
    );
    assert_row(205, &[r#""000":1,"030":5"#, &format!(r#""050":{PLACE}"#)], "time_of_day=5 lat=45 lon=-22.5");
}

#[test]
fn service_messages_give_none() {
    for (category, items) in
        [(34, r#""000":1,"030":5"#), (10, r#""000":3,"140":5"#), (7, r#""410":0"#), (19, r#""000":1"#)]
    {
        assert_row(category, &[items], "none");
    }
}

#[test]
fn a_ground_bit_that_is_not_set_says_nothing() {
    let on_ground = |category, items: &str| read(&[block(category, items)], with_site()).0[0].on_ground;
    let types = r#""SSR":0,"MS":1,"HF":0,"VDL4":0,"UAT":0,"DME":0,"OT":0"#;
    let mlat = |gbs| format!(r#""020":{{{types},"RAB":0,"SPI":0,"CHN":0,"GBS":{gbs},"CRT":0,"SIM":0,"TST":0}}"#);
    let status =
        |stat| format!(r#","230":{{"COM":1,"STAT":{stat},"CASEVN":0,"MSSC":1,"ARC":1,"AIC":1,"B1A":0,"B1B":0}}"#);
    let reports = [mlat(0), mlat(1), mlat(0) + &status(1), mlat(0) + &status(0), mlat(0) + &status(4)];
    assert_eq!(reports.map(|items| on_ground(20, &items)), [None, Some(true), Some(true), Some(false), None]);

    let surface = |gbs| format!(r#""000":1,"020":{{"TYP":3,"DCR":0,"CHN":0,"GBS":{gbs},"CRT":0}}"#);
    assert_eq!([0, 1].map(|gbs| on_ground(10, &surface(gbs))), [None, Some(true)]);

    // In ADS-B the bit tells an airborne from a surface message, where it is sent.
    let extent = |gbs| format!(r#","DCR":0,"GBS":{gbs},"SIM":0,"TST":0,"SAA":1,"CL":0"#);
    let adsb =
        |extent: String| on_ground(21, &format!(r#""040":{{"ATP":0,"ARC":0,"RC":0,"RAB":0{extent}}},"080":"4CA806""#));
    assert_eq!([String::new(), extent(0), extent(1)].map(adsb), [None, Some(false), Some(true)]);
}

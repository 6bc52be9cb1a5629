//! Where a source's site comes from.

use asterix_io::Input;
use asterix_io::targets::{Local, Locator, Target};

use crate::support::*;

/// A plot of 1/2 right over its radar.
fn overhead() -> Vec<u8> {
    block(48, r#""040":{"RHO":0,"THETA":0}"#)
}

fn site(category: u8, lat: f64) -> Vec<u8> {
    match category {
        34 => block(34, &format!(r#""120":{{"HGT":10,"LAT":{lat},"LON":22.5}}"#)),
        _ => block(category, &format!(r#""600":{{"LAT":{lat},"LON":22.5}}"#)),
    }
}

fn latitudes(targets: &[Target]) -> Vec<Option<f64>> {
    targets.iter().map(|target| target.position.map(|position| position.lat)).collect()
}

#[test]
fn each_service_category_sends_one() {
    for category in [19, 25, 34] {
        let (targets, notices) = read(&[site(category, 11.25), overhead()], Locator::new());
        assert_eq!((latitudes(&targets), notices.len()), (vec![Some(11.25)], 0));
    }
}

#[test]
fn with_none_a_target_stays_in_local_coordinates_and_one_notice_says_so() {
    let (plot, other) = (block(48, r#""040":{"RHO":2,"THETA":0}"#), block_of(3, 19, r#""600":{"LAT":45,"LON":0}"#));
    let (targets, notices) = read(&[other, plot.clone(), plot], Locator::new());
    assert_eq!((targets[1].position, targets[1].local), (None, Some(Local { x: 0.0, y: 3704.0 })));
    assert_eq!(notices, ["the site of source 1/2 is not known, so its reports have no latitude and longitude"]);
}

#[test]
fn in_a_file_a_late_site_serves_the_records_before_it() {
    let blocks = [overhead(), site(34, 11.25), overhead(), site(34, 22.5), overhead()];
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, blocks.concat()).unwrap();
    let (targets, notices) = read_from(Input::open(&file).unwrap(), Locator::new());
    assert_eq!(latitudes(&targets), [Some(11.25), Some(11.25), Some(22.5)]);
    assert!(matches!(&notices[..], [only] if only.contains("moves from 11.25,22.5,10 to 22.5,22.5,10")), "{notices:?}");

    let (targets, notices) = read(&blocks, Locator::new());
    assert_eq!(latitudes(&targets), [None, Some(11.25), Some(22.5)]);
    assert_eq!(notices[1], "source 1/2 sent its site, 11.25,22.5,10, too late for 1 report");
}

#[test]
fn a_given_site_wins_and_the_difference_is_told() {
    let (targets, notices) = read(&[site(34, 11.25), overhead()], with_site());
    assert_eq!(latitudes(&targets), [Some(45.0)]);
    assert_eq!(notices, ["source 1/2 sends the site 11.25,22.5,10, but the given one is used: 45,22.5,0"]);
}

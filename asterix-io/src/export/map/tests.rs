//! What needs no browser. `.ci/map/` drives the page.

use super::{Map, Remark};
use crate::analysis::targets::{Position, Target};

fn report(track: u32, step: u32) -> Target {
    let position = Some(Position { lat: f64::from(step) / 1000.0, lon: f64::from(track) / 1000.0 });
    Target { track: Some(track), time_of_day: Some(step.into()), position, ..Target::default() }
}

fn page(mut map: Map, targets: impl IntoIterator<Item = Target>) -> (String, Vec<Remark>) {
    targets.into_iter().for_each(|target| map.add(&target));
    let mut html = Vec::new();
    let remarks = map.write(&mut html).unwrap();
    (String::from_utf8(html).unwrap(), remarks)
}

#[test]
fn thinning_keeps_every_track_while_it_can() {
    let reports = || (0..100).flat_map(|step| (0..20).map(move |track| report(track, step)));
    assert_eq!(page(Map::with_max_points("", 2000), reports()).1, []);
    let thinned = |kept, kept_tracks| [Remark::Thinned { kept, points: 2000, kept_tracks, tracks: 20 }];
    assert_eq!(page(Map::with_max_points("", 50), reports()).1, thinned(50, 20));
    assert_eq!(page(Map::with_max_points("", 5), reports()).1, thinned(5, 5));
}

#[test]
fn no_text_becomes_markup_or_fills_a_gap_of_the_template() {
    let text = "</script><!--{{script}}{{policy}}";
    let mut map = Map::new(text);
    map.add_note(text);
    let (html, _) = page(map, [Target { callsign: Some(text[..22].into()), ..report(1, 1) }]);
    let (plain, _) = page(Map::new(""), []);
    assert_eq!(html.matches(r"\u003c\u002fscript\u003e").count(), 3);
    assert_eq!(html.matches('<').count(), plain.matches('<').count());
    assert!(["data", "policy", "script", "style"].iter().all(|gap| !html.contains(&format!("{{{{{gap}}}}}"))));
}

#[test]
fn what_is_not_drawn_or_in_doubt_is_counted() {
    let targets = [
        Target { position: None, ..report(1, 1) },
        Target { position: Some(Position { lat: f64::NAN, lon: 0.0 }), ..report(1, 2) },
        Target { suspect: true, ..report(1, 3) },
        Target { time_of_day: None, ..report(1, 4) },
    ];
    let expected = [Remark::Unplaced { reports: 2 }, Remark::Suspect { reports: 1 }, Remark::Untimed { reports: 1 }];
    assert_eq!(page(Map::new(""), targets).1, expected);
    assert_eq!(page(Map::new(""), []).1, [Remark::Empty]);
}

//! Which reports belong together, and their lines.

use asterix_core::Address;
use asterix_io::targets::{Format, Position, Target, Tracker};

use crate::support::written;

fn report(track: u32, time_of_day: f64, lon: f64) -> Target {
    let mut target = Target::default();
    (target.track, target.time_of_day) = (Some(track), Some(time_of_day));
    target.position = Some(Position { lat: time_of_day % 10.0, lon });
    target
}

#[test]
fn a_number_that_is_used_again_makes_a_new_track() {
    let with = |change: fn(&mut Target)| {
        let (mut tracker, mut first, mut second) = (Tracker::default(), report(7, 86_390.0, 0.0), report(7, 0.0, 0.01));
        first.address = Address::new(1);
        change(&mut second);
        [first, second, report(7, 10.0, 0.02)].map(|target| tracker.follow(&target).unwrap())
    };
    assert_eq!(with(|_| {}), [0, 0, 0]);
    assert_eq!(with(|second| second.ends_track = true), [0, 0, 1]);
    assert_eq!(with(|second| second.address = Address::new(2)), [0, 1, 1]);
    assert_eq!(with(|second| second.category = 48), [0, 1, 0]);
    assert_eq!(with(|second| second.time_of_day = Some(400.0)), [0, 1, 2]);
}

#[test]
fn a_line_is_cut_at_the_180th_meridian_and_what_has_none_is_counted() {
    let targets = [report(7, 0.0, 179.0), report(8, 0.0, 1.0), report(7, 2.0, -179.0), Target::default()];
    let (text, notices) = written(&targets, Format::Tracks);
    let geometry = r#""MultiLineString","coordinates":[[[179.0,0.0],[180.0,1.0]],[[-180.0,1.0],[-179.0,2.0]]]"#;
    assert!(text.contains(geometry) && text.lines().count() == 3, "{text}");
    assert_eq!(
        notices,
        [
            "left out 1 report with no position",
            "left out 1 report with no track number or address, or with no second point"
        ]
    );
}

#[test]
fn text_stays_text_and_doubt_is_marked_or_counted() {
    let mut target = report(7, 0.0, 0.0);
    (target.callsign, target.suspect) = (Some("=\"\u{1B}\u{9B}".into()), true);
    for (format, callsign, mark) in [
        (Format::Text, r#"="\x1B\x9B"#, "suspect\n"),
        (Format::Json, r#""=\"\u001B\u009B""#, r#""suspect":true"#),
        (Format::Points, r#""=\"\u001B\u009B""#, r#""suspect":true"#),
        (Format::Csv, r#""'=""\x1B\x9B""#, "1 suspect report with no mark"),
    ] {
        let (text, notices) = written(std::slice::from_ref(&target), format);
        assert!(text.contains(callsign) && (text.clone() + &notices.concat()).contains(mark), "{text}");
    }
}

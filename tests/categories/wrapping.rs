//! A time of day or an angle is rounded first, and wraps then.

use asterix_categories::common::{Position, TimeOfDay};
use asterix_core::json;
use asterix_core::prelude::*;
use asterix_tests::{findings, hex};

#[test]
fn a_time_that_rounds_to_midnight_is_sent_as_zero() {
    let before_midnight = |seconds| (TimeOfDay(Seconds(0.0)) - Seconds(seconds)).to_vec().unwrap();
    assert_eq!(before_midnight(0.002), hex("000000"));
    assert_eq!(before_midnight(1.0 / 256.0), hex("000000"));
    assert_eq!(before_midnight(0.004), hex("A8BFFF"));
    assert_eq!((TimeOfDay(Seconds(86_399.0)) + Seconds(0.999)).to_vec().unwrap(), hex("000000"));
    assert!(findings(&TimeOfDay(Seconds(86_399.998))).is_empty());
}

#[test]
fn a_time_that_is_out_of_range_is_kept_and_reported() {
    for seconds in [86_400.0, 86_400.002] {
        assert_eq!(TimeOfDay(Seconds(seconds)).to_vec().unwrap(), hex("A8C000"));
        assert_eq!(findings(&TimeOfDay(Seconds(seconds))).len(), 1);
    }
}

#[test]
fn a_longitude_that_rounds_to_180_is_sent_as_minus_180() {
    let at = |lon| Position { lat: Degrees(0.0), lon: Degrees(lon) }.to_vec().unwrap();
    assert_eq!(at(179.999_999), hex("00000000 FE000000"));
    assert_eq!(at(179.999_995), hex("00000000 01FFFFFF"));
    assert_eq!(at(180.0), hex("00000000 02000000"));
}

#[test]
fn only_a_whole_circle_or_day_wraps() {
    #[derive(Asterix)]
    #[asterix(octets = 6)]
    struct Three {
        #[asterix(bits = 16, lsb = 1 / 100, range = 0..360)]
        course: Degrees,
        #[asterix(bits = 16, lsb = 1 / 100, range = 0..360)]
        length: Metres,
        #[asterix(bits = 16, lsb = 1 / 100, range = 0..180)]
        half_turn: Degrees,
    }
    let three = Three { course: Degrees(359.998), length: Metres(359.998), half_turn: Degrees(179.998) };
    assert_eq!(three.to_vec().unwrap(), hex("0000 8CA0 4650"));
}

#[test]
fn json_wraps_in_the_same_way() {
    let (catalog, mut reader) = (asterix_categories::catalog(), json::LineReader::new());
    for (text, octets) in [("86399.998", "20 000000"), ("86400", "20 A8C000")] {
        // The first is read in one pass, and the second through a tree.
        for line in [r#"{"cat":19,"items":{"140":TIME}}"#, r#"{"items":{"140":TIME},"cat":19}"#] {
            let line = line.replace("TIME", text);
            assert_eq!(reader.read(&line, &catalog).unwrap().octets, hex(octets), "{line}");
        }
    }
}

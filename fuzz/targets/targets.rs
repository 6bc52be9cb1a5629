//! Any records give targets that are on the globe, and every format and the map can be read back.
#![no_main]

mod feed;

use asterix_io::Source;
use asterix_io::map::Map;
use asterix_io::targets::{Format, Locator, Site, Writer};
use serde_json::Value;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [mode, lat, lon, records @ ..] = data else { return };
    let site = Site::new((f64::from(*lat) - 90.0).min(90.0), (f64::from(*lon) * 2.0 - 180.0).min(180.0), 0.0).unwrap();
    let mut locator = Locator::new().site(Source { sac: 0, sic: 0 }, site);
    if let Some(date) = ["1970-01-01", "2024-05-01", "9999-12-31"].get(usize::from(mode / 8 % 4)) {
        locator = locator.date(date.parse().unwrap());
    }
    let mut targets = Vec::new();
    feed::each_record(records, |record| targets.extend(locator.target(record).cloned()));
    locator.finish();
    locator.notices().iter().for_each(|notice| _ = feed::harmless(notice.to_string().as_bytes()));
    for target in &targets {
        assert!(target.position.is_none_or(|at| at.lat.abs() <= 90.0 && at.lon.abs() <= 180.0), "{target:?}");
        assert!(target.course.is_none_or(|course| (0.0..360.0).contains(&course)), "{target:?}");
    }

    let formats = [Format::Text, Format::Json, Format::Csv, Format::Parquet, Format::Points, Format::Tracks];
    let Some(&format) = formats.get(usize::from(mode % 8)) else {
        let (mut map, mut page) = (Map::with_max_points("", usize::from(*lon)), Vec::new());
        targets.iter().for_each(|target| map.add(target));
        map.add_sites(locator.sites());
        map.write(&mut page).unwrap();
        let (_, rest) = str::from_utf8(&page).unwrap().split_once(r#"type="application/json">"#).unwrap();
        return assert!(serde_json::from_str::<Value>(rest.split('<').next().unwrap()).is_ok());
    };
    let mut writer = Writer::new(Vec::new(), format);
    targets.iter().for_each(|target| writer.write(target).unwrap());
    let (output, _) = writer.finish().unwrap();
    let rows = match format {
        Format::Text => feed::harmless(&output).lines().count() - 1,
        Format::Json => feed::harmless(&output).lines().flat_map(serde_json::from_str::<Value>).count(),
        Format::Csv => feed::csv_rows(&output),
        Format::Parquet => feed::parquet_rows(output),
        _ => return assert!(serde_json::from_str::<Value>(feed::harmless(&output)).is_ok()),
    };
    assert_eq!(rows, targets.len());
});

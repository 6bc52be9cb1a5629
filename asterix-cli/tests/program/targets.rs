//! `targets`, `plot`, and sites in `decode`.

use serde_json::{Value, json};

use crate::support::*;

/// A CAT048 block: track 7 of 1/2 at 08:00, 60 NM north of the radar.
const PLOT: &str = "30 0010 D110 0102 384000 3C000000 0007";
/// A CAT034 block: 1/2 stands at 45° north, 45° east.
const SITE: &str = "22 000F 8110 0102 0000 200000 200000";
const HEADER: &str = "cat,sac,sic,time,time_of_day,track,address,callsign,squawk,lat,lon,flight_level,height_ft,\
                      speed_kt,course,vertical_rate_fpm,on_ground";

/// PROJ puts that plot at 45.99982° north.
fn is_placed(latitude: &Value) -> bool {
    latitude.as_f64().is_some_and(|degrees| (degrees - 45.999_82).abs() < 1e-5)
}

#[test]
fn each_format_has_the_columns() {
    let row = json!({
        "cat": 20, "sac": 1, "sic": 3, "time": 1_714_554_368.0, "time_of_day": 32768.0,
        "address": "4CA806", "callsign": "KLM1", "lat": 45.0, "lon": -22.5,
    });
    let written = |format: &str| run(&format!("targets --date 2024-05-01 {format}"), feed()).quiet();
    assert_eq!(written("").lines(), std::slice::from_ref(&row));
    let csv = "20,1,3,2024-05-01T09:06:08.000000Z,32768.0,,4CA806,KLM1,,45.0,-22.5,,,,,,";
    assert_eq!(written("--format csv").text(), format!("{HEADER}\n{csv}\n"));
    let collection: Value = serde_json::from_slice(&written("--format geojson").stdout).unwrap();
    let point = json!({"type": "Point", "coordinates": [-22.5, 45.0]});
    assert_eq!(collection["features"], json!([{"type": "Feature", "geometry": point, "properties": row}]));
    assert!(written("--format text").text().contains("2024-05-01T09:06:08.000Z 09:06:08.000       4CA806  KLM1"));
}

#[test]
fn a_missing_site_is_named_once_with_its_flag() {
    let output = run("targets", hex(&PLOT.repeat(3))).ends(0, "give it with --site 1/2=LAT,LON[,METRES]");
    assert_eq!((output.stderr.lines().count(), output.lines()[2].get("lat")), (1, None));
    assert!(is_placed(&run("targets --site 1/2=45,45", hex(PLOT)).quiet().lines()[0]["lat"]));
}

#[test]
fn a_late_site_serves_whatever_the_filters_and_in_every_file() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second] = [("first", PLOT.repeat(2)), ("second", SITE.into())].map(|(name, blocks)| {
        std::fs::write(folder.path().join(name), gzip(&hex(&blocks))).unwrap();
        folder.path().join(name).into_os_string()
    });
    let on_files =
        |flags: &str| run_with(flags.split(' ').map(Into::into).chain([first.clone(), second.clone()]), "").quiet();
    let rows = on_files("targets --category 48 --where 161/TRN=7 --count 1").lines();
    assert!(rows.len() == 1 && is_placed(&rows[0]["lat"]), "{rows:?}");
    let collection: Value = serde_json::from_slice(&on_files("decode --format geojson --category 48").stdout).unwrap();
    let features = collection["features"].as_array().unwrap();
    assert!(features.len() == 2 && is_placed(&features[0]["geometry"]["coordinates"][1]), "{features:?}");
}

#[test]
fn a_pipe_gives_its_site_past_the_filters_and_count_counts_rows() {
    let rows = run("targets --category 48", hex(&[SITE, TARGET, PLOT].concat())).quiet().lines();
    assert!(rows.len() == 1 && is_placed(&rows[0]["lat"]), "{rows:?}");
    assert_eq!(run("targets --count 2", hex(&[SITE, PLOT].concat().repeat(3))).quiet().lines().len(), 2);
    run("targets", hex(&[PLOT, SITE].concat())).ends(0, "read from a file, or add --site 1/2=45,45,0");
}

#[test]
fn tracks_are_lines() {
    let collection: Value =
        serde_json::from_slice(&run("targets --tracks", hex(&[SITE, PLOT, PLOT].concat())).quiet().stdout).unwrap();
    let line = &collection["features"][0];
    assert_eq!((&line["geometry"]["type"], &line["properties"]["points"]), (&json!("LineString"), &json!(2)));
}

#[test]
fn slips_in_the_flags_are_refused() {
    for (flags, message) in [
        ("targets --site 1/2=95,0", "a latitude is from -90 to 90"),
        ("targets --site 1/2=45,5,2,1", "20/129=41.3007,2.10206,27"),
        ("targets --site 1/2=nan,0", "a latitude is"),
        ("targets --site 1/2=1,1 --site 1/2=2,2", "two places for source 1/2"),
        ("targets --date 2024-02-30", "YYYY-MM-DD"),
        ("plot --date 2024-05-01 --date 2024-05-02", "--date is given 2 times for 1 input"),
        ("targets --tracks --format csv", "only GeoJSON"),
        ("decode --site 1/2=1,1", "only in --format geojson"),
        ("plot --max-points 0", "0 is not in"),
    ] {
        run(flags, feed()).ends(2, message);
    }
    run("targets", hex(STATUS)).ends(0, "no record reports a target");
}

#[test]
fn a_map_says_what_its_input_lacked() {
    let output = run("plot --max-points 2", hex(&[SITE, PLOT, PLOT, PLOT, "30000480"].concat()))
        .ends(1, "thinned to 2 of 3 points");
    assert!(output.text().starts_with("<!doctype html>"));
    assert!(output.text().contains("some of the input could not be read"));
    assert!(output.text().contains(r#""sites":[{"source":"1/2","lat":45,"lon":45}]"#));
}

#[test]
fn each_input_can_have_its_date() {
    let folder = tempfile::tempdir().unwrap();
    // Track 7 at 08:00 and at 08:02.
    let plots = hex(&[SITE, PLOT, &PLOT.replace("384000", "387C00")].concat());
    let [a, b] = ["a", "b"].map(|name| file_in(&folder, name, &plots));
    let (missing, junk) = (format!("{a}-missing"), file_in(&folder, "junk", "Dear reader, this is prose."));
    let days = |run: Run| run.text().lines().skip(1).map(|row| row[15..17].to_owned()).collect::<Vec<_>>();
    let dated =
        |dates: &str, inputs: &[&str]| run_with(["targets", "-f", "csv", "--date", dates].iter().chain(inputs), []);

    assert_eq!(days(dated("2024-05-01,2024-05-07", &[&a, &b]).quiet()), ["01", "01", "07", "07"]);
    let with_gaps = dated("2024-05-01,2024-05-02,2024-05-03,2024-05-04", &[&missing, &a, &junk, &b]);
    assert_eq!(days(with_gaps.ends(1, "2 of the 4 inputs")), ["02", "02", "04", "04"]);
    let guessed = dated("2024-05-01", &[&a, &b]).ends(0, "b is a guess").ends(0, "repeat --date once for each input");
    assert_eq!(days(guessed), ["01"; 4]);

    let lines: Value = serde_json::from_slice(&run_with(["targets", "--tracks", &a, &b], []).stdout).unwrap();
    assert_eq!(lines["features"].as_array().unwrap().len(), 2);
    assert!(run_with(["plot", &a, &b], []).ends(0, "b is a guess").text().contains("b is a guess"));
}

#[test]
fn a_date_is_that_of_the_first_record_whatever_the_filters() {
    let before_midnight = PLOT.replace("384000", "A8BF80");
    let rows = run(
        "targets --category 20 --date 2024-05-01",
        hex(&[&before_midnight, &TARGET.replace("400000", "000080")[..]].concat()),
    );
    assert_eq!(rows.lines()[0]["time"], json!(1_714_608_001.0));
}

#[test]
fn geojson_draws_records_where_their_targets_are() {
    let lines = [
        r#"{"cat":34,"items":{"010":{"SAC":1,"SIC":2},"120":{"HGT":0,"LAT":45,"LON":45}}}"#,
        r#"{"cat":205,"items":{"000":1,"050":{"LAT":45,"LON":22.5},"130":{"LAT":11.25,"LON":11.25}}}"#,
        r#"{"cat":21,"items":{"040":{"ATP":0,"ARC":0,"RC":0,"RAB":0,"DCR":0,"GBS":0,"SIM":0,"TST":0,"SAA":0,"CL":0,
            "LLC":0,"IPC":0,"NOGO":0,"CPR":1,"LDPJ":0,"RCF":0},"130":{"LAT":45,"LON":45}}}"#,
    ];
    let blocks = run("encode", lines.map(|line| line.replace('\n', "")).join("\n")).quiet().stdout;
    let drawn = run("decode --format geojson --edition 21=2.7", blocks).ends(0, "left out 2 records");
    let collection: Value = serde_json::from_slice(&drawn.stdout).unwrap();
    let features = collection["features"].as_array().unwrap();
    assert_eq!((features.len(), &features[0]["geometry"]["coordinates"]), (1, &json!([22.5, 45])));
}

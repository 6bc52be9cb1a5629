//! What the ending of an output's name promises.

use std::path::Path;

use crate::report::{Outcome, Report, Stop};

/// The endings of the formats that some command writes.
pub const JSON_LINES: &[&str] = &["json", "jsonl", "ndjson"];
pub const CSV: &[&str] = &["csv"];
pub const PARQUET: &[&str] = &["parquet", "pq"];
pub const GEOJSON: &[&str] = &["geojson", "json"];
pub const HTML: &[&str] = &["html", "htm"];
pub const HEX: &[&str] = &["hex"];
const WRITTEN: [&[&str]; 6] = [JSON_LINES, CSV, PARQUET, GEOJSON, HTML, HEX];

/// The endings of formats that no command writes, with what they are.
const NOT_WRITTEN: &[(&[&str], &str)] = &[
    (&["pcap", "pcapng", "cap"], "a packet capture"),
    (&["ff", "rff", "gps", "rply"], "a recorder's frames"),
    (&["kml", "kmz", "gpx", "gml", "shp", "gpkg", "fgb", "czml", "topojson", "geojsonl"], "that map format"),
    (&["tsv", "xlsx", "xls", "ods", "arrow", "feather", "orc", "avro", "h5", "hdf5", "mat"], "that table format"),
    (&["db", "sqlite", "sqlite3", "duckdb"], "a database"),
    (&["xml", "yaml", "yml", "toml", "pdf"], "that document format"),
    (&["png", "jpg", "jpeg", "gif", "svg", "webp"], "a picture"),
    (&["zst", "zstd", "xz", "bz2", "lz4", "br", "zip", "7z", "tar", "tgz"], "any packing but .gz"),
];

/// Whether a name asks for gzip.
pub fn is_gzip(path: &Path) -> bool {
    matches!(last_ending(path).as_deref(), Some("gz" | "gzip"))
}

/// The ending in lower case, before any `.gz`.
pub fn ending(path: &Path) -> Option<String> {
    last_ending(if is_gzip(path) { Path::new(path.file_stem()?) } else { path })
}

fn last_ending(path: &Path) -> Option<String> {
    Some(path.extension()?.to_str()?.to_ascii_lowercase())
}

/// The format in which to write the file `path`: the one that is `given`, or else the first of those `offered` whose
/// endings have the file's. A name that promises anything else is refused, or gets a note if a format is given.
pub fn format<F: Copy + PartialEq>(
    path: Option<&Path>,
    given: Option<F>,
    offered: &[(F, &[&str])],
    report: &Report,
) -> Outcome<Option<F>> {
    let Some(path) = path else { return Ok(given) };
    let (name, ending) = (path.display(), ending(path).unwrap_or_default());
    let has_it = |endings: &[&str]| endings.contains(&ending.as_str());
    if let Some((_, what)) = NOT_WRITTEN.iter().find(|(endings, _)| has_it(endings)) {
        return Err(Stop::Failed(format!("cannot write {name}: no command writes {what}{}", choices(offered))));
    }
    let mut named = offered.iter().filter(|(_, endings)| has_it(endings)).map(|&(format, _)| format);
    let chosen = given.or(named.clone().next());
    if is_gzip(path) && offered.iter().any(|&(format, endings)| Some(format) == chosen && endings == PARQUET) {
        return Err(Stop::Failed(format!("cannot write {name}: Parquet is compressed within, and unreadable in gzip")));
    }
    if WRITTEN.into_iter().any(has_it) && !named.any(|format| Some(format) == chosen) {
        if given.is_none() {
            let choices = choices(offered);
            return Err(Stop::Failed(format!("cannot write {name}: this output has no .{ending} form{choices}")));
        }
        report.note(format_args!("{name} gets what --format names, and not what .{ending} promises"));
    }
    Ok(chosen)
}

/// For a command that has only one format, with these endings.
pub fn check(path: Option<&Path>, endings: &[&str], report: &Report) -> Outcome {
    format(path, None, &[((), endings)], report).map(drop)
}

fn choices<F>(offered: &[(F, &[&str])]) -> String {
    let endings: Vec<_> = offered.iter().filter_map(|(_, endings)| Some(format!(".{}", endings.first()?))).collect();
    if endings.is_empty() { String::new() } else { format!("; this output can be {}", endings.join(", ")) }
}

//! The flags of the commands that place targets.

use asterix_io::Source;
use asterix_io::map::Map;
use asterix_io::targets::{Date, Site};
use clap::{Args, ValueEnum};

use super::reading::Reading;
use crate::select::source;

/// Where sources stand.
#[derive(Args, Default)]
pub struct Sites {
    /// Where a source stands, in degrees and metres above the WGS-84 ellipsoid; may be repeated [default: the site that
    /// it sends]
    #[arg(long = "site", value_name = "SAC/SIC=LAT,LON[,METRES]", value_parser = site)]
    pub sites: Vec<(Source, Site)>,
}

/// What records do not always say of their targets.
#[derive(Args, Default)]
pub struct Locating {
    #[command(flatten)]
    pub sites: Sites,
    /// The day in UTC on which the first input starts; may instead be given once for each input, in their order
    /// [default: from the times of a capture or socket]
    #[arg(long = "date", value_name = "YYYY-MM-DD", value_delimiter = ',')]
    pub dates: Vec<Date>,
}

fn site(text: &str) -> Result<(Source, Site), String> {
    const FORM: &str =
        "write the source, its latitude and longitude, and perhaps its height: 20/129=41.3007,2.10206,27";
    let (name, place) = text.split_once('=').ok_or(FORM)?;
    let numbers: Vec<f64> =
        place.split(',').map(|number| number.trim().parse()).collect::<Result<_, _>>().or(Err(FORM))?;
    let site = match numbers[..] {
        [lat, lon] => Site::new(lat, lon, 0.0),
        [lat, lon, height] => Site::new(lat, lon, height),
        _ => return Err(FORM.into()),
    };
    let site = site.ok_or("a latitude is from -90 to 90, a longitude from -180 to 180, and a height within 100 km")?;
    Ok((source(name.trim())?, site))
}

#[derive(Args)]
pub struct Targets {
    /// The form of the output [default: as -o ends, text on a terminal, else json]
    #[arg(short, long)]
    pub format: Option<TargetFormat>,
    /// Write GeoJSON with a line for each track
    #[arg(long)]
    pub tracks: bool,
    #[command(flatten)]
    pub locating: Locating,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum TargetFormat {
    /// A table with rounded numbers
    #[value(alias = "table")]
    Text,
    /// One flat object a line
    Json,
    /// A header, then one row a report
    Csv,
    /// A point for each report that has a position
    Geojson,
    /// Typed columns for DuckDB, pandas or Spark
    Parquet,
}

#[derive(Args)]
pub struct Plot {
    /// Thin the reports to at most this many; each takes about 200 octets of memory
    #[arg(long, value_name = "N", default_value_t = Map::MAX_POINTS as u32, value_parser = clap::value_parser!(u32).range(1..))]
    pub max_points: u32,
    #[command(flatten)]
    pub locating: Locating,
    #[command(flatten)]
    pub reading: Reading,
}

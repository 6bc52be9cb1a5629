//! `asterix decode`.

use std::path::Path;

use asterix_core::Catalog;

use crate::args::{Decode, Format};
use crate::inputs;
use crate::output::csv::{Columns, Csv};
use crate::output::geojson::GeoJson;
use crate::output::json::{JsonLines, Objects};
use crate::output::raw::Raw;
use crate::output::target::{RAW_ON_TERMINAL, Target};
use crate::output::text::Text;
use crate::reading::{self, Consumer};
use crate::report::{Outcome, Report, Stop};

pub fn run(Decode { format, fields, reading }: &Decode, mut catalog: Catalog, report: &Report) -> Outcome {
    reading::prepare(reading, &mut catalog)?;
    if !fields.is_empty() && format.is_some_and(|format| format != Format::Csv) {
        return Err(Stop::failed("--fields chooses the columns of --format csv"));
    }
    if reading.output.as_deref().and_then(inputs::udp_address).is_some() {
        return Err(Stop::failed("to send records, pipe them into `asterix encode -o udp://ADDRESS:PORT`"));
    }
    let mut target = Target::open(reading.output.as_deref())?;
    let usual = if target.is_terminal { Format::Text } else { Format::Json };
    if target.is_terminal {
        report.hide_progress();
    }
    let read = |consumer: &mut dyn Consumer| reading::run(reading, &catalog, report, consumer).map(drop);
    let by_name = || reading.output.as_deref().and_then(|path| format_by_name(path, report));
    match format.or((!fields.is_empty()).then_some(Format::Csv)).or_else(by_name).unwrap_or(usual) {
        Format::Text => read(&mut Text(&mut target))?,
        Format::Json => read(&mut JsonLines { target: &mut target, objects: Objects::default() })?,
        Format::Csv => {
            let mut csv = Csv::new(&mut target, Columns::parse(fields, &catalog, &reading.filters.categories)?)?;
            read(&mut csv)?;
            csv.finish(report);
        }
        Format::Geojson => {
            let mut geojson = GeoJson::new(&mut target);
            read(&mut geojson)?;
            geojson.finish(report);
        }
        Format::Raw if target.is_terminal => {
            return Err(Stop::failed(RAW_ON_TERMINAL));
        }
        Format::Raw => read(&mut Raw::new(&mut target))?,
    }
    target.finish()
}

/// The format that the name of the output asks for.
fn format_by_name(path: &Path, report: &Report) -> Option<Format> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "csv" => Some(Format::Csv),
        "geojson" => Some(Format::Geojson),
        "ast" => {
            report.note(format_args!("{} gets JSON lines; for ASTERIX octets, add --format raw", path.display()));
            None
        }
        _ => None,
    }
}

//! `asterix targets`.

use std::io::Write;

use asterix_core::Catalog;
use asterix_io::targets::{self, Writer};

use crate::args::{TargetFormat as Format, Targets};
use crate::locating::{self, TargetSink};
use crate::output::table::Sink;
use crate::output::{Output, RAW_ON_TERMINAL, name};
use crate::report::{Outcome, Report, Stop};
use crate::{inputs, reading};

pub fn run(arguments: &Targets, mut catalog: Catalog, report: &Report) -> Outcome {
    let Targets { locating, reading, .. } = arguments;
    reading::prepare(reading, &mut catalog)?;
    if reading.output.as_deref().is_some_and(inputs::is_udp) {
        return Err(Stop::failed("targets are written to a file or a pipe, and cannot be sent to udp://"));
    }
    locating.check(&reading.input.inputs)?;
    let format = chosen_format(arguments, report)?;
    let mut output = Output::open(reading.output.as_deref())?;
    if output.is_terminal {
        report.hide_progress();
    }
    let format = match format.unwrap_or(if output.is_terminal { Format::Text } else { Format::Json }) {
        Format::Text => targets::Format::Text,
        Format::Json => targets::Format::Json,
        Format::Csv => targets::Format::Csv,
        Format::Geojson if arguments.tracks => targets::Format::Tracks,
        Format::Geojson => targets::Format::Points,
        Format::Parquet if output.is_terminal => return Err(Stop::failed(RAW_ON_TERMINAL)),
        Format::Parquet => targets::Format::Parquet,
    };
    if format == targets::Format::Parquet && reading.input.inputs.iter().any(|input| inputs::is_udp(input)) {
        report.note(crate::hints::LIVE_PARQUET);
    }
    let mut writer = Writer::new(Sink(&mut output), format);
    let outcome = locating::run(locating, reading, &catalog, report, &mut writer);
    // What was read can be used even if the run fails, and GeoJSON and Parquet only with their ends.
    let finished = writer.finish();
    outcome?;
    locating::tell(finished?.1, report);
    output.finish()
}

/// The format that the flags or the name of the output ask for.
fn chosen_format(Targets { format, tracks, reading, .. }: &Targets, report: &Report) -> Outcome<Option<Format>> {
    let path = reading.output.as_deref();
    if !tracks {
        let offered = [
            (Format::Json, name::JSON_LINES),
            (Format::Csv, name::CSV),
            (Format::Parquet, name::PARQUET),
            (Format::Geojson, name::GEOJSON),
        ];
        return name::format(path, *format, &offered, report);
    }
    if format.is_some_and(|format| format != Format::Geojson) {
        return Err(Stop::failed("--tracks writes only GeoJSON; use --format geojson"));
    }
    name::format(path, *format, &[(Format::Geojson, name::GEOJSON)], report)?;
    Ok(Some(Format::Geojson))
}

impl<W: Write> TargetSink for Writer<W> {
    fn target(&mut self, target: &targets::Target) -> Outcome {
        Ok(self.write(target)?)
    }

    fn flush(&mut self) -> Outcome {
        Ok(Writer::flush(self)?)
    }
}

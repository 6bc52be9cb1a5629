//! `asterix decode`.

use std::path::Path;

use asterix_core::Catalog;
use asterix_io::JsonWriter;
use asterix_io::export::{RawWriter, TextWriter};
use asterix_io::table::{Columns, Format as TableFormat};

use crate::args::{Decode, Format};
use crate::output::geojson::GeoJson;
use crate::output::records::Records;
use crate::output::table;
use crate::output::{Output, RAW_ON_TERMINAL};
use crate::reading::{self, Consumer};
use crate::report::{Outcome, Report, Stop};
use crate::{hints, inputs};

pub fn run(arguments: &Decode, mut catalog: Catalog, report: &Report) -> Outcome {
    let Decode { reading, sites, .. } = arguments;
    reading::prepare(reading, &mut catalog)?;
    let path = reading.output.as_deref();
    if path.is_some_and(inputs::is_udp) {
        return Err(Stop::failed(
            "to send records, use `asterix replay`, or pipe them into `asterix encode -o udp://ADDRESS:PORT`",
        ));
    }
    let format = chosen_format(arguments, report)?;
    if arguments.registers && format == Some(Format::Raw) {
        return Err(Stop::failed("--format raw writes the original octets, to which --registers adds nothing"));
    }
    if !sites.sites.is_empty() && format != Some(Format::Geojson) {
        return Err(Stop::failed("--site places records only in --format geojson; for a table, use `asterix targets`"));
    }
    let read = |consumer: &mut dyn Consumer| reading::run(reading, &catalog, report, consumer).map(drop);
    if format == Some(Format::Parquet) && reading.input.inputs.iter().any(|input| inputs::is_udp(input)) {
        report.note(hints::LIVE_PARQUET);
    }
    if let Some(folder) = path.filter(|path| is_folder(path)) {
        let format = format.and_then(table_format).ok_or_else(|| {
            Stop::Failed(format!("cannot write {}: a folder takes only --format csv or parquet", folder.display()))
        })?;
        let columns = columns(arguments, &catalog)?;
        return table::write_folder(folder, &reading.input.inputs, format, columns, &read, report);
    }
    let mut output = Output::open(path)?;
    if output.is_terminal {
        report.hide_progress();
    }
    let write_table = |format, output: &mut Output| {
        if arguments.fields.is_empty() && reading.filters.categories.len() > 1 {
            return Err(Stop::Failed(format!(
                "each category has its own {} columns; choose one with --category, name the columns with --fields, or \
                write a table for each with -o DIR/",
                if format == TableFormat::Csv { "CSV" } else { "Parquet" }
            )));
        }
        table::write_one(output, format, columns(arguments, &catalog)?, &read, report)
    };
    let registers = arguments.registers.then(|| catalog.registers());
    let json =
        registers.into_iter().fold(JsonWriter::default(), JsonWriter::with_registers).with_fault_text(hints::fault);
    let text = registers.into_iter().fold(TextWriter::new(), TextWriter::with_registers).with_fault_text(hints::fault);
    match format.unwrap_or(if output.is_terminal { Format::Text } else { Format::Json }) {
        Format::Raw | Format::Parquet if output.is_terminal => return Err(Stop::failed(RAW_ON_TERMINAL)),
        Format::Text => read(&mut Records { output: &mut output, format: text })?,
        Format::Json => read(&mut Records { output: &mut output, format: json })?,
        Format::Csv => write_table(TableFormat::Csv, &mut output)?,
        Format::Parquet => write_table(TableFormat::Parquet, &mut output)?,
        Format::Geojson => {
            let mut geojson = GeoJson::new(&mut output, json, sites.locator(reading, &catalog)?, report);
            let outcome = read(&mut geojson);
            // What was read can be used even if the run fails, and GeoJSON only with its end.
            let finished = geojson.finish();
            outcome.and(finished)?;
        }
        Format::Raw => read(&mut Records { output: &mut output, format: RawWriter::new() })?,
    }
    output.finish()
}

/// The format that the flags or the name of the output ask for.
fn chosen_format(Decode { format, fields, reading, .. }: &Decode, report: &Report) -> Outcome<Option<Format>> {
    let file = reading.output.as_deref().filter(|path| !is_folder(path));
    let is_parquet = |path: &Path| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("parquet"));
    match *format {
        None if fields.is_empty() => Ok(file.and_then(|path| format_by_name(path, report))),
        None => Ok(Some(if file.is_some_and(is_parquet) { Format::Parquet } else { Format::Csv })),
        Some(format) if fields.is_empty() || table_format(format).is_some() => Ok(Some(format)),
        Some(_) => Err(Stop::failed("--fields chooses the columns of --format csv or parquet")),
    }
}

fn table_format(format: Format) -> Option<TableFormat> {
    match format {
        Format::Csv => Some(TableFormat::Csv),
        Format::Parquet => Some(TableFormat::Parquet),
        _ => None,
    }
}

fn columns(Decode { fields, registers, reading, .. }: &Decode, catalog: &Catalog) -> Outcome<Columns> {
    if fields.is_empty() {
        return Ok(if *registers { Columns::all_with(catalog.registers()) } else { Columns::all() });
    }
    Columns::named(fields, catalog, &reading.filters.categories).map_err(Stop::failed)
}

/// Whether `-o` names a folder: one that is there, or one to be made, which ends in a slash.
fn is_folder(path: &Path) -> bool {
    path != Path::new("-") && path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator)
}

/// The format that the name of the output asks for.
fn format_by_name(path: &Path, report: &Report) -> Option<Format> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "csv" => Some(Format::Csv),
        "parquet" => Some(Format::Parquet),
        "geojson" => Some(Format::Geojson),
        "ast" => {
            report.note(format_args!("{} gets JSON lines; for ASTERIX octets, add --format raw", path.display()));
            None
        }
        _ => None,
    }
}

//! `asterix decode`.

use std::path::Path;

use asterix_core::Catalog;
use asterix_io::JsonWriter;
use asterix_io::export::{RawWriter, TextWriter};
use asterix_io::table::{Columns, Format as TableFormat};

use crate::args::{Decode, Format};
use crate::consumer::Consumer;
use crate::output::geojson::GeoJson;
use crate::output::records::Records;
use crate::output::table;
use crate::output::{Output, RAW_ON_TERMINAL, name};
use crate::report::{Outcome, Report, Stop, counted};
use crate::{hints, inputs, reading};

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
        Format::Raw => {
            let mut raw = Records { output: &mut output, format: RawWriter::new() };
            read(&mut raw)?;
            tell_of_lost_sources(&raw.format, report);
        }
    }
    output.finish()
}

fn tell_of_lost_sources(raw: &RawWriter, report: &Report) {
    if let records @ 1.. = raw.lost_sources() {
        report.note(format_args!(
            "this output has {} without the source, as the filters left out the record that named it for the rest of \
             the block; a cut by --source and --category alone keeps it",
            counted(records, "record")
        ));
    }
}

/// The format that the flags or the name of the output ask for.
fn chosen_format(Decode { format, fields, reading, .. }: &Decode, report: &Report) -> Outcome<Option<Format>> {
    let file = reading.output.as_deref().filter(|path| !is_folder(path));
    let offered = [
        (Format::Csv, name::CSV),
        (Format::Parquet, name::PARQUET),
        (Format::Json, name::JSON_LINES),
        (Format::Geojson, name::GEOJSON),
    ];
    if !fields.is_empty() {
        if format.is_some_and(|format| table_format(format).is_none()) {
            return Err(Stop::failed("--fields chooses the columns of --format csv or parquet"));
        }
        return Ok(name::format(file, *format, &offered[..2], report)?.or(Some(Format::Csv)));
    }
    if let Some(file) = file.filter(|file| format.is_none() && name::ending(file).as_deref() == Some("ast")) {
        report.note(format_args!("{} gets JSON lines; for ASTERIX octets, add --format raw", file.display()));
    }
    name::format(file, *format, &offered, report)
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

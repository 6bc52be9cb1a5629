//! `asterix validate`.

use asterix_core::Catalog;
use asterix_io::analysis::{Validation, ValidationTotals};
use asterix_io::export::FindingWriter;
use asterix_io::table::FieldName;
use asterix_io::{Record, Undecoded};

use crate::args::{FindingFormat, Validate};
use crate::consumer::Consumer;
use crate::hints;
use crate::output::{Output, name};
use crate::reading;
use crate::report::{Outcome, Report, Stop, counted};

pub fn run(Validate { format, ignore, reading }: &Validate, mut catalog: Catalog, report: &Report) -> Outcome {
    reading::prepare(reading, &mut catalog)?;
    let ignored: Vec<_> = ignore.iter().map(|name| FieldName::new(name)).collect();
    ignored.iter().try_for_each(|name| name.check(&catalog, &[])).map_err(Stop::failed)?;
    let offered = [(FindingFormat::Text, &["txt"][..]), (FindingFormat::Json, name::JSON_LINES)];
    let format = name::format(reading.output.as_deref(), *format, &offered, report)?;
    let (output, is_json) = (Output::open(reading.output.as_deref())?, format == Some(FindingFormat::Json));
    if output.is_terminal && is_json {
        report.hide_progress();
    }
    let validation = ignored.into_iter().fold(Validation::new(), Validation::ignore);
    let mut findings =
        Findings { validation, writer: FindingWriter::new().with_fault_text(hints::fault), output, is_json };
    let outcome = reading::run(reading, &catalog, report, &mut findings);
    let Findings { validation, writer, mut output, .. } = findings;
    if validation.totals().errors > 0 {
        report.mark_bad_input();
    }
    outcome?;
    if !is_json {
        validation.groups().for_each(|group| writer.write_group(group, &mut output.buffer));
    }
    output.finish()?;
    report.note(summary(validation.totals(), !ignore.is_empty()));
    Ok(())
}

fn summary(totals: ValidationTotals, ignores: bool) -> String {
    let sums = [(totals.records, "record"), (totals.errors, "error"), (totals.warnings, "warning")];
    let [records, errors, warnings] = sums.map(|(count, noun)| counted(count, noun));
    let mut parts = vec![format!("{records}: {errors}, {warnings}")];
    if totals.input_errors > 0 {
        parts.push(format!("{} of the errors came in reading the input", totals.input_errors));
    }
    if ignores {
        parts.push(format!("{} left out by --ignore", counted(totals.ignored, "finding")));
    }
    if totals.unchecked_blocks > 0 {
        parts.push(format!("{} of unknown categories not checked", counted(totals.unchecked_blocks, "block")));
    }
    parts.join("; ")
}

/// Checks the records. As JSON each finding is written as it comes, and as text its group is at the end.
struct Findings {
    validation: Validation,
    writer: FindingWriter,
    output: Output,
    is_json: bool,
}

impl Consumer for Findings {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let findings = self.validation.check(record);
        if self.is_json {
            findings.iter().for_each(|finding| self.writer.write_json(finding, record, &mut self.output.buffer));
        }
        self.output.drain()
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        self.validation.check_undecoded(undecoded);
        if self.is_json {
            self.writer.write_undecoded_json(undecoded, &mut self.output.buffer);
        }
        self.output.drain()
    }

    fn other_errors(&mut self, count: u64, _: &str) {
        self.validation.add_input_errors(count);
    }

    fn shows_suspects(&self) -> bool {
        self.is_json
    }

    fn flush(&mut self) -> Outcome {
        self.output.flush()
    }
}

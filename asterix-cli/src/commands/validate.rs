//! `asterix validate`.

use std::collections::BTreeMap;
use std::io::Write;

use asterix_core::{Catalog, Finding, Severity};
use asterix_io::table::FieldName;
use asterix_io::{Origin, Record, Undecoded};

use crate::args::{FindingFormat, Validate};
use crate::hints;
use crate::output::json::{Objects, push_suspect, push_text};
use crate::output::target::Target;
use crate::reading::{self, Consumer};
use crate::report::{Outcome, Report, Stop, counted};
use crate::spelling::printable;

/// How many kinds of finding are told apart. Only a `check` hook that puts values into its messages gets near this.
const MAX_GROUPS: usize = 10_000;

pub fn run(Validate { format, ignore, reading }: &Validate, mut catalog: Catalog, report: &Report) -> Outcome {
    reading::prepare(reading, &mut catalog)?;
    let ignored: Vec<_> = ignore.iter().map(|name| FieldName::new(name)).collect();
    ignored.iter().try_for_each(|name| name.check(&catalog, &[])).map_err(Stop::failed)?;
    let target = Target::open(reading.output.as_deref())?;
    if target.is_terminal && *format == FindingFormat::Json {
        report.hide_progress();
    }
    let mut tally = Tally {
        format: *format,
        ignored: &ignored,
        target,
        report,
        objects: Objects::default(),
        groups: BTreeMap::new(),
        totals: Totals::default(),
    };
    reading::run(reading, &catalog, report, &mut tally)?;
    let Tally { mut target, groups, totals, .. } = tally;
    for ((severity, path, message), Group { count, first }) in groups {
        writeln!(
            target.buffer,
            "{}: {path}: {}\n    {}, first {first}",
            severity.0,
            printable(&message),
            counted(count, "time")
        )?;
    }
    target.finish()?;
    let Totals { records, errors, warnings, left_out, unchecked } = totals;
    let left_out = if ignored.is_empty() {
        String::new()
    } else {
        format!("; {} left out by --ignore", counted(left_out, "finding"))
    };
    let unchecked = if unchecked == 0 {
        String::new()
    } else {
        format!("; {} of unknown categories not checked", counted(unchecked, "block"))
    };
    report.note(format_args!(
        "{}: {}, {}{left_out}{unchecked}",
        counted(records, "record"),
        counted(errors, "error"),
        counted(warnings, "warning")
    ));
    Ok(())
}

struct Tally<'a> {
    format: FindingFormat,
    ignored: &'a [FieldName],
    target: Target,
    report: &'a Report,
    objects: Objects,
    /// By severity, errors first, then by field and message.
    groups: BTreeMap<(std::cmp::Reverse<Severity>, String, String), Group>,
    totals: Totals,
}

#[derive(Default)]
struct Totals {
    records: u64,
    errors: u64,
    warnings: u64,
    left_out: u64,
    unchecked: u64,
}

struct Group {
    count: u64,
    first: String,
}

impl Tally<'_> {
    /// Whether the finding is at or inside a place that `--ignore` names.
    fn is_ignored(&self, finding: &Finding) -> bool {
        self.ignored.iter().any(|name| name.covers(&finding.path))
    }

    fn count(&mut self, severity: Severity) {
        if severity == Severity::Error {
            self.totals.errors += 1;
            self.report.mark_bad_input();
        } else {
            self.totals.warnings += 1;
        }
    }

    fn group(&mut self, severity: Severity, path: String, message: String, first: impl FnOnce() -> String) {
        let mut key = (std::cmp::Reverse(severity), path, message);
        if self.groups.len() >= MAX_GROUPS && !self.groups.contains_key(&key) {
            key.2 = "other findings".into();
        }
        self.groups.entry(key).or_insert_with(|| Group { count: 0, first: first() }).count += 1;
    }

    fn write_json(&mut self, finding: &Finding, record: &Record<'_>) -> Outcome {
        let out = &mut self.target.buffer;
        self.objects.open(record.raw.edition(), record.origin, out);
        write!(out, ",\"offset\":{}", record.raw.offset())?;
        push_text("item", &finding.item(), out)?;
        push_text("field", &finding.path.to_string(), out)?;
        push_text("severity", &finding.severity.to_string(), out)?;
        push_text("message", &finding.message, out)?;
        finding.found.iter().try_for_each(|found| push_text("found", found, out))?;
        push_suspect(record, out);
        self.end_line(record.origin)
    }

    fn end_line(&mut self, origin: &Origin) -> Outcome {
        if let Some(packet) = origin.packet {
            write!(self.target.buffer, ",\"packet\":{packet}")?;
        }
        self.objects.close(origin, &mut self.target.buffer);
        self.target.buffer.push(b'\n');
        self.target.drain()
    }
}

fn position(origin: &Origin) -> String {
    format!("in block {}{}", origin.block, origin.packet.map(|packet| format!(", packet {packet}")).unwrap_or_default())
}

impl Consumer for Tally<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.totals.records += 1;
        for finding in record.raw.validate() {
            if self.is_ignored(&finding) {
                self.totals.left_out += 1;
                continue;
            }
            self.count(finding.severity);
            if self.format == FindingFormat::Json {
                self.write_json(&finding, record)?;
                continue;
            }
            let Finding { severity, path, message, found, .. } = finding;
            let found = || found.map(|found| format!(" (found {})", printable(&found))).unwrap_or_default();
            self.group(severity, format!("{path:#}"), message, || {
                format!("{}, at byte {}{}", position(record.origin), record.raw.offset(), found())
            });
        }
        Ok(())
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        let error = undecoded.fault.as_ref().map(hints::fault);
        let (severity, message) = match error {
            Some(_) => (Severity::Error, "cannot be decoded"),
            None if undecoded.octets.is_empty() => (Severity::Warning, "the block has no record"),
            None => {
                self.totals.unchecked += 1;
                return Ok(());
            }
        };
        self.count(severity);
        let item = undecoded.category.map_or_else(|| "framing".to_owned(), |category| format!("CAT{category:03}"));
        if self.format == FindingFormat::Text {
            self.group(severity, item, message.into(), || {
                position(undecoded.origin) + &error.map(|error| format!(": {error}")).unwrap_or_default()
            });
            return Ok(());
        }
        let out = &mut self.target.buffer;
        out.push(b'{');
        if let Some(category) = undecoded.category {
            write!(out, "\"cat\":{category},\"block\":{}", undecoded.origin.block)?;
        }
        [
            ("item", item.as_str()),
            ("severity", &severity.to_string()),
            ("message", error.as_deref().unwrap_or(message)),
        ]
        .iter()
        .try_for_each(|(key, text)| push_text(key, text, out))?;
        self.end_line(undecoded.origin)
    }

    fn shows_suspects(&self) -> bool {
        self.format == FindingFormat::Json
    }

    fn flush(&mut self) -> Outcome {
        self.target.flush()
    }
}

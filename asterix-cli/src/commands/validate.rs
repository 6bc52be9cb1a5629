//! `asterix validate`.

use std::collections::BTreeMap;
use std::io::Write;

use asterix_core::{Catalog, Finding, Severity};
use asterix_io::table::FieldName;
use asterix_io::{JsonWriter, Origin, Record, Undecoded};

use crate::args::{FindingFormat, Validate};
use crate::hints;
use crate::output::target::Target;
use crate::reading::{self, Consumer};
use crate::report::{Outcome, Report, Stop, counted};
use crate::spelling::printable;

/// How many kinds of finding are told apart. Only a `check` hook that puts values into its messages gets near this.
const MAX_GROUPS: usize = 10_000;
/// How many kinds are remembered as they came, so that one more of them is counted without being spelled.
const MAX_RECENT: usize = 32;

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
        json: JsonWriter::default(),
        kinds: BTreeMap::new(),
        groups: Vec::new(),
        recent: Vec::new(),
        totals: Totals::default(),
    };
    reading::run(reading, &catalog, report, &mut tally)?;
    let Tally { mut target, kinds, groups, totals, .. } = tally;
    for ((severity, path, message), index) in kinds.into_iter().filter(|_| *format == FindingFormat::Text) {
        let Group { count, first } = &groups[index];
        writeln!(
            target.buffer,
            "{}: {path}: {}\n    {}, first {first}",
            severity.0,
            printable(&message),
            counted(*count, "time")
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
    json: JsonWriter,
    /// The index of each group: by severity, errors first, then by field and message.
    kinds: BTreeMap<(std::cmp::Reverse<Severity>, String, String), usize>,
    groups: Vec<Group>,
    /// Findings of late, each with the index of its group unless it is ignored.
    recent: Vec<(Finding, Option<usize>)>,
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

    /// The index of a group, which is made if it is new.
    fn group(&mut self, severity: Severity, path: String, message: String, first: impl FnOnce() -> String) -> usize {
        let mut key = (std::cmp::Reverse(severity), path, message);
        if self.kinds.len() >= MAX_GROUPS && !self.kinds.contains_key(&key) {
            key.2 = "other findings".into();
        }
        *self.kinds.entry(key).or_insert_with(|| {
            self.groups.push(Group { count: 0, first: first() });
            self.groups.len() - 1
        })
    }

    /// The index of a finding's group, unless it is ignored.
    fn group_of(&mut self, finding: &Finding, record: &Record<'_>) -> Option<usize> {
        let Finding { severity, path, message, found, .. } = finding;
        let is_alike =
            |other: &Finding| other.severity == *severity && other.message == *message && other.path == *path;
        if let Some(&(_, group)) = self.recent.iter().find(|(other, _)| is_alike(other)) {
            return group;
        }
        let group = (!self.is_ignored(finding)).then(|| {
            self.group(*severity, format!("{path:#}"), message.clone(), || {
                let found = found.as_ref().map(|found| format!(" (found {})", printable(found))).unwrap_or_default();
                format!("{}, at byte {}{found}", position(record.origin), record.raw.offset())
            })
        });
        if self.recent.len() == MAX_RECENT {
            self.recent.clear();
        }
        self.recent.push((finding.clone(), group));
        group
    }

    fn write_json(&mut self, finding: &Finding, record: &Record<'_>) -> Outcome {
        let out = &mut self.target.buffer;
        let (edition, block) = (record.raw.edition(), record.origin.block);
        write!(out, r#"{{"cat":{},"edition":"{}","block":{block}"#, edition.category(), edition.name())?;
        write!(out, ",\"offset\":{}", record.raw.offset())?;
        push_text("item", &finding.item(), out)?;
        push_text("field", &finding.path.to_string(), out)?;
        push_text("severity", &finding.severity.to_string(), out)?;
        push_text("message", &finding.message, out)?;
        finding.found.iter().try_for_each(|found| push_text("found", found, out))?;
        if record.suspect {
            out.extend_from_slice(b",\"suspect\":true");
        }
        self.end_line(record.origin)
    }

    fn end_line(&mut self, origin: &Origin) -> Outcome {
        if let Some(packet) = origin.packet {
            write!(self.target.buffer, ",\"packet\":{packet}")?;
        }
        self.json.write_origin(origin, &mut self.target.buffer);
        self.target.buffer.extend_from_slice(b"}\n");
        self.target.drain()
    }
}

/// Appends `"key":"text"` after a comma or an opening brace.
fn push_text(key: &str, text: &str, out: &mut Vec<u8>) -> Outcome {
    let comma = if out.last() == Some(&b'{') { "" } else { "," };
    write!(out, "{comma}\"{key}\":")?;
    Ok(serde_json::to_writer(out, &printable(text)).map_err(std::io::Error::from)?)
}

fn position(origin: &Origin) -> String {
    format!("in block {}{}", origin.block, origin.packet.map(|packet| format!(", packet {packet}")).unwrap_or_default())
}

impl Consumer for Tally<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.totals.records += 1;
        for finding in record.raw.validate() {
            let Some(group) = self.group_of(&finding, record) else {
                self.totals.left_out += 1;
                continue;
            };
            self.count(finding.severity);
            match self.format {
                FindingFormat::Json => self.write_json(&finding, record)?,
                FindingFormat::Text => self.groups[group].count += 1,
            }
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
            let group = self.group(severity, item, message.into(), || {
                position(undecoded.origin) + &error.map(|error| format!(": {error}")).unwrap_or_default()
            });
            self.groups[group].count += 1;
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

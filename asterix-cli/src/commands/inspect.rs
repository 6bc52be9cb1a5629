//! `asterix inspect`.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::time::Duration;

use asterix_core::{Catalog, Edition};
use asterix_io::{Flow, Origin, Record, Source, Summary, Undecoded, time_of_day};

use crate::args::{Editions, Inspect};
use crate::conventions::fields_of;
use crate::hints;
use crate::output::target::Target;
use crate::reading::{self, Consumer};
use crate::report::{Outcome, Report, counted};
use crate::spelling::{clock, date, label, printable};

/// How many flows, or sources of a category, are counted apart, and how many are shown.
const MAX_KEYS: usize = 1000;
const MAX_SHOWN: usize = 20;
const MAX_ERRORS_SHOWN: usize = 5;
const DAY: f64 = 86_400.0;

pub fn run(Inspect { reading }: &Inspect, mut catalog: Catalog, report: &Report) -> Outcome {
    reading::prepare(reading, &mut catalog)?;
    let mut target = Target::open(reading.output.as_deref())?;
    let mut census = Census::default();
    let summaries = reading::run(reading, &catalog, report, &mut census)?;
    census.write(&summaries, &catalog, &reading.editions, &mut target.buffer)?;
    target.finish()
}

/// Counts by key, in bounded memory.
struct Counts<K> {
    by_key: BTreeMap<K, u64>,
    others: u64,
}

impl<K> Default for Counts<K> {
    fn default() -> Self {
        Self { by_key: BTreeMap::new(), others: 0 }
    }
}

impl<K: Ord + Copy> Counts<K> {
    fn add(&mut self, key: K) {
        if self.by_key.len() < MAX_KEYS || self.by_key.contains_key(&key) {
            *self.by_key.entry(key).or_default() += 1;
        } else {
            self.others += 1;
        }
    }

    /// Writes the commonest keys, one a line.
    fn write(&self, title: &str, noun: &str, show: impl Fn(K) -> String, out: &mut Vec<u8>) -> io::Result<()> {
        let mut rows: Vec<_> = self.by_key.iter().map(|(&key, &count)| (show(key), count)).collect();
        rows.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let others = self.others + rows.drain(rows.len().min(MAX_SHOWN)..).map(|(_, count)| count).sum::<u64>();
        rows.extend((others > 0).then(|| ("others".to_owned(), others)));
        rows.iter().enumerate().try_for_each(|(index, (key, count))| {
            writeln!(out, "{:14}{key} ({})", if index == 0 { title } else { "" }, counted(*count, noun))
        })
    }
}

/// The earliest and latest time of day, which may lie on either side of midnight.
#[derive(Default)]
struct DaySpan {
    /// Seconds from the first midnight: the earliest, the latest and the last seen.
    times: Option<(f64, f64, f64)>,
}

impl DaySpan {
    fn add(&mut self, seconds: f64) {
        let (earliest, latest, last) = self.times.unwrap_or((seconds, seconds, seconds));
        let time = seconds + ((last - seconds) / DAY).round() * DAY;
        self.times = Some((earliest.min(time), latest.max(time), time));
    }

    fn write(&self, title: &str, out: &mut Vec<u8>) -> io::Result<()> {
        let Some((earliest, latest, _)) = self.times else { return Ok(()) };
        writeln!(
            out,
            "{title:14}{} to {} UTC ({})",
            clock(earliest.rem_euclid(DAY)),
            clock(latest.rem_euclid(DAY)),
            length(latest - earliest)
        )
    }
}

fn length(seconds: f64) -> String {
    if seconds < 60.0 {
        format!("{seconds:.1}s")
    } else {
        humantime::format_duration(Duration::from_secs(seconds as u64)).to_string()
    }
}

#[derive(Default)]
struct Category {
    /// In the order in which they came.
    editions: Vec<Edition>,
    blocks: u64,
    records: u64,
    errors: u64,
    suspects: u64,
    with_newer: u64,
    /// With the edition in which each was read.
    sources: Counts<(Source, &'static str)>,
    times: DaySpan,
    items: BTreeMap<&'static str, u64>,
}

#[derive(Default)]
struct Census {
    categories: BTreeMap<u8, Category>,
    last_block: Option<u64>,
    flows: Counts<Flow>,
    captured: Option<(Duration, Duration)>,
    recorded: DaySpan,
    errors: u64,
    first_errors: Vec<String>,
}

impl Census {
    fn category(&mut self, category: u8, origin: &Origin) -> &mut Category {
        let category = self.categories.entry(category).or_default();
        if self.last_block.replace(origin.block) != Some(origin.block) {
            category.blocks += 1;
            origin.flow.inspect(|&flow| self.flows.add(flow));
            origin.time_of_day.inspect(|time| self.recorded.add(time.as_secs_f64()));
            if let Some(time) = origin.time {
                self.captured =
                    Some(self.captured.map_or((time, time), |(first, last)| (first.min(time), last.max(time))));
            }
        }
        category
    }

    fn write(&self, summaries: &[Summary], catalog: &Catalog, chosen: &Editions, out: &mut Vec<u8>) -> io::Result<()> {
        write_framing(summaries, out)?;
        self.flows.write("Flows", "block", |flow| flow.to_string(), out)?;
        if let Some((first, last)) = self.captured {
            writeln!(
                out,
                "{:14}{} to {} ({})",
                "Captured",
                date(first),
                date(last),
                length((last - first).as_secs_f64())
            )?;
        }
        self.recorded.write("Recorded", out)?;
        let total = |count: fn(&Category) -> u64| self.categories.values().map(count).sum();
        writeln!(
            out,
            "{:14}{} in {}",
            "Content",
            counted(total(|one| one.records), "record"),
            counted(total(|one| one.blocks), "block")
        )?;
        writeln!(out, "{:14}{}", "Errors", self.errors)?;
        self.first_errors.iter().try_for_each(|error| writeln!(out, "{:14}{}", "", printable(error)))?;
        for (&number, category) in &self.categories {
            let edition = category.editions.first().copied().or(catalog.get(number));
            writeln!(
                out,
                "\nCAT{number:03}  {}",
                edition.map_or("Not a known category", |edition| label(edition.title()))
            )?;
            let Some(edition) = edition else {
                writeln!(out, "{:14}{}", "  Content", counted(category.blocks, "block"))?;
                continue;
            };
            let given = || chosen.editions.iter().filter(|choice| choice.category == number);
            let basis =
                match (given().any(|choice| choice.source.is_none()), given().count(), catalog.is_ambiguous(number)) {
                    (true, ..) => "as given",
                    (false, 0, true) => "the best fit",
                    (false, 0, false) => "the newest",
                    (false, _, true) => "as given, or the best fit",
                    (false, _, false) => "as given, or the newest",
                };
            let others: String = category.editions.iter().skip(1).map(|other| format!(", {}", other.name())).collect();
            writeln!(out, "{:14}{}{others} ({basis})", "  Edition", edition.name())?;
            category.write(out)?;
        }
        Ok(())
    }
}

fn write_framing(summaries: &[Summary], out: &mut Vec<u8>) -> io::Result<()> {
    let framing = |summary: &Summary| match summary.wrappings.join(", ") {
        inner if inner.is_empty() => summary.framings.join(", "),
        inner => format!("{}, with {inner} in the packets", summary.framings.join(", ")),
    };
    writeln!(out, "{:14}{}", "Framing", summaries.iter().map(framing).collect::<Vec<_>>().join("; "))?;
    let total = |count: fn(&Summary) -> u64| summaries.iter().map(count).sum::<u64>();
    let (asterix, other) = (total(|one| one.traffic.asterix_datagrams), total(|one| one.traffic.other_datagrams));
    let packets = total(|one| one.traffic.other_packets.values().sum());
    if asterix + other + packets == 0 {
        return Ok(());
    }
    let has_llc = summaries.iter().any(|summary| summary.wrappings.iter().any(|name| name == "LLC"));
    let datagrams = counted(asterix + other, if has_llc { "datagram" } else { "UDP datagram" });
    writeln!(out, "{:14}{datagrams} ({other} not ASTERIX), {}", "Traffic", counted(packets, "other packet"))
}

impl Category {
    fn write(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let errors = if self.errors == 0 { String::new() } else { format!(", {} with an error", self.errors) };
        writeln!(
            out,
            "{:14}{} in {}{errors}",
            "  Content",
            counted(self.records, "record"),
            counted(self.blocks, "block")
        )?;
        for (title, count) in [("  Suspect", self.suspects), ("  Newer items", self.with_newer)] {
            if count > 0 {
                writeln!(out, "{title:14}{}", counted(count, "record"))?;
            }
        }
        let show =
            |(source, name)| if self.editions.len() > 1 { format!("{source} in {name}") } else { format!("{source}") };
        self.sources.write("  Sources", "record", show, out)?;
        self.times.write("  Time of day", out)?;
        let mut named = std::collections::BTreeSet::new();
        let items = self.editions.iter().flat_map(|edition| edition.layout().children());
        let present =
            items.filter(|item| named.insert(item.name)).filter_map(|item| Some((item, *self.items.get(item.name)?)));
        for (index, (item, count)) in present.enumerate() {
            let (title, share) = (if index == 0 { "  Items" } else { "" }, 100.0 * count as f64 / self.records as f64);
            writeln!(out, "{title:14}{:3} {count:10} {share:5.1}%  {}", item.name, label(item.doc))?;
        }
        Ok(())
    }
}

impl Consumer for Census {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let (edition, view) = (record.raw.edition(), record.raw.view());
        let category = self.category(edition.category(), record.origin);
        if !category.editions.contains(&edition) {
            category.editions.push(edition);
        }
        category.records += 1;
        category.suspects += u64::from(record.suspect);
        category.with_newer += u64::from(record.raw.newer().is_some());
        record.source.inspect(|&source| category.sources.add((source, edition.name())));
        time_of_day(view).filter(|&seconds| seconds < DAY).inspect(|&seconds| category.times.add(seconds));
        fields_of(view).for_each(|(item, _)| *category.items.entry(item.name).or_default() += 1);
        Ok(())
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        let errors = u64::from(undecoded.fault.is_some());
        if let Some(number) = undecoded.category {
            self.category(number, undecoded.origin).errors += errors;
        }
        self.errors += errors;
        if let Some(fault) = undecoded.fault.as_ref().filter(|_| self.first_errors.len() < MAX_ERRORS_SHOWN) {
            self.first_errors.push(hints::fault_at(fault, undecoded.origin));
        }
        Ok(())
    }

    fn shows_traffic(&self) -> bool {
        true
    }

    fn flush(&mut self) -> Outcome {
        Ok(())
    }
}

//! `asterix inspect`.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::net::SocketAddr;
use std::time::Duration;

use asterix_categories::common::DataSource;
use asterix_core::{Catalog, Edition, RawRecord};

use crate::args::{Editions, Inspect};
use crate::conventions::{self, fields_of, time_of_day};
use crate::decoding::{self, Consumer, Place, Undecoded};
use crate::input::Summary;
use crate::output::target::Target;
use crate::output::{clock, date, label, printable};
use crate::report::{Outcome, Report, counted};
use crate::select::{children, names};

/// How many flows, or sources of a category, are counted apart, and how many are shown.
const MAX_KEYS: usize = 1000;
const MAX_SHOWN: usize = 20;
const MAX_ERRORS_SHOWN: usize = 5;
const DAY: f64 = 86_400.0;

pub fn run(Inspect { reading }: &Inspect, mut catalog: Catalog, report: &Report) -> Outcome {
    decoding::prepare(reading, &mut catalog)?;
    let mut target = Target::open(reading.output.as_deref())?;
    let mut census = Census::default();
    let summary = decoding::run(reading, &catalog, report, &mut census)?;
    census.write(&summary, &catalog, &reading.editions, &mut target.buffer)?;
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
    edition: Option<Edition>,
    blocks: u64,
    records: u64,
    errors: u64,
    sources: Counts<DataSource>,
    /// The last source in the current block, which later records may leave out.
    source: Option<DataSource>,
    times: DaySpan,
    items: BTreeMap<&'static str, u64>,
}

#[derive(Default)]
struct Census {
    categories: BTreeMap<u8, Category>,
    last_block: Option<u64>,
    flows: Counts<(SocketAddr, SocketAddr)>,
    captured: Option<(Duration, Duration)>,
    recorded: DaySpan,
    errors: u64,
    first_errors: Vec<String>,
}

impl Census {
    fn category(&mut self, category: u8, place: Place<'_>) -> &mut Category {
        let category = self.categories.entry(category).or_default();
        if self.last_block.replace(place.block) != Some(place.block) {
            category.blocks += 1;
            category.source = None;
            place.origin.flow.inspect(|&flow| self.flows.add(flow));
            place.origin.time_of_day.inspect(|time| self.recorded.add(time.as_secs_f64()));
            if let Some(time) = place.origin.time {
                self.captured =
                    Some(self.captured.map_or((time, time), |(first, last)| (first.min(time), last.max(time))));
            }
        }
        category
    }

    fn write(&self, summary: &Summary, catalog: &Catalog, chosen: &Editions, out: &mut Vec<u8>) -> io::Result<()> {
        let inner =
            summary.inner_framing.map(|name| format!(", with {name} frames in the datagrams")).unwrap_or_default();
        writeln!(out, "{:14}{}{inner}", "Framing", summary.framings.join("; "))?;
        if summary.datagrams + summary.other_packets > 0 {
            let (datagrams, packets) =
                (counted(summary.datagrams, "UDP datagram"), counted(summary.other_packets, "other packet"));
            writeln!(out, "{:14}{datagrams} ({} not ASTERIX), {packets}", "Traffic", summary.other_datagrams)?;
        }
        self.flows.write("Flows", "block", |(source, destination)| format!("{source} -> {destination}"), out)?;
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
            let edition = category.edition.or(catalog.get(number));
            writeln!(
                out,
                "\nCAT{number:03}  {}",
                edition.map_or("Not a known category", |edition| label(edition.title()))
            )?;
            let Some(edition) = edition else {
                writeln!(out, "{:14}{}", "  Content", counted(category.blocks, "block"))?;
                continue;
            };
            let basis = match () {
                () if chosen.editions.iter().any(|(category, _)| *category == number) => "as given",
                () if catalog.is_ambiguous(number) => "the best fit",
                () => "the newest",
            };
            writeln!(out, "{:14}{} ({basis})", "  Edition", edition.name())?;
            category.write(edition, out)?;
        }
        Ok(())
    }
}

impl Category {
    fn write(&self, edition: Edition, out: &mut Vec<u8>) -> io::Result<()> {
        let errors = if self.errors == 0 { String::new() } else { format!(", {} with an error", self.errors) };
        writeln!(
            out,
            "{:14}{} in {}{errors}",
            "  Content",
            counted(self.records, "record"),
            counted(self.blocks, "block")
        )?;
        self.sources.write("  Sources", "record", |source| source.to_string(), out)?;
        self.times.write("  Time of day", out)?;
        let items = children(edition.layout());
        let present = names(&items)
            .into_iter()
            .filter_map(|name| Some((items.iter().find(|item| item.name == name)?, *self.items.get(name)?)));
        for (index, (item, count)) in present.enumerate() {
            let (title, share) = (if index == 0 { "  Items" } else { "" }, 100.0 * count as f64 / self.records as f64);
            writeln!(out, "{title:14}{:3} {count:10} {share:5.1}%  {}", item.name, label(item.doc))?;
        }
        Ok(())
    }
}

impl Consumer for Census {
    fn record(&mut self, record: &RawRecord<'_>, place: Place<'_>) -> Outcome {
        let (number, view) = (record.edition().category(), record.view());
        let category = self.category(number, place);
        category.source = conventions::source(view).or(category.source);
        category.edition = Some(record.edition());
        category.records += 1;
        category.source.inspect(|&source| category.sources.add(source));
        time_of_day(view).filter(|&seconds| seconds < DAY).inspect(|&seconds| category.times.add(seconds));
        fields_of(view).for_each(|(item, _)| *category.items.entry(item.name).or_default() += 1);
        Ok(())
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>, place: Place<'_>) -> Outcome {
        let errors = u64::from(undecoded.error.is_some());
        if let Some(number) = undecoded.category {
            self.category(number, place).errors += errors;
        }
        self.errors += errors;
        if let Some(error) = undecoded.error.filter(|_| self.first_errors.len() < MAX_ERRORS_SHOWN) {
            self.first_errors.push(format!("{}{error}", place.origin));
        }
        Ok(())
    }

    fn flush(&mut self) -> Outcome {
        Ok(())
    }
}

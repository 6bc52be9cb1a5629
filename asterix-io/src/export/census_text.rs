//! A census for people to read.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};
use std::time::Duration;

use asterix_core::Catalog;

use super::record_format::FaultText;
use crate::analysis::{CategoryCensus, Census, Counts, TimeSpan};
use crate::shared::calendar::{clock_text, timestamp_text};
use crate::shared::conventions::Source;
use crate::shared::event::Fault;
use crate::shared::phrases::{counted, label, printable};
use crate::shared::summary::Summary;

/// How many flows, or sources of a category, are listed.
const MAX_LISTED: usize = 20;

/// Displays a [`Census`] as `asterix inspect` does.
///
/// ```
/// use asterix_io::analysis::Census;
/// use asterix_io::export::CensusText;
/// use asterix_io::{Event, Input, Options, Reader};
///
/// let catalog = asterix_categories::catalog();
/// let mut reader = Reader::new(Input::new("pasted", &b"19 0006 80 01 02"[..]), catalog.clone(), Options::default());
/// let mut census = Census::new();
/// while let Some(event) = reader.next_event()? {
///     if let Event::Record(record) = event {
///         census.add(&record);
///     }
/// }
/// let text = CensusText::new(&census, &catalog, reader.summaries()).to_string();
/// assert!(text.contains("\nContent       1 record in 1 block\n"));
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CensusText<'a> {
    census: &'a Census,
    catalog: &'a Catalog,
    summaries: Vec<&'a Summary>,
    given_editions: Vec<(u8, Option<Source>)>,
    fault_text: FaultText,
}

impl<'a> CensusText<'a> {
    /// The census of inputs that were read with `catalog`, and that have these [summaries](crate::Reader::summaries).
    pub fn new(census: &'a Census, catalog: &'a Catalog, summaries: impl IntoIterator<Item = &'a Summary>) -> Self {
        let summaries = summaries.into_iter().collect();
        Self { census, catalog, summaries, given_editions: Vec::new(), fault_text: FaultText::default() }
    }

    /// Says that the edition of `category` was given and not detected: for one source, or with `None` for all.
    #[must_use]
    pub fn with_given_edition(mut self, category: u8, source: Option<Source>) -> Self {
        self.given_editions.push((category, source));
        self
    }

    /// Words each fault with `text`, and not as it displays.
    #[must_use]
    pub fn with_fault_text(self, text: fn(&Fault) -> String) -> Self {
        Self { fault_text: FaultText(text), ..self }
    }

    fn write_inputs(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let framing = |summary: &&Summary| match summary.wrappings.join(", ") {
            inner if inner.is_empty() => summary.framings.join(", "),
            inner => format!("{}, with {inner} in the packets", summary.framings.join(", ")),
        };
        row(f, "Framing", self.summaries.iter().map(framing).collect::<Vec<_>>().join("; "))?;
        let total = |count: fn(&Summary) -> u64| self.summaries.iter().copied().map(count).sum::<u64>();
        let (asterix, other) = (total(|one| one.traffic.asterix_datagrams), total(|one| one.traffic.other_datagrams));
        let packets = total(|one| one.traffic.other_packets.values().sum());
        if asterix + other + packets == 0 {
            return Ok(());
        }
        let has_llc = self.summaries.iter().any(|summary| summary.wrappings.iter().any(|name| name == "LLC"));
        let datagrams = counted(asterix + other, if has_llc { "datagram" } else { "UDP datagram" });
        row(f, "Traffic", format_args!("{datagrams} ({other} not ASTERIX), {}", counted(packets, "other packet")))
    }

    fn write_errors(&self, f: &mut Formatter<'_>) -> fmt::Result {
        row(f, "Errors", self.census.errors)?;
        self.census.first_faults.iter().try_for_each(|(fault, origin)| {
            let packet = origin.packet.map(|packet| format!("packet {packet}: ")).unwrap_or_default();
            row(f, "", printable(&(packet + &self.fault_text.of(fault))))
        })?;
        self.census.first_other_errors.iter().try_for_each(|message| row(f, "", printable(message)))
    }

    fn write_category(&self, f: &mut Formatter<'_>, number: u8, category: &CategoryCensus) -> fmt::Result {
        let Some(edition) = category.editions.first().copied().or(self.catalog.get(number)) else {
            writeln!(f, "\nCAT{number:03}  Not a known category")?;
            return row(f, "  Content", counted(category.blocks, "block"));
        };
        writeln!(f, "\nCAT{number:03}  {}", label(edition.title()))?;
        let others: String = category.editions.iter().skip(1).map(|other| format!(", {}", other.name())).collect();
        row(f, "  Edition", format_args!("{}{others} ({})", edition.name(), self.reason_for_edition(number)))?;
        let errors = if category.errors == 0 { String::new() } else { format!(", {} with an error", category.errors) };
        row(f, "  Content", content(category.records, category.blocks) + &errors)?;
        for (title, count) in [("  Suspect", category.suspects), ("  Newer items", category.with_newer)] {
            if count > 0 {
                row(f, title, counted(count, "record"))?;
            }
        }
        let source = |(source, edition)| match category.editions.len() {
            0 | 1 => format!("{source}"),
            _ => format!("{source} in {edition}"),
        };
        write_counts(f, "  Sources", &category.sources, "record", source)?;
        write_span(f, "  Time of day", category.times)?;
        write_items(f, category)
    }

    fn reason_for_edition(&self, category: u8) -> &'static str {
        let is_given_for_some = self.given_editions.iter().any(|&(given, _)| given == category);
        match (is_given_for_some, self.catalog.is_ambiguous(category)) {
            _ if self.given_editions.contains(&(category, None)) => "as given",
            (false, true) => "the best fit",
            (false, false) => "the newest",
            (true, true) => "as given, or the best fit",
            (true, false) => "as given, or the newest",
        }
    }
}

impl Display for CensusText<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let census = self.census;
        self.write_inputs(f)?;
        write_counts(f, "Flows", &census.flows, "block", |flow| flow.to_string())?;
        if let Some((first, last)) = census.captured {
            let length = length(last.saturating_sub(first).as_secs_f64());
            row(f, "Captured", format_args!("{} to {} ({length})", timestamp_text(first), timestamp_text(last)))?;
        }
        write_span(f, "Recorded", census.recorded)?;
        row(f, "Content", content(census.records(), census.blocks()))?;
        self.write_errors(f)?;
        census.categories.iter().try_for_each(|(&number, category)| self.write_category(f, number, category))
    }
}

fn row(f: &mut Formatter<'_>, title: &str, value: impl Display) -> fmt::Result {
    writeln!(f, "{title:14}{value}")
}

/// A row for each value, of which only the first has the title.
fn rows(f: &mut Formatter<'_>, title: &str, values: impl Iterator<Item = String>) -> fmt::Result {
    values.enumerate().try_for_each(|(index, value)| row(f, if index == 0 { title } else { "" }, value))
}

fn write_counts<K: Ord + Copy>(
    f: &mut Formatter<'_>,
    title: &str,
    counts: &Counts<K>,
    noun: &str,
    name: impl Fn(K) -> String,
) -> fmt::Result {
    let all = counts.commonest_first();
    let (listed, unlisted) = all.split_at(all.len().min(MAX_LISTED));
    let others = counts.others() + unlisted.iter().map(|(_, count)| count).sum::<u64>();
    let named = listed.iter().map(|&(key, count)| (name(key), count));
    let named = named.chain((others > 0).then(|| ("others".to_owned(), others)));
    rows(f, title, named.map(|(name, count)| format!("{name} ({})", counted(count, noun))))
}

fn write_span(f: &mut Formatter<'_>, title: &str, span: Option<TimeSpan>) -> fmt::Result {
    let Some(span) = span else { return Ok(()) };
    let (start, end) = (clock_text(span.start()), clock_text(span.end()));
    row(f, title, format_args!("{start} to {end} UTC ({})", length(span.seconds())))
}

/// The items that are present, in the order of the UAP.
fn write_items(f: &mut Formatter<'_>, category: &CategoryCensus) -> fmt::Result {
    let mut named = BTreeSet::new();
    let items = category.editions.iter().flat_map(|edition| edition.layout().children());
    let lines = items.filter(|item| named.insert(item.name)).filter_map(|item| {
        let count = *category.items.get(item.name)?;
        let share = 100.0 * count as f64 / category.records as f64;
        Some(format!("{:3} {count:10} {share:5.1}%  {}", item.name, label(item.doc)))
    });
    rows(f, "  Items", lines)
}

fn content(records: u64, blocks: u64) -> String {
    format!("{} in {}", counted(records, "record"), counted(blocks, "block"))
}

fn length(seconds: f64) -> String {
    if seconds < 60.0 {
        format!("{seconds:.1}s")
    } else {
        humantime::format_duration(Duration::from_secs(seconds as u64)).to_string()
    }
}

//! From the command line's inputs to the records that pass its filters.

use asterix_core::Catalog;
use asterix_io::analysis::{Changes, Selection};
use asterix_io::{Event, Input, Notice, Options, Reader, Record, Summary, Undecoded, udp};

use crate::args::{Framing, Reading};
use crate::consumer::Consumer;
use crate::filter::Filters;
use crate::report::{Outcome, Report, Stop, counted};
use crate::status::Status;
use crate::{changing, hints, inputs, interrupt};

/// Checks the options and applies them to `catalog`.
pub fn prepare(reading: &Reading, catalog: &mut Catalog) -> Outcome {
    reading.editions.apply_by_source(catalog)?;
    reading.filters.selection(catalog)?;
    reading.changing.changes(catalog, &reading.filters.categories)?;
    inputs::check_output(&reading.input.inputs, reading.output.as_deref())?;
    interrupt::listen(inputs::kind(&reading.input.inputs));
    Ok(())
}

/// Hands `consumer` all that the inputs hold.
pub fn run(
    reading: &Reading,
    catalog: &Catalog,
    report: &Report,
    consumer: &mut dyn Consumer,
) -> Outcome<Vec<Summary>> {
    let (paths, interface) = (&reading.input.inputs, reading.input.interface.as_deref());
    let addresses =
        paths.iter().filter_map(|path| inputs::udp_address(path, interface)).collect::<Outcome<Vec<_>>>()?;
    inputs::check_apart(paths, reading.output.as_deref().filter(|path| path.is_file()))?;
    let mut run = Run::new(reading, catalog, report, consumer)?;
    let outcome = match addresses.len() {
        _ if reading.filters.count == Some(0) => Ok(()),
        0 => inputs::each(paths, report, |input| run.read_if_open(input)),
        count if count < paths.len() => Err(Stop::failed("give either files or udp:// addresses, not both")),
        _ => run.listen(&addresses),
    };
    run.finish(outcome)
}

/// The same for one input that is open already.
#[cfg(fuzzing)]
pub fn run_on(
    input: Input<'_>,
    reading: &Reading,
    catalog: &Catalog,
    report: &Report,
    consumer: &mut dyn Consumer,
) -> Outcome {
    let mut run = Run::new(reading, catalog, report, consumer)?;
    let outcome = run.read(input);
    run.finish(outcome).map(drop)
}

pub fn options(reading: &Reading, catalog: &Catalog) -> Outcome<Options> {
    let Reading { input, filters, editions, .. } = reading;
    let options = Options::default()
        .stopper(interrupt::stopper())
        .ports(input.ports.clone())
        .categories(filters.categories.clone());
    let options = input.framing.into_iter().map(Framing::option).fold(options, Options::framing);
    let options =
        input.trailer.into_iter().fold(input.header.into_iter().fold(options, Options::header), Options::trailer);
    let by_source = editions.apply_by_source(&mut catalog.clone())?;
    Ok(by_source.into_iter().fold(options, |options, (source, edition)| options.edition_of(source, edition)))
}

struct Run<'r, 'i> {
    catalog: &'r Catalog,
    options: Options,
    /// The categories that are read only for their sites and times.
    services: Vec<u8>,
    /// One for all inputs, from the first on.
    reader: Option<Reader<'i>>,
    /// How many inputs the reader has been given.
    opened: usize,
    filters: &'r Filters,
    selection: Selection,
    changes: Option<Changes>,
    /// How many stretches of undecoded octets the consumer has been given.
    undecoded: u64,
    report: &'r Report,
    consumer: &'r mut dyn Consumer,
    /// How many more records `--count` allows.
    left: Option<u64>,
    /// Only while it listens.
    status: Option<Status>,
}

impl<'r, 'i> Run<'r, 'i> {
    fn new(
        reading: &'r Reading,
        catalog: &'r Catalog,
        report: &'r Report,
        consumer: &'r mut dyn Consumer,
    ) -> Outcome<Self> {
        let (options, filters) = (options(reading, catalog)?, &reading.filters);
        let options = if consumer.wants_payloads() { options.payloads() } else { options };
        let mut services = consumer.service_categories(catalog);
        services.retain(|category| !filters.categories.is_empty() && !filters.categories.contains(category));
        Ok(Self {
            catalog,
            options: options.categories(services.clone()),
            services,
            reader: None,
            opened: 0,
            filters,
            selection: filters.selection(catalog)?,
            changes: reading.changing.changes(catalog, &filters.categories)?,
            undecoded: 0,
            report,
            consumer,
            left: filters.count,
            status: None,
        })
    }

    fn read_if_open(&mut self, input: Outcome<Input<'i>>) -> Outcome {
        let outcome =
            input.inspect_err(|_| self.consumer.input_skipped(self.opened)).and_then(|input| self.read(input));
        if let Err(Stop::Unreadable(message)) = &outcome {
            self.consumer.other_errors(1, message);
        }
        outcome
    }

    fn read(&mut self, input: Input<'i>) -> Outcome {
        self.opened += 1;
        let is_live = input.is_pipe();
        match &mut self.reader {
            Some(reader) => reader.append(input),
            None => self.reader = Some(Reader::new(input, self.catalog.clone(), self.options.clone())),
        }
        self.drain(is_live)
    }

    fn listen(&mut self, addresses: &[udp::Address]) -> Outcome {
        let reader = Reader::listen(addresses, self.catalog.clone(), self.options.clone())?;
        self.report.limit_by_rate();
        self.status = reader.losses().map(|losses| Status::start(losses, self.report));
        self.reader = Some(reader);
        let outcome = self.drain(true);
        // If the output has failed, the last counts are still to come.
        interrupt::stopper().stop();
        self.left = Some(0);
        let _ = self.drain(true);
        self.status = None;
        outcome
    }

    /// Takes all events that the reader has.
    fn drain(&mut self, is_live: bool) -> Outcome {
        let Some(mut reader) = self.reader.take() else { return Ok(()) };
        let outcome = self.take_events(&mut reader);
        self.reader = Some(reader);
        outcome.and_then(|()| if self.left == Some(0) { Err(Stop::Enough) } else { interrupt::check(is_live) })
    }

    fn take_events(&mut self, reader: &mut Reader<'_>) -> Outcome {
        loop {
            let next = reader.next_event();
            // A record is used in place, as moving it is slow.
            if let Ok(Some(Event::Record(record))) = &next
                && self.left != Some(0)
            {
                self.record(record)?;
                continue;
            }
            let Some(event) = next.map_err(Stop::unreadable)? else { return Ok(()) };
            match event {
                Event::Notice(Notice::Skipped { .. }) if self.consumer.shows_traffic() => {}
                Event::Notice(total @ (Notice::Skipped { .. } | Notice::Dropped { .. } | Notice::Uncounted { .. })) => {
                    self.notice(&total)
                }
                // What the reader still held when `--count` stopped it.
                _ if self.left == Some(0) => {}
                Event::Undecoded(undecoded) => self.undecoded(&undecoded)?,
                Event::Notice(notice) => self.notice(&notice),
                Event::Payload(payload) => self.consumer.payload(&payload)?,
                _ => {
                    self.selection.notices().iter().for_each(|notice| self.report.note(notice));
                    self.consumer.flush()?
                }
            }
        }
    }

    #[inline]
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        if let Some(status) = &mut self.status {
            status.count(record.source);
        }
        if !self.selection.passes(record) {
            return self.consumer.pass_over(record);
        }
        let outcome = match &mut self.changes {
            None => self.consumer.record(record),
            Some(changes) => {
                let cannot = |error| Stop::Failed(format!("cannot change block {}: {error}", record.origin.block));
                self.consumer.record(&changes.apply(record).map_err(cannot)?)
            }
        };
        if let Some(left) = &mut self.left {
            *left -= u64::from(self.consumer.used_last());
            if *left == 0 {
                interrupt::stopper().stop();
            }
        }
        outcome
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        if undecoded.category.is_some_and(|category| self.services.contains(&category)) {
            return Ok(());
        }
        let is_wanted = self.selection.passes_undecoded(undecoded);
        if let Some(fault) = &undecoded.fault {
            let message = hints::fault_at(fault, undecoded.origin);
            self.report.fault(fault, &message);
            if !is_wanted {
                self.consumer.other_errors(1, &message);
            }
        }
        self.undecoded += u64::from(is_wanted && !undecoded.octets.is_empty());
        if is_wanted { self.consumer.undecoded(undecoded) } else { Ok(()) }
    }

    fn notice(&mut self, notice: &Notice) {
        self.report.notice(notice);
        // A socket's losses are told as they grow, and count once.
        if notice.is_problem() && !matches!(notice, Notice::Dropped { is_final: false, .. }) {
            self.consumer.other_errors(notice.problems(), &hints::notice(notice));
        }
    }

    fn finish(mut self, outcome: Outcome) -> Outcome<Vec<Summary>> {
        let ended = if outcome.is_ok() { self.consumer.end() } else { Ok(()) };
        // What has been read comes out even if the run fails.
        let flushed = ended.and(self.consumer.flush());
        self.report.clear_progress();
        self.selection.last_notices().iter().for_each(|notice| self.report.note(notice));
        if !matches!(outcome, Err(Stop::Enough)) {
            outcome?;
        }
        flushed?;
        if let Some(changes) = &self.changes {
            changing::tell(changes, self.undecoded, self.report);
        }
        let suspects = counted(self.selection.suspects(), "suspect record");
        match (self.selection.suspects(), self.filters.no_suspect, self.consumer.shows_suspects()) {
            (1.., true, _) => self.report.note(format_args!("left out {suspects}")),
            (1.., false, false) => {
                self.report.note(format_args!("this output has {suspects} with no mark; --no-suspect leaves them out"))
            }
            _ => {}
        }
        Ok(self.reader.iter().flat_map(Reader::summaries).cloned().collect())
    }
}

//! From the command line's inputs to targets, with the sites and the date that it gives.

use std::path::{Path, PathBuf};

use asterix_core::Catalog;
use asterix_io::targets::{Date, Locator, Site, Target, TargetNotice};
use asterix_io::{Input, Reader, Record, Source, Undecoded};

use crate::args::{Locating, Reading, Sites};
use crate::consumer::Consumer;
use crate::report::{Outcome, Report, Stop, counted};
use crate::{inputs, reading};

impl Sites {
    /// A locator with these sites, which looks for the others in the input files.
    pub fn locator(&self, reading: &Reading, catalog: &Catalog) -> Outcome<Locator> {
        for (index, (source, site)) in self.sites.iter().enumerate() {
            if self.sites[..index].iter().any(|(earlier, other)| earlier == source && other != site) {
                return Err(Stop::Failed(format!("--site gives two places for source {source}; remove one")));
            }
        }
        let (paths, options, catalog) = (&reading.input.inputs, reading::options(reading, catalog)?, catalog.clone());
        let is_read = paths.is_empty() || paths.iter().any(|path| path == Path::new("-"));
        let inputs = is_read
            .then(redirected_input)
            .flatten()
            .into_iter()
            .chain(paths.clone().into_iter().filter_map(plain_file));
        let readers = inputs.map(move |input| Reader::new(input, catalog.clone(), options.clone()));
        let locator = self.sites.iter().fold(Locator::new(), |locator, &(source, site)| locator.site(source, site));
        Ok(locator.look_ahead(readers))
    }
}

impl Locating {
    /// Refuses dates that are neither one, nor one for each input.
    pub fn check(&self, paths: &[PathBuf]) -> Outcome {
        // Sockets are read together, as one input.
        let inputs = if paths.iter().any(|path| inputs::is_udp(path)) { 1 } else { paths.len().max(1) };
        if self.dates.len() <= 1 || self.dates.len() == inputs {
            return Ok(());
        }
        let (dates, inputs) = (self.dates.len(), counted(inputs as u64, "input"));
        Err(Stop::Failed(format!("--date is given {dates} times for {inputs}; give it once, or once for each input")))
    }
}

/// Opening anything but a plain file could wait, or take data from it.
fn plain_file(path: PathBuf) -> Option<Input<'static>> {
    (path != Path::new("-") && path.is_file()).then(|| Input::open(path).ok())?
}

/// What is left of standard input, if that is a file, to be read without moving its position.
#[cfg(unix)]
fn redirected_input() -> Option<Input<'static>> {
    use std::fs::File;
    use std::io::{self, Read, Seek};
    use std::os::fd::AsFd;
    use std::os::unix::fs::FileExt;

    struct FileAtOffset(File, u64);

    impl Read for FileAtOffset {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read_at(buffer, self.1).inspect(|&len| self.1 += len as u64)
        }
    }

    let mut file = File::from(io::stdin().as_fd().try_clone_to_owned().ok()?);
    let position = file.stream_position().ok().filter(|_| file.metadata().is_ok_and(|metadata| metadata.is_file()))?;
    Some(Input::new("standard input", FileAtOffset(file, position)))
}

#[cfg(not(unix))]
fn redirected_input() -> Option<Input<'static>> {
    None
}

/// What a command does with the targets.
pub trait TargetSink {
    fn target(&mut self, target: &Target) -> Outcome;

    /// Nothing more has arrived for now.
    fn flush(&mut self) -> Outcome {
        Ok(())
    }

    /// Something that the user is told too, and its sentence.
    fn notice(&mut self, _: &TargetNotice, _text: &str) {}
}

/// Hands `sink` the target of each record that passes the filters, and gives the sites that are known in the end.
pub fn run(
    locating: &Locating,
    reading: &Reading,
    catalog: &Catalog,
    report: &Report,
    sink: &mut dyn TargetSink,
) -> Outcome<Vec<(Source, Site)>> {
    let (paths, dates) = (reading.input.inputs.iter().map(PathBuf::as_path).collect(), locating.dates.clone());
    let locator = locating.sites.locator(reading, catalog)?.dates(dates.clone());
    let mut targets = Targets { locator, paths, dates, sink, report, used_last: false, is_empty: true };
    reading::run(reading, catalog, report, &mut targets)?;
    targets.locator.finish();
    targets.pass_on()?;
    if targets.is_empty && reading.filters.count != Some(0) {
        report.note("no record reports a target; `asterix inspect` shows what the input holds");
    }
    Ok(targets.locator.sites().collect())
}

/// Prints each notice with the flag that helps.
#[inline]
pub fn tell(notices: Vec<TargetNotice>, report: &Report) {
    for notice in notices {
        match &notice {
            TargetNotice::NoSite { source: Some(source), .. }
            | TargetNotice::GridCourse { source: Some(source), .. }
            | TargetNotice::ZeroSite { source, .. } => {
                report.guess(format_args!("{notice}; give it with --site {source}=LAT,LON[,METRES]"));
            }
            TargetNotice::LateSite { source, site, .. } => {
                report.guess(format_args!("{notice}; read from a file, or add --site {source}={site}"));
            }
            TargetNotice::FarFromArrival { .. } => report.guess(format_args!("{notice}; --date overrides it")),
            TargetNotice::Unmarked { .. } => report.note(format_args!("{notice}; --no-suspect leaves them out")),
            TargetNotice::OtherSite { .. }
            | TargetNotice::TimeJump { .. }
            | TargetNotice::StrayTime { .. }
            | TargetNotice::TimeFromArrival { .. } => report.guess(notice),
            _ => report.note(notice),
        }
    }
}

struct Targets<'t> {
    locator: Locator,
    /// Those of the inputs, without any that could not be opened.
    paths: Vec<&'t Path>,
    dates: Vec<Date>,
    sink: &'t mut dyn TargetSink,
    report: &'t Report,
    used_last: bool,
    is_empty: bool,
}

impl Targets<'_> {
    /// Hands on the targets that have their day, and the notices.
    #[inline]
    fn pass_on(&mut self) -> Outcome {
        let mut outcome = Ok(());
        while let (Ok(()), Some(target)) = (&outcome, self.locator.next_target()) {
            outcome = self.sink.target(target);
        }
        for notice in self.locator.notices() {
            self.tell(notice);
        }
        outcome
    }

    #[cold]
    fn tell(&mut self, notice: TargetNotice) {
        let mut text = notice.to_string();
        if let TargetNotice::InputDay { input, .. } = notice
            && let Some(path) = self.paths.get(input as usize)
        {
            text = text.replacen(&format!("input {}", input + 1), &path.display().to_string(), 1);
            self.sink.notice(&notice, &text);
            return self.report.guess(format_args!("{text}; to give it, repeat --date once for each input"));
        }
        self.sink.notice(&notice, &text);
        tell(vec![notice], self.report);
    }
}

impl Consumer for Targets<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.used_last = self.locator.push(record);
        self.is_empty &= !self.used_last;
        self.pass_on()
    }

    fn undecoded(&mut self, _: &Undecoded<'_>) -> Outcome {
        Ok(())
    }

    fn flush(&mut self) -> Outcome {
        self.locator.flush();
        self.pass_on()?;
        self.sink.flush()
    }

    fn end(&mut self) -> Outcome {
        self.locator.finish();
        self.pass_on()
    }

    fn input_skipped(&mut self, number: usize) {
        if number < self.paths.len() {
            // A single date stays that of the first input which has a record.
            if self.dates.len() == self.paths.len() {
                self.dates.remove(number);
                self.locator = std::mem::take(&mut self.locator).dates(self.dates.clone());
            }
            self.paths.remove(number);
        }
    }

    /// A date is that of an input's first record, in whatever category.
    fn service_categories(&self, catalog: &Catalog) -> Vec<u8> {
        match self.dates[..] {
            [] => Locator::service_categories(catalog),
            _ => catalog.editions().iter().map(|edition| edition.category()).collect(),
        }
    }

    fn pass_over(&mut self, record: &Record<'_>) -> Outcome {
        self.locator.pass_over(record);
        self.pass_on()
    }

    fn used_last(&self) -> bool {
        self.used_last
    }
}

//! `asterix plot`.

use std::path::PathBuf;

use asterix_core::Catalog;
use asterix_io::map::Map;
use asterix_io::targets::{self, TargetNotice};

use crate::args::Plot;
use crate::locating::{self, TargetSink};
use crate::output::table::Sink;
use crate::output::{Output, name};
use crate::report::{Outcome, Report, Stop, counted};
use crate::{inputs, reading};

/// How many notices the page repeats.
const MAX_NOTICES: u64 = 2;

pub fn run(Plot { max_points, locating, reading }: &Plot, mut catalog: Catalog, report: &Report) -> Outcome {
    reading::prepare(reading, &mut catalog)?;
    if reading.output.as_deref().is_some_and(inputs::is_udp) {
        return Err(Stop::failed("a map is written to a file or a pipe, and cannot be sent to udp://"));
    }
    locating.check(&reading.input.inputs)?;
    name::check(reading.output.as_deref(), name::HTML, report)?;
    let mut output = Output::open(reading.output.as_deref())?;
    if output.is_terminal {
        return Err(Stop::failed("a map is a web page; name its file, as in -o map.html"));
    }
    let map = Map::with_max_points(title(&reading.input.inputs), *max_points as usize);
    let mut page = Page { map, notices: 0 };
    let outcome = locating::run(locating, reading, &catalog, report, &mut page);
    let Page { mut map, notices } = page;
    map.add_sites(outcome.iter().flatten().copied());
    if notices > MAX_NOTICES {
        let more = counted(notices - MAX_NOTICES, "more note");
        map.add_note(format!("`asterix plot` printed {more} on sites and times"));
    }
    if report.saw_bad_input() || outcome.is_err() {
        map.add_note("some of the input could not be read, so reports may be missing; `asterix inspect` says more");
    }
    // What was read can be used even if the run fails.
    let remarks = map.write(Sink(&mut output));
    outcome?;
    remarks?.into_iter().for_each(|remark| report.note(remark));
    output.finish()
}

/// The names of the inputs, without their folders.
fn title(inputs: &[PathBuf]) -> String {
    let name = |path: &PathBuf| match path.file_name().filter(|_| !inputs::is_udp(path)) {
        Some(name) if name == "-" => "standard input".to_owned(),
        name => name.unwrap_or(path.as_os_str()).to_string_lossy().into_owned(),
    };
    match inputs {
        [] => "standard input".to_owned(),
        [only] => name(only),
        [first, others @ ..] => format!("{} and {} more", name(first), others.len()),
    }
}

struct Page {
    map: Map,
    notices: u64,
}

impl TargetSink for Page {
    fn target(&mut self, target: &targets::Target) -> Outcome {
        self.map.add(target);
        Ok(())
    }

    fn notice(&mut self, notice: &TargetNotice, text: &str) {
        // The page says by itself which sources have no site.
        if !matches!(notice, TargetNotice::NoSite { .. }) {
            self.notices += 1;
            if self.notices <= MAX_NOTICES {
                self.map.add_note(text);
            }
        }
    }
}

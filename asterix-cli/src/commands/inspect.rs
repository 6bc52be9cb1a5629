//! `asterix inspect`.

use std::io::Write;

use asterix_core::Catalog;
use asterix_io::analysis::Census;
use asterix_io::export::CensusText;
use asterix_io::{Record, Undecoded};

use crate::args::Inspect;
use crate::consumer::Consumer;
use crate::hints;
use crate::output::{Output, name};
use crate::reading;
use crate::report::{Outcome, Report};

pub fn run(Inspect { reading }: &Inspect, mut catalog: Catalog, report: &Report) -> Outcome {
    reading::prepare(reading, &mut catalog)?;
    name::check(reading.output.as_deref(), &["txt"], report)?;
    let mut output = Output::open(reading.output.as_deref())?;
    let mut census = Census::new();
    let summaries = reading::run(reading, &catalog, report, &mut census)?;
    let text = CensusText::new(&census, &catalog, &summaries).with_fault_text(hints::fault);
    let given = reading.editions.editions.iter();
    write!(output.buffer, "{}", given.fold(text, |text, given| text.with_given_edition(given.category, given.source)))?;
    output.finish()
}

impl Consumer for Census {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.add(record);
        Ok(())
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        self.add_undecoded(undecoded);
        Ok(())
    }

    fn other_errors(&mut self, count: u64, message: &str) {
        self.add_errors(count, message);
    }

    fn shows_traffic(&self) -> bool {
        true
    }

    fn flush(&mut self) -> Outcome {
        Ok(())
    }
}

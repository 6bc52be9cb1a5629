//! `asterix inspect`.

use std::io::Write;

use asterix_core::Catalog;
use asterix_io::analysis::Census;
use asterix_io::export::CensusText;
use asterix_io::{Record, Undecoded};

use crate::args::Inspect;
use crate::hints;
use crate::output::Output;
use crate::reading::{self, Consumer};
use crate::report::{Outcome, Report};

pub fn run(Inspect { reading }: &Inspect, mut catalog: Catalog, report: &Report) -> Outcome {
    reading::prepare(reading, &mut catalog)?;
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

    fn shows_traffic(&self) -> bool {
        true
    }

    fn flush(&mut self) -> Outcome {
        Ok(())
    }
}

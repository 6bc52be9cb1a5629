//! Entry points for the targets in `fuzz/`. They exist only in a fuzzing build.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use asterix_core::Catalog;
use asterix_io::JsonWriter;
use asterix_io::export::{RawWriter, TextWriter};
use asterix_io::table::{Columns, Format};
use asterix_io::targets::Locator;

use crate::args::{Framing, Input, Reading};
use crate::commands::encode::{Destination, Encoder};
use crate::consumer::Consumer;
use crate::output::Output;
use crate::output::geojson::GeoJson;
use crate::output::records::Records;
use crate::output::table;
use crate::reading;
use crate::report::Report;

#[derive(Clone, Default)]
struct Memory(Rc<RefCell<Vec<u8>>>);

impl Write for Memory {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(octets)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What `asterix decode` writes for `file`. `format` is one of its names, and `raw` forces that framing.
pub fn decode(file: &[u8], format: &str, raw: bool, catalog: &Catalog) -> Vec<u8> {
    let input = Input { framing: raw.then_some(Framing::Raw), ..Input::default() };
    let reading = Reading { input, ..Reading::default() };
    let (memory, report) = (Memory::default(), Report::default());
    let mut output = Output::new(memory.clone());
    let read = |consumer: &mut dyn Consumer| {
        reading::run_on(asterix_io::Input::new("input", file), &reading, catalog, &report, consumer)
    };
    if format == "csv" {
        let _ = table::write_one(&mut output, Format::Csv, Columns::all(), &read, &report);
        return memory.0.take();
    }
    let mut consumer: Box<dyn Consumer> = match format {
        "text" => {
            Box::new(Records { output: &mut output, format: TextWriter::new().with_registers(catalog.registers()) })
        }
        "geojson" => Box::new(GeoJson::new(
            &mut output,
            JsonWriter::default().with_registers(catalog.registers()),
            Locator::new(),
            &report,
        )),
        "raw" => Box::new(Records { output: &mut output, format: RawWriter::new() }),
        _ => Box::new(Records { output: &mut output, format: JsonWriter::default() }),
    };
    let _ = read(&mut *consumer);
    memory.0.take()
}

/// What `asterix encode` writes for `file`, and whether it took every line.
pub fn encode(file: &[u8], catalog: &Catalog) -> (Vec<u8>, bool) {
    let (memory, report) = (Memory::default(), Report::default());
    let mut encoder = Encoder::new(catalog, &report, Destination::Raw(Output::new(memory.clone())));
    let outcome = encoder.read(asterix_io::Input::new("input", file)).and_then(|()| encoder.finish());
    (memory.0.take(), outcome.is_ok() && !report.saw_bad_input())
}

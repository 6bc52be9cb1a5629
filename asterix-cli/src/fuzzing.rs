//! Entry points for the targets in `fuzz/`. They exist only in a fuzzing build.

use std::cell::RefCell;
use std::io::{self, Cursor, Write};
use std::rc::Rc;

use asterix_core::Catalog;

use crate::args::{Editions, Filters, Framing, Input, Reading};
use crate::commands::encode::{Destination, Encoder};
use crate::decoding::{self, Consumer};
use crate::input::open::Source;
use crate::input::stream::Stream;
use crate::output::csv::{Columns, Csv};
use crate::output::geojson::GeoJson;
use crate::output::json::{JsonLines, Objects};
use crate::output::raw::Raw;
use crate::output::target::Target;
use crate::output::text::Text;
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
    let reading =
        Reading { editions: Editions { editions: Vec::new() }, output: None, input, filters: Filters::default() };
    let (memory, report) = (Memory::default(), Report::default());
    let mut target = Target::new(memory.clone());
    let mut consumer: Box<dyn Consumer> = match format {
        "text" => Box::new(Text(&mut target)),
        "csv" => Box::new(Csv::new(&mut target, Columns::parse(&[], catalog, &[]).unwrap()).unwrap()),
        "geojson" => Box::new(GeoJson::new(&mut target)),
        "raw" => Box::new(Raw::new(&mut target)),
        _ => Box::new(JsonLines { target: &mut target, objects: Objects::default() }),
    };
    let stream = Stream::new(Cursor::new(file.to_vec()));
    let _ =
        decoding::run_with(&reading, catalog, &report, &mut *consumer, |reader| reader.read_stream(stream, "input"));
    memory.0.take()
}

/// What `asterix encode` writes for `file`, and whether it took every line.
pub fn encode(file: &[u8], catalog: &Catalog) -> (Vec<u8>, bool) {
    let (memory, report) = (Memory::default(), Report::default());
    let mut encoder = Encoder::new(catalog, &report, Destination::Raw(Target::new(memory.clone())));
    let source = Source { name: "input".into(), stream: Stream::new(Cursor::new(file.to_vec())), is_live: false };
    let outcome = encoder.read(source).and_then(|()| encoder.finish());
    (memory.0.take(), outcome.is_ok() && !report.saw_bad_input())
}

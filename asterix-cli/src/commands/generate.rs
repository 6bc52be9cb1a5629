//! `asterix generate`.

use asterix_core::testing::Generator;
use asterix_core::{BlockWriter, Catalog, Edition};
use asterix_io::Source;
use asterix_io::table::FieldName;

use super::encode::Destination;
use crate::args::Generate;
use crate::interrupt::{self, InputKind};
use crate::report::{Outcome, Report, Stop};

/// SAC 0 marks data as local, and is what the airport categories ask for.
const DEFAULT_SOURCE: Source = Source { sac: 0, sic: 1 };

pub fn run(arguments: &Generate, mut catalog: Catalog, report: &Report) -> Outcome {
    let Generate { categories, count, output, format, editions, sending, .. } = arguments;
    editions.apply(&mut catalog)?;
    let mut generators = Vec::new();
    for (turn, &category) in (0..).zip(categories) {
        let unknown =
            || Stop::Failed(format!("CAT{category:03} has no edition; `asterix describe` lists those that do"));
        let edition = catalog.get(category).ok_or_else(unknown)?;
        generators.push((category, generator(edition, turn, arguments, report)));
    }
    interrupt::listen(InputKind::Files);
    let (mut destination, mut block) = (Destination::open(output, format, sending, report)?, BlockWriter::new());
    let is_live = matches!(destination, Destination::Udp(_));
    for (_, turn) in (0..*count).zip((0..generators.len()).cycle()) {
        let (category, generator) = &mut generators[turn];
        block.clear();
        block.push_octets(*category, &generator.next_record().map_err(Stop::failed)?).map_err(Stop::failed)?;
        destination.write(block.octets(), report)?;
        interrupt::check(is_live)?;
    }
    match destination {
        Destination::Raw(output) | Destination::Hex(output) => output.finish(),
        Destination::Udp(_) => Ok(()),
    }
}

/// A category that is named twice gets other records in each `turn`.
fn generator(edition: Edition, turn: u64, arguments: &Generate, report: &Report) -> Generator {
    let generator = Generator::new(edition, arguments.seed ^ (turn << 32));
    if FieldName::new("010/SAC").find(edition).is_ok() {
        let Source { sac, sic } = arguments.source.unwrap_or(DEFAULT_SOURCE);
        return generator.with_item("010", &[sac, sic]);
    }
    if arguments.source.is_some() {
        report.note(format_args!("{edition} has no source in item 010, so --source does not apply to it"));
    }
    generator
}

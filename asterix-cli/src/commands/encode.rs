//! `asterix encode`.

use asterix_core::json::{Line, LineReader};
use asterix_core::{BlockWriter, Catalog};
use asterix_io::udp::Sender;
use asterix_io::{Input, Lines};

use crate::args::{Encode, EncodeFormat};
use crate::output::target::{RAW_ON_TERMINAL, Target};
use crate::report::{Outcome, Report, Stop};
use crate::spelling::push_hex;
use crate::{inputs, interrupt};

pub fn run(arguments: &Encode, mut catalog: Catalog, report: &Report) -> Outcome {
    arguments.editions.apply(&mut catalog)?;
    interrupt::listen(inputs::supply(&arguments.inputs));
    let mut encoder = Encoder::new(&catalog, report, Destination::open(arguments, report)?);
    let outcome = inputs::each(&arguments.inputs, report, |input| encoder.read(input));
    if !matches!(outcome, Err(Stop::Enough)) {
        outcome?;
    }
    encoder.finish()
}

pub enum Destination {
    Raw(Target),
    Hex(Target),
    Udp(Sender),
}

impl Destination {
    fn open(Encode { output, format, sending, .. }: &Encode, report: &Report) -> Outcome<Self> {
        if let Some(address) =
            output.as_deref().and_then(|output| inputs::udp_address(output, sending.interface.as_deref()))
        {
            return Ok(Self::Udp(sending.rate.into_iter().fold(Sender::open(&address?, sending.ttl)?, Sender::rate)));
        }
        let target = Target::open(output.as_deref())?;
        if target.is_terminal {
            report.hide_progress();
        }
        match (format, target.is_terminal) {
            (Some(EncodeFormat::Raw), true) => Err(Stop::failed(RAW_ON_TERMINAL)),
            (Some(EncodeFormat::Hex), _) | (_, true) => Ok(Self::Hex(target)),
            (_, false) => Ok(Self::Raw(target)),
        }
    }

    /// Writes one block, or octets that belong to none.
    fn write(&mut self, octets: &[u8], report: &Report) -> Outcome {
        match self {
            _ if octets.is_empty() => Ok(()),
            Self::Raw(target) => {
                target.buffer.extend_from_slice(octets);
                target.drain()
            }
            Self::Hex(target) => {
                push_hex(octets, &mut target.buffer);
                target.buffer.push(b'\n');
                target.drain()
            }
            Self::Udp(_) if octets.len() > Sender::MAX_LEN => {
                let (len, most) = (octets.len(), Sender::MAX_LEN);
                report.problem(format_args!("{len} octets were not sent, as a datagram holds at most {most}"));
                Ok(())
            }
            Self::Udp(sender) => Ok(sender.send(octets)?),
        }
    }
}

pub struct Encoder<'a> {
    catalog: &'a Catalog,
    report: &'a Report,
    destination: Destination,
    /// The block that the next line may join, and its `cat` and `block`.
    block: BlockWriter,
    current: Option<(u8, u64)>,
}

impl<'a> Encoder<'a> {
    pub fn new(catalog: &'a Catalog, report: &'a Report, destination: Destination) -> Self {
        Self { catalog, report, destination, block: BlockWriter::new(), current: None }
    }

    pub fn read(&mut self, input: Input<'_>) -> Outcome {
        let (name, is_live) = (input.name().to_owned(), input.is_pipe());
        let (mut lines, mut reader, mut is_first) = (Lines::new(input, interrupt::stopper()), LineReader::new(), true);
        while let Some(line) = lines.next_line()? {
            match line {
                asterix_io::Line::Text(_, "{" | "[") if is_first => {
                    return Err(Stop::Failed(format!(
                        "{name} spreads its JSON over several lines; put one record on each, as `jq -c` does"
                    )));
                }
                asterix_io::Line::Text(number, text) => {
                    let added = match reader.read(text, self.catalog) {
                        Ok(line) => self.add(line)?,
                        Err(error) => Err(error.to_string()),
                    };
                    added.unwrap_or_else(|cause| self.report.problem(format_args!("{name}: line {number}: {cause}")));
                    is_first = false;
                }
                asterix_io::Line::Notice(notice) => self.report.problem(notice),
                _ => self.idle()?,
            }
        }
        self.end_block()?;
        interrupt::check(is_live)
    }

    pub fn finish(self) -> Outcome {
        match self.destination {
            Destination::Raw(target) | Destination::Hex(target) => target.finish(),
            Destination::Udp(_) => Ok(()),
        }
    }

    /// Adds a line to its block, or says why it does not fit.
    fn add(&mut self, line: Line<'_>) -> Outcome<Result<(), String>> {
        let key = line.category.zip(line.block);
        if self.current != key {
            self.end_block()?;
            self.current = key;
        }
        let Some(category) = line.category else { return self.destination.write(line.octets, self.report).map(Ok) };
        let len = self.block.octets().len().max(3) + line.octets.len();
        if len > u16::MAX.into() {
            return Ok(Err(format!("its block would have {len} octets, but LEN counts at most 65535")));
        }
        self.block.push_octets(category, line.octets).map_err(Stop::failed)?;
        if key.is_none() {
            self.end_block()?;
        }
        Ok(Ok(()))
    }

    fn end_block(&mut self) -> Outcome {
        let written = self.destination.write(self.block.octets(), self.report);
        self.block.clear();
        self.current = None;
        written
    }

    /// A socket gets the open block at once. A file does not, so that its octets never depend on timing.
    fn idle(&mut self) -> Outcome {
        match &mut self.destination {
            Destination::Raw(target) | Destination::Hex(target) => target.flush(),
            Destination::Udp(_) => self.end_block(),
        }
    }
}

//! `asterix encode`.

use std::path::PathBuf;

use asterix_core::json::LineReader;
use asterix_core::{Block, Catalog, Packer};
use asterix_io::export::{BlockJoiner, BlockPacker};
use asterix_io::udp::Sender;
use asterix_io::{Input, Line, Lines};

use crate::args::{Encode, EncodeFormat, Sending};
use crate::output::{Output, RAW_ON_TERMINAL, name};
use crate::report::{Outcome, Report, Stop};
use crate::{inputs, interrupt};

pub fn run(arguments: &Encode, mut catalog: Catalog, report: &Report) -> Outcome {
    arguments.editions.apply(&mut catalog)?;
    let file = arguments.output.as_deref();
    inputs::check_output(&arguments.inputs, file)?;
    if arguments.pack.is_some() && !file.is_some_and(inputs::is_udp) {
        return Err(Stop::failed("--pack fills datagrams, so it needs -o udp://ADDRESS:PORT"));
    }
    interrupt::listen(inputs::kind(&arguments.inputs));
    let destination = Destination::open(&arguments.output, &arguments.format, &arguments.sending, report)?;
    let mut encoder = Encoder::new(&catalog, report, destination);
    encoder.packer = arguments.pack.map(|len| BlockPacker::new(Packer::new().with_max_len(len), catalog.clone()));
    inputs::check_apart(&arguments.inputs, file)?;
    let outcome = inputs::each(&arguments.inputs, report, |input| encoder.read(input?));
    if !matches!(outcome, Err(Stop::Enough)) {
        outcome?;
    }
    encoder.finish()
}

pub enum Destination {
    Raw(Output),
    Hex(Output),
    Udp(Sender),
}

impl Destination {
    pub fn open(
        path: &Option<PathBuf>,
        format: &Option<EncodeFormat>,
        sending: &Sending,
        report: &Report,
    ) -> Outcome<Self> {
        if let Some(address) = path.as_deref().and_then(|path| inputs::udp_address(path, sending.interface.as_deref()))
        {
            return Ok(Self::Udp(sending.rate.into_iter().fold(Sender::open(&address?, sending.ttl)?, Sender::rate)));
        }
        let given = format.map(|format| if format == EncodeFormat::Json { EncodeFormat::Raw } else { format });
        let offered = [(EncodeFormat::Raw, &["ast"][..]), (EncodeFormat::Hex, name::HEX)];
        let by_name = name::format(path.as_deref(), given, &offered, report)?;
        let format = format.or(by_name);
        let output = Output::open(path.as_deref())?;
        if output.is_terminal {
            report.hide_progress();
        }
        match (format, output.is_terminal) {
            (Some(EncodeFormat::Raw), true) => Err(Stop::failed(RAW_ON_TERMINAL)),
            (Some(EncodeFormat::Hex), _) | (_, true) => Ok(Self::Hex(output)),
            (_, false) => Ok(Self::Raw(output)),
        }
    }

    /// Writes one block, or octets that belong to none.
    pub fn write(&mut self, octets: &[u8], report: &Report) -> Outcome {
        match self {
            Self::Raw(output) => {
                output.buffer.extend_from_slice(octets);
                output.drain()
            }
            Self::Hex(output) => {
                let digit = |value: u8| b"0123456789ABCDEF"[usize::from(value)];
                output.buffer.extend(octets.iter().flat_map(|octet| [digit(octet >> 4), digit(octet & 15)]));
                output.buffer.push(b'\n');
                output.drain()
            }
            Self::Udp(_) if octets.len() > Sender::MAX_LEN => {
                let (len, most) = (octets.len(), Sender::MAX_LEN);
                report.problem(
                    "not sent",
                    format_args!("{len} octets were not sent, as a datagram holds at most {most}"),
                );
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
    blocks: BlockJoiner,
    /// With `--pack`, what stands between the blocks and the socket.
    packer: Option<BlockPacker>,
    has_encoded: bool,
}

impl<'a> Encoder<'a> {
    pub fn new(catalog: &'a Catalog, report: &'a Report, destination: Destination) -> Self {
        Self { catalog, report, destination, blocks: BlockJoiner::new(), packer: None, has_encoded: false }
    }

    pub fn read(&mut self, input: Input<'_>) -> Outcome {
        let is_live = input.is_pipe();
        let outcome = self.read_lines(input);
        self.end_block().and(outcome)?;
        interrupt::check(is_live)
    }

    fn read_lines(&mut self, input: Input<'_>) -> Outcome {
        let name = input.name().to_owned();
        let (mut lines, mut reader, mut is_first) = (Lines::new(input, interrupt::stopper()), LineReader::new(), true);
        while let Some(line) = lines.next_line().map_err(Stop::unreadable)? {
            match line {
                Line::Text(_, "{" | "[") if is_first => {
                    return Err(Stop::Unreadable(format!(
                        "{name} spreads its JSON over several lines; put one record on each, as `jq -c` does"
                    )));
                }
                Line::Text(number, text) => {
                    let added = match reader.read(text, self.catalog) {
                        Ok(line) => self.blocks.push(line).map_err(|error| error.to_string()),
                        Err(error) => Err(error.to_string()),
                    };
                    match added {
                        Ok(()) => self.has_encoded = true,
                        Err(cause) => self.report.problem("bad line", format_args!("{name}: line {number}: {cause}")),
                    }
                    is_first = false;
                    self.write_blocks()?;
                }
                Line::Notice(notice) => self.report.notice(&notice),
                _ => self.idle()?,
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Outcome {
        let (Destination::Raw(output) | Destination::Hex(output)) = self.destination else { return Ok(()) };
        if let Some(old) = output.replaces().filter(|_| !self.has_encoded && self.report.saw_bad_input()) {
            self.report.note(format_args!("no line could be encoded, so {} is left as it was", old.display()));
            return Ok(());
        }
        output.finish()
    }

    fn end_block(&mut self) -> Outcome {
        self.blocks.end_block();
        self.write_blocks()?;
        self.packer.as_mut().map_or(Ok(()), |packer| send_packed(packer, true, &mut self.destination, self.report))
    }

    fn write_blocks(&mut self) -> Outcome {
        while let Some(block) = self.blocks.next_block() {
            let (destination, report) = (&mut self.destination, self.report);
            match (&mut self.packer, Block::parse(block)) {
                (Some(packer), Ok((whole, []))) => {
                    let not_sent =
                        |error| report.problem("not sent", format_args!("CAT{:03} was not sent: {error}", block[0]));
                    packer.push(whole).into_iter().for_each(not_sent);
                    send_packed(packer, false, destination, report)?;
                }
                // Octets in no block would cost the blocks after them in a datagram.
                (Some(packer), _) => {
                    send_packed(packer, true, destination, report)?;
                    destination.write(block, report)?;
                }
                (None, _) => destination.write(block, report)?,
            }
        }
        Ok(())
    }

    /// A socket gets the open block at once. A file does not, so that its octets never depend on timing.
    fn idle(&mut self) -> Outcome {
        match &mut self.destination {
            Destination::Raw(output) | Destination::Hex(output) => output.flush(),
            Destination::Udp(_) => self.end_block(),
        }
    }
}

/// Sends the datagrams that are full, and with `is_last` the one that is being filled.
fn send_packed(blocks: &mut BlockPacker, is_last: bool, destination: &mut Destination, report: &Report) -> Outcome {
    if is_last {
        blocks.packer().flush();
    }
    while let Some(datagram) = blocks.packer().next_datagram() {
        destination.write(datagram, report)?;
    }
    Ok(())
}

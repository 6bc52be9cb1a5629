//! `asterix encode`.

use std::net::{SocketAddr, UdpSocket};
use std::time::{Duration, Instant};

use asterix_core::json::{Line, LineReader};
use asterix_core::{BlockWriter, Catalog};

use super::lines::{self, Event, MAX_LINE};
use crate::args::{Encode, EncodeFormat};
use crate::input::open::{self, Source};
use crate::input::udp;
use crate::interrupt;
use crate::output::push_hex;
use crate::output::target::{RAW_ON_TERMINAL, Target};
use crate::report::{Outcome, Report, Stop};

/// The most that a UDP datagram carries over IPv4.
const MAX_DATAGRAM: usize = 65_507;

pub fn run(arguments: &Encode, mut catalog: Catalog, report: &Report) -> Outcome {
    arguments.editions.apply(&mut catalog)?;
    interrupt::listen();
    let mut encoder = Encoder::new(&catalog, report, Destination::open(arguments, report)?);
    let outcome = open::each(&arguments.inputs, report, |source| encoder.read(source));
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

pub struct Sender {
    socket: UdpSocket,
    address: SocketAddr,
    interval: Duration,
    next: Instant,
}

impl Destination {
    fn open(Encode { output, format, sending, .. }: &Encode, report: &Report) -> Outcome<Self> {
        if let Some(address) = output.as_deref().and_then(udp::address).transpose()? {
            let socket = udp::sender(address, sending.interface.as_deref(), sending.ttl)
                .map_err(|error| cannot_send(address, &error))?;
            let interval = sending.rate.map_or(Duration::ZERO, |rate| Duration::from_secs(1) / rate);
            return Ok(Self::Udp(Sender { socket, address, interval, next: Instant::now() }));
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
            Self::Udp(_) if octets.len() > MAX_DATAGRAM => {
                report.problem(format_args!(
                    "{} octets were not sent, as a datagram holds at most {MAX_DATAGRAM}",
                    octets.len()
                ));
                Ok(())
            }
            Self::Udp(Sender { socket, address, interval, next }) => {
                // Sleeps overshoot, so a little lost time is made up. A long pause is not, as that would be a burst.
                let now = Instant::now();
                std::thread::sleep(next.saturating_duration_since(now));
                *next = if now > *next + Duration::from_millis(20) { now } else { *next } + *interval;
                socket.send_to(octets, *address).map(drop).map_err(|error| cannot_send(*address, &error))
            }
        }
    }
}

fn cannot_send(address: SocketAddr, error: &std::io::Error) -> Stop {
    Stop::Failed(format!("cannot send to udp://{address}: {error}"))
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

    pub fn read(&mut self, Source { name, stream, is_live }: Source) -> Outcome {
        let (mut reader, mut is_first, report) = (LineReader::new(), true, self.report);
        let refuse =
            |number: u64, cause: &dyn std::fmt::Display| report.problem(format_args!("{name}: line {number}: {cause}"));
        let outcome = lines::read(stream, |event| {
            interrupt::check(is_live)?;
            let was_first = !matches!(event, Event::Idle) && std::mem::take(&mut is_first);
            match event {
                Event::Idle => self.idle()?,
                Event::Line(_, "{" | "[") if was_first => {
                    return Err(Stop::Failed(format!(
                        "{name} spreads its JSON over several lines; put one record on each, as `jq -c` does"
                    )));
                }
                Event::Binary => {
                    return Err(Stop::Failed(format!(
                        "{name} is not UTF-8 or UTF-16 text; `asterix encode` reads JSON lines, and `asterix decode` makes them"
                    )));
                }
                Event::Line(number, text) => match reader.read(text, self.catalog) {
                    Ok(line) => self.add(line)?.unwrap_or_else(|cause| refuse(number, &cause)),
                    Err(error) => refuse(number, &error),
                },
                Event::TooLong(number) => refuse(number, &format_args!("is over the limit of {} MiB", MAX_LINE >> 20)),
                Event::NotUtf8(number) => refuse(number, &"is not UTF-8; save the file as UTF-8 or UTF-16"),
            }
            Ok(())
        });
        if matches!(outcome, Ok(_) | Err(Stop::Enough)) {
            self.end_block()?;
        }
        outcome?.finish(&name, report)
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

//! `asterix replay`.

use std::path::PathBuf;

use asterix_core::Catalog;
use asterix_io::{Event, Input, Options, Payload, Reader, Record, Replay, Undecoded, udp};
use indicatif::ProgressBar;

use crate::consumer::Consumer;
use crate::interrupt::{self, InputKind};
use crate::reading;
use crate::report::{Outcome, Report, Stop, counted};
use crate::{args, inputs, stderr};

pub fn run(mut arguments: args::Replay, mut catalog: Catalog, report: &Report) -> Outcome {
    let replay = open(&arguments)?;
    let reading = &mut arguments.reading;
    reading::prepare(reading, &mut catalog)?;
    let bar = match inputs::kind(&reading.input.inputs) {
        InputKind::Sockets => return Err(Stop::failed("replay reads recordings, not udp:// addresses")),
        _ if inputs::can_read_again(&reading.input.inputs) => {
            progress(reading.input.inputs.clone(), catalog.clone(), reading::options(reading, &catalog)?)
        }
        _ if arguments.passes.is_some() => return Err(Stop::failed("--loop needs files, as a pipe is read only once")),
        _ => stderr::line("{pos} datagrams"),
    };
    report.hide_progress();
    let mut player = Player { replay, report, bar, records: 0 };
    let mut play = || -> Outcome {
        for _ in 0..arguments.passes.map_or(1, |passes| passes.map_or(u64::MAX, u64::from)) {
            let sent = player.replay.sent();
            reading::run(reading, &catalog, report, &mut player)?;
            player.replay.finish()?;
            player.tell();
            reading.filters.count = reading.filters.count.map(|count| count - std::mem::take(&mut player.records));
            if player.replay.sent() == sent || interrupt::stopper().is_stopped() {
                break;
            }
            player.bar.reset();
            report.mute();
        }
        Ok(())
    };
    let outcome = play();
    player.bar.finish_and_clear();
    // Ctrl-C is a usual end of a replay, which leaves nothing half done.
    if !interrupt::signal().is_stopped() {
        outcome?;
    }
    stderr::say(format_args!("sent {}", counted(player.replay.sent(), "datagram")));
    Ok(())
}

fn open(args::Replay { reading, speed, max_gap, rate, ttl, bare, retime, .. }: &args::Replay) -> Outcome<Replay> {
    let address =
        reading.output.as_deref().and_then(|output| inputs::udp_address(output, reading.input.interface.as_deref()));
    let address =
        address.ok_or_else(|| Stop::failed("replay sends to -o udp://ADDRESS:PORT; `asterix decode` writes files"))?;
    let sender = rate.iter().copied().fold(udp::Sender::open(&address?, *ttl)?, udp::Sender::rate);
    let replay = Replay::new(sender).speed(*speed).max_gap(*max_gap).stopper(interrupt::signal());
    let replay = if *retime { replay.retime() } else { replay };
    Ok(if *bare { replay.bare() } else { replay })
}

/// A bar of the datagrams in `paths`. They are counted on the side, so that the replay starts at once.
fn progress(paths: Vec<PathBuf>, catalog: Catalog, options: Options) -> ProgressBar {
    let bar = stderr::line("{pos} datagrams");
    let shown = bar.clone();
    let count = move |path: &PathBuf| {
        let mut reader = Reader::new(Input::open(path).ok()?, catalog.clone(), options.clone().payloads());
        let mut count = 0;
        while let Ok(Some(event)) = reader.next_event() {
            count += u64::from(matches!(event, Event::Payload(_)));
        }
        Some(count)
    };
    if !bar.is_hidden() {
        std::thread::spawn(move || {
            shown.set_length(paths.iter().filter_map(count).sum());
            shown.set_style(stderr::style("{wide_bar} {pos} of {len} datagrams, {eta} left"));
        });
    }
    bar
}

struct Player<'r> {
    replay: Replay,
    report: &'r Report,
    bar: ProgressBar,
    /// How many count towards `--count`.
    records: u64,
}

impl Player<'_> {
    fn push(&mut self, event: &Event<'_>) -> Outcome {
        self.replay.push(event)?;
        self.tell();
        Ok(())
    }

    fn tell(&mut self) {
        self.replay.notices().iter().for_each(|notice| self.report.notice(notice));
    }
}

impl Consumer for Player<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.records += 1;
        self.push(&Event::Record(*record))
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        self.push(&Event::Undecoded(undecoded.clone()))
    }

    fn flush(&mut self) -> Outcome {
        self.push(&Event::Idle)
    }

    fn wants_payloads(&self) -> bool {
        true
    }

    fn payload(&mut self, payload: &Payload<'_>) -> Outcome {
        self.push(&Event::Payload(*payload)).inspect(|()| self.bar.inc(1))
    }
}

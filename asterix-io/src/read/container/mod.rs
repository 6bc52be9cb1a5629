//! The second stage: names the framing of an input from its content, and takes off its layers.

mod gaps;
mod guess;
mod signature;
mod stamps;

use asterix_core::Catalog;

use crate::read::capture::Headless;
use crate::read::frames::{Frames, GPS_HEADER, LOOK_AHEAD, rff};
use crate::read::octets::{Stream, gzip, hex, text, zstd};
use crate::shared::error::{Error, Refusal};
use crate::shared::options::{Framing, Options};
use guess::Sample;

/// What is inside the layers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Container {
    Empty,
    Pcap,
    Pcapng,
    /// A capture whose start is lost.
    Headless(Headless),
    /// Packets of this link type, from a hex dump.
    Dumped(i32),
    Recording(Frames),
}

enum Layer {
    Gzip,
    Zstd,
    Hex,
    Innermost(Container),
}

/// Takes off gzip, zstd and hex, each at most once.
pub(crate) struct Unwrapper<'a> {
    pub stream: Stream<'a>,
    /// The names of the framings found so far, outermost first.
    pub names: Vec<String>,
    taken_off: Vec<Framing>,
    /// How many octets to wait for before the next try.
    needed: usize,
    /// Set once it is known.
    pub container: Option<Container>,
}

impl<'a> Unwrapper<'a> {
    pub fn new(stream: Stream<'a>) -> Self {
        Self { stream, names: Vec::new(), taken_off: Vec::new(), needed: 4, container: None }
    }

    /// Goes as far as the octets so far allow, so that a live pipe is not kept waiting. It leaves the stream after any file
    /// header of a recorder's.
    pub fn advance(mut self, catalog: &Catalog, options: &Options) -> (Self, Result<(), Error>) {
        while self.container.is_none() && self.stream.fill(self.needed) {
            let is_all = self.stream.fill(LOOK_AHEAD);
            match self.recognise(catalog, options, is_all) {
                Ok(Some(layer)) => self = self.enter(layer),
                Ok(None) => self.needed = self.stream.buffered().len() + 1,
                Err(refusal) => {
                    let outcome = self.stream.finish().and(Err(Error::refused(self.stream.name(), refusal)));
                    return (self, outcome);
                }
            }
        }
        (self, Ok(()))
    }

    fn enter(mut self, layer: Layer) -> Self {
        let (framing, name, stream) = match layer {
            Layer::Gzip => (Framing::Gzip, "gzip", gzip::unpack(self.stream)),
            Layer::Zstd => (Framing::Zstd, "zstd", zstd::unpack(self.stream)),
            Layer::Hex => {
                let sample = text::sample(self.stream.buffered()).unwrap_or_default();
                let spelled = hex::read(text::to_utf8(self.stream), &sample);
                self.container = spelled.link_type.map(Container::Dumped);
                (
                    Framing::Hex,
                    if self.container.is_some() { "hex dump of packets" } else { spelled.name },
                    spelled.stream,
                )
            }
            Layer::Innermost(container) => {
                let (name, header) = match container {
                    Container::Recording(frames @ Frames::Gps) => {
                        (frames.name(), signature::gps_header(self.stream.buffered()))
                    }
                    Container::Recording(frames @ Frames::Rff(_)) => (frames.name(), rff::HEADER),
                    Container::Recording(frames) => (frames.name(), 0),
                    Container::Pcap => ("pcap".into(), 0),
                    Container::Pcapng => ("pcapng".into(), 0),
                    Container::Headless(capture) => (if capture.is_pcapng { "pcapng" } else { "pcap" }.into(), 0),
                    Container::Empty | Container::Dumped(_) => ("empty".into(), 0),
                };
                self.stream.advance(header);
                self.names.push(name);
                return Self { container: Some(container), ..self };
            }
        };
        self.names.push(name.into());
        self.taken_off.push(framing);
        Self { stream, needed: 4, ..self }
    }

    /// The outermost layer of what is buffered, or `None` if that depends on what has not come yet.
    fn recognise(&self, catalog: &Catalog, options: &Options, is_all: bool) -> Result<Option<Layer>, Refusal> {
        let octets = self.stream.buffered();
        let sample = Sample { catalog, octets, is_all, is_end: self.stream.has_ended(), remarks: &self.stream.remarks };
        let is_off = |layer| self.taken_off.contains(&layer);
        let raw = Frames::Raw(options.margins().unwrap_or_default());
        let not = |expected| Err(Refusal::NotAsNamed { expected });
        let frames = match (options.framing, signature::capture(octets)) {
            _ if octets.is_empty() => {
                if is_off(Framing::Hex) {
                    self.stream.remarks.remark("the text spells no octets: blanks and comments do not count");
                }
                return Ok(Some(Layer::Innermost(Container::Empty)));
            }
            _ if octets.starts_with(&gzip::MAGIC) && !is_off(Framing::Gzip) => return Ok(Some(Layer::Gzip)),
            _ if zstd::starts_frame(octets) && !is_off(Framing::Zstd) => return Ok(Some(Layer::Zstd)),
            (Some(Framing::Gzip), _) if self.names.is_empty() => return not("gzip data"),
            (Some(Framing::Zstd), _) if self.names.is_empty() => return not("zstd data"),
            (Some(Framing::Hex), _) if !is_off(Framing::Hex) => return Ok(Some(Layer::Hex)),
            (Some(Framing::Raw), _) => Some(raw),
            (_, Some(signature::Capture::Pcap)) => return Ok(Some(Layer::Innermost(Container::Pcap))),
            (_, Some(signature::Capture::Pcapng)) => return Ok(Some(Layer::Innermost(Container::Pcapng))),
            (Some(Framing::Pcap | Framing::Pcapng), None) => return not("a pcap or pcapng capture"),
            (Some(Framing::Final), None) => Some(Frames::Final),
            (Some(Framing::Oradis), None) => Some(Frames::Oradis),
            (Some(Framing::Gps), None) => (is_all || octets.len() >= GPS_HEADER).then_some(Frames::Gps),
            (Some(Framing::Gps2), None) => Some(Frames::Gps2),
            (Some(Framing::Rply), None) => Some(Frames::Rply),
            (Some(Framing::Rff), None) if octets.len() < rff::HEADER => {
                return if is_all { not("an rff recording") } else { Ok(None) };
            }
            (Some(Framing::Rff), None) => Some(sample.rff()),
            (Some(Framing::Gzip | Framing::Zstd | Framing::Hex) | None, None) => return self.guess(&sample, options),
        };
        Ok(frames.map(|frames| Layer::Innermost(Container::Recording(frames))))
    }

    fn guess(&self, sample: &Sample<'_>, options: &Options) -> Result<Option<Layer>, Refusal> {
        let recording = |frames| Ok(Some(Layer::Innermost(Container::Recording(frames))));
        let in_hex = self.taken_off.contains(&Framing::Hex);
        if let Some(refusal) = signature::packing(sample.octets) {
            return Err(refusal);
        }
        // These headers can pass for text.
        if let Some(frames) = sample.after_file_header() {
            return recording(frames);
        }
        if !sample.is_all && (signature::may_become_gps(sample.octets) || signature::may_become_rff(sample.octets)) {
            return Ok(None);
        }
        match text::sample(sample.octets).filter(|_| !in_hex) {
            Some(text) if text.contains("\"cat\"") || text.contains("\"raw\"") => return Err(Refusal::Json),
            Some(text) if hex::is_hex(&text) => return Ok(Some(Layer::Hex)),
            _ => {}
        }
        let insisted =
            (in_hex && options.framing.is_some()).then(|| Frames::Raw(options.margins().unwrap_or_default()));
        let given = options.margins();
        if let Some(frames) = sample.by_plain_start(given) {
            return recording(frames);
        }
        if let Some(capture) = Headless::of(sample.octets, sample.is_end) {
            sample.remarks.remark(format_args!("guessed that it is {capture} whose start is lost"));
            return Ok(Some(Layer::Innermost(Container::Headless(capture))));
        }
        match sample.by_content(given).or(insisted) {
            Some(frames) => recording(frames),
            None if !in_hex && text::sample(sample.octets).is_some() => Err(Refusal::Text),
            None if sample.is_all => Err(Refusal::UnknownFraming),
            None => Ok(None),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::{STATUS, catalog, gzip, hex, stream};

    #[test]
    fn layers_come_off_from_the_outside_in() {
        let file = gzip(format!("0012 00001234 {STATUS}").as_bytes());
        let (mut unwrapper, outcome) = Unwrapper::new(stream(&file)).advance(&catalog(), &Options::default());
        outcome.unwrap();
        assert_eq!(unwrapper.names, ["gzip", "hex", "ORADIS"]);
        assert_eq!(unwrapper.container, Some(Container::Recording(Frames::Oradis)));
        assert_eq!(unwrapper.stream.require(18).unwrap()[6..], hex(STATUS));
    }
}

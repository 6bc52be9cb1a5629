//! Names the framing of an input from its content.

use asterix_core::Catalog;

use super::frames::{Extent, Frames};
use super::hex::{HexReader, is_hex};
use super::recording::LOOK_AHEAD;
use super::resync::Judge;
use super::stream::Stream;
use super::{Reader, text};
use crate::args::Framing;
use crate::report::{Outcome, Stop};

const PCAPNG_MAGIC: u32 = 0x0A0D_0D0A;
/// Microseconds, nanoseconds, and the modified format of some Linux tools.
const PCAP_MAGICS: [u32; 3] = [0xA1B2_C3D4, 0xA1B2_3C4D, 0xA1B2_CD34];

pub enum Container {
    Empty,
    Pcap,
    Pcapng,
    Recording(Frames),
}

enum Layer {
    Gzip,
    Hex,
    Innermost(Container),
}

/// Takes off gzip and hex, each at most once, and names what is inside.
pub fn unwrap(reader: &mut Reader<'_>, mut stream: Stream, name: &str) -> Outcome<(Stream, Container)> {
    let mut layers = Vec::new();
    loop {
        match layer(reader, &mut stream, &layers, name)? {
            Layer::Gzip => {
                layers.push("gzip");
                stream = text::gunzip(stream);
            }
            Layer::Hex => {
                layers.push("hex");
                stream = Stream::new(HexReader::new(text::to_utf8(stream), name, reader.report));
            }
            Layer::Innermost(container) => {
                layers.push(match container {
                    Container::Empty => "empty",
                    Container::Pcap => "pcap",
                    Container::Pcapng => "pcapng",
                    Container::Recording(frames) => frames.name(),
                });
                reader.summary.framings.push(layers.join(", "));
                return Ok((stream, container));
            }
        }
    }
}

/// Decides as soon as the octets so far allow, so that a live pipe is not kept waiting.
fn layer(reader: &mut Reader<'_>, stream: &mut Stream, outer: &[&str], name: &str) -> Outcome<Layer> {
    let mut needed = 4;
    loop {
        reader.wait_for(stream, needed)?;
        let is_all = stream.fill(LOOK_AHEAD);
        let (octets, is_end) = (stream.buffered(), stream.has_ended());
        let refusal = match recognise(reader, octets, is_end, outer) {
            Ok(layer) => return Ok(layer),
            Err(Some(refusal)) => refusal,
            Err(None) if is_all => {
                "is in no known framing (raw, hex, pcap, pcapng, FINAL, ORADIS or gzip); name one with --framing to read it anyway"
            }
            Err(None) => {
                needed = octets.len() + 1;
                continue;
            }
        };
        stream.finish(name, reader.report)?;
        return Err(Stop::Failed(format!("{name} {refusal}")));
    }
}

/// The outermost layer of `octets`, or why they are certainly none.
fn recognise(reader: &Reader<'_>, octets: &[u8], is_end: bool, outer: &[&str]) -> Result<Layer, Option<&'static str>> {
    let options = reader.options;
    let raw = Frames::Raw { header: options.header.into(), trailer: options.trailer.into() };
    let recording = |frames| Ok(Layer::Innermost(Container::Recording(frames)));
    let magic = octets.first_chunk().map_or(0, |magic| u32::from_be_bytes(*magic));
    let capture = match magic {
        // Blank lines can spell pcapng's magic, but not its byte-order mark.
        PCAPNG_MAGIC if matches!(octets.get(8), Some(0x1A | 0x4D)) => Some(Container::Pcapng),
        _ => (PCAP_MAGICS.contains(&magic) || PCAP_MAGICS.contains(&magic.swap_bytes())).then_some(Container::Pcap),
    };
    let in_hex = outer.contains(&"hex");
    match (options.framing, capture) {
        _ if octets.is_empty() => Ok(Layer::Innermost(Container::Empty)),
        _ if octets.starts_with(&text::GZIP_MAGIC) && !outer.contains(&"gzip") => Ok(Layer::Gzip),
        (Some(Framing::Gzip), _) if outer.is_empty() => Err(Some("is not gzip data")),
        (Some(Framing::Hex), _) if !in_hex => Ok(Layer::Hex),
        (Some(Framing::Raw), _) => recording(raw),
        (_, Some(capture)) => Ok(Layer::Innermost(capture)),
        (Some(Framing::Pcap | Framing::Pcapng), None) => Err(Some("is not a pcap or pcapng capture")),
        (Some(Framing::Final), None) => recording(Frames::Final),
        (Some(Framing::Oradis), None) => recording(Frames::Oradis),
        (Some(Framing::Gzip | Framing::Hex) | None, None) => match text::sample(octets).filter(|_| !in_hex) {
            Some(text) if text.contains("\"cat\"") || text.contains("\"raw\"") => {
                Err(Some("holds JSON, which `asterix encode` reads"))
            }
            Some(text) if is_hex(&text) => Ok(Layer::Hex),
            Some(_) => Err(Some("is text but not hex, so it is in no known framing; if it is hex, say --framing hex")),
            None => guess_frames(reader.catalog, raw, octets, is_end)
                .or(options.framing.filter(|_| in_hex).and(Some(raw)))
                .map_or(Err(None), recording),
        },
    }
}

/// Tries the kinds of evidence from the strongest down.
fn guess_frames(catalog: &Catalog, raw: Frames, octets: &[u8], is_end: bool) -> Option<Frames> {
    let first_that = |candidates: &[Frames], test: &dyn Fn(&mut Judge<'_>) -> bool| {
        candidates.iter().copied().find(|&frames| test(&mut Judge::new(catalog, frames)))
    };
    let starts_well = |judge: &mut Judge<'_>| judge.frames.first(octets).is_some_and(|frame| judge.is_good(frame));
    first_that(&[Frames::Final, raw, Frames::Oradis], &starts_well)
        .or_else(|| first_that(&[raw, Frames::Oradis], &|judge| judge.leads_somewhere(octets, is_end)))
        // A wrapped recording may hold runs of bare blocks too, so here the wrappings go first.
        .or_else(|| first_that(&[Frames::Final, Frames::Oradis, raw], &|judge| judge.prevails(octets, is_end)))
        .or_else(|| {
            // All that is left to go by is a known category with the length of an ordinary datagram.
            let header = octets.get(raw.header_len()..);
            let is_ordinary = matches!(header, Some(&[category, 0..6, ..]) if catalog.get(category).is_some());
            let is_settled = is_end || raw.first(octets).is_some();
            (is_ordinary && is_settled && raw.extent(octets) != Extent::Invalid).then_some(raw)
        })
}

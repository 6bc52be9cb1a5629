//! Guesses the edition of a category whose editions do not read each other.

use std::collections::BTreeMap;

use asterix_core::{Block, Detector, Edition};

use super::Decoder;
use crate::input::{Origin, Sink};
use crate::report::{Outcome, counted};

/// How many blocks of a category settle its edition.
const ENOUGH_BLOCKS: u64 = 200;
/// The most memory that input held back meanwhile may take.
const MAX_HELD: usize = 4 << 20;

struct Held {
    octets: Vec<u8>,
    origin: Origin,
    /// The offset of a block, or the error of junk.
    kind: Result<u64, String>,
}

struct Guess {
    detector: Detector,
    announced: Option<Edition>,
}

/// Holds the input back from the first block of such a category until there is enough to go by, or until the input pauses.
/// A guess made early is revised as more blocks come.
pub struct EditionGuesser<'a> {
    decoder: Decoder<'a>,
    undecided: [bool; 256],
    guesses: BTreeMap<u8, Guess>,
    held: Vec<Held>,
    held_size: usize,
}

impl<'a> EditionGuesser<'a> {
    pub(super) fn new(decoder: Decoder<'a>) -> Self {
        let undecided = std::array::from_fn(|category| {
            decoder.catalog.is_ambiguous(category as u8) && decoder.filters.wants_category(Some(category as u8))
        });
        Self { decoder, undecided, guesses: BTreeMap::new(), held: Vec::new(), held_size: 0 }
    }

    fn hold(&mut self, held: Held) -> Outcome {
        self.held_size += size_of::<Held>() + held.octets.len() + held.kind.as_ref().err().map_or(0, String::len);
        self.held.push(held);
        let is_settled = self.guesses.keys().all(|&category| !self.undecided[usize::from(category)]);
        if is_settled || self.held_size > MAX_HELD { self.release() } else { Ok(()) }
    }

    fn release(&mut self) -> Outcome {
        for (category, guess) in &mut self.guesses {
            let Some(best) = guess.detector.best().filter(|&best| guess.announced != Some(best)) else { continue };
            let (name, blocks) = (best.name(), counted(guess.detector.blocks(), "block"));
            let now = if guess.announced.replace(best).is_some() { " from here on" } else { "" };
            self.decoder.report.note(format_args!("reading CAT{category:03} as edition {name}{now}, the best fit for its first {blocks}; --edition {category}=ED overrides this"));
            self.decoder.catalog.choose(*category, name).map_err(crate::report::Stop::failed)?;
        }
        self.held_size = 0;
        self.held.drain(..).try_for_each(|Held { octets, origin, kind }| match kind {
            Ok(offset) => {
                Block::parse(&octets).map_or(Ok(()), |(block, _)| self.decoder.block(block.at(offset), &origin))
            }
            Err(error) => self.decoder.junk(&octets, &error, &origin),
        })
    }
}

impl Sink for EditionGuesser<'_> {
    #[inline]
    fn block(&mut self, block: Block<'_>, origin: &Origin) -> Outcome {
        let category = block.category();
        let undecided = &mut self.undecided[usize::from(category)];
        if *undecided && !block.body().is_empty() {
            let new = || Guess { detector: Detector::new(&self.decoder.catalog, category), announced: None };
            let detector = &mut self.guesses.entry(category).or_insert_with(new).detector;
            detector.observe(block);
            *undecided = detector.blocks() < ENOUGH_BLOCKS;
        } else if self.held.is_empty() {
            return self.decoder.block(block, origin);
        }
        self.hold(Held { octets: block.octets().to_vec(), origin: *origin, kind: Ok(block.offset()) })
    }

    fn junk(&mut self, octets: &[u8], error: &str, origin: &Origin) -> Outcome {
        if self.held.is_empty() {
            return self.decoder.junk(octets, error, origin);
        }
        self.hold(Held { octets: octets.to_vec(), origin: *origin, kind: Err(error.to_owned()) })
    }

    fn idle(&mut self) -> Outcome {
        self.release()?;
        self.decoder.idle()
    }
}

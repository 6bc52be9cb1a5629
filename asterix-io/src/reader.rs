//! Pulls an input through all stages.

use std::collections::VecDeque;
use std::fmt;
use std::net::SocketAddr;
use std::path::Path;

use asterix_core::{Catalog, Edition};

use crate::container::Unwrapper;
use crate::error::Error;
use crate::event::Event;
use crate::flows::Flows;
use crate::live::Sockets;
use crate::notice::Notice;
use crate::octets::Input;
use crate::options::Options;
use crate::piece::{Progress, Sink};
use crate::records::Decoder;
use crate::splitter::Splitter;
use crate::summary::Summary;

/// Reads files, pipes or sockets as a sequence of [`Event`]s. The crate's front page has examples.
///
/// The lifetime is that of what its [`Input`]s borrow. It is `'static` for files and sockets.
pub struct Reader<'a> {
    state: State<'a>,
    later: VecDeque<Input<'a>>,
    decoder: Decoder,
    /// What is to be given once the decoder has no more events.
    then: Option<Result<Idle, Error>>,
    summaries: Vec<Summary>,
}

struct Idle;

enum State<'a> {
    Between,
    Unwrapping(Unwrapper<'a>),
    Splitting(Splitter<'a>),
    Listening(Sockets, Box<Flows>),
}

impl<'a> Reader<'a> {
    /// Reads a file, in any framing, with the editions of `catalog`.
    ///
    /// # Errors
    /// If it cannot be opened. Its content is not looked at until the first event is asked for.
    pub fn open(path: impl AsRef<Path>, catalog: Catalog) -> Result<Self, Error> {
        Ok(Self::new(Input::open(path)?, catalog, Options::default()))
    }

    /// Reads any input, as `options` say.
    pub fn new(input: Input<'a>, catalog: Catalog, options: Options) -> Self {
        let mut reader = Self::with(State::Between, catalog, options);
        reader.append(input);
        reader
    }

    /// Reads what is sent to `addresses`, until [`Options::stopper`] ends it. A multicast group is joined, on `interface` if
    /// one is given by its name, address or index.
    ///
    /// # Errors
    /// If a socket cannot be opened.
    pub fn listen(
        addresses: &[SocketAddr],
        interface: Option<&str>,
        catalog: Catalog,
        options: Options,
    ) -> Result<Self, Error> {
        let sockets = Sockets::open(addresses, interface)?;
        let notices: Vec<_> = sockets.addresses.iter().map(|&address| Notice::Listening { address }).collect();
        let mut reader =
            Self::with(State::Listening(sockets, Box::new(Flows::live(&catalog, &options))), catalog, options);
        notices.into_iter().for_each(|notice| reader.decoder.notice(notice));
        Ok(reader)
    }

    fn with(state: State<'a>, catalog: Catalog, options: Options) -> Self {
        Self {
            state,
            later: VecDeque::new(),
            decoder: Decoder::new(catalog, options),
            then: None,
            summaries: Vec::new(),
        }
    }

    /// Reads `input` after the others, also if they have ended.
    ///
    /// Its framing and editions are detected afresh. Blocks are numbered on, and what has been announced is not again.
    pub fn append(&mut self, input: Input<'a>) {
        self.later.push_back(input);
    }

    /// The next event, or `None` at the end of all inputs.
    ///
    /// # Errors
    /// If an input cannot be read, or read on. All that it gave before has been given, and the next input is read next.
    #[inline]
    pub fn next_event(&mut self) -> Result<Option<Event<'_>>, Error> {
        while !self.decoder.is_ready() {
            if let Some(then) = self.then.take() {
                return then.map(|Idle| Some(Event::Idle));
            }
            if !self.advance() {
                return Ok(None);
            }
        }
        Ok(self.decoder.next())
    }

    /// What is known of each input whose framing has been found, the one being read included.
    pub fn summaries(&self) -> impl Iterator<Item = &Summary> {
        self.summaries.iter().chain(match &self.state {
            State::Between | State::Unwrapping(_) => None,
            State::Splitting(splitter) => Some(splitter.summary()),
            State::Listening(_, flows) => Some(&flows.summary),
        })
    }

    pub(crate) fn favour(&mut self, edition: Edition) {
        self.decoder.favour(edition);
    }

    /// Gives the decoder more of the input. `false` if there is no more.
    fn advance(&mut self) -> bool {
        let is_stopped = self.decoder.options().stopper.is_stopped();
        let progress = match &mut self.state {
            State::Between => return !is_stopped && self.start_next(),
            _ if is_stopped => Ok(Progress::Ended),
            State::Unwrapping(_) => self.unwrap(),
            State::Splitting(splitter) => splitter.step(&mut self.decoder),
            State::Listening(sockets, flows) => {
                let progress = sockets.step(|datagram| flows.push(datagram, &[], &mut self.decoder));
                progress.inspect(|&progress| {
                    if progress == Progress::Paused {
                        flows.pause(&mut self.decoder);
                    }
                })
            }
        };
        match progress {
            Ok(Progress::Made) => return true,
            Ok(Progress::Paused) => self.then = Some(Ok(Idle)),
            Ok(Progress::Ended) => self.then = self.finish(!is_stopped).err().map(Err),
            Err(error) => self.then = Some(self.finish(false).and(Err(error))),
        }
        self.decoder.flush();
        true
    }

    fn start_next(&mut self) -> bool {
        let Some(input) = self.later.pop_front() else { return false };
        self.decoder.restart();
        self.state = State::Unwrapping(Unwrapper::new(input.into_stream(&self.decoder.options().stopper)));
        true
    }

    fn unwrap(&mut self) -> Result<Progress, Error> {
        let State::Unwrapping(unwrapper) = std::mem::replace(&mut self.state, State::Between) else {
            return Ok(Progress::Made);
        };
        let (catalog, options) = (self.decoder.catalog(), self.decoder.options());
        let (unwrapper, outcome) = unwrapper.advance(catalog, options);
        let progress = Progress::of(unwrapper.container.is_some());
        self.state = match unwrapper.container {
            Some(container) => State::Splitting(Splitter::new(unwrapper, container, catalog, options)),
            None => State::Unwrapping(unwrapper),
        };
        outcome.map(|()| progress)
    }

    /// Ends the input that is being read. `is_whole` says that all of it has been.
    fn finish(&mut self, is_whole: bool) -> Result<(), Error> {
        match std::mem::replace(&mut self.state, State::Between) {
            State::Between => {}
            State::Unwrapping(unwrapper) => {
                unwrapper.stream.remarks.take().into_iter().for_each(|notice| self.decoder.notice(notice))
            }
            State::Splitting(splitter) => {
                let (summary, outcome) = splitter.finish(is_whole, &mut self.decoder);
                self.summaries.push(summary);
                return outcome;
            }
            State::Listening(_, mut flows) => {
                flows.finish(&mut self.decoder);
                Notice::skipped(&flows.summary.traffic).into_iter().for_each(|notice| self.decoder.notice(notice));
                self.summaries.push(flows.summary);
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("options", self.decoder.options()).finish_non_exhaustive()
    }
}

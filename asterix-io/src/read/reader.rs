//! Pulls an input through all stages.

use std::collections::VecDeque;
use std::fmt;
use std::path::Path;
use std::time::Instant;

use asterix_core::{Catalog, Edition};

use crate::net::address::Address;
use crate::net::losses::Losses;
use crate::net::sockets::Sockets;
use crate::read::container::Unwrapper;
use crate::read::feed_timers::FeedTimers;
use crate::read::flows::{FEED_NAME, Flows};
use crate::read::octets::Input;
use crate::read::records::BlockDecoder;
use crate::read::sink::Sink;
use crate::read::splitter::Splitter;
use crate::shared::error::Error;
use crate::shared::event::Event;
use crate::shared::notice::Notice;
use crate::shared::options::Options;
use crate::shared::progress::Progress;
use crate::shared::summary::Summary;

/// Reads files, pipes or sockets as a sequence of [`Event`]s. The crate's front page has examples.
///
/// The lifetime is that of what its [`Input`]s borrow. It is `'static` for files and sockets.
pub struct Reader<'a> {
    state: State<'a>,
    later: VecDeque<Input<'a>>,
    /// How many inputs have been started.
    started: u32,
    decoder: BlockDecoder,
    /// What is to be given once the decoder has no more events.
    then: Option<Result<Idle, Error>>,
    summaries: Vec<Summary>,
    losses: Option<Losses>,
}

struct Idle;

enum State<'a> {
    Between,
    Unwrapping(Unwrapper<'a>),
    Splitting(Splitter<'a>),
    Listening(Box<Sockets>, Box<Flows>, FeedTimers),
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

    /// Reads what is sent to `addresses`, until [`Options::stopper`] ends it. A multicast group is joined.
    ///
    /// Datagrams that come faster than you take their events are lost, and counted in a [`Notice::Dropped`].
    ///
    /// ```no_run
    /// use asterix_io::{Event, Options, Reader, udp};
    ///
    /// let group: udp::Address = "udp://233.252.0.1:8600".parse()?;
    /// let mut reader = Reader::listen(&[group.on("eth1")], asterix_categories::catalog(), Options::default())?;
    /// while let Some(event) = reader.next_event()? {
    ///     match event {
    ///         Event::Record(record) => println!("{:?} {}", record.origin.time, record.raw.edition()),
    ///         Event::Notice(notice) => eprintln!("{notice}"),
    ///         _ => {}
    ///     }
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a socket cannot be opened.
    pub fn listen(addresses: &[Address], catalog: Catalog, options: Options) -> Result<Self, Error> {
        let (flows, stopper) = (Box::new(Flows::live(&catalog, &options)), options.stopper.clone());
        let mut reader = Self::with(State::Between, catalog, options);
        let sockets = Box::new(Sockets::open(addresses, &stopper, |notice| reader.decoder.notice(notice))?);
        reader.losses = Some(sockets.losses.clone());
        reader.state = State::Listening(sockets, flows, FeedTimers::default());
        Ok(reader)
    }

    fn with(state: State<'a>, catalog: Catalog, options: Options) -> Self {
        Self {
            state,
            later: VecDeque::new(),
            started: 0,
            decoder: BlockDecoder::new(catalog, options),
            then: None,
            summaries: Vec::new(),
            losses: None,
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
    #[inline(always)]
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
            State::Listening(_, flows, _) => Some(&flows.summary),
        })
    }

    /// What its sockets have lost, if it [listens](Self::listen).
    pub fn losses(&self) -> Option<Losses> {
        self.losses.clone()
    }

    pub(crate) fn prefer(&mut self, edition: Edition) {
        self.decoder.prefer(edition);
    }

    /// Reads only the categories that have an edition for which `is_wanted` holds.
    pub(crate) fn narrowed(mut self, is_wanted: impl Fn(Edition) -> bool) -> Self {
        self.decoder.narrow(is_wanted);
        self
    }

    /// A second reader for each plain file that is still to be read. A file is opened when its reader is asked for.
    pub(crate) fn files_again(&self) -> impl Iterator<Item = Reader<'static>> + Send + use<> {
        let paths: Vec<_> = self.later.iter().filter_map(|input| input.path.clone()).collect();
        let (catalog, options) = (self.decoder.catalog().clone(), self.decoder.options().clone());
        let inputs = paths.into_iter().filter_map(|path| Input::open(path).ok());
        inputs.map(move |input| Reader::new(input, catalog.clone(), options.clone()))
    }

    /// Gives the decoder more of the input. `false` if there is no more.
    fn advance(&mut self) -> bool {
        let is_stopped = self.decoder.options().stopper.is_stopped();
        let progress = match &mut self.state {
            State::Between => return !is_stopped && self.start_next(),
            // Sockets end by themselves, once they have given all that came before the stop.
            State::Listening(sockets, flows, timers) => {
                let progress = sockets.step(|datagram| flows.push(datagram, &[], &mut self.decoder));
                if matches!(progress, Ok(Progress::Paused)) {
                    timers.pause(flows, sockets.count, Instant::now, &mut self.decoder);
                    sockets.losses.notices().into_iter().for_each(|notice| self.decoder.notice(notice));
                }
                progress
            }
            _ if is_stopped => Ok(Progress::Ended),
            State::Unwrapping(_) => self.unwrap(),
            State::Splitting(splitter) => splitter.step(&mut self.decoder),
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
        self.decoder.start_input(self.started);
        self.started = self.started.saturating_add(1);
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
                let name = splitter.name().to_owned();
                let (summary, outcome) = splitter.finish(is_whole, &mut self.decoder);
                self.decoder.end_input(&name);
                self.summaries.push(summary);
                return outcome;
            }
            State::Listening(sockets, mut flows, _) => {
                flows.finish(&mut self.decoder);
                self.decoder.end_input(FEED_NAME);
                let notices = Notice::skipped(&flows.summary.traffic).into_iter().chain(sockets.losses.last_notices());
                notices.for_each(|notice| self.decoder.notice(notice));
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

//! Datagrams that the user receives.

use std::fmt;
use std::time::{Instant, SystemTime, UNIX_EPOCH};

use asterix_core::Catalog;

use crate::net::datagram::Datagram;
use crate::read::feed_timers::FeedTimers;
use crate::read::flows::{FEED_NAME, Flows};
use crate::read::records::BlockDecoder;
use crate::read::sink::Sink;
use crate::shared::event::Event;
use crate::shared::notice::Notice;
use crate::shared::options::Options;
use crate::shared::origin::{Flow, Origin};
use crate::shared::summary::Summary;

/// Turns datagrams from a socket of your own into the [`Event`]s that a [`Reader`](crate::Reader) gives.
///
/// It never waits and starts no thread, so it suits any runtime. `examples/tokio.rs` uses it with tokio.
///
/// ```
/// use asterix_io::{Event, Feed, Options};
///
/// let mut feed = Feed::new(asterix_categories::catalog(), Options::default());
/// feed.push(&[25, 0, 6, 0x80, 1, 2], None, None);
/// let Some(Event::Record(record)) = feed.next_event() else { panic!() };
/// assert_eq!(record.source.unwrap().to_string(), "1/2");
/// ```
pub struct Feed {
    flows: Flows,
    timers: FeedTimers,
    decoder: BlockDecoder,
    datagrams: u64,
}

impl Feed {
    /// Reads with the editions of `catalog`.
    pub fn new(catalog: Catalog, options: Options) -> Self {
        let flows = Flows::live(&catalog, &options);
        Self { flows, timers: FeedTimers::default(), decoder: BlockDecoder::new(catalog, options), datagrams: 0 }
    }

    /// Takes the payload of a datagram. Its events are kept until you take them.
    ///
    /// Datagrams with no `flow` are judged as one flow. Several that are pushed before any event is taken are judged together.
    pub fn push(&mut self, payload: &[u8], flow: Option<Flow>, time: Option<SystemTime>) {
        self.datagrams += 1;
        let time = time.and_then(|time| time.duration_since(UNIX_EPOCH).ok());
        let origin = Origin { packet: Some(self.datagrams), time, flow, ..Origin::default() };
        self.flows.push(&Datagram::new(payload, origin), &[], &mut self.decoder);
    }

    /// The next event of the datagrams so far.
    ///
    /// Only the first few datagrams of a flow that seems to have a header or trailer wait for later ones. A call after
    /// 5 s gives them as they are.
    pub fn next_event(&mut self) -> Option<Event<'_>> {
        if !self.decoder.is_ready() {
            self.timers.pause(&mut self.flows, self.datagrams, Instant::now, &mut self.decoder);
            self.decoder.flush();
        }
        if self.decoder.is_ready() { self.decoder.next() } else { None }
    }

    /// Says that no more will come. The last events then include those that waited, and a count of what was skipped.
    pub fn finish(&mut self) {
        self.flows.finish(&mut self.decoder);
        self.decoder.end_input(FEED_NAME);
        Notice::skipped(&self.flows.summary.traffic).into_iter().for_each(|notice| self.decoder.notice(notice));
    }

    /// The counts of datagrams so far.
    pub fn summary(&self) -> &Summary {
        &self.flows.summary
    }
}

impl fmt::Debug for Feed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Feed").field("datagrams", &self.datagrams).finish_non_exhaustive()
    }
}

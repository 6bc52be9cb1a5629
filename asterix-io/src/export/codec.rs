//! A codec for tokio's `Framed` and `UdpFramed`, in both directions.

use std::marker::PhantomData;
use std::time::SystemTime;
use std::{fmt, io};

use asterix_core::bytes::BytesMut;
use asterix_core::{Block, BlockWriter, BoxedRecord, Catalog, Packable};
use tokio_util::codec::{Decoder, Encoder};

use crate::read::feed::Feed;
use crate::read::kept_notices::KeptNotices;
use crate::read::owned::{Owned, decode_any};
use crate::shared::error::Error;
use crate::shared::event::Event;
use crate::shared::notice::Notice;
use crate::shared::options::Options;

/// Turns a socket of tokio's into a stream of records and a sink for them. It needs the feature `tokio`.
///
/// Records are read as a [`Feed`] reads them, as `BoxedRecord` or as `asterix_categories::AnyRecord`. Bad input is an `Err`
/// inside the item, after which the stream goes on. A stream such as TCP must hold bare blocks from its start, and ends
/// with an error at a LEN below 3. Use a [`Reader`](crate::Reader) to find blocks after damage.
///
/// The sink takes any record, which gets a block of its own, or the octets of a datagram from a
/// [`Packer`](asterix_core::Packer).
///
/// ```
/// use asterix_categories::{AnyRecord, cat025, catalog};
/// use asterix_core::bytes::BytesMut;
/// use asterix_io::Options;
/// use asterix_io::export::Codec;
/// use tokio_util::codec::{Decoder, Encoder};
///
/// let (mut codec, mut wire) = (Codec::<AnyRecord>::new(catalog(), Options::default()), BytesMut::new());
/// codec.encode(&cat025::v1_6::Record { source: Some("1/2".parse()?), ..Default::default() }, &mut wire)?;
/// assert_eq!(wire[..], [25, 0, 6, 0x80, 1, 2]);
///
/// let report = codec.decode(&mut wire)?.unwrap()?;
/// assert_eq!(report.source.unwrap().to_string(), "1/2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Codec<T = BoxedRecord> {
    feed: Feed,
    notices: KeptNotices,
    writer: BlockWriter,
    record: PhantomData<fn() -> T>,
}

impl<T: From<BoxedRecord>> Codec<T> {
    /// Reads with the editions of `catalog`. A header or trailer of datagrams is not guessed, as that would hold records
    /// back, so give it in `options`.
    pub fn new(catalog: Catalog, options: Options) -> Self {
        let options = if options.margins().is_some() { options } else { options.header(0) };
        let feed = Feed::new(catalog, options);
        Self { feed, notices: KeptNotices::default(), writer: BlockWriter::new(), record: PhantomData }
    }

    /// Takes the notices since the last call, as [`Records::notices`](crate::Records::notices) does.
    pub fn notices(&mut self) -> Vec<Notice> {
        self.notices.take()
    }

    /// The next record or problem of what has been received.
    fn next_item(&mut self) -> Option<Result<Owned<T>, Error>> {
        loop {
            match self.feed.next_event()? {
                Event::Record(record) => return Some(decode_any(&record)),
                other => {
                    if let Some(problem) = self.notices.keep_unless_problem(other) {
                        return Some(Err(problem));
                    }
                }
            }
        }
    }
}

impl<T: From<BoxedRecord>> Decoder for Codec<T> {
    type Item = Result<Owned<T>, Error>;
    type Error = io::Error;

    fn decode(&mut self, received: &mut BytesMut) -> io::Result<Option<Self::Item>> {
        // All whole blocks go in together, so that they show their edition before the first is read.
        let fault = loop {
            match Block::split(received) {
                Ok(Some(block)) => self.feed.push(&block, None, Some(SystemTime::now())),
                Ok(None) => break None,
                Err(error) => break Some(invalid(error)),
            }
        };
        self.next_item().map(Ok).or(fault.map(Err)).transpose()
    }

    /// `UdpFramed` gives each datagram in this way.
    fn decode_eof(&mut self, received: &mut BytesMut) -> io::Result<Option<Self::Item>> {
        if !received.is_empty() {
            self.feed.push(&received.split(), None, Some(SystemTime::now()));
        }
        Ok(self.next_item())
    }
}

impl<T, R: Packable> Encoder<&R> for Codec<T> {
    type Error = io::Error;

    fn encode(&mut self, record: &R, out: &mut BytesMut) -> io::Result<()> {
        self.writer.clear();
        record.write_to(&mut self.writer).map_err(invalid)?;
        out.extend_from_slice(self.writer.octets());
        Ok(())
    }
}

impl<T> Encoder<&[u8]> for Codec<T> {
    type Error = io::Error;

    fn encode(&mut self, blocks: &[u8], out: &mut BytesMut) -> io::Result<()> {
        out.extend_from_slice(blocks);
        Ok(())
    }
}

fn invalid(cause: impl std::error::Error + Send + Sync + 'static) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}

impl<T> fmt::Debug for Codec<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Codec").field("feed", &self.feed).finish_non_exhaustive()
    }
}

//! gzip, in any number of members, with padding between and after them.

use std::io::{self, Read};

use flate2::bufread::GzDecoder;

use super::stream::Stream;

pub(crate) const MAGIC: [u8; 3] = [0x1F, 0x8B, 0x08];

pub(crate) fn unpack(stream: Stream<'_>) -> Stream<'_> {
    stream.through(|stream| Members(Some(State::Between(stream))))
}

/// `None` after the end, or after damage.
struct Members<'a>(Option<State<'a>>);

enum State<'a> {
    Between(Stream<'a>),
    Inside(Box<GzDecoder<Stream<'a>>>),
}

impl Read for Members<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let goes_on = match &mut self.0 {
                None => return Ok(0),
                Some(State::Between(stream)) => next_member(stream, "gzip", |octets| octets.starts_with(&MAGIC[..2]))?,
                Some(State::Inside(member)) => match member.read(buffer) {
                    Ok(0) => true,
                    Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                        member.get_ref().remarks.damage("the gzip data is cut short");
                        false
                    }
                    Err(error) if matches!(error.kind(), io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData) => {
                        member.get_ref().remarks.damage(format_args!("the gzip data is damaged: {error}"));
                        false
                    }
                    read => return read,
                },
            };
            self.0 = self.0.take().filter(|_| goes_on).map(|state| match state {
                State::Between(stream) => State::Inside(Box::new(GzDecoder::new(stream))),
                State::Inside(member) => State::Between(member.into_inner()),
            });
        }
    }
}

/// Skips the zeros with which tapes and disks pad a file, and says whether another member follows.
pub(super) fn next_member(stream: &mut Stream<'_>, format: &str, starts_member: fn(&[u8]) -> bool) -> io::Result<bool> {
    while let zeros @ 1.. = stream.require(1)?.iter().take_while(|&&octet| octet == 0).count() {
        stream.advance(zeros);
    }
    let octets = stream.require(4)?;
    let (is_end, is_member) = (octets.is_empty(), starts_member(octets));
    if !is_end && !is_member {
        let at = stream.position();
        stream.remarks.damage(format_args!("the {format} data ends at byte {at}, and what follows is not read"));
    }
    Ok(is_member)
}

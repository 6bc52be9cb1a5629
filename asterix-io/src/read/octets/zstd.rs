//! Zstandard (RFC 8878), in any number of frames.
//!
//! The decoder cannot wait inside a block, so it is handed only whole ones.

use std::fmt::Display;
use std::io::{self, Read};

use ruzstd::decoding::errors::FrameDecoderError;
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::gzip::next_member;
use super::stream::Stream;

/// The most history that a frame may need. Every level keeps within it, and so does `--long` with no number. The `zstd`
/// program has the same limit.
const MAX_WINDOW: u64 = 128 << 20;
const MAX_FRAME_HEADER: usize = 18;
/// An empty last block and a checksum. It makes the decoder give up the history that it holds back.
const FORCED_END: [u8; 7] = [1, 0, 0, 0, 0, 0, 0];

/// Whether `octets` start a frame, of data or one to be skipped.
pub(crate) fn starts_frame(octets: &[u8]) -> bool {
    matches!(octets, [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..])
}

pub(crate) fn unpack(stream: Stream<'_>) -> Stream<'_> {
    let mut decoder = FrameDecoder::new();
    decoder.set_max_window_size(MAX_WINDOW);
    stream.through(|stream| Frames { stream, decoder, state: State::Between })
}

struct Frames<'a> {
    stream: Stream<'a>,
    decoder: FrameDecoder,
    state: State,
}

#[derive(Clone, Copy)]
enum State {
    Between,
    Skipping {
        left: usize,
    },
    Inside {
        has_checksum: bool,
    },
    /// The last block has been decoded. The checksum is known once all has been taken.
    Finished,
    Ended,
}

impl Read for Frames<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoder.can_collect() == 0 {
            self.state = match self.state {
                State::Between => self.start_frame()?,
                State::Skipping { left } => self.skip(left)?,
                State::Inside { has_checksum } => self.decode_block(has_checksum)?,
                State::Finished => match self.decoder.get_checksum_from_data() {
                    stored @ Some(_) if stored != self.decoder.get_calculated_checksum() => {
                        self.give_up("is damaged: its checksum is wrong")
                    }
                    _ => State::Between,
                },
                State::Ended => return Ok(0),
            };
        }
        self.decoder.read(buffer)
    }
}

impl Frames<'_> {
    fn start_frame(&mut self) -> io::Result<State> {
        if !next_member(&mut self.stream, "zstd", starts_frame)? {
            return Ok(State::Ended);
        }
        let octets = self.stream.require(MAX_FRAME_HEADER)?;
        if let &[0x50..=0x5F, _, _, _, a, b, c, d, ..] = octets {
            return Ok(State::Skipping { left: (u32::from_le_bytes([a, b, c, d]) as usize).saturating_add(8) });
        }
        let (has_checksum, mut rest) = (octets.get(4).is_some_and(|descriptor| descriptor & 4 != 0), octets);
        let (outcome, len) = (self.decoder.reset(&mut rest), octets.len() - rest.len());
        self.stream.advance(len);
        Ok(match outcome {
            Ok(()) => State::Inside { has_checksum },
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => self.give_up(format_args!(
                "needs a window of over {} MiB; unpack it with `zstd -dc --long=31`",
                MAX_WINDOW >> 20
            )),
            Err(error) => self.give_up(format_args!("is damaged: {error}")),
        })
    }

    fn skip(&mut self, left: usize) -> io::Result<State> {
        let len = self.stream.require(1)?.len().min(left);
        self.stream.advance(len);
        Ok(match left - len {
            0 => State::Between,
            _ if len == 0 => self.give_up("is cut short"),
            left => State::Skipping { left },
        })
    }

    fn decode_block(&mut self, has_checksum: bool) -> io::Result<State> {
        let len = match *self.stream.require(3)? {
            [low, middle, high, ..] => {
                let header = u32::from_le_bytes([low, middle, high, 0]) as usize;
                let (is_last, is_one_repeated_octet) = (header & 1 == 1, header >> 1 & 3 == 1);
                3 + if is_one_repeated_octet { 1 } else { header >> 3 } + if is_last && has_checksum { 4 } else { 0 }
            }
            _ => 3,
        };
        let Some(block) = self.stream.require(len)?.get(..len) else { return Ok(self.give_up("is cut short")) };
        let outcome = self.decoder.decode_blocks(block, BlockDecodingStrategy::UptoBlocks(1));
        self.stream.advance(len);
        Ok(match outcome {
            Ok(true) => State::Finished,
            Ok(false) => State::Inside { has_checksum },
            Err(error) => self.give_up(format_args!("is damaged: {error}")),
        })
    }

    /// Reports damage, and frees what was decoded before it.
    fn give_up(&mut self, cause: impl Display) -> State {
        self.stream.remarks.damage(format_args!("the zstd data {cause}"));
        if !self.decoder.is_finished() {
            // If this fails too, there is nothing more to save.
            let _ = self.decoder.decode_blocks(&FORCED_END[..], BlockDecodingStrategy::All);
        }
        State::Ended
    }
}

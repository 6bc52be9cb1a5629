//! Lines of text as people save them.

use crate::input::stream::Stream;
use crate::input::text;
use crate::report::Outcome;

/// The longest line. The longest that `decode` writes, for 1 MiB of octets in no block, is a quarter of this.
pub const MAX_LINE: usize = 8 << 20;

pub enum Event<'a> {
    /// A line that is not blank, without the white space around it, and its number from 1.
    Line(u64, &'a str),
    TooLong(u64),
    NotUtf8(u64),
    /// The input does not start like text at all.
    Binary,
    /// Nothing more has arrived for now.
    Idle,
}

/// Reads UTF-8 or UTF-16, perhaps in gzip, whose lines end in LF, CRLF or CR.
pub fn read(mut stream: Stream, mut handle: impl FnMut(Event<'_>) -> Outcome) -> Outcome<Stream> {
    let wait_for = |stream: &mut Stream, len, handle: &mut dyn FnMut(Event<'_>) -> Outcome| {
        while !stream.fill(len) {
            handle(Event::Idle)?;
        }
        Outcome::Ok(())
    };
    wait_for(&mut stream, 4, &mut handle)?;
    if stream.buffered().starts_with(&text::GZIP_MAGIC) {
        stream = text::gunzip(stream);
        wait_for(&mut stream, 4, &mut handle)?;
    }
    let mut stream = text::to_utf8(stream);
    wait_for(&mut stream, 4, &mut handle)?;
    // Every framing of ASTERIX has a control character in its first octets, and so has UTF-32.
    if stream.buffered().iter().take(8).any(|octet| matches!(octet, 0..=8)) {
        handle(Event::Binary)?;
    }
    let (mut number, mut searched, mut after_cr, mut is_too_long) = (0, 0, false, false);
    loop {
        wait_for(&mut stream, searched + 1, &mut handle)?;
        let octets = stream.buffered();
        let end = match memchr::memchr2(b'\n', b'\r', &octets[searched..]) {
            Some(index) => searched + index,
            None if octets.is_empty() => return Ok(stream),
            None if stream.has_ended() => octets.len(),
            None if octets.len() > MAX_LINE || is_too_long => {
                if !std::mem::replace(&mut is_too_long, true) {
                    handle(Event::TooLong(number + 1))?;
                }
                (searched, after_cr) = (0, false);
                stream.advance(stream.buffered().len());
                continue;
            }
            None => {
                searched = octets.len();
                continue;
            }
        };
        number += u64::from(!(after_cr && end == 0 && octets[0] == b'\n'));
        // Joined files have a byte-order mark in the middle, and DOS tools end a file with Ctrl-Z.
        let is_padding =
            |character: char| character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}' | '\u{1A}');
        match std::str::from_utf8(&octets[..end]).map(|line| line.trim_matches(is_padding)) {
            _ if is_too_long => {}
            _ if end > MAX_LINE => handle(Event::TooLong(number))?,
            Ok("") => {}
            Ok(line) => handle(Event::Line(number, line))?,
            Err(_) => handle(Event::NotUtf8(number))?,
        }
        (searched, after_cr, is_too_long) = (0, octets.get(end) == Some(&b'\r'), false);
        stream.advance(octets.len().min(end + 1));
    }
}

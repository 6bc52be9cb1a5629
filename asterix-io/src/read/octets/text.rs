//! Text as people save it: with a byte-order mark, or in UTF-16.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::stream::Stream;

/// How much of the start of a file shows what kind of text it is.
const SAMPLE: usize = 4096;

/// The encoding of the text that starts with `octets`: by its byte-order mark, or by the zeros that UTF-16 gives ASCII.
fn encoding(octets: &[u8]) -> &'static Encoding {
    let (pairs, _) = octets[..octets.len().min(SAMPLE)].as_chunks::<2>();
    let is_ascii = |high: usize| {
        let count = pairs
            .iter()
            .filter(|pair| pair[high] == 0 && matches!(pair[1 - high], b'\t'..=b'\r' | b' '..=b'~'))
            .count();
        count * 10 > pairs.len() * 9
    };
    match Encoding::for_bom(octets) {
        Some((marked, _)) => marked,
        None if is_ascii(1) => UTF_16LE,
        None if is_ascii(0) => UTF_16BE,
        None => UTF_8,
    }
}

/// The start of a file as text, if that is what it is.
pub(crate) fn sample(octets: &[u8]) -> Option<String> {
    let (text, _) = encoding(octets).decode_with_bom_removal(&octets[..octets.len().min(SAMPLE)]);
    // Ctrl-Z ends a DOS file, and Escape starts a terminal's colour code.
    let is_binary = |character: char| character.is_control() && !matches!(character, '\t'..='\r' | '\u{1A}' | '\u{1B}');
    let count = |kind: &dyn Fn(char) -> bool| text.chars().filter(|&character| kind(character)).count();
    // After what looks like a mark of UTF-16, any octets decode, but not to ASCII.
    let (all, binary, ascii) = (count(&|_| true), count(&is_binary), count(&|character| character.is_ascii()));
    // A stray control character does not make text binary, but one at the start is how a block's LEN looks.
    let starts_binary = text.chars().take(8).any(is_binary);
    (!starts_binary && binary * 100 <= all && ascii * 2 >= all).then(|| text.into_owned())
}

/// The same text in UTF-8, going by what is buffered. Octets that claim to be UTF-8 already are passed as they are.
pub(crate) fn to_utf8(mut stream: Stream<'_>) -> Stream<'_> {
    let (encoding, mark) = (encoding(stream.buffered()), Encoding::for_bom(stream.buffered()));
    stream.advance(mark.map_or(0, |(_, len)| len));
    if encoding == UTF_8 {
        return stream;
    }
    stream.through(|stream| DecodeReaderBytesBuilder::new().encoding(Some(encoding)).bom_sniffing(false).build(stream))
}

//! Encodes a line in one pass, if it is laid out as we write it: keys in wire order, no escapes, and no white space but
//! for one after a comma or colon, as Python puts it.
//!
//! Anything else, and anything wrong, gives `None`. The line then goes the general way, through `formats::tree`, which
//! also explains errors. So this code may give up on any line, but what it accepts must come out as it would there. A
//! property test and a fuzz target hold it to that.
//!
//! `tokens` takes keys, numbers and strings off the text. With those, `fixed` reads values of a fixed width, `framed`
//! reads the others, and this file reads the keys of the line.

mod fixed;
mod framed;
mod tokens;

use alloc::vec::Vec;

use crate::blocks::catalog::Catalog;
use crate::blocks::edition::Edition;
use tokens::Cursor;

/// Appends the octets of a line's items, and gives its `cat` and `block`.
pub(super) fn encode(line: &str, catalog: &Catalog, out: &mut Vec<u8>) -> Option<(u8, Option<u64>)> {
    // The first colon shows whether the line has spaces. One that has none is then spared the search for them.
    match line.as_bytes().strip_prefix(b"{\"cat\":")? {
        [b' ', rest @ ..] => Cursor::<true>(rest).line(catalog, out),
        rest => Cursor::<false>(rest).line(catalog, out),
    }
}

impl<const SPACED: bool> Cursor<'_, SPACED> {
    /// Takes a line from the value of its `cat`.
    fn line(mut self, catalog: &Catalog, out: &mut Vec<u8>) -> Option<(u8, Option<u64>)> {
        let category = self.integer()?.try_into().ok()?;
        let edition = self.edition(category, catalog)?;
        let block = match self.line_key("\"block\":") {
            Some(block) => Some(block.integer()?.try_into().ok()?),
            None => None,
        };
        self.line_key("\"items\":")?.value(edition.layout(), out)?;
        self.skip_origin()?;
        (self.0 == b"}").then_some((category, block))
    }

    /// Takes `edition` if it comes next. Without it, the edition in use applies.
    #[inline(always)]
    fn edition(&mut self, category: u8, catalog: &Catalog) -> Option<Edition> {
        if self.line_key("\"edition\":").is_none() {
            return catalog.get(category);
        }
        let name = self.string()?;
        catalog.editions_of(category).iter().copied().find(|edition| edition.name().as_bytes() == name)
    }

    /// Passes over the keys that say when and where a record arrived, for which encoding has no use.
    #[inline(always)]
    fn skip_origin(&mut self) -> Option<()> {
        if self.line_key("\"time\":").is_some() {
            self.number()?;
        }
        if self.line_key("\"src\":").is_some() {
            self.string()?;
            self.line_key("\"dst\":")?.string()?;
        }
        if self.line_key("\"time_of_day\":").is_some() {
            self.number()?;
        }
        Some(())
    }
}

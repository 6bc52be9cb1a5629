//! Whether most blocks of a source fail, and where.

use std::collections::BTreeMap;

use asterix_core::{Block, Edition};

/// How many good blocks clear a new source. A wrong edition seldom frames so many in a row.
const TRUSTED_AFTER: u32 = 8;
/// By how many of its latest blocks a source is judged: one for each bit of a word.
const WINDOW: u32 = u64::BITS;
/// The fewest failures that are "most". One or two in a short input are as likely to be damage.
const MIN_FAILURES: u32 = 3;

/// Which of a source's latest blocks have failed.
#[derive(Default)]
pub(super) struct RecentFailures {
    /// How many blocks the bit sets cover.
    blocks: u32,
    /// A bit for each of the last blocks that failed, the newest lowest, and for those of them that `better` would read.
    failures: u64,
    curable: u64,
    better: Option<Edition>,
    /// How many more blocks are to be seen before the next verdict.
    awaited: u32,
    is_suspect: bool,
    /// How often reading has stopped at each item since the last window with no failure.
    items: BTreeMap<String, u32>,
}

impl RecentFailures {
    #[inline]
    pub fn pass(&mut self) {
        self.blocks = WINDOW.min(self.blocks + 1);
        (self.failures, self.curable, self.awaited) =
            (self.failures << 1, self.curable << 1, self.awaited.saturating_sub(1));
    }

    /// Notes a block that failed in the edition that is `used`, and a `better` one that would read it.
    pub fn fail(&mut self, block: Block<'_>, used: Edition, better: Option<Edition>) {
        if !self.is_suspect {
            self.count_item(block, used);
            if self.awaited == 0 {
                self.awaited = if self.blocks < TRUSTED_AFTER { WINDOW - self.blocks } else { WINDOW };
            }
        }
        self.pass();
        (self.failures, self.curable) = (self.failures | 1, self.curable | u64::from(better.is_some()));
        self.better = better.or(self.better);
    }

    fn count_item(&mut self, block: Block<'_>, used: Edition) {
        if self.failures == 0 {
            self.items.clear();
        }
        if let Some(error) = block.raw_records(used).find_map(Result::err) {
            let count = self.items.entry(error.path().item()).or_default();
            *count = count.saturating_add(1);
        }
    }

    /// Whether a verdict should wait for more blocks.
    #[inline]
    pub fn needs_more_blocks(&self) -> bool {
        self.blocks < TRUSTED_AFTER || self.awaited > 0
    }

    /// Whether a whole window has passed, so that one more good block would change nothing.
    pub fn has_clean_window(&self) -> bool {
        (self.blocks, self.failures, self.awaited, self.is_suspect) == (WINDOW, 0, 0, false)
    }

    /// Whether a block has failed and it is not clear yet how common that is.
    pub fn is_counting(&self) -> bool {
        self.awaited > 0
    }

    /// Whether the source is suspect: over half of its blocks fail. It stays so until under a quarter do, so that the
    /// verdict does not flutter.
    #[inline]
    pub fn verdict(&mut self) -> bool {
        if self.failures != 0 || self.is_suspect {
            let (failures, share) = (self.failures.count_ones(), if self.is_suspect { 4 } else { 2 });
            (self.is_suspect, self.awaited) = (failures >= MIN_FAILURES && share * failures > self.blocks, 0);
        }
        self.is_suspect
    }

    /// The edition that would read most of the blocks that failed.
    pub fn better(&self) -> Option<Edition> {
        self.better.filter(|_| 2 * self.curable.count_ones() > self.failures.count_ones())
    }

    /// The item at which reading stopped most often.
    pub fn commonest_item(&self) -> Option<String> {
        self.items.iter().rev().max_by_key(|&(_, count)| count).map(|(item, _)| item.clone())
    }
}

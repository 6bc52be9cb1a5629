//! Whether most blocks of a source fail.

use asterix_core::Edition;

/// How many good blocks clear a new source, and by how many one is judged once a block has failed.
const TRUSTED_AFTER: u32 = 8;
const WINDOW: u32 = u64::BITS;
/// The fewest failures that are "most".
const MIN_FAILURES: u32 = 3;

#[derive(Default)]
pub(super) struct Health {
    /// How many blocks the bit sets cover.
    blocks: u32,
    /// A bit for each of the last blocks that failed, the newest lowest, and for those of them that `better` would read.
    failures: u64,
    curable: u64,
    better: Option<Edition>,
    /// How many more blocks are to be seen before the next verdict.
    awaited: u32,
    is_doubted: bool,
}

impl Health {
    #[inline]
    pub fn pass(&mut self) {
        self.blocks = WINDOW.min(self.blocks + 1);
        (self.failures, self.curable, self.awaited) =
            (self.failures << 1, self.curable << 1, self.awaited.saturating_sub(1));
    }

    /// Notes a block that failed, and an edition that is not in use but would read it.
    pub fn fail(&mut self, better: Option<Edition>) {
        if self.awaited == 0 && !self.is_doubted {
            self.awaited = if self.blocks < TRUSTED_AFTER { WINDOW - self.blocks } else { WINDOW };
        }
        self.pass();
        (self.failures, self.curable) = (self.failures | 1, self.curable | u64::from(better.is_some()));
        self.better = better.or(self.better);
    }

    /// Whether a verdict should wait for more blocks.
    #[inline]
    pub fn is_unsure(&self) -> bool {
        self.blocks < TRUSTED_AFTER || self.awaited > 0
    }

    /// Whether a whole window has passed, so that one more good block would change nothing.
    pub fn is_spotless(&self) -> bool {
        (self.blocks, self.failures, self.awaited, self.is_doubted) == (WINDOW, 0, 0, false)
    }

    /// Whether a block has failed and it is not clear yet how common that is.
    pub fn is_alarmed(&self) -> bool {
        self.awaited > 0
    }

    /// Whether the source is doubted. Once it is, it takes clearly fewer failures to clear it.
    #[inline]
    pub fn verdict(&mut self) -> bool {
        if self.failures != 0 || self.is_doubted {
            let (failures, share) = (self.failures.count_ones(), if self.is_doubted { 4 } else { 2 });
            (self.is_doubted, self.awaited) = (failures >= MIN_FAILURES && share * failures > self.blocks, 0);
        }
        self.is_doubted
    }

    /// The edition that would read most of the blocks that failed.
    pub fn better(&self) -> Option<Edition> {
        self.better.filter(|_| 2 * self.curable.count_ones() > self.failures.count_ones())
    }
}

//! From a video block to the amplitudes and ranges of its cells.

use asterix_core::prelude::*;

use super::Record;

/// The range that a second of echo delay stands for: half the speed of light.
const METRES_PER_SECOND: f64 = 299_792_458.0 / 2.0;
/// 254 chunks, which leave room in a data block for the other items.
const MAX_LARGE_BLOCK: usize = 254 * 256;

impl Record {
    /// The octets of the video block, whichever item holds it, without the padding.
    ///
    /// `None` if there is no block, or if I240/049 is absent or counts more octets than the block has.
    pub fn video(&self) -> Option<&[u8]> {
        self.block()?.get(..self.counts?.nbvb.into())
    }

    /// The amplitude of each cell, nearest first. Cells of less than an octet fill it from the top bit.
    ///
    /// `None` if the [`video`](Self::video) is missing, compressed, of an unknown resolution, or too short for its cells.
    pub fn cells(&self) -> Option<impl Iterator<Item = u32>> {
        let (video, width) = (self.video()?, self.plain_cell_bits()?);
        let count = usize::try_from(self.counts?.nbcells).ok().filter(|&count| count <= video.len() * 8 / width)?;
        Some((0..count).map(move |index| {
            let (start, end) = (index * width, (index + 1) * width);
            let word = video[start / 8..end.div_ceil(8)].iter().fold(0, |word, &octet| word << 8 | u32::from(octet));
            word >> (end.next_multiple_of(8) - end) & u32::MAX >> (32 - width)
        }))
    }

    /// The range of the cell at `index`, counted from 0, unless the record has no header.
    pub fn cell_range(&self, index: u32) -> Option<Metres> {
        let nano = self.nano_header.map(|header| (header.startrg, header.celldur / 1e9));
        let (first, seconds) = nano.or(self.femto_header.map(|header| (header.startrg, header.celldur / 1e15)))?;
        Some(Metres(seconds * (f64::from(first) + f64::from(index)) * METRES_PER_SECOND))
    }

    fn block(&self) -> Option<&Bytes> {
        self.small_block.as_ref().or(self.medium_block.as_ref()).or(self.large_block.as_ref())
    }

    fn plain_cell_bits(&self) -> Option<usize> {
        self.coding.filter(|coding| !coding.compressed)?.res.bits().map(usize::from)
    }
}

pub(super) fn check(record: &Record, findings: &mut Findings) {
    if record.large_block.as_ref().is_some_and(|block| block.len() > MAX_LARGE_BLOCK) {
        findings.warning("052", "REP should be at most 254");
    }
    if record.block().is_some() && record.counts.is_some() && record.video().is_none() {
        findings.warning("049/NBVB", "more octets than the video block has");
    }
    if record.video().is_some() && record.plain_cell_bits().is_some() && record.cells().is_none() {
        findings.warning("049/NBCELLS", "more cells than the valid octets hold");
    }
}

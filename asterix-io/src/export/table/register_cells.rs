//! What the registers of a record add to its row.

use std::fmt::Write;

use asterix_core::registers::Reading;

use crate::analysis::fields::finder::Found;
use crate::analysis::fields::register_field::RegisterFinder;

#[derive(Debug, Default)]
pub(super) struct RegisterCells {
    /// The addresses of the last record's doubtful registers, with spaces between them.
    pub doubts: String,
    /// The rows that have columns for a register in doubt, and for one that came again with other content.
    pub rows_in_doubt: u64,
    pub rows_with_repeats: u64,
}

impl RegisterCells {
    /// Adds the values of the record that `finder` has loaded. Of several registers with one address, the first counts.
    pub fn gather<'a>(&mut self, finder: &'a RegisterFinder, found: &mut Vec<Found<'a>>) {
        self.doubts.clear();
        let (readings, mut is_in_doubt, mut has_repeats) = (finder.readings(), false, false);
        for (index, reading) in readings.iter().enumerate() {
            let is_same = |earlier: &&Reading| earlier.address() == reading.address();
            if let Some(first) = readings[..index].iter().find(is_same) {
                has_repeats |= first.octets() != reading.octets() && finder.wants(reading);
                continue;
            }
            finder.read(reading, |column, view| found.push((column, view)));
            if reading.doubt().is_some() {
                is_in_doubt |= finder.wants(reading);
                let gap = if self.doubts.is_empty() { "" } else { " " };
                // Writing to a `String` cannot fail.
                let _ = write!(self.doubts, "{gap}{:02X}", reading.address());
            }
        }
        self.rows_in_doubt += u64::from(is_in_doubt);
        self.rows_with_repeats += u64::from(has_repeats);
    }
}

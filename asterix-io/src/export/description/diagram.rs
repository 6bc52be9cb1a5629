//! Draws the bits of an item, one octet a row.

use std::fmt::{self, Write};

/// The characters of one bit, without its border.
const CELL: usize = 8;

/// Draws `fields`, each a name, a bit offset and a width. `ends` are the bits at which the parts end, each in an FX bit
/// unless it is the last and `last_has_fx` is false.
pub fn write(fields: &[(&str, u32, u32)], ends: &[u32], last_has_fx: bool, out: &mut String) -> fmt::Result {
    let total = ends.last().copied().unwrap_or(0);
    let owner = |bit: u32| match fields.iter().find(|&&(_, start, width)| (start..start + width).contains(&bit)) {
        Some((name, ..)) => *name,
        None if ends.contains(&(bit + 1)) && (last_has_fx || bit + 1 < total) => "FX",
        None => "spare",
    };
    let rule = |bits: usize| format!("{:6}+{}", "", format!("{:-<CELL$}+", "").repeat(bits));
    let numbers: String = (1..=8).rev().take(total as usize).map(|bit| format!("{bit:^CELL$} ")).collect();
    writeln!(out, "\n{:7}{}\n{}", "", numbers.trim_end(), rule(total.min(8) as usize))?;
    let owners: Vec<_> = (0..total).map(owner).collect();
    for (number, octet) in (1..).zip(owners.chunks(8)) {
        write!(out, "{number:5} |")?;
        for run in octet.chunk_by(|a, b| a == b) {
            let width = run.len() * (CELL + 1) - 1;
            // The end of a long path says most.
            write!(out, "{:^width$}|", &run[0][run[0].len().saturating_sub(width)..])?;
        }
        writeln!(out, "\n{}", rule(octet.len()))?;
    }
    writeln!(out)
}

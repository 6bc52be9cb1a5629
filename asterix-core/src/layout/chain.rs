//! Parts chained by FX bits.

/// Where a chain of parts of `size` octets ends.
#[inline(always)]
pub(crate) fn skip_chain(octets: &[u8], mut at: usize, size: usize) -> Option<usize> {
    loop {
        at += size;
        if octets.get(at - 1)? & 1 == 0 {
            return Some(at);
        }
    }
}

/// Where an extended item ends, given the octets from its start to the end of each declared part, and the
/// octets of each unknown extent if such may follow.
#[inline(always)]
pub fn skip_extended(octets: &[u8], at: usize, ends: &[u32], unknown: Option<u32>) -> Option<usize> {
    let mut end = at;
    for part in ends {
        end = at + *part as usize;
        if octets.get(end - 1)? & 1 == 0 {
            return Some(end);
        }
    }
    unknown.map_or(Some(end), |size| skip_chain(octets, end, size as usize))
}

/// Whether `octets` are parts of `size` octets in which every FX bit is set but the last.
pub(crate) fn is_chain(octets: &[u8], size: usize) -> bool {
    (1..=octets.len()).contains(&size) && skip_chain(octets, 0, size) == Some(octets.len())
}

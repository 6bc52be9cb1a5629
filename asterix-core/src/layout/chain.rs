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

/// Where an extended item ends, given the octets from its start to the end of each declared part.
#[inline(always)]
pub fn skip_extended(octets: &[u8], at: usize, ends: &[u32], open: bool) -> Option<usize> {
    let mut end = at;
    for part in ends {
        end = at + *part as usize;
        if octets.get(end - 1)? & 1 == 0 {
            return Some(end);
        }
    }
    if open { skip_chain(octets, end, 1) } else { Some(end) }
}

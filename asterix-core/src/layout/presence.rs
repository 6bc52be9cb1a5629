//! FSPECs and the presence bits of compound items.
//!
//! The first eight octets are held as on the wire, at the top of a word, with their FX bits cleared.

/// The FX bit of each octet in a presence word.
const FX: u64 = 0x0101_0101_0101_0101;

/// Which fields a record or compound item has, and how their presence bits are framed.
#[derive(Clone, Copy, Debug)]
pub struct Presence {
    /// The bits that stand for a declared field.
    pub(crate) known: u64,
    /// The number of octets, or 0 if they are chained by FX.
    pub(crate) octets: u32,
}

impl Presence {
    /// Presence bits for the fields in `known`, in `octets` octets, or chained by FX if that is 0.
    pub const fn new(known: u64, octets: u32) -> Self {
        Self { known, octets }
    }

    /// The bit that stands for an FRN or subfield number.
    pub(crate) const fn bit(self, number: u32) -> u64 {
        let index = number - 1;
        1 << (63 - if self.octets == 0 { index + index / 7 } else { index })
    }

    /// The word of the presence octets at `at`, and where they end. `None` if they are cut or name an unknown field.
    #[inline(always)]
    pub fn scan(self, octets: &[u8], mut at: usize) -> Option<(u64, usize)> {
        let mut word = 0;
        if self.octets == 0 {
            let declared = 8 - self.known.trailing_zeros() / 8;
            'chain: {
                for index in 0..declared {
                    let octet = *octets.get(at)?;
                    at += 1;
                    word |= u64::from(octet) << (56 - 8 * index);
                    if octet & 1 == 0 {
                        break 'chain;
                    }
                }
                at = skip_empty_octets(octets, at)?;
            }
            word &= !FX;
        } else {
            for (index, octet) in (0..).zip(octets.get(at..at + self.octets as usize)?) {
                word |= u64::from(*octet) << (56 - 8 * index);
            }
            at += self.octets as usize;
        }
        (word & !self.known == 0).then_some((word, at))
    }

    /// As `scan`, for an FSPEC that may set FRNs past the end of its UAP. Those are left out of the word.
    #[cold]
    pub(super) fn scan_past_newer(self, octets: &[u8], at: usize) -> Option<(u64, usize)> {
        let end = super::chain::skip_chain(octets, at, 1)?;
        let word =
            (0..8).zip(&octets[at..end]).fold(0, |word, (index, &octet)| word | u64::from(octet) << (56 - 8 * index));
        Some((word & self.known, end))
    }

    /// Takes the presence octets off `input`.
    #[inline(always)]
    pub fn read(self, input: &mut &[u8]) -> Option<u64> {
        let (word, end) = self.scan(input, 0)?;
        *input = input.get(end..)?;
        Some(word)
    }

    /// The shortest form of `word`, at the top of a word, and its length in octets.
    #[inline(always)]
    pub(crate) fn on_the_wire(self, word: u64) -> (u64, usize) {
        if self.octets != 0 {
            return (word, self.octets as usize);
        }
        let unused = (word | 1 << 56).trailing_zeros() / 8;
        (word | FX << 8 << (8 * unused), 8 - unused as usize)
    }
}

/// Steps over presence octets past the declared ones, which must name no field.
#[cold]
fn skip_empty_octets(octets: &[u8], at: usize) -> Option<usize> {
    let last = at + octets.get(at..)?.iter().position(|&octet| octet != 1)?;
    (octets[last] == 0).then_some(last + 1)
}

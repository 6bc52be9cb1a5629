//! The trait that gives a derived type a register's address.

use super::doubt::Doubt;
use crate::by_layout::encode_error::EncodeError;
use crate::by_type::bits::BitReader;
use crate::by_type::spec::Spec;
use crate::by_type::traits::Asterix;

/// The content of one register: a derived type of 7 octets. The [module](super) has an example.
pub trait Register: Asterix {
    /// The address, with BDS1 in the high digit: `0x40` is register 4,0.
    const ADDRESS: u8;
    /// What it holds, in one line.
    const TITLE: &'static str;
    /// Whether it also comes as a Comm-B broadcast: with address 0,0, and its own address in its first octet.
    const BROADCAST: bool = false;

    /// What is wrong with this content, beyond what its layout shows.
    fn doubt(&self) -> Option<Doubt> {
        None
    }

    /// The content, which [`to_octets`](Self::to_octets) turns into the same octets again.
    ///
    /// # Errors
    /// If the octets contradict the register. [`Asterix::decode_exact`] reads the fields all the same.
    fn from_octets(octets: [u8; 7]) -> Result<Self, Doubt> {
        let (content, doubt) = judge(octets);
        doubt.map_or(Ok(content), Err)
    }

    /// The 56 bits.
    ///
    /// # Errors
    /// If a value does not fit its bits.
    fn to_octets(&self) -> Result<[u8; 7], EncodeError> {
        const { assert!(Self::BITS == 56, "a register has 7 octets; give its type `#[asterix(octets = 7)]`") }
        let mut octets = [0; 7];
        self.encode(&mut octets.as_mut_slice()).map(|()| octets)
    }
}

/// The content, and the gravest doubt about it. What does not encode to the same octets contradicts the layout.
pub(super) fn judge<T: Register>(octets: [u8; 7]) -> (T, Option<Doubt>) {
    let word = |[a, b, c, d, e, f, g]: [u8; 7]| u64::from_be_bytes([a, b, c, d, e, f, g, 0]);
    let content = T::unpack(&mut BitReader::new(&octets), Spec::NONE);
    let by_layout = match content.to_octets() {
        Ok(kept) => Doubt::of_lost_bits(T::LAYOUT, &octets, word(octets) ^ word(kept)),
        Err(_) => Some(Doubt::OtherFormat),
    };
    let doubt = by_layout.filter(|doubt| !doubt.leaves_fields()).or_else(|| content.doubt()).or(by_layout);
    (content, doubt)
}

//! From the items that carry a register to its content, and back.

use asterix_core::EncodeError;
use asterix_core::registers::Register;

use super::content::CommB;

/// The editions differ only in what they call the 56 bits.
macro_rules! with_address {
    ($item:ty, $octets:ident) => {
        impl $item {
            /// The register with this content, which may be of a type of your own.
            ///
            /// # Errors
            /// If a value does not fit its bits.
            pub fn of<T: Register>(content: &T) -> Result<Self, EncodeError> {
                Self::try_from(CommB::Raw { address: T::ADDRESS, octets: content.to_octets()? })
            }

            /// Both digits of the address: `0x40` is register 4,0.
            pub fn address(&self) -> u8 {
                self.bds1 << 4 | self.bds2 & 15
            }

            /// The typed content.
            pub fn content(&self) -> CommB {
                CommB::new(self.address(), self.$octets)
            }
        }

        impl TryFrom<CommB> for $item {
            type Error = EncodeError;

            fn try_from(content: CommB) -> Result<Self, EncodeError> {
                let (address, $octets) = content.to_parts()?;
                Ok(Self { $octets, bds1: address >> 4, bds2: address & 15 })
            }
        }
    };
}

with_address!(crate::common::BdsRegister, mbdata);
#[cfg(feature = "cat020")]
with_address!(crate::cat020::v1_10::BdsRegister, bdsregister);
#[cfg(feature = "cat020")]
with_address!(crate::cat020::v1_11::BdsRegister, bdsdata);

#[cfg(feature = "cat021")]
mod squitter {
    use asterix_core::registers::{Doubt, Register};
    use asterix_core::{Asterix, EncodeError};

    use crate::cat021::v2_1::ResolutionAdvisory;
    use crate::registers::advisory::AcasAdvisory;

    /// Type 28 and subtype 2, which the squitter has in place of the register's identifier.
    const TYPE: (u8, u8) = (28, 2);

    impl ResolutionAdvisory {
        /// The squitter form of register 3,0.
        ///
        /// # Errors
        /// If a value does not fit its bits.
        pub fn of(content: &AcasAdvisory) -> Result<Self, EncodeError> {
            let fields = Self::decode_exact(&content.to_octets()?).unwrap_or_default();
            Ok(Self { typ: TYPE.0, styp: TYPE.1, ..fields })
        }

        /// The advisory as register 3,0.
        ///
        /// # Errors
        /// If the type is not 28 with subtype 2, or the rest contradicts the register.
        pub fn content(&self) -> Result<AcasAdvisory, Doubt> {
            if (self.typ, self.styp) != TYPE {
                return Err(Doubt::WrongIdentifier);
            }
            let mut octets = [0; 7];
            self.encode(&mut octets.as_mut_slice())
                .map_err(|_| Doubt::Inconsistent("a value does not fit its bits"))?;
            octets[0] = AcasAdvisory::ADDRESS;
            AcasAdvisory::from_octets(octets)
        }
    }
}

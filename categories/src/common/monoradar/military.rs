//! What a radar learns by Mode 5.

use asterix_core::prelude::*;

/// Which of a record's data came by Mode 5.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Mode5Summary {
    /// The target was interrogated in Mode 5.
    pub m5: bool,
    /// An ID reply or report was authenticated.
    pub id: bool,
    /// A data reply or report was authenticated.
    pub da: bool,
    /// The Mode 1 code, in item 055 and EM1, came by Mode 5.
    pub m1: bool,
    /// The Mode 2 code in item 050 came by Mode 5.
    pub m2: bool,
    /// The Mode 3 code in item 070 came by Mode 5.
    pub m3: bool,
    /// The flight level in item 090 came by Mode 5.
    #[asterix(spare_after = 1)]
    pub mc: bool,
}

/// A Mode 1 reply with all twelve pulses. Its V bit has the opposite sense to that of the other codes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct ExtendedMode1 {
    /// The code is validated.
    #[asterix(name = "V")]
    pub validated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code does not come from a reply in the last scan.
    #[asterix(name = "L")]
    pub smoothed: bool,
    /// The extended Mode 1 code.
    #[asterix(spare = 1)]
    pub em1: OctalCode,
}

//! What the setters of builders take besides the items themselves.

use asterix_core::ItemFrom;
use asterix_core::units::Degrees;

use crate::common;

/// A position is also its latitude and longitude, in that order.
macro_rules! from_degrees {
    ($($(#[$gate:meta])* $position:ty,)*) => {$(
        $(#[$gate])*
        impl ItemFrom<(Degrees, Degrees)> for $position {
            #[inline]
            fn item_from((lat, lon): (Degrees, Degrees)) -> Self {
                Self { lat, lon }
            }
        }
    )*};
}

from_degrees! {
    common::Position,
    common::CoarsePosition,
    common::PrecisePosition,
    #[cfg(feature = "cat010")] crate::cat010::v1_1::Position,
    #[cfg(feature = "cat011")] crate::cat011::v1_3::Position,
    #[cfg(feature = "cat016")] crate::cat016::v1_0::ReferencePoint,
    #[cfg(feature = "cat025")] crate::cat025::v1_5::ReferencePoint,
}

#[cfg(feature = "std")]
impl ItemFrom<std::time::SystemTime> for common::TimeOfDay {
    fn item_from(time: std::time::SystemTime) -> Self {
        time.into()
    }
}

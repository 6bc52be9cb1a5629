//! serde and deku for derived types.
//!
//! The derive cannot see which features are on, so it calls a macro for each, which is empty without its feature.

#[cfg(feature = "deku")]
pub mod deku;
#[cfg(feature = "serde")]
pub mod serde;

#[cfg(not(feature = "deku"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_deku {
    ($type:ty) => {};
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_serde {
    ($($any:tt)*) => {};
}

//! JSON in both directions, text for people, and serde and deku for derived types.
//!
//! The derive cannot see which features are on, so it calls a macro for serde and one for deku,
//! each empty without its feature.

#[cfg(feature = "serde")]
pub mod as_octets;
#[cfg(feature = "deku")]
pub mod deku;
#[cfg(feature = "json")]
pub mod edit;
#[cfg(feature = "json")]
pub mod json;
#[cfg(feature = "serde")]
pub mod serde;
mod text;
#[cfg(any(feature = "json", feature = "serde"))]
pub(crate) mod tree;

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

/// Imports a module of `__private`, but not before this macro is expanded.
#[doc(hidden)]
#[macro_export]
macro_rules! __import {
    ($module:ident as $name:ident) => {
        use $crate::__private::$module as $name;
    };
}

//! Records whose type is chosen at run time, by category and edition.

mod boxed;
mod catalog;
mod detect;
mod edition;
mod raw;

pub use boxed::BoxedRecord;
pub use catalog::{Catalog, UnknownEdition};
pub use detect::Detector;
pub use edition::Edition;
pub use raw::RawRecord;

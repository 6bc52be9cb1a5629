//! Changes an encoded record by the paths of its fields, and leaves all other bits as they were.

mod editor;
mod error;
mod places;
mod presence;

pub use editor::Editor;
pub use error::{EditError, EditErrorKind};

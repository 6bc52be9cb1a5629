//! `Display` for records whose type is chosen at run time, or that have newer items.

use alloc::vec::Vec;
use core::fmt::{self, Display};

use crate::blocks::boxed::BoxedRecord;
use crate::blocks::raw::RawRecord;
use crate::blocks::with_newer::WithNewer;
use crate::by_layout::display::write_record;
use crate::by_layout::view::View;
use crate::by_type::traits::DataRecord;

/// As [`DataRecord::display`], and then any newer items.
impl Display for RawRecord<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_record((self.edition().category(), self.edition().name()), Ok(self.view()), self.newer().as_ref(), f)
    }
}

/// As [`DataRecord::display`], and then any newer items.
impl Display for BoxedRecord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_record((self.edition().category(), self.edition().name()), self.view(&mut Vec::new()), self.newer(), f)
    }
}

/// As [`DataRecord::display`], and then any newer items.
impl<R: DataRecord> Display for WithNewer<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_record((R::CATEGORY, R::EDITION), View::of_value(&self.record, &mut Vec::new()), self.newer.as_ref(), f)
    }
}

//! The names that can follow one another in a path.

use alloc::vec::Vec;

use super::structure::{Field, Layout};

impl Layout {
    /// The fields one level down, from all cases and through lists and length octets. A name may come more than once.
    pub fn children(&self) -> Vec<&'static Field> {
        let of_cases = |cases: &[Field]| cases.iter().flat_map(|case| case.layout.children()).collect();
        match self {
            Self::List(list) => list.element.children(),
            Self::Explicit(inner) | Self::Octets(Some(inner)) => inner.children(),
            Self::Tagged(tagged) => of_cases(tagged.cases),
            Self::Profiles(profiles) => of_cases(profiles.cases),
            _ => self.fields().iter().collect(),
        }
    }
}

//! What is worked out once for an edition.

use asterix_core::Edition;

/// A value for each edition that has been met.
#[derive(Clone, Debug)]
pub(crate) struct ByEdition<T> {
    entries: Vec<(Edition, T)>,
    /// The entry that was used last, which is most often the next too.
    last: usize,
}

impl<T> Default for ByEdition<T> {
    fn default() -> Self {
        Self { entries: Vec::new(), last: 0 }
    }
}

impl<T> ByEdition<T> {
    #[inline]
    pub fn get(&mut self, edition: Edition, make: impl FnOnce() -> T) -> &mut T {
        if self.entries.get(self.last).is_none_or(|(known, _)| *known != edition) {
            self.last = self.entries.iter().position(|(known, _)| *known == edition).unwrap_or(self.entries.len());
            if self.last == self.entries.len() {
                self.entries.push((edition, make()));
            }
        }
        &mut self.entries[self.last].1
    }
}

//! What a step of reading came to.

/// What one step of a stage came to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Progress {
    Made,
    /// The input has no more for now.
    Paused,
    Ended,
}

impl Progress {
    /// What became of a wait for more octets.
    pub fn of(is_filled: bool) -> Self {
        if is_filled { Self::Made } else { Self::Paused }
    }
}

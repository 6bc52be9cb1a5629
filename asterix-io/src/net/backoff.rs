//! How often a count that keeps growing is told.

use std::time::{Duration, Instant};

const SHORTEST: Duration = Duration::from_secs(1);
const LONGEST: Duration = Duration::from_secs(60);

/// Tells of the first growth at once. While it goes on, the pauses double from a second to a minute.
#[derive(Default)]
pub(crate) struct NoticeBackoff {
    told: u64,
    /// When it was last told, and the pause that follows.
    last: Option<(Instant, Duration)>,
}

impl NoticeBackoff {
    pub fn has_news(&self, count: u64) -> bool {
        count > self.told
    }

    /// Whether to tell `count` now.
    pub fn is_due(&mut self, count: u64, now: Instant) -> bool {
        let pause = match self.last.map(|(then, pause)| (now.saturating_duration_since(then), pause)) {
            _ if !self.has_news(count) => return false,
            Some((since, pause)) if since < pause => return false,
            Some((since, pause)) if since < pause + LONGEST => (2 * pause).min(LONGEST),
            _ => SHORTEST,
        };
        (self.told, self.last) = (count, Some((now, pause)));
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pauses_grow_while_the_count_does_and_start_afresh_after_a_quiet_minute() {
        let (mut backoff, start) = (NoticeBackoff::default(), Instant::now());
        let count = |second: u64| second.min(200) + 1 + second.saturating_sub(999);
        let told = (0..1004).filter(|&second| backoff.is_due(count(second), start + Duration::from_secs(second)));
        assert_eq!(told.collect::<Vec<_>>(), [0, 1, 3, 7, 15, 31, 63, 123, 183, 243, 1000, 1001, 1003]);
    }
}

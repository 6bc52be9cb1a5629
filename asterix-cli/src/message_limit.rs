//! Decides which of a flood of messages are shown, and counts them all.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

/// How many messages a file may cause before they are held back.
const MAX_MESSAGES: u64 = 1000;
/// On a live feed, how many may come at once, and how long it takes to earn another.
const BURST: u32 = 100;
const PACE: Duration = Duration::from_secs(1);
/// How often a live feed's messages that were not shown are counted aloud.
const SUMMARY_INTERVAL: Duration = Duration::from_secs(10);
/// So many messages of each wording are shown whatever came before, so that a flood of one kind hides no other.
const FIRST_OF_A_WORDING: u64 = 5;
/// How many wordings of one kind are told apart. The others count as one.
const MAX_WORDINGS: usize = 500;

#[derive(Default)]
pub struct MessageLimit {
    /// How many messages there were, and how many of them were shown.
    messages: u64,
    shown: u64,
    kinds: BTreeMap<&'static str, KindCounts>,
    /// On a live feed, when all that were shown will have been earned.
    earned_at: Option<Instant>,
    /// On a live feed, how many were not shown, and since when.
    held_back: Option<(u64, Instant)>,
}

#[derive(Default)]
struct KindCounts {
    /// How many things its messages stand for.
    total: u64,
    by_wording: BTreeMap<String, u64>,
}

impl MessageLimit {
    /// Limits the rate of messages and not their number, as a feed that may run for days needs.
    pub fn limit_by_rate(&mut self) {
        self.earned_at = Some(Instant::now());
    }

    /// Counts a message that stands for `count` things of a `kind`, and says whether to show it.
    pub fn admits(&mut self, kind: &'static str, count: u64, message: &str) -> bool {
        self.messages += 1;
        let is_among_first = self.kinds.entry(kind).or_default().count(count, message) <= FIRST_OF_A_WORDING;
        let is_admitted = self.has_room() || is_among_first;
        self.shown += u64::from(is_admitted);
        if !is_admitted && self.earned_at.is_some() {
            self.held_back.get_or_insert((0, Instant::now())).0 += 1;
        }
        is_admitted
    }

    fn has_room(&mut self) -> bool {
        let Some(earned_at) = &mut self.earned_at else { return self.messages <= MAX_MESSAGES };
        let now = Instant::now();
        let has_room = *earned_at < now + (BURST - 1) * PACE;
        if has_room {
            *earned_at = now.max(*earned_at) + PACE;
        }
        has_room
    }

    /// The lines that count the `things`, such as errors, if some were not shown and it is time to say so.
    pub fn summary(&mut self, things: &str, is_end: bool) -> Vec<String> {
        let total: u64 = self.kinds.values().map(|kind| kind.total).sum();
        let last_line = if self.earned_at.is_some() {
            let due = self.held_back.take_if(|(_, since)| is_end || since.elapsed() >= SUMMARY_INTERVAL);
            due.map(|(held_back, _)| {
                format!("{total} {things} so far; {held_back} more of them came too fast to be shown")
            })
        } else {
            let is_due = is_end && self.messages > MAX_MESSAGES;
            is_due.then(|| format!("{total} {things} in all; only the first {MAX_MESSAGES} are shown"))
        };
        let Some(last_line) = last_line else { return Vec::new() };
        let kinds: Vec<_> = self.kinds.iter().map(|(kind, counts)| format!("{kind} {}", counts.total)).collect();
        let by_kind = (kinds.len() > 1).then(|| format!("by kind: {}", kinds.join(", ")));
        let past_limit = self.shown.saturating_sub(MAX_MESSAGES) * u64::from(self.earned_at.is_none());
        let also_shown =
            (past_limit > 0).then(|| format!("{past_limit} past the limit are shown too, as they are of new kinds"));
        also_shown.into_iter().chain(by_kind).chain([last_line]).collect()
    }
}

impl KindCounts {
    /// Gives how many messages have had this one's wording.
    fn count(&mut self, count: u64, message: &str) -> u64 {
        self.total += count;
        let mut wording = wording(message);
        if self.by_wording.len() >= MAX_WORDINGS && !self.by_wording.contains_key(&wording) {
            wording.clear();
        }
        let messages = self.by_wording.entry(wording).or_default();
        *messages += 1;
        *messages
    }
}

/// A message without what differs from case to case: quoted text, and words with a digit.
fn wording(message: &str) -> String {
    let words = message.split('"').step_by(2).flat_map(|unquoted| unquoted.split(' '));
    words
        .filter(|word| !word.bytes().any(|octet| octet.is_ascii_digit()))
        .map(|word| word.trim_end_matches('s'))
        .collect()
}

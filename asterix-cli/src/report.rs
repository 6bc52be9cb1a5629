//! Messages on standard error, the progress bar, and why a command stops.

use std::fmt::Display;
use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use asterix_io::Notice;
use indicatif::ProgressBar;

use crate::{hints, stderr};

/// Why a command ends before its input does.
#[derive(Debug)]
pub enum Stop {
    /// `--count` was reached, or Ctrl-C ended a live feed.
    Enough,
    /// The reader of the output has gone.
    ClosedPipe,
    Failed(String),
}

pub type Outcome<T = ()> = Result<T, Stop>;

impl Stop {
    pub fn failed(message: impl Display) -> Self {
        Self::Failed(message.to_string())
    }
}

/// It passes through writers of the library inside an `io::Error`.
impl std::error::Error for Stop {}

impl Display for Stop {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Failed(message) => f.write_str(message),
            _ => f.write_str("stopped"),
        }
    }
}

/// Errors of the input are handled where it is read, so what is left is the output's.
impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        error.downcast().unwrap_or_else(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Failed(format!("cannot write the output: {error}")),
        })
    }
}

impl From<asterix_io::Error> for Stop {
    fn from(error: asterix_io::Error) -> Self {
        Self::Failed(hints::error(&error))
    }
}

/// How many messages about bad input a file may cause, and how many about guesses.
const MAX_MESSAGES: u64 = 1000;
/// On a live feed, how many of each may come at once, and how long it takes to earn another.
const BURST: u32 = 100;
const PACE: Duration = Duration::from_secs(1);
/// How often a live feed's messages that were not shown are counted aloud.
const SUMMARY_INTERVAL: Duration = Duration::from_secs(10);
/// The least size of a file that gets a progress bar.
const LONG_FILE: u64 = 8 << 20;

/// A handle on standard error.
#[derive(Clone, Default)]
pub struct Report(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    problems: MessageLimit,
    guesses: MessageLimit,
    bad_input: bool,
    is_muted: bool,
    no_progress: bool,
    progress: Option<ProgressBar>,
}

/// Decides which messages of a kind are shown.
#[derive(Default)]
struct MessageLimit {
    count: u64,
    /// On a live feed, when all that were shown will have been earned.
    earned_at: Option<Instant>,
    /// On a live feed, how many were not shown, and since when.
    held_back: Option<(u64, Instant)>,
}

impl MessageLimit {
    fn admits(&mut self) -> bool {
        self.count += 1;
        let Some(earned_at) = &mut self.earned_at else { return self.count <= MAX_MESSAGES };
        let now = Instant::now();
        let is_admitted = *earned_at < now + (BURST - 1) * PACE;
        if is_admitted {
            *earned_at = now.max(*earned_at) + PACE;
        } else {
            self.held_back.get_or_insert((0, now)).0 += 1;
        }
        is_admitted
    }

    /// Word of the `kind` that were not shown, if it is time for that.
    fn summary(&mut self, kind: &str, is_end: bool) -> Option<String> {
        let count = self.count;
        if self.earned_at.is_none() {
            return (is_end && count > MAX_MESSAGES)
                .then(|| format!("{count} {kind} in all; only the first {MAX_MESSAGES} are shown"));
        }
        let (held_back, _) = self.held_back.take_if(|(_, since)| is_end || since.elapsed() >= SUMMARY_INTERVAL)?;
        Some(format!("{count} {kind} so far; {held_back} more of them came too fast to be shown"))
    }
}

impl Report {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Tells the user something.
    pub fn note(&self, message: impl Display) {
        if !self.state().is_muted {
            stderr::say(message);
        }
    }

    /// Tells the user of bad input, which makes the exit status 1.
    pub fn problem(&self, message: impl Display) {
        self.mark_bad_input();
        self.say_within(|state| &mut state.problems, message);
    }

    /// Tells the user of a guess or a doubt, of which an input may cause any number.
    pub fn guess(&self, message: impl Display) {
        self.say_within(|state| &mut state.guesses, message);
    }

    fn say_within(&self, limit: fn(&mut State) -> &mut MessageLimit, message: impl Display) {
        let mut state = self.state();
        if !state.is_muted && limit(&mut state).admits() {
            drop(state);
            stderr::say(message);
        }
    }

    /// Passes a notice of the library on.
    pub fn notice(&self, notice: &Notice) {
        let message = hints::notice(notice);
        match notice {
            // These are few, and must not drown in a flood of others.
            Notice::Dropped { .. } => {
                self.mark_bad_input();
                self.note(message);
            }
            Notice::Listening { .. }
            | Notice::Skipped { .. }
            | Notice::Skipping { .. }
            | Notice::Uncounted { .. }
            | Notice::SharedPort { .. } => self.note(message),
            _ if notice.is_problem() => self.problem(message),
            _ => self.guess(message),
        }
    }

    pub fn mark_bad_input(&self) {
        self.state().bad_input = true;
    }

    pub fn saw_bad_input(&self) -> bool {
        self.state().bad_input
    }

    /// Limits the rate of messages and not their number, as a feed that may run for days needs.
    pub fn limit_by_rate(&self) {
        let (mut state, now) = (self.state(), Some(Instant::now()));
        (state.problems.earned_at, state.guesses.earned_at) = (now, now);
    }

    /// Says no more about the input, as it is read again.
    pub fn mute(&self) {
        self.state().is_muted = true;
    }

    /// Keeps the bar from mixing with output on the same terminal.
    pub fn hide_progress(&self) {
        self.state().no_progress = true;
    }

    /// A bar for a file of `len` octets, if one is wanted.
    pub fn progress(&self, len: u64) -> Option<ProgressBar> {
        self.clear_progress();
        let mut state = self.state();
        let wanted = len >= LONG_FILE && !state.no_progress;
        let bar = wanted.then(|| stderr::line("{wide_bar} {bytes} of {total_bytes}, {eta} left"));
        state.progress = bar.filter(|bar| !bar.is_hidden()).inspect(|bar| bar.set_length(len));
        state.progress.clone()
    }

    pub fn clear_progress(&self) {
        self.state().progress.take().inspect(ProgressBar::finish_and_clear);
    }

    /// Counts the messages that were not shown, if that is due or this `is_end`.
    pub fn tell_held_back(&self, is_end: bool) {
        let mut state = self.state();
        let counts = [state.problems.summary("errors", is_end), state.guesses.summary("guesses", is_end)];
        drop(state);
        counts.into_iter().flatten().for_each(stderr::say);
    }

    pub fn finish(&self) {
        self.clear_progress();
        self.tell_held_back(true);
    }
}

/// `1 record`, `2 records`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

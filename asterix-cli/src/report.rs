//! Messages on standard error, the progress bar, and why a command stops.

use std::fmt::Display;
use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use asterix_io::{Fault, Notice};
use indicatif::ProgressBar;

use crate::message_limit::MessageLimit;
use crate::{hints, stderr};

/// Why a command ends before its input does.
#[derive(Debug)]
pub enum Stop {
    /// `--count` was reached, or Ctrl-C ended a live feed.
    Enough,
    /// The reader of the output has gone.
    ClosedPipe,
    /// One input cannot be opened or read on. Any after it are still read.
    Unreadable(String),
    Failed(String),
}

pub type Outcome<T = ()> = Result<T, Stop>;

impl Stop {
    pub fn failed(message: impl Display) -> Self {
        Self::Failed(message.to_string())
    }

    pub fn unreadable(error: asterix_io::Error) -> Self {
        Self::Unreadable(hints::error(&error))
    }
}

/// It passes through writers of the library inside an `io::Error`.
impl std::error::Error for Stop {}

impl Display for Stop {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Failed(message) | Self::Unreadable(message) => f.write_str(message),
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

    /// Tells the user of one error of the input, which makes the exit status 1. Errors are summed by their `kind`.
    pub fn problem(&self, kind: &'static str, message: impl Display) {
        self.problems(kind, 1, &message.to_string());
    }

    /// The same for a message that stands for `count` errors.
    fn problems(&self, kind: &'static str, count: u64, message: &str) {
        self.mark_bad_input();
        self.say_if(|state| state.problems.admits(kind, count, message), message);
    }

    /// Tells the user why octets gave no record.
    pub fn fault(&self, fault: &Fault, message: &str) {
        let kind = match fault {
            Fault::Record { .. } => "bad record",
            Fault::LostFraming { .. } => "framing lost",
            Fault::CutShort { .. } | Fault::Snapped { .. } => "cut short",
            _ => "octets in no block",
        };
        self.problems(kind, 1, message);
    }

    /// Tells the user of a guess or a doubt, of which an input may cause any number.
    pub fn guess(&self, message: impl Display) {
        let message = message.to_string();
        self.say_if(|state| state.guesses.admits("guess", 1, &message), &message);
    }

    fn say_if(&self, is_admitted: impl FnOnce(&mut State) -> bool, message: &str) {
        let mut state = self.state();
        if !state.is_muted && is_admitted(&mut state) {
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
            | Notice::UnknownCategories { .. }
            | Notice::SharedPort { .. } => self.note(message),
            _ if notice.is_problem() => self.problems("damage or loss", notice.problems(), &message),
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
        let mut state = self.state();
        state.problems.limit_by_rate();
        state.guesses.limit_by_rate();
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

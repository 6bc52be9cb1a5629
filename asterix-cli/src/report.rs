//! Messages on standard error, the progress bar, and why a command stops.

use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::rc::Rc;

use indicatif::{ProgressBar, ProgressStyle};

use crate::hints;
use crate::spelling::printable;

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
const MAX_PROBLEMS: u64 = 1000;
const MAX_GUESSES: u64 = 1000;
/// The least size of a file that gets a progress bar.
const LONG_FILE: u64 = 8 << 20;

/// A handle on standard error.
#[derive(Clone, Default)]
pub struct Report(Rc<State>);

#[derive(Default)]
struct State {
    problems: Cell<u64>,
    guesses: Cell<u64>,
    bad_input: Cell<bool>,
    unlimited: Cell<bool>,
    no_progress: Cell<bool>,
    progress: RefCell<Option<ProgressBar>>,
}

impl Report {
    /// Tells the user something.
    pub fn note(&self, message: impl Display) {
        let line = format!("asterix: {}\n", printable(&message.to_string()));
        // With standard error gone there is nobody left to tell.
        let write = || drop(io::stderr().write_all(line.as_bytes()));
        match &*self.0.progress.borrow() {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }

    /// Tells the user of bad input, which makes the exit status 1.
    pub fn problem(&self, message: impl Display) {
        self.mark_bad_input();
        self.0.problems.set(self.0.problems.get() + 1);
        if self.0.problems.get() <= MAX_PROBLEMS || self.0.unlimited.get() {
            self.note(message);
        }
    }

    /// Tells the user of a guess or a doubt, of which an input may cause any number.
    pub fn guess(&self, message: impl Display) {
        self.0.guesses.set(self.0.guesses.get() + 1);
        if self.0.guesses.get() <= MAX_GUESSES || self.0.unlimited.get() {
            self.note(message);
        }
    }

    pub fn mark_bad_input(&self) {
        self.0.bad_input.set(true);
    }

    pub fn saw_bad_input(&self) -> bool {
        self.0.bad_input.get()
    }

    /// Shows every problem, as a feed that may run for days needs.
    pub fn show_all_problems(&self) {
        self.0.unlimited.set(true);
    }

    /// Keeps the bar from mixing with output on the same terminal.
    pub fn hide_progress(&self) {
        self.0.no_progress.set(true);
    }

    /// A bar for a file of `len` octets, if one is wanted.
    pub fn progress(&self, len: u64) -> Option<ProgressBar> {
        let wanted = len >= LONG_FILE && !self.0.no_progress.get() && io::stderr().is_terminal();
        let style = ProgressStyle::with_template("{wide_bar} {bytes} of {total_bytes}, {eta} left").ok();
        let bar = style.filter(|_| wanted).map(|style| ProgressBar::new(len).with_style(style));
        self.0.progress.replace(bar.clone()).inspect(ProgressBar::finish_and_clear);
        bar
    }

    pub fn clear_progress(&self) {
        self.0.progress.take().inspect(ProgressBar::finish_and_clear);
    }

    pub fn finish(&self) {
        self.clear_progress();
        if self.0.problems.get() > MAX_PROBLEMS && !self.0.unlimited.get() {
            self.note(format_args!("{} errors in all; only the first {MAX_PROBLEMS} are shown", self.0.problems.get()));
        }
        if self.0.guesses.get() > MAX_GUESSES && !self.0.unlimited.get() {
            self.note(format_args!("{} guesses in all; only the first {MAX_GUESSES} are shown", self.0.guesses.get()));
        }
    }
}

/// `1 record`, `2 records`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

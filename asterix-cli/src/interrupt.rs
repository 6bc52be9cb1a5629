//! What Ctrl-C and its like mean for a run.

use std::sync::{LazyLock, OnceLock};
use std::time::{Duration, Instant};

use asterix_io::Stopper;

use crate::report::{Outcome, Stop};
use crate::signals::{self, Signal};

/// Signals that are this close count as one. `timeout` sends its signal both to the process and to its group.
const SAME_SIGNAL: Duration = Duration::from_millis(50);

static SIGNAL: LazyLock<Stopper> = LazyLock::new(Stopper::default);
static STOPPER: LazyLock<Stopper> = LazyLock::new(Stopper::default);
static INPUT_KIND: OnceLock<InputKind> = OnceLock::new();

/// Where the input comes from, which decides what an early end costs.
#[derive(Clone, Copy, PartialEq)]
pub enum InputKind {
    /// It can be read again.
    Files,
    /// It may be a live feed, but also a file.
    Pipe,
    /// It cannot be read again, and has no end but a signal.
    Sockets,
}

/// Makes the first signal a request that [`check`] answers. A second one ends the process at once.
pub fn listen(input_kind: InputKind) {
    if INPUT_KIND.set(input_kind).is_err() {
        return;
    }
    let mut first = None;
    // If no handler can be set, a signal keeps its usual meaning.
    let _ = signals::watch(move |signal| {
        if first.get_or_insert_with(Instant::now).elapsed() > SAME_SIGNAL
            && signal == Signal::Request
            && SIGNAL.is_stopped()
        {
            std::process::exit(130);
        }
        SIGNAL.stop();
        STOPPER.stop();
    });
}

pub fn input_kind() -> InputKind {
    INPUT_KIND.get().copied().unwrap_or(InputKind::Files)
}

/// What ends the reading: the first signal, or `--count`.
pub fn stopper() -> Stopper {
    STOPPER.clone()
}

/// What only a signal stops.
pub fn signal() -> Stopper {
    SIGNAL.clone()
}

/// Whether a signal may have kept input from being read.
pub fn cut_the_input() -> bool {
    SIGNAL.is_stopped() && input_kind() != InputKind::Sockets
}

/// Stops if a signal came. That is how a live feed ends, but it leaves a file half read.
pub fn check(is_live: bool) -> Outcome {
    match (SIGNAL.is_stopped(), is_live) {
        (false, _) => Ok(()),
        (true, true) => Err(Stop::Enough),
        (true, false) => Err(Stop::failed("interrupted")),
    }
}

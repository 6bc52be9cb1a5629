//! Ctrl-C.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

use asterix_io::Stopper;

use crate::report::{Outcome, Stop};

static REQUESTED: AtomicBool = AtomicBool::new(false);
static STOPPER: LazyLock<Stopper> = LazyLock::new(Stopper::default);
static IS_THE_END: AtomicBool = AtomicBool::new(false);

/// Makes the first Ctrl-C a request that [`check`] answers. A second one ends the process at once.
pub fn listen() {
    // If the handler cannot be set, Ctrl-C keeps its usual meaning.
    let _ = ctrlc::set_handler(|| {
        if REQUESTED.swap(true, Ordering::Relaxed) {
            std::process::exit(130);
        }
        STOPPER.stop();
    });
}

/// What the first Ctrl-C stops.
pub fn stopper() -> Stopper {
    STOPPER.clone()
}

/// Notes that the input has no end but Ctrl-C, as with a socket.
pub fn is_the_only_end() {
    IS_THE_END.store(true, Ordering::Relaxed);
}

/// Whether Ctrl-C may have kept input from being read. A pipe can hold a live feed, but also a file.
pub fn cut_the_input() -> bool {
    REQUESTED.load(Ordering::Relaxed) && !IS_THE_END.load(Ordering::Relaxed)
}

/// Stops if Ctrl-C was pressed. That is how a live feed ends, but it leaves a file half read.
pub fn check(is_live: bool) -> Outcome {
    match (REQUESTED.load(Ordering::Relaxed), is_live) {
        (false, _) => Ok(()),
        (true, true) => Err(Stop::Enough),
        (true, false) => Err(Stop::failed("interrupted")),
    }
}

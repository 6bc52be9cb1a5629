//! Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::report::{Outcome, Stop};

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// Makes the first Ctrl-C a request that [`check`] answers. A second one ends the process at once.
pub fn listen() {
    // If the handler cannot be set, Ctrl-C keeps its usual meaning.
    let _ = ctrlc::set_handler(|| {
        if REQUESTED.swap(true, Ordering::Relaxed) {
            std::process::exit(130);
        }
    });
}

/// Stops if Ctrl-C was pressed. That is how a live feed ends, but it leaves a file half read.
pub fn check(is_live: bool) -> Outcome {
    match (REQUESTED.load(Ordering::Relaxed), is_live) {
        (false, _) => Ok(()),
        (true, true) => Err(Stop::Enough),
        (true, false) => Err(Stop::failed("interrupted")),
    }
}

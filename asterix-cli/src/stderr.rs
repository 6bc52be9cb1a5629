//! Standard error: messages, and on a terminal one line below them that is redrawn.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use asterix_io::printable;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// The latest line. One that is finished draws nothing.
static LINE: Mutex<Option<ProgressBar>> = Mutex::new(None);

/// Writes a message.
pub fn say(message: impl Display) {
    let line = format!("asterix: {}\n", printable(&message.to_string()));
    // With standard error gone there is nobody left to tell.
    let _ = above_line(|| io::stderr().write_all(line.as_bytes()));
}

/// Starts a line in indicatif's `template`. It is hidden unless standard error is a terminal.
pub fn line(template: &str) -> ProgressBar {
    let line = ProgressBar::with_draw_target(None, ProgressDrawTarget::stderr()).with_style(style(template));
    *LINE.lock().unwrap_or_else(PoisonError::into_inner) = Some(line.clone()).filter(|line| !line.is_hidden());
    line
}

pub fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}

/// Takes the line away while `write` writes whole lines to the terminal.
pub fn above_line<T>(write: impl FnOnce() -> T) -> T {
    match current() {
        Some(line) => line.suspend(write),
        None => write(),
    }
}

/// Takes the line away for good.
pub fn end_line() {
    current().inspect(ProgressBar::finish_and_clear);
}

fn current() -> Option<ProgressBar> {
    LINE.lock().unwrap_or_else(PoisonError::into_inner).clone().filter(|line| !line.is_finished())
}

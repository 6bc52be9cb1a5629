#![doc = include_str!("../README.md")]

mod args;
mod changing;
mod commands;
mod consumer;
mod filter;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod hints;
mod inputs;
mod interrupt;
mod locating;
mod message_limit;
mod output;
mod reading;
mod report;
mod select;
mod signals;
mod status;
mod stderr;

use std::process::ExitCode;

use asterix_core::Catalog;
use clap::Parser;

use args::{Arguments, Command};
use report::{Report, Stop};

/// Runs the program on the process's arguments, with the editions in `catalog`.
///
/// The exit status is 0 if all was good, 1 if some input was bad, and 2 if the command could not run.
pub fn run(catalog: Catalog) -> ExitCode {
    let report = Report::default();
    let outcome = match Arguments::parse().command {
        Command::Decode(arguments) => commands::decode::run(&arguments, catalog, &report),
        Command::Targets(arguments) => commands::targets::run(&arguments, catalog, &report),
        Command::Plot(arguments) => commands::plot::run(&arguments, catalog, &report),
        Command::Encode(arguments) => commands::encode::run(&arguments, catalog, &report),
        Command::Generate(arguments) => commands::generate::run(&arguments, catalog, &report),
        Command::Validate(arguments) => commands::validate::run(&arguments, catalog, &report),
        Command::Inspect(arguments) => commands::inspect::run(&arguments, catalog, &report),
        Command::Replay(arguments) => commands::replay::run(arguments, catalog, &report),
        Command::Completions(arguments) => commands::completions::run(&arguments),
        Command::Describe(arguments) => commands::describe::run(&arguments, catalog),
    };
    report.finish();
    match outcome {
        Ok(()) | Err(Stop::Enough | Stop::ClosedPipe) => ExitCode::from(u8::from(report.saw_bad_input())),
        Err(Stop::Failed(message) | Stop::Unreadable(message)) => {
            stderr::say(message);
            ExitCode::from(2)
        }
    }
}

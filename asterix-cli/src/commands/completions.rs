//! `asterix completions`.

use std::path::PathBuf;

use clap::CommandFactory;

use crate::args::{Arguments, Completions};
use crate::output::Output;
use crate::report::Outcome;

pub fn run(Completions { shell }: &Completions) -> Outcome {
    // A build with categories of its own has a name of its own.
    let program = PathBuf::from(std::env::args_os().next().unwrap_or_default());
    let name = program.file_stem().and_then(|name| name.to_str()).unwrap_or("asterix");
    let mut output = Output::open(None)?;
    clap_complete::generate(*shell, &mut Arguments::command(), name, &mut output.buffer);
    output.finish()
}

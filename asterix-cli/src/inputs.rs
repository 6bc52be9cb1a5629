//! The files, standard input and `udp://` addresses that the command line names.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use asterix_io::{Input, udp};
use same_file::Handle;

use crate::interrupt::InputKind;
use crate::report::{Outcome, Report, Stop};

/// The address in `udp://ADDRESS:PORT`, on `interface` unless it names one, or `None` for any other argument.
pub fn udp_address(argument: &Path, interface: Option<&str>) -> Option<Outcome<udp::Address>> {
    let text = argument.to_str().filter(|_| is_udp(argument))?;
    let advise =
        |error| Stop::Failed(format!("{text}: {error}; write udp://ADDRESS:PORT, such as udp://239.1.1.1:8600"));
    Some(text.parse().map(|address| interface.into_iter().fold(address, udp::Address::on)).map_err(advise))
}

pub fn is_udp(argument: &Path) -> bool {
    argument.to_str().is_some_and(|text| text.starts_with("udp://"))
}

/// Whether `paths` name no pipe or device, and not standard input.
pub fn can_read_again(paths: &[PathBuf]) -> bool {
    let is_read_once =
        |path: &PathBuf| path == Path::new("-") || path.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir());
    !paths.is_empty() && !paths.iter().any(is_read_once)
}

pub fn kind(paths: &[PathBuf]) -> InputKind {
    if paths.iter().any(|path| is_udp(path)) {
        InputKind::Sockets
    } else if can_read_again(paths) {
        InputKind::Files
    } else {
        InputKind::Pipe
    }
}

/// Hands each of `paths` to `read`, or standard input if there are none.
pub fn each(paths: &[PathBuf], report: &Report, mut read: impl FnMut(Input<'static>) -> Outcome) -> Outcome {
    if paths.is_empty() {
        if io::stdin().is_terminal() {
            report.note("reading standard input, as no file was named; end it with Ctrl-D (Ctrl-Z on Windows)");
        }
        return read(open(Path::new("-"), report)?);
    }
    paths.iter().try_for_each(|path| read(open(path, report)?))
}

fn open(path: &Path, report: &Report) -> Outcome<Input<'static>> {
    if path == Path::new("-") {
        return Ok(Input::pipe("standard input", io::stdin()));
    }
    let input = Input::open(path)?;
    Ok(match report.progress(input.size().unwrap_or(0)) {
        Some(bar) => input.on_progress(move |len| bar.inc(len)),
        None => input,
    })
}

/// Refuses to write to a file that is one of the inputs, under whatever name.
pub fn check_apart(paths: &[PathBuf], output: Option<&Path>) -> Outcome {
    // Opening anything but a plain file could wait, or take data from it.
    let is_plain = |file: &Handle| file.as_file().metadata().is_ok_and(|metadata| metadata.is_file());
    let handle = |path: &Path, standard: fn() -> io::Result<Handle>| match path.to_str() {
        Some("-") => standard().ok().filter(is_plain),
        _ => path.is_file().then(|| Handle::from_path(path).ok())?,
    };
    let Some(written) = handle(output.unwrap_or(Path::new("-")), Handle::stdout) else { return Ok(()) };
    let mut inputs = paths.iter().map(PathBuf::as_path).chain(paths.is_empty().then_some(Path::new("-")));
    match inputs.find(|path| handle(path, Handle::stdin).is_some_and(|read| read == written)) {
        Some(path) => {
            let name = if path == Path::new("-") { "standard input".into() } else { path.display().to_string() };
            Err(Stop::Failed(format!("{name} is both an input and the output; write to another file")))
        }
        None => Ok(()),
    }
}

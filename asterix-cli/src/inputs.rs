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

/// Hands `read` each of `paths`, or standard input if there are none, or why it cannot be opened.
///
/// One that is [unreadable](Stop::Unreadable) is an error of the input, and the next is read. If all are, that ends the run.
pub fn each(paths: &[PathBuf], report: &Report, mut read: impl FnMut(Outcome<Input<'static>>) -> Outcome) -> Outcome {
    if paths.is_empty() && io::stdin().is_terminal() {
        report.note("reading standard input, as no file was named; end it with Ctrl-D (Ctrl-Z on Windows)");
    }
    if paths.len() <= 1 {
        return read(open(paths.first().map_or(Path::new("-"), PathBuf::as_path), report));
    }
    let mut unreadable = 0;
    for path in paths {
        match read(open(path, report)) {
            Err(Stop::Unreadable(message)) => {
                unreadable += 1;
                report.problem("unreadable input", message);
            }
            outcome => outcome?,
        }
    }
    match unreadable {
        0 => Ok(()),
        all if all == paths.len() => Err(Stop::Failed(format!("none of the {all} inputs could be read"))),
        some => {
            report.note(format_args!("{some} of the {} inputs could not be read", paths.len()));
            Ok(())
        }
    }
}

fn open(path: &Path, report: &Report) -> Outcome<Input<'static>> {
    if path == Path::new("-") {
        return Ok(Input::pipe("standard input", io::stdin()));
    }
    let input = Input::open(path).map_err(Stop::unreadable)?;
    Ok(match report.progress(input.size().unwrap_or(0)) {
        Some(bar) => input.on_progress(move |len| bar.inc(len)),
        None => input,
    })
}

/// Refuses a run that would destroy an input, or that a slip in an input's name would make replace an old output.
pub fn check_output(paths: &[PathBuf], output: Option<&Path>) -> Outcome {
    check_apart(paths, output)?;
    let has_content =
        |path: &&Path| *path != Path::new("-") && path.metadata().is_ok_and(|old| old.is_file() && old.len() > 0);
    let Some(old) = output.filter(has_content) else { return Ok(()) };
    let files = paths.iter().filter(|path| *path != Path::new("-") && !is_udp(path));
    match files.map(|path| (path.display(), path.metadata())).find(|(_, metadata)| metadata.is_err()) {
        Some((name, Err(error))) => {
            Err(Stop::Failed(format!("cannot read {name}: {error}, so {} is left as it was", old.display())))
        }
        _ => Ok(()),
    }
}

/// Refuses to write to a file that is one of the inputs, under whatever name. Call it again once the output is open, as
/// an input that was missing may be the new file.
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

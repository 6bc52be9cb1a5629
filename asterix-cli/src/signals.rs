//! What each system has for Ctrl-C, a request to end, and the loss of the terminal.

/// Why the process is asked to end.
#[derive(Clone, Copy, PartialEq)]
pub enum Signal {
    /// Ctrl-C, or its like from another program.
    Request,
    /// The terminal has gone, which is often signalled twice.
    Hangup,
}

/// Calls `handle` on another thread for each signal that was not ignored at the start.
#[cfg(unix)]
pub fn watch(mut handle: impl FnMut(Signal) + Send + 'static) -> std::io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    // Where the system does not tell, SIGHUP is left alone, so that `nohup` works.
    let is_ignored = |signal: &i32| mask.map_or(*signal == SIGHUP, |mask| mask >> (signal - 1) & 1 == 1);
    let wanted = [SIGHUP, SIGINT, SIGTERM, SIGXFSZ].into_iter().filter(|signal| !is_ignored(signal));
    let mut signals = signal_hook::iterator::Signals::new(wanted)?;
    // Once SIGXFSZ is caught, a file that reaches its size limit is a write error like any other.
    let thread = move || {
        let ends = signals.forever().filter(|&signal| signal != SIGXFSZ);
        ends.for_each(|signal| handle(if signal == SIGHUP { Signal::Hangup } else { Signal::Request }));
    };
    std::thread::Builder::new().spawn(thread).map(drop)
}

/// Calls `handle` on another thread for each event of the console. After its closing, Windows allows 5 s.
#[cfg(windows)]
pub fn watch(mut handle: impl FnMut(Signal) + Send + 'static) -> std::io::Result<()> {
    use std::task::Poll;
    use tokio::signal::windows::{ctrl_break, ctrl_c, ctrl_close, ctrl_shutdown};

    let runtime = tokio::runtime::Builder::new_current_thread().build()?;
    let context = runtime.enter();
    let (mut c, mut pause, mut close, mut shutdown) = (ctrl_c()?, ctrl_break()?, ctrl_close()?, ctrl_shutdown()?);
    drop(context);
    let forever = std::future::poll_fn(move |context| {
        while c.poll_recv(context).is_ready() || pause.poll_recv(context).is_ready() {
            handle(Signal::Request);
        }
        while close.poll_recv(context).is_ready() || shutdown.poll_recv(context).is_ready() {
            handle(Signal::Hangup);
        }
        Poll::<()>::Pending
    });
    std::thread::Builder::new().spawn(move || runtime.block_on(forever)).map(drop)
}

#[cfg(not(any(unix, windows)))]
pub fn watch(_: impl FnMut(Signal) + Send + 'static) -> std::io::Result<()> {
    Err(std::io::ErrorKind::Unsupported.into())
}

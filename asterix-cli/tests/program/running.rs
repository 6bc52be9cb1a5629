//! A program that runs while a test talks to it on 127.0.0.1.

use std::io::{BufRead, BufReader, Read};
use std::net::UdpSocket;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::time::Duration;

use crate::support::PROGRAM;

/// How long anything may take before the test fails.
pub const DEADLINE: Duration = Duration::from_secs(60);

/// It is killed if the test ends first. Its output backs up unless the test reads it.
pub struct Running {
    pub child: Child,
    stdout: Receiver<String>,
    stderr: Receiver<String>,
}

impl Running {
    pub fn start(arguments: &str) -> Self {
        Self::spawn(Command::new(PROGRAM).args(arguments.split(' ')))
    }

    pub fn spawn(command: &mut Command) -> Self {
        fn lines(stream: impl Read + Send + 'static, room: usize) -> Receiver<String> {
            let (sender, lines) = sync_channel(room);
            std::thread::spawn(move || {
                BufReader::new(stream).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
            });
            lines
        }
        #[cfg(unix)]
        hand_on_no_ignored_signal();
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let (stdout, stderr) = (lines(child.stdout.take().unwrap(), 0), lines(child.stderr.take().unwrap(), 10_000));
        Self { child, stdout, stderr }
    }

    pub fn line(&self) -> String {
        self.stdout.recv_timeout(DEADLINE).unwrap()
    }

    /// The messages up to the next that has `text`.
    #[track_caller]
    pub fn says_until(&self, text: &str) -> Vec<String> {
        let mut said = Vec::new();
        while !said.last().is_some_and(|line: &String| line.contains(text)) {
            let Ok(line) = self.stderr.recv_timeout(DEADLINE) else { panic!("no {text:?} in {said:?}") };
            said.push(line);
        }
        said
    }

    #[track_caller]
    pub fn says(&self, text: &str) -> String {
        self.says_until(text).pop().unwrap()
    }

    /// The next address that it says it listens on.
    pub fn address(&self) -> String {
        self.says("listening on").split_once("udp://").unwrap().1.to_owned()
    }

    /// The name and content of the file that it says it has kept.
    #[cfg(unix)]
    pub fn kept(&self) -> (String, String) {
        let path = self.says("is kept in").split_once("is kept in ").unwrap().1.to_owned();
        let content = std::fs::read_to_string(&path).unwrap();
        (path, content)
    }

    #[cfg(unix)]
    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("sh").args(["-c", &format!("kill -{name} {}", self.child.id())]).status().unwrap().success()
        );
    }

    /// The rest of the output, and the exit status.
    pub fn finish(&mut self) -> (Vec<String>, Option<i32>) {
        let rest = std::iter::from_fn(|| match self.stdout.recv_timeout(DEADLINE) {
            Err(RecvTimeoutError::Timeout) => panic!("the program did not end"),
            line => line.ok(),
        });
        (rest.collect(), self.child.wait().unwrap().code())
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}

/// A child inherits an ignored signal, as from `nohup cargo test &`, but gets the default for one that has a handler.
#[cfg(unix)]
fn hand_on_no_ignored_signal() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    for signal in [SIGHUP, SIGINT, SIGTERM] {
        signal_hook::flag::register_conditional_default(signal, std::sync::Arc::new(true.into())).unwrap();
    }
}

pub fn socket() -> UdpSocket {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(DEADLINE)).unwrap();
    socket
}

//! Times work with criterion, and sets the times side by side.

use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput};

/// A shared machine changes speed from one second to the next. So what is compared takes turns, in short rounds.
pub const ROUNDS: usize = 12;

/// One way to do some work.
pub struct Entry<'a> {
    name: &'static str,
    inputs: usize,
    pass: Box<dyn FnMut() + 'a>,
}

/// `work` on each of `inputs`.
pub fn entry<'a, T>(name: &'static str, inputs: &'a [T], mut work: impl FnMut(&T) + 'a) -> Entry<'a> {
    Entry { name, inputs: inputs.len(), pass: Box::new(move || inputs.iter().for_each(&mut work)) }
}

pub enum Goal {
    /// Our time is at most this many times the other's.
    AtMost(f64),
    /// We are at least this many times faster.
    Faster(f64),
    /// The ratio is only of interest.
    None,
}

pub struct Scoreboard {
    criterion: Criterion,
    folder: tempfile::TempDir,
    filters: Vec<String>,
    rows: Vec<String>,
}

impl Scoreboard {
    pub fn new(filters: Vec<String>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let criterion = Criterion::default().output_directory(folder.path()).sample_size(10).nresamples(1001);
        let criterion = criterion.warm_up_time(Duration::from_millis(20)).measurement_time(Duration::from_millis(150));
        Self { criterion, folder, filters, rows: Vec::new() }
    }

    pub fn wants(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }

    /// The time of each entry for one input, in nanoseconds: the best of its rounds' medians.
    pub fn race<const N: usize>(&mut self, group: &str, mut entries: [Entry<'_>; N]) -> [f64; N] {
        let mut best = [f64::INFINITY; N];
        for round in 0..ROUNDS {
            for (entry, best) in entries.iter_mut().zip(&mut best) {
                let name = format!("{}-{round}", entry.name);
                let mut timing = self.criterion.benchmark_group(group);
                timing.sampling_mode(SamplingMode::Flat).throughput(Throughput::Elements(entry.inputs as u64));
                timing.bench_function(&name, |bencher| bencher.iter(&mut entry.pass));
                timing.finish();
                let estimates =
                    std::fs::read(self.folder.path().join(group).join(name).join("new/estimates.json")).unwrap();
                let estimates: serde_json::Value = serde_json::from_slice(&estimates).unwrap();
                *best = best.min(estimates["median"]["point_estimate"].as_f64().unwrap() / entry.inputs as f64);
            }
        }
        best
    }

    /// Adds a row. Both times are nanoseconds a record.
    pub fn compare(&mut self, work: &str, ours: f64, beside: &str, theirs: f64, goal: Goal) {
        let verdict = |met| if met { "met" } else { "missed" };
        let (result, target) = match goal {
            Goal::Faster(factor) => (
                format!("{:.1} times faster", theirs / ours),
                format!("{factor}: {}", verdict(theirs / ours >= factor)),
            ),
            Goal::AtMost(limit) => {
                (format!("{:.2} of its time", ours / theirs), format!("{limit}: {}", verdict(ours / theirs <= limit)))
            }
            Goal::None => (format!("{:.2} of its time", ours / theirs), String::new()),
        };
        self.rows.push(format!("| {work} | {ours:.0} | {beside} | {theirs:.0} | {result} | {target} |"));
    }

    pub fn print(&self) {
        println!("\n| Work | ns | Beside | ns | Ratio | Target |\n|---|--:|---|--:|---|---|\n{}", self.rows.join("\n"));
    }
}

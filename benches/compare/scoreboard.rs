//! Times work with criterion, and sets the times side by side.

use std::time::Duration;

use criterion::{Criterion, Throughput};

pub enum Goal {
    /// Our time is at most this many times the other's.
    AtMost(f64),
    /// We are at least this many times faster.
    Faster(f64),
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
        let criterion = Criterion::default().output_directory(folder.path()).sample_size(20).nresamples(2000);
        let criterion =
            criterion.warm_up_time(Duration::from_millis(300)).measurement_time(Duration::from_millis(1500));
        Self { criterion, folder, filters, rows: Vec::new() }
    }

    pub fn wants(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }

    /// The median time of `work` for each of `inputs`, in nanoseconds.
    pub fn time<T>(&mut self, name: &str, inputs: &[T], mut work: impl FnMut(&T)) -> f64 {
        let mut group = self.criterion.benchmark_group(name);
        group.sampling_mode(criterion::SamplingMode::Flat).throughput(Throughput::Elements(inputs.len() as u64));
        group.bench_function("all", |bencher| bencher.iter(|| inputs.iter().for_each(&mut work)));
        group.finish();
        let estimates = std::fs::read(self.folder.path().join(name).join("all/new/estimates.json")).unwrap();
        let estimates: serde_json::Value = serde_json::from_slice(&estimates).unwrap();
        estimates["median"]["point_estimate"].as_f64().unwrap() / inputs.len() as f64
    }

    /// Adds a row. Both times are nanoseconds a record.
    pub fn compare(&mut self, work: &str, ours: f64, beside: &str, theirs: f64, goal: Goal) {
        let (result, target, met) = match goal {
            Goal::AtMost(limit) => {
                (format!("{:.2} times its time", ours / theirs), format!("at most {limit}"), ours / theirs <= limit)
            }
            Goal::Faster(factor) => {
                (format!("{:.1} times faster", theirs / ours), format!("at least {factor}"), theirs / ours >= factor)
            }
        };
        let verdict = if met { "met" } else { "MISSED" };
        self.rows.push(format!("| {work} | {ours:.1} | {beside} | {theirs:.1} | {result} | {target}: {verdict} |"));
    }

    pub fn print(&self) {
        println!("\n| Work | ns | Beside | ns | Ratio | Target |\n|---|--:|---|--:|---|---|\n{}", self.rows.join("\n"));
    }
}

//! The records that are measured.

use std::path::PathBuf;
use std::process::Command;

use asterix_core::BlockWriter;

/// How many records of a category are used: too many for the branch predictor to learn.
const RECORDS: usize = 20_000;

/// Records of one category, each in a block of its own.
pub struct Feed {
    pub category: u8,
    pub blocks: Vec<Vec<u8>>,
}

impl Feed {
    /// The category's records in `recordings`, or else those that `make` gives.
    pub fn load(category: u8, recordings: &[PathBuf], make: fn(&mut crate::synthetic::Noise) -> Vec<u8>) -> Self {
        let (catalog, mut records) = (asterix_categories::catalog(), Vec::new());
        for path in recordings {
            let mut decode = Command::new(env!("CARGO_BIN_EXE_asterix"));
            let output = decode
                .args(["decode", "--format=raw", "--category", &category.to_string()])
                .arg(path)
                .output()
                .unwrap();
            assert!(output.status.code() < Some(2), "{}", String::from_utf8_lossy(&output.stderr));
            records.extend(catalog.raw_records(&output.stdout).flatten().map(|record| record.octets().to_vec()));
        }
        let origin = if records.is_empty() { "made up" } else { "recorded" };
        if records.is_empty() {
            let mut noise = crate::synthetic::Noise::default();
            records = (0..RECORDS).map(|_| make(&mut noise)).collect();
        }
        records.truncate(RECORDS);
        println!(
            "CAT{category:03}: {} {origin} records of {} octets on average",
            records.len(),
            records.concat().len() / records.len()
        );
        let in_block = |record: &Vec<u8>| {
            let mut writer = BlockWriter::new();
            writer.push_octets(category, record).unwrap();
            writer.into_vec()
        };
        Self { category, blocks: records.iter().map(in_block).collect() }
    }

    /// The records without their block headers.
    pub fn records(&self) -> Vec<&[u8]> {
        self.blocks.iter().map(|block| &block[3..]).collect()
    }
}

use asterix_core::prelude::*;
use asterix_core::{BlockWriter, View};

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Service(u8);

fn main() {
    let _ = View::of::<String>(&[]);
    let _ = BlockWriter::new().push(&Service(1));
}

#![no_std]

extern crate alloc;
// Only to start the test. Under this name, generated code cannot reach it.
extern crate std as runtime;

include!("every_kind.in");

fn main() {
    assert!(round_trips());
}

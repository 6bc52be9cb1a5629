extern crate alloc;

#[no_implicit_prelude]
mod items {
    ::core::include!("every_kind.in");
}

fn main() {
    assert!(items::round_trips());
}

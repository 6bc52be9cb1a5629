extern crate alloc;

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
mod items {
    struct Result;
    struct Option;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Vec;
    struct Box;
    struct u8;
    struct u32;
    struct u64;
    struct usize;
    struct str;
    const input: () = ();
    const bits: () = ();
    const value: () = ();
    mod core {}
    mod std {}
    mod asterix_core {}
    macro_rules! panic {
        () => {};
    }

    include!("every_kind.in");
}

fn main() {
    assert!(items::round_trips());
}

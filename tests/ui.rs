//! Bad definitions fail to compile with the messages in `ui/<topic>/`, and awkward good ones compile and run.
//!
//! After changing a message, run this with `TRYBUILD=overwrite` and read the difference.

/// With no `pass` case, trybuild only runs `cargo check`, which is what has to fail.
#[test]
fn bad_definitions_fail_cargo_check() {
    let cases = trybuild::TestCases::new();
    for topic in
        std::fs::read_dir("ui").unwrap().map(|entry| entry.unwrap().path()).filter(|topic| !topic.ends_with("pass"))
    {
        cases.compile_fail(topic.join("*.rs"));
    }
}

#[test]
fn awkward_definitions_work() {
    trybuild::TestCases::new().pass("ui/pass/*.rs");
}

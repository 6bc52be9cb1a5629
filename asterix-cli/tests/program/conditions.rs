//! `--where`. The library's tests have each form of a condition.

use crate::support::{TARGET, feed, hex, run, run_with};

#[test]
fn a_condition_passes_records_or_is_refused() {
    let passed = |condition| run_with(["decode", "--where", condition], feed()).quiet().outline();
    assert_eq!(passed("220=0xa0e956,0x4ca806"), "20");
    assert_eq!(passed("245/CHR=KL?1*"), "20");
    assert_eq!(passed("245/CHR=VLG* or 010/SIC=2"), "25");
    run("decode --where 220=ZZZZZZ", feed()).ends(2, "220 is 6 hex digits");
}

#[test]
fn a_note_says_that_a_path_means_two_things() {
    // A CAT021 report with a geometric height of 100 ft.
    let mixed = [hex(TARGET), hex("15000A 810140 0102 0010")].concat();
    let both = run("decode --edition 21=2.7 --where 140>50", mixed.clone()).ends(0, "write I020/140 or I021/140");
    assert_eq!(both.outline(), "20 21");
    assert_eq!(run("decode --edition 21=2.7 --where I021/140>50", mixed).quiet().outline(), "21");
}

#[test]
fn a_note_says_why_nothing_could_match() {
    run("decode --where 240=KLM1", feed()).ends(0, "the records are of CAT020 and CAT025, where there is no 240");
}

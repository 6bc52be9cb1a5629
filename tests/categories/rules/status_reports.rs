//! What a status report cannot do without, in the categories whose definitions do not say.

use asterix_categories::{cat019, cat023, cat063, cat065, cat247};

use super::{assert_rules, assert_table};

#[test]
fn cat019() {
    type Record = cat019::v1_3::Record;
    assert_rules::<Record>("010=0102 000=01 140=000000", &[("-000", "error 000"), ("-140", "error 140")]);
    assert_table::<Record>("010=0102 140=000000", &["000=01", "000=02", "000=03"], &[("550=00", "OMM")]);
}

#[test]
fn cat023() {
    type Record = cat023::v1_3::Record;
    assert_rules::<Record>("010=0102 000=01 070=000000 100=00", &[("-000", "error 000"), ("-070", "error 070")]);
    let rows = [("015=12", "OMM"), ("100=00", "MOO"), ("110=08", "OMO"), ("120=01_030000000001", "OOM")];
    assert_table::<Record>("010=0102 070=000000", &["000=01", "000=02", "000=03"], &rows);
}

#[test]
fn cat063() {
    assert_rules::<cat063::v1_7::Record>("010=0102 030=000000 050=0304", &[("-030 -050", "error 030, error 050")]);
}

#[test]
fn cat065() {
    type Record = cat065::v1_6::Record;
    assert_rules::<Record>("010=0102 000=02 030=000000 020=00", &[("-000", "error 000"), ("-030", "error 030")]);
    let rows = [("040=00", "MOO"), ("020=00", "OMO"), ("050=01", "OOM")];
    assert_table::<Record>("010=0102 030=000000", &["000=01", "000=02", "000=03"], &rows);
}

#[test]
fn cat247() {
    assert_rules::<cat247::v1_3::Record>("010=0102 140=000000 550=01_300120", &[("-140 -550", "error 140, error 550")]);
}

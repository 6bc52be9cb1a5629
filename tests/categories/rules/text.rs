//! Text has no control characters, in any category.

use asterix_categories::{cat011, cat150, cat240};

use super::assert_rules;

#[test]
fn text_of_a_fixed_length_is_printable() {
    let cases = [
        ("390=40_207E4142432020", ""),
        ("390=40_4B4C4D31000000", "warning 390/CSN"),
        ("390=40_4B4C4D311F2020", "warning 390/CSN"),
        ("390=40_4B4C4D3120207F", "warning 390/CSN"),
        ("390=40_9F4C4D31202020", "warning 390/CSN"),
        ("390=40_C44C4D31202020", ""),
    ];
    assert_rules::<cat011::v1_3::Record>("010=0002 000=01", &cases);
}

#[test]
fn so_is_text_in_a_list() {
    assert_rules::<cat150::v3_0::Record>("030=01", &[("170=02_333530_33350A", "warning 170[1]")]);
}

#[test]
fn counted_text_may_also_have_tabs_and_lines() {
    let cases = [("030=04_41090D0A", ""), ("030=02_411B", "warning 030")];
    assert_rules::<cat240::v1_3::Record>("010=0102 000=01 030=01_41", &cases);
}

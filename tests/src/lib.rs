//! What the tests share.

/// Compiles and runs the Rust examples of the README and the manual.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/editing.md")]
#[doc = include_str!("../../docs/categories.md")]
#[doc = include_str!("../../docs/library.md")]
#[doc = include_str!("../../docs/packing.md")]
#[doc = include_str!("../../docs/registers.md")]
#[doc = include_str!("../../docs/rules.md")]
#[doc = include_str!("../../docs/targets.md")]
#[doc = include_str!("../../docs/test-data.md")]
#[doc = include_str!("../../docs/writing.md")]
struct Manual;

use std::fmt::Debug;

use asterix_core::Asterix;

/// The octets of hex digits, which may have spaces between them.
pub fn hex(text: &str) -> Vec<u8> {
    let digits: Vec<u8> =
        text.split_whitespace().flat_map(str::chars).map(|digit| digit.to_digit(16).expect("hex") as u8).collect();
    assert!(digits.len().is_multiple_of(2), "odd number of digits in {text}");
    digits.chunks(2).map(|pair| pair[0] << 4 | pair[1]).collect()
}

/// Asserts that the octets decode to `value`, and that `value` encodes to them.
#[track_caller]
pub fn assert_codec<T: Asterix + Debug + PartialEq>(octets: &str, value: T) {
    assert_eq!(T::decode_exact(&hex(octets)).unwrap(), value);
    assert_eq!(value.to_vec().unwrap(), hex(octets));
}

/// The findings of `value`, each as `error I025/120`.
pub fn findings(value: &impl Asterix) -> Vec<String> {
    value.validate().iter().map(|finding| format!("{} {}", finding.severity, finding.path)).collect()
}

/// Calls a macro with the name and record type of every shipped edition.
#[macro_export]
macro_rules! for_every_edition {
    ($callback:ident) => {
        $callback! {
            cat001_1_4: cat001::v1_4, cat002_1_2: cat002::v1_2, cat004_1_13: cat004::v1_13,
            cat007_1_12: cat007::v1_12, cat008_1_3: cat008::v1_3, cat009_2_1: cat009::v2_1,
            cat010_1_1: cat010::v1_1, cat011_1_3: cat011::v1_3, cat015_1_2: cat015::v1_2,
            cat016_1_0: cat016::v1_0, cat017_1_3: cat017::v1_3, cat018_1_8: cat018::v1_8,
            cat019_1_3: cat019::v1_3, cat020_1_9: cat020::v1_9, cat020_1_10: cat020::v1_10,
            cat020_1_11: cat020::v1_11, cat021_0_23: cat021::v0_23, cat021_0_26: cat021::v0_26,
            cat021_2_1: cat021::v2_1, cat021_2_7: cat021::v2_7, cat023_1_3: cat023::v1_3,
            cat025_1_5: cat025::v1_5, cat025_1_6: cat025::v1_6, cat032_1_2: cat032::v1_2,
            cat034_1_29: cat034::v1_29, cat048_1_32: cat048::v1_32, cat062_1_21: cat062::v1_21,
            cat063_1_7: cat063::v1_7, cat065_1_6: cat065::v1_6, cat150_3_0: cat150::v3_0,
            cat205_1_0: cat205::v1_0, cat240_1_3: cat240::v1_3, cat247_1_3: cat247::v1_3,
        }
    };
}

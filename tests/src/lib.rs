//! What the tests share.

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

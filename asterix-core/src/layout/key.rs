//! A field's name as JSON text, made at compile time.

/// `,"LAT":`, ready to copy or compare as one word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Key {
    pub(crate) text: [u8; 16],
    /// 0 for [`Key::NONE`].
    pub(crate) len: u8,
}

impl Key {
    /// What stands before an element of an array.
    pub(crate) const COMMA: Self = Self { text: [b','; 16], len: 1 };

    /// No text. The quick paths leave a field with this key to the general ones: it has a long name or a status bit.
    pub(crate) const NONE: Self = Self { text: [0; 16], len: 0 };

    pub(crate) const fn new(name: &str) -> Self {
        let mut text = [b'"'; 16];
        if name.len() + 4 > text.len() {
            return Self::NONE;
        }
        text.split_at_mut(2).1.split_at_mut(name.len()).0.copy_from_slice(name.as_bytes());
        (text[0], text[name.len() + 3]) = (b',', b':');
        Self { text, len: name.len() as u8 + 4 }
    }

    /// Whether `text` has this key after its first octet, which is a comma or a brace.
    #[inline(always)]
    pub(crate) fn follows(&self, text: &[u8]) -> bool {
        let len = usize::from(self.len);
        match text.first_chunk() {
            _ if len == 0 => false,
            Some(word) => (u128::from_be_bytes(*word) ^ u128::from_be_bytes(self.text)) << 8 >> (136 - 8 * len) == 0,
            None => text.get(1..len) == self.text.get(1..len),
        }
    }
}

//! Text in which `*` stands for any characters, and `?` for one. After a backslash, each stands for itself.

use std::ops::RangeInclusive;

#[derive(Clone, Debug)]
pub(super) struct Pattern(Vec<Part>);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Part {
    /// A capital, or a character that has no case.
    Letter(char),
    AnyOne,
    AnyNumber,
}

/// The one capital that stands for `letter`. Those of `ß` are two, so it stays as it is.
#[inline]
pub(super) fn capital(letter: char) -> char {
    if letter.is_ascii() {
        return letter.to_ascii_uppercase();
    }
    let mut capitals = letter.to_uppercase();
    capitals.next().filter(|_| capitals.len() == 0).unwrap_or(letter)
}

impl Pattern {
    pub fn new(text: &str) -> Self {
        let (mut letters, mut parts) = (text.chars().peekable(), Vec::new());
        while let Some(letter) = letters.next() {
            parts.push(match letter {
                '*' => Part::AnyNumber,
                '?' => Part::AnyOne,
                '\\' => Part::Letter(letters.next_if(|next| matches!(next, '*' | '?')).unwrap_or(letter)),
                _ => Part::Letter(capital(letter)),
            });
        }
        Self(parts)
    }

    /// The characters that stand for themselves, in capitals.
    pub fn letters(&self) -> impl Iterator<Item = char> {
        self.0.iter().filter_map(|part| if let Part::Letter(letter) = part { Some(*letter) } else { None })
    }

    /// Whether it has no wildcard.
    pub fn is_literal(&self) -> bool {
        self.letters().count() == self.0.len()
    }

    /// The lengths of the texts that it can match.
    pub fn lengths(&self) -> RangeInclusive<usize> {
        let least = self.0.iter().filter(|&&part| part != Part::AnyNumber).count();
        least..=if least == self.0.len() { least } else { usize::MAX }
    }

    /// Whether all of `text` matches, in either case.
    pub fn matches(&self, text: impl Iterator<Item = char> + Clone) -> bool {
        let (mut parts, mut text) = (&self.0[..], text.map(capital));
        // What follows the last `*`, and the text from which that is being tried. Earlier stars need no second try.
        let mut last_star = None;
        loop {
            match parts {
                [Part::AnyNumber] => return true,
                [Part::AnyNumber, rest @ ..] => (parts, last_star) = (rest, Some((rest, text.clone()))),
                _ => match (parts, text.next()) {
                    (_, None) => return parts.is_empty(),
                    ([part, rest @ ..], Some(letter)) if [Part::Letter(letter), Part::AnyOne].contains(part) => {
                        parts = rest
                    }
                    _ => {
                        let Some((rest, from)) = &mut last_star else { return false };
                        from.next();
                        (parts, text) = (rest, from.clone());
                    }
                },
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// The definition, which takes exponential time.
    fn matches_by_trial(pattern: &[u8], text: &[u8]) -> bool {
        match (pattern, text) {
            ([], _) => text.is_empty(),
            ([b'*', rest @ ..], _) => (0..=text.len()).any(|skipped| matches_by_trial(rest, &text[skipped..])),
            ([wanted, rest @ ..], [letter, more @ ..]) => {
                (*wanted == b'?' || wanted.eq_ignore_ascii_case(letter)) && matches_by_trial(rest, more)
            }
            (_, []) => false,
        }
    }

    proptest! {
        #[test]
        fn a_match_is_as_defined(pattern in prop::collection::vec(0..5usize, 0..7), text in prop::collection::vec(0..3usize, 0..7)) {
            let [pattern, text] = [pattern, text].map(|codes| codes.iter().map(|&code| char::from(b"aBb*?"[code])).collect::<String>());
            assert_eq!(Pattern::new(&pattern).matches(text.chars()), matches_by_trial(pattern.as_bytes(), text.as_bytes()));
        }
    }
}

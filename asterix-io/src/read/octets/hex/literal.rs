//! The inside of a Python `bytes` literal.

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Literal {
    quote: char,
    escape: Escape,
}

#[derive(Clone, Copy, PartialEq)]
enum Escape {
    None,
    Begun,
    /// After `\x`, with the first digit if it has come.
    Hex(Option<u8>),
    /// The value and the number of digits so far.
    Octal(u8, u8),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Taken,
    Refused,
    Closed,
}

impl Literal {
    /// The state after the opening `quote`.
    pub fn after(quote: char) -> Self {
        Self { quote, escape: Escape::None }
    }

    pub fn read(&mut self, character: char, out: &mut Vec<u8>) -> Step {
        let digit = |radix| character.to_digit(radix).map(|digit| digit as u8);
        match (std::mem::replace(&mut self.escape, Escape::None), character) {
            (Escape::None, _) if character == self.quote => return Step::Closed,
            (Escape::None, '\\') => self.escape = Escape::Begun,
            (Escape::None, _) if character.is_ascii() => out.push(character as u8),
            (Escape::None, _) => return Step::Refused,
            (Escape::Begun, 'x') => self.escape = Escape::Hex(None),
            (Escape::Begun, '0'..='7') => self.escape = Escape::Octal(character as u8 - b'0', 1),
            (Escape::Begun, '\\' | '\'' | '"') => out.push(character as u8),
            // These stand for the codes 7 to 13.
            (Escape::Begun, _) => match "abtnvfr".find(character) {
                Some(index) => out.push(7 + index as u8),
                None => return Step::Refused,
            },
            (Escape::Hex(high), _) => match (high, digit(16)) {
                (_, None) => return Step::Refused,
                (None, first) => self.escape = Escape::Hex(first),
                (Some(high), Some(low)) => out.push(high << 4 | low),
            },
            (Escape::Octal(value, count), _) => match digit(8).filter(|_| count < 3) {
                Some(digit) => self.escape = Escape::Octal(value << 3 | digit, count + 1),
                None => {
                    out.push(value);
                    return self.read(character, out);
                }
            },
        }
        Step::Taken
    }
}

//! Formatting for compile errors, which const code has to do by hand.

/// A piece of a message.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Piece<'a> {
    Text(&'a str),
    Number(i64),
}

/// Stops the build with the pieces joined. With `track_caller`, rustc shows the user's token and no frame of ours.
#[track_caller]
#[inline]
pub(crate) const fn refuse(mut pieces: &[Piece<'_>]) -> ! {
    let mut message = [0; 1024];
    let mut len = 0;
    while let [piece, rest @ ..] = pieces {
        let mut digits = [0; 20];
        let mut octets = match piece {
            Piece::Text(text) => text.as_bytes(),
            Piece::Number(number) => decimal(*number, &mut digits),
        };
        if octets.len() <= message.len() - len {
            while let [octet, more @ ..] = octets {
                message[len] = *octet;
                len += 1;
                octets = more;
            }
        }
        pieces = rest;
    }
    match core::str::from_utf8(message.split_at(len).0) {
        Ok(text) => panic!("{}", text),
        Err(_) => unreachable!(),
    }
}

#[inline]
const fn decimal(number: i64, digits: &mut [u8; 20]) -> &[u8] {
    let (mut left, mut start) = (number.unsigned_abs(), digits.len());
    loop {
        start -= 1;
        digits[start] = b'0' + (left % 10) as u8;
        left /= 10;
        if left == 0 {
            break;
        }
    }
    if number < 0 {
        start -= 1;
        digits[start] = b'-';
    }
    digits.split_at(start).1
}

/// `fail!("text ", name, " has ", [bits])`: strings stand as they are, numbers in brackets.
macro_rules! fail {
    (@piece [$number:expr]) => { $crate::by_type::define::message::Piece::Number($number as i64) };
    (@piece $text:expr) => { $crate::by_type::define::message::Piece::Text($text) };
    ($($piece:tt),+ $(,)?) => { $crate::by_type::define::message::refuse(&[$(fail!(@piece $piece)),+]) };
}

pub(crate) use fail;

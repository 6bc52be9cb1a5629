//! Exact numbers as specifications write them (`180 / 2^25`, `0.25`), and ranges of them.

use proc_macro2::{Delimiter, TokenTree};
use syn::Lit;

use crate::values::{Parsed, integer, literal};
use crate::words::split_at_commas;

/// A fraction in lowest terms. Both parts are at most 2^53, so `f64` holds them exactly and their products fit `i128`.
#[derive(Clone, Copy)]
pub struct Fraction {
    pub numerator: i128,
    pub denominator: i128,
}

const TOO_LARGE: &str = "this number has too many digits; keep both sides of the `/` within 2^53";

impl Fraction {
    pub const ZERO: Self = Self { numerator: 0, denominator: 1 };
    pub const ONE: Self = Self { numerator: 1, denominator: 1 };

    fn new(numerator: i128, denominator: i128) -> Parsed<Self> {
        if denominator == 0 {
            return Err("this divides by zero; write the scale as the specification does, such as `1 / 2^7`".to_owned());
        }
        let (mut divisor, mut rest) = (denominator, numerator.abs());
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        let reduced = Self { numerator: numerator / divisor, denominator: denominator / divisor };
        if reduced.numerator.abs().max(reduced.denominator) > 1 << 53 { Err(TOO_LARGE.to_owned()) } else { Ok(reduced) }
    }

    fn times(self, other: Self) -> Parsed<Self> {
        Self::new(self.numerator * other.numerator, self.denominator * other.denominator)
    }

    fn minus(self, other: Self) -> Parsed<Self> {
        let numerator = self.numerator * other.denominator - other.numerator * self.denominator;
        Self::new(numerator, self.denominator * other.denominator)
    }

    fn inverse(self) -> Parsed<Self> {
        Self::new(self.denominator * self.numerator.signum(), self.numerator.abs())
    }

    /// The whole steps of `lsb` at or below this value, and at or above it.
    pub fn steps(self, lsb: Self) -> (i128, i128) {
        let (above, below) = (self.numerator * lsb.denominator, self.denominator * lsb.numerator);
        (above.div_euclid(below), -(-above).div_euclid(below))
    }

    pub fn approximate(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}

fn is(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

/// Factors joined by `*` and `/`, after an optional `-`.
fn number(tokens: &[TokenTree]) -> Parsed<Fraction> {
    let negative = tokens.first().is_some_and(|first| is(first, '-'));
    let tokens = &tokens[usize::from(negative)..];
    let is_operator = |token: &TokenTree| is(token, '*') || is(token, '/');
    let divides =
        std::iter::once(false).chain(tokens.iter().filter(|token| is_operator(token)).map(|token| is(token, '/')));
    let sign = Fraction { numerator: if negative { -1 } else { 1 }, denominator: 1 };
    tokens.split(is_operator).zip(divides).try_fold(sign, |product, (tokens, divides)| {
        let factor = power(tokens)?;
        product.times(if divides { factor.inverse()? } else { factor })
    })
}

/// `2`, `2^7`, `2^-7`, `2^(-7)` or `(1 / 2)^7`.
fn power(tokens: &[TokenTree]) -> Parsed<Fraction> {
    let (base, exponent) = match tokens {
        [alone] => return operand(alone),
        [base, caret, exponent @ ..] if is(caret, '^') => (operand(base)?, exponent),
        _ => return Err(String::new()),
    };
    let inner = if let [group] = exponent { parenthesized(group) } else { None };
    match inner.as_deref().unwrap_or(exponent) {
        [minus, digits @ ..] if is(minus, '-') => raise(base.inverse()?, integer(digits)?),
        [plus, digits @ ..] if is(plus, '+') => raise(base, integer(digits)?),
        digits => raise(base, integer(digits)?),
    }
}

/// A literal, or a number in parentheses.
fn operand(token: &TokenTree) -> Parsed<Fraction> {
    parenthesized(token).map_or_else(|| decimal(token), |inner| number(&inner))
}

fn parenthesized(token: &TokenTree) -> Option<Vec<TokenTree>> {
    let TokenTree::Group(group) = token else { return None };
    let mut parts = split_at_commas(group.stream());
    parts.pop().filter(|_| parts.is_empty() && group.delimiter() == Delimiter::Parenthesis)
}

fn raise(base: Fraction, exponent: u64) -> Parsed<Fraction> {
    (0..exponent.min(64)).try_fold(Fraction::ONE, |product, _| product.times(base))
}

/// `25`, `6.25` or `1e-3`.
fn decimal(token: &TokenTree) -> Parsed<Fraction> {
    let text = match literal(std::slice::from_ref(token))? {
        Lit::Int(number) => number.base10_digits().to_owned(),
        Lit::Float(number) => number.base10_digits().to_lowercase(),
        _ => return Err(String::new()),
    };
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits: u64 = format!("{whole}{fraction}").parse().map_err(|_| TOO_LARGE)?;
    let shift = i64::from(exponent.parse::<i32>().map_err(|_| TOO_LARGE)?) - fraction.len() as i64;
    let scale = raise(Fraction::new(10, 1)?, shift.unsigned_abs())?;
    Fraction::new(digits.into(), 1)?.times(if shift < 0 { scale.inverse()? } else { scale })
}

pub fn lsb(tokens: &[TokenTree]) -> Parsed<Fraction> {
    let lsb = number(tokens)?;
    if lsb.numerator <= 0 {
        return Err("an `lsb` is the value of one step, so it must be above zero".to_owned());
    }
    Ok(lsb)
}

pub fn offset(tokens: &[TokenTree]) -> Parsed<Fraction> {
    let offset = number(tokens)?;
    if offset.numerator.abs().max(offset.denominator) >= 1 << 31 {
        return Err("this offset has too many digits; keep both sides of the `/` below 2^31".to_owned());
    }
    Ok(offset)
}

/// `low..high` or `low..=high`, where either end may be open.
#[derive(Clone)]
pub struct Range {
    pub low: Option<Fraction>,
    pub high: Option<Fraction>,
    inclusive: bool,
    pub text: String,
}

impl Range {
    /// The same range, for the values before `offset` is added. Its text stays.
    pub fn before(self, offset: Fraction) -> Parsed<Self> {
        let shift = |end: Option<Fraction>| end.map(|end| end.minus(offset)).transpose();
        Ok(Self { low: shift(self.low)?, high: shift(self.high)?, ..self })
    }

    /// The upper end of `low..high`, if that is a whole number of steps.
    pub fn excluded_end(&self, lsb: Fraction) -> Option<i128> {
        let (below, above) = self.high.filter(|_| !self.inclusive)?.steps(lsb);
        (below == above).then_some(below)
    }

    /// For a float, which has no steps: the place of each end among all `f64`, as in the layout.
    pub fn float_ranks(&self) -> (Option<i128>, Option<i128>) {
        let rank = |end: Fraction| i128::from(end.approximate().abs().to_bits()) * end.numerator.signum();
        (self.low.map(rank), self.high.map(|high| rank(high) - i128::from(!self.inclusive)))
    }

    /// The least and the greatest number of steps in the range.
    pub fn steps(&self, lsb: Fraction) -> (Option<i128>, Option<i128>) {
        let greatest = |(below, above)| if self.inclusive { below } else { above - 1 };
        (self.low.map(|low| low.steps(lsb).1), self.high.map(|high| greatest(high.steps(lsb))))
    }
}

pub fn range(tokens: &[TokenTree]) -> Parsed<Range> {
    let dots = tokens.windows(2).position(|pair| is(&pair[0], '.') && is(&pair[1], '.')).ok_or_else(String::new)?;
    let inclusive = tokens.get(dots + 2).is_some_and(|token| is(token, '='));
    let end = |tokens: &[TokenTree]| (!tokens.is_empty()).then(|| number(tokens)).transpose();
    let (low, high) = (end(&tokens[..dots])?, end(&tokens[dots + 2 + usize::from(inclusive)..])?);
    if high.is_none() && (inclusive || low.is_none()) {
        return Err(String::new());
    }
    Ok(Range { low, high, inclusive, text: tokens.iter().map(|token| token.to_string().replace('_', "")).collect() })
}

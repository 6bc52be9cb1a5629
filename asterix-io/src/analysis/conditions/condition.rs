//! The text of a condition, taken apart.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use crate::analysis::fields::field::{FieldError, FieldName};

/// The longer come first, as they start like the shorter.
const OPERATORS: [(&str, Operator); 7] = [
    ("!=", Operator::NotEqual),
    ("<=", Operator::AtMost),
    (">=", Operator::AtLeast),
    ("==", Operator::Equal),
    ("=", Operator::Equal),
    ("<", Operator::Less),
    (">", Operator::Greater),
];
const OPERATOR_STARTS: [char; 4] = ['!', '<', '>', '='];
const OR: &str = " or ";

/// A [field](FieldName) that must be present, or compare so. It is parsed from text.
///
/// | Text | Is met by a record |
/// |---|---|
/// | `220`, `registers/40/MCP` | That has this field |
/// | `090/FL>=100` | In which it compares so: `=`, `!=`, `<`, `<=`, `>` or `>=` |
/// | `070/MODE3A=7500,7600,7700` | In which it is any of these values, or with `!=` none |
/// | `240=VLG*` | In which it matches, where `*` is any characters and `?` is one |
/// | `070/MODE3A=274`, `220=0xa0e956`, `140>08:10` | In which it compares so with 0274, A0E956 or 29,400 s |
/// | `020/TYP=RollCall` | In which it is the code of this name |
/// | `070/MODE3A=7700 or 020/SPI=1` | That meets either |
///
/// In a list, any element may match. Text compares in either case, and a quantity is equal if it is within half a step.
#[derive(Clone, Debug)]
pub struct Condition {
    /// The terms between which `or` stands.
    pub(super) terms: Vec<Term>,
}

/// A condition on one field.
#[derive(Clone, Debug)]
pub(super) struct Term {
    pub field: FieldName,
    pub comparison: Option<Comparison>,
}

#[derive(Clone, Debug)]
pub(super) struct Comparison {
    pub operator: Operator,
    /// All that follows the operator.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Operator {
    /// Whether a field that stands so to the value meets it.
    #[inline(always)]
    pub fn accepts(self, ordering: Ordering) -> bool {
        match self {
            Self::Equal => ordering.is_eq(),
            Self::NotEqual => ordering.is_ne(),
            Self::Less => ordering.is_lt(),
            Self::AtMost => ordering.is_le(),
            Self::Greater => ordering.is_gt(),
            Self::AtLeast => ordering.is_ge(),
        }
    }

    /// Whether it is `=` or `!=`, which alone take lists and patterns.
    pub fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }
}

impl Comparison {
    /// The values of its list, or the only one.
    pub fn values(&self) -> impl Iterator<Item = &str> {
        self.text.split(|letter| letter == ',' && self.operator.is_equality()).map(str::trim)
    }
}

impl FromStr for Condition {
    type Err = FieldError;

    fn from_str(text: &str) -> Result<Self, FieldError> {
        let (mut terms, mut start) = (Vec::new(), 0);
        let lower_case = text.to_ascii_lowercase();
        for (at, _) in lower_case.match_indices(OR) {
            let next = lower_case[at + OR.len()..].split(OR).next().unwrap_or_default();
            // Free text may itself have the word, as in `030=up or down`.
            if !text[start..at].contains(OPERATOR_STARTS) || !is_plain_words(next) {
                terms.push(text[start..at].parse()?);
                start = at + OR.len();
            }
        }
        terms.push(text[start..].parse()?);
        Ok(Self { terms })
    }
}

/// Whether text in lower case is only letters and spaces, and not one of the two items that have no number.
fn is_plain_words(text: &str) -> bool {
    text.chars().all(|letter| letter.is_alphabetic() || letter == ' ') && !matches!(text.trim(), "" | "re" | "sp")
}

impl FromStr for Term {
    type Err = FieldError;

    fn from_str(text: &str) -> Result<Self, FieldError> {
        let Some(at) = text.find(OPERATOR_STARTS) else {
            return Ok(Self { field: FieldName::new(text), comparison: None });
        };
        let comparison = OPERATORS.iter().find_map(|&(sign, operator)| {
            Some(Comparison { operator, text: text[at..].strip_prefix(sign)?.trim().to_owned() })
        });
        if comparison.is_none() {
            return Err(FieldError("write a field, one of = != < <= > >=, and a value, such as 220=4CA806".into()));
        }
        Ok(Self { field: FieldName::new(&text[..at]), comparison })
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.field.fmt(f)?;
        let Some(Comparison { operator, text }) = &self.comparison else { return Ok(()) };
        let sign = OPERATORS.iter().rfind(|(_, known)| known == operator).map_or("", |(sign, _)| sign);
        write!(f, "{sign}{text}")
    }
}

//! The errors that validation finds, as one error.

use alloc::vec::Vec;
use core::fmt;

use super::validate::Finding;
use crate::layout::rules::Severity;

/// A record that is not valid.
///
/// Displays as `the record is not valid: I020/230: mandatory for a Mode S target, but absent`, with `; ` between errors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValidationError(Vec<Finding>);

impl ValidationError {
    /// Fails if any of `findings` is an error.
    pub(crate) fn check(mut findings: Vec<Finding>) -> Result<(), Self> {
        findings.retain(|finding| finding.severity == Severity::Error);
        if findings.is_empty() { Ok(()) } else { Err(Self(findings)) }
    }

    /// The findings that are errors. There is at least one.
    pub fn findings(&self) -> &[Finding] {
        &self.0
    }
}

impl fmt::Display for ValidationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the record is not valid")?;
        self.0.iter().enumerate().try_for_each(|(index, Finding { path, message, found, .. })| {
            write!(f, "{} {path}: {message}", if index == 0 { ":" } else { ";" })?;
            found.iter().try_for_each(|found| write!(f, " (found {found})"))
        })
    }
}

impl core::error::Error for ValidationError {}

//! From one edition to another.
//!
//! Many programs use none of this. Its functions are `#[inline]`, so that only those that do have to compile them.

use super::{v1_5, v1_6};
use crate::converted::{Converted, carry_over, those_lost};

/// A record with all items of `$from`, whose components' error codes are changed by `$error`.
macro_rules! record {
    ($from:ident => $edition:ident, $error:expr) => {
        carry_over!($from => $edition::Record {
            components: $from.components.map(|components| {
                let changed = components.into_iter();
                changed.map(|one| $edition::Component { cid: one.cid, errc: $error(one.errc), cs: one.cs }).collect()
            }),
            ..[
                source, report, message_number, service, designator, time_of_day, status, errors, statistics,
                special_purpose, reference_point, reference_height,
            ],
        })
    };
}

/// The codes 2 and 3 of I025/120 ERRC, which were reserved, become an alert and an alarm.
impl From<v1_5::Record> for v1_6::Record {
    #[inline]
    fn from(old: v1_5::Record) -> Self {
        let error = |old| match old {
            v1_5::ComponentError::None => v1_6::ComponentError::None,
            v1_5::ComponentError::Undefined => v1_6::ComponentError::Undefined,
            v1_5::ComponentError::Other(2) => v1_6::ComponentError::Alert,
            v1_5::ComponentError::Other(3) => v1_6::ComponentError::Alarm,
            v1_5::ComponentError::Other(code) => v1_6::ComponentError::Other(code),
        };
        record!(old => v1_6, error)
    }
}

/// It may lose ERRC of I025/120: an alert or an alarm becomes an error that has no code.
impl From<v1_6::Record> for Converted<v1_5::Record> {
    #[inline]
    fn from(new: v1_6::Record) -> Self {
        use v1_6::ComponentError::{Alarm, Alert, None, Other, Undefined};
        let has_new_code = new.components.iter().flatten().any(|one| matches!(one.errc, Alert | Alarm));
        let error = |new| match new {
            None => v1_5::ComponentError::None,
            Undefined | Alert | Alarm => v1_5::ComponentError::Undefined,
            Other(code) => v1_5::ComponentError::Other(code),
        };
        Self { record: record!(new => v1_5, error), lost: those_lost([("I025/120/ERRC", has_new_code)]) }
    }
}

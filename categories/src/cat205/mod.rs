//! CAT205: the reports of radio direction finders.

pub mod v1_0;

//! CAT001: plots and tracks of a single radar, in the form that CAT048 replaced.

pub mod v1_4;

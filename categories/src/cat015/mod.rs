//! CAT015: the targets of independent non-cooperative surveillance systems, such as passive and multistatic radars.

pub mod v1_2;

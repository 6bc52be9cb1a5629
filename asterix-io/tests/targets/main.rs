//! Targets as a user sees them.

mod categories;
mod courses;
mod days;
mod geodesy;
mod own_category;
mod sites;
mod support;
mod times;
mod tracks;

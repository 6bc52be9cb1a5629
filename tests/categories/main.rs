//! Known values of each category, worked out from its definition.

mod cat001;
mod cat002;
mod cat010;
mod cat019;
mod cat020;
mod cat021;
mod cat023;
mod cat025;
mod cat034;
mod cat048;
mod cat062;
mod cat063;
mod cat065;
mod cat247;
mod rules;

//! CAT150: the flight data messages of the MADAP plan server at Maastricht.

pub mod v3_0;

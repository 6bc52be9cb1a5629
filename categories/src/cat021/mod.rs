//! CAT021: ADS-B target reports.
//!
//! None of these editions reads the records of another, and a record does not say which one it follows.
//!
//! | Edition | How it departs from the one before |
//! |---|---|
//! | [0.23](v0_23) | |
//! | [0.26](v0_26) | The position takes eight octets, not six |
//! | [2.1](v2_1) | A new UAP, and new layouts for many items |
//! | [2.7](v2_7) | The size code in I021/271 moves to make room for an FX bit |

mod convert;
pub mod v0_23;
pub mod v0_26;
pub mod v2_1;
pub mod v2_7;

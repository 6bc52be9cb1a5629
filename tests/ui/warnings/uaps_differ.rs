#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

macro_rules! record {
    ($name:ident: $first:ident, $second:ident) => {
        #[derive(Asterix)]
        #[asterix(category = 200, edition = "1.0", select = "020")]
        enum $name {
            #[asterix(case = 0)]
            Plot($first),
            #[asterix(case = 1)]
            Track($second),
        }
    };
}

macro_rules! uap {
    ($name:ident: $before:ty) => {
        #[derive(Asterix)]
        #[asterix(uap)]
        struct $name {
            #[asterix(frn = 1, item = "010")]
            before: Option<$before>,
            #[asterix(frn = 2, item = "020")]
            kind: Option<u8>,
        }
    };
}

#[derive(Asterix)]
struct Counted(#[asterix(rep)] Vec<u8>);

#[derive(Asterix)]
struct CountedPairs(#[asterix(rep)] Vec<u16>);

#[derive(Asterix)]
struct Chained(#[asterix(rep = fx, bits = 7)] Vec<u8>);

#[derive(Asterix)]
#[asterix(compound)]
struct Short {
    #[asterix(subfield = 1)]
    age: Option<u8>,
}

#[derive(Asterix)]
#[asterix(compound)]
struct Long {
    #[asterix(subfield = 1)]
    age: Option<u16>,
}

uap!(OneOctet: u8);
uap!(TwoOctets: u16);
uap!(WithRep: Counted);
uap!(WithPairs: CountedPairs);
uap!(WithFx: Chained);
uap!(WithShort: Short);
uap!(WithLong: Long);

record!(Widths: OneOctet, TwoOctets);
record!(Kinds: OneOctet, WithFx);
record!(Lists: WithRep, WithFx);
record!(Elements: WithRep, WithPairs);
record!(Subfields: WithShort, WithLong);

fn main() {}

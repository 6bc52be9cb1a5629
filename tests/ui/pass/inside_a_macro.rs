use asterix_core::prelude::*;

macro_rules! list {
    ($name:ident, $number:literal, $lsb:expr, $type:ty) => {
        #[derive(Asterix, Debug, PartialEq)]
        #[asterix(compound)]
        struct $name {
            #[asterix(subfield = $number, rep, bits = 8, lsb = $lsb)]
            values: $type,
        }
    };
}

list!(Ages, 2, 1 / 4, Option<Vec<Seconds>>);

fn main() {
    assert_eq!(Ages::decode_exact(&[0x40, 1, 6]).unwrap().values, Some(vec![Seconds(1.5)]));
}

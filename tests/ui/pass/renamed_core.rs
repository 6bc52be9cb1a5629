mod vendor {
    pub use asterix_core as surveillance;
}

use vendor::surveillance::Asterix;

#[derive(Asterix, Debug, PartialEq)]
#[asterix(crate = crate::vendor::surveillance, octets = 2)]
struct Counter(u16);

fn main() {
    assert_eq!(Counter::decode_exact(&[1, 2]).unwrap(), Counter(258));
}

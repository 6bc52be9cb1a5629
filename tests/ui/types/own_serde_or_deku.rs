use asterix_core::prelude::*;

#[derive(Asterix, serde::Serialize)]
#[asterix(octets = 1)]
struct After(u8);

#[derive(serde::Deserialize, Asterix)]
#[asterix(octets = 1)]
struct Before(u8);

#[derive(Asterix)]
#[asterix(octets = 1)]
struct ByHand(u8);

impl serde::Serialize for ByHand {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8(self.0)
    }
}

#[derive(Asterix, deku::DekuRead)]
#[asterix(octets = 1)]
struct Framed(u8);

fn main() {}

//! gzip, zstd, and the packings that are only named.

use std::io::Write;

use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use crate::support::*;

fn plain() -> Vec<u8> {
    recording(|_, block| block)
}

fn gzip(octets: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(octets).unwrap();
    encoder.finish().unwrap()
}

fn zstd(octets: &[u8]) -> Vec<u8> {
    compress_to_vec(octets, CompressionLevel::Fastest)
}

#[test]
fn members_may_be_joined_and_padded() {
    for (name, pack) in [("gzip, raw", gzip as fn(&[u8]) -> Vec<u8>), ("zstd, raw", zstd)] {
        let file = [pack(&plain()[..100]), vec![0; 3], pack(&plain()[100..]), vec![0; 100_000]].concat();
        assert_eq!(read(&file).assert_whole(name).notices, [""; 0]);
        assert_eq!(trickled(&file[..file.len() - 99_990], 5).assert_whole(name).notices, [""; 0]);

        let packed = pack(&plain());
        let notices = read(&[&packed[..], b"rest"].concat()).assert_whole(name).notices;
        assert_eq!(
            notices,
            [format!("input: the {} data ends at byte {}, and what follows is not read", &name[..4], packed.len())]
        );
    }
}

#[test]
fn zstd_passes_over_skippable_frames() {
    read(&[b"\x50\x2A\x4D\x18\x02\0\0\0hi", &zstd(&plain())[..]].concat()).assert_whole("zstd, raw");
}

#[test]
fn cut_or_damaged_zstd_gives_all_before_the_damage() {
    // A frame with a window of 1 MiB, one stored block that is not the last, and the start of another.
    let file = [b"\x28\xB5\x2F\xFD\x00\x50", &(290u32 << 3).to_le_bytes()[..3], &plain(), b"\x51\x00\x00\x14"].concat();
    assert_eq!(read(&file).assert_whole("zstd, raw").notices, ["input: the zstd data is cut short"]);

    let mut file = zstd(&plain());
    *file.last_mut().unwrap() ^= 1;
    assert_eq!(
        read(&file).assert_whole("zstd, raw").notices,
        ["input: the zstd data is damaged: its checksum is wrong"]
    );
}

#[test]
fn zstd_may_not_ask_for_any_amount_of_memory() {
    let notices = read(b"\x28\xB5\x2F\xFD\x00\x90\x01\x00\x00").notices;
    assert_eq!(notices, ["input: the zstd data needs a window of over 128 MiB; unpack it with `zstd -dc --long=31`"]);
}

#[test]
fn zstd_may_have_the_window_of_long_and_ultra() {
    let file = [b"\x28\xB5\x2F\xFD\x00\x88", &(290u32 << 3 | 1).to_le_bytes()[..3], &plain()].concat();
    assert_eq!(read(&file).assert_whole("zstd, raw").notices, [""; 0]);
}

#[test]
fn other_packings_are_named_with_their_command() {
    let files: [(&[u8], _); 3] = [
        (b"\xFD7zXZ\0\0\x04", "input is packed as xz; unpack it with `xz -dc`"),
        (b"BZh91AY&SY", "input is packed as bzip2; unpack it with `bzip2 -dc`"),
        (b"PK\x03\x04\x14\0", "input is packed as zip; unpack it with `unzip -p`"),
    ];
    for (file, message) in files {
        assert_eq!(read(file).error.unwrap(), message);
        assert_eq!(read(&gzip(file)).error.unwrap(), message);
    }
}

use std::io::Read;

use super::{is_hex, read};
use crate::read::testing::{hex, stream};

/// Two CAT025 blocks. The last line of their dump has a column of characters that looks like hex.
const BLOCKS: &str = "19000C D6 0102 02 07 400000 00  190006 80 6162";

/// The octets that `text` spells, and what was said about it.
fn spelled(text: &str) -> (Vec<u8>, Vec<String>) {
    assert!(is_hex(text), "{text}");
    let (mut stream, mut octets) = (read(stream(text.as_bytes()), text).stream, Vec::new());
    stream.read_to_end(&mut octets).unwrap();
    (octets, stream.remarks.take().iter().map(ToString::to_string).collect())
}

#[track_caller]
fn assert_spells_blocks(texts: &[&str]) {
    for text in texts {
        assert_eq!(spelled(text), (hex(BLOCKS), Vec::new()), "{text}");
    }
}

#[test]
fn dumps_lose_their_offsets_and_characters() {
    assert_spells_blocks(&[
        "00000000: 1900 0cd6 0102 0207 4000 0000 1900 0680  ........@.......\n00000010: 6162                                     ab\n",
        "00000000  19 00 0c d6 01 02 02 07  40 00 00 00 19 00 06 80  |........@.......|\n00000010  61 62     |ab|\n00000012\n",
        "0000   19 00 0c d6 01 02 02 07 40 00 00 00 19 00 06 80   ........@.......\r\n0010   61 62     ab",
        "00000000  19 00 0c d6 01 02 02 07  40 00 00 00 19 00 06 80   ........ @.......\n00000010  61 62    ab\n",
        "0000000 19 00 0c d6 01 02 02 07 40 00 00 00 19 00 06 80\n0000020 61 62\n0000022\n",
        "000000 19 00 0c d6 01 02 02 07 40 00 00 00 19 00 06 80  >........@.......<\n000010 61 62  >ab<\n000012\n",
        "0000000 031 000 014 326 001 002 002 007 100 000 000 000 031 000 006 200\n0000020 141 142\n0000022\n",
        "\t0x0000:  1900 0cd6 0102 0207 4000 0000 1900 0680\n\t0x0010:  6162\n",
        "0020   19 00 0c d6 01 02\n0026   02 07 40 00 00 00 19 00 06 80\n0030   61 62\n",
    ]);
}

#[test]
fn little_endian_words_are_turned_round_and_lose_their_padding() {
    assert_spells_blocks(&[
        "0000000 0019 d60c 0201 0702 0040 0000 0019 8006\n0000010 6261\n0000012\n",
        "0000000 000031 153014 001001 003402 000100 000000 000031 100006\n0000020 061141\n0000022\n",
    ]);
    assert_eq!(spelled("0000000 0019 8005 0001\n0000005\n"), (hex("1900058001"), Vec::new()));
}

#[test]
fn a_star_repeats_a_line_within_bounds() {
    let row = "cd ".repeat(16);
    assert_eq!(spelled(&format!("00000000  {row}\n*\n00000040  19\n")).0, [vec![0xCD; 64], vec![0x19]].concat());
    assert_eq!(spelled(&format!("0000000 {row}\n*\n0000100 19\n0000101\n")).0, [vec![0xCD; 64], vec![0x19]].concat());
    let (octets, said) = spelled(&format!("00000000  {row}\n*\nfffffff0  19\n"));
    assert_eq!((octets.len(), &said[..]), (17, &["input: line 3: the dump skips 4294967264 octets".to_owned()][..]));
}

#[test]
fn what_a_dump_lacks_or_garbles_is_said() {
    let (octets, said) =
        spelled("Frame 1\n0000  19 00 06\n0003  80 01 02\n0006  19 0O 06\n0009  80 01 02\n000c  19 00 06\n0012  80\n");
    assert_eq!(octets, hex("190006800102 19 800102 190006 80"));
    let expected = [
        "input: line 4: \"0O\" is not hex, so the rest of the line is left out",
        "input: line 7: the dump skips 3 octets",
        "input: passed over 1 line of text around the dump",
    ];
    assert_eq!(said, expected);
}

#[test]
fn logs_lose_their_times_and_labels() {
    let times = [
        "2024-03-01 14:13:00.250 ",
        "2024-03-01T14:13:00Z,",
        "2024-03-01T14:13:00.250+01:00\t",
        "01/03/2024 14:13:00;",
        "20200801:000000.224 ",
        "20200801:000000.224:",
        "[14:13:00.250] ",
        "14:13:00 ",
        "1709302380.250000\t",
        "Mar  1 14:13:00 radar feed[12]: ",
        "2024-03-01 14:13:00,250 INFO rx len=12: ",
        "14:13:00.250 data=",
        "999 20:49:05.888] ",
        "7\t1709302380.250000\t",
        "[12] 2024-03-01 14:13:00 rx: ",
    ];
    for time in times {
        assert_spells_blocks(&[&format!("{time}19000cd60102020740000000\n{time}19 00 06 80 61 62\n")]);
    }
}

#[test]
fn logs_lose_the_labels_after_their_octets() {
    for (lead, labels) in
        [("999 20:49:05.888] ", " L2"), ("14:13:00.250 INFO rx: ", " (line B, len=12)"), ("14:13:00 ", ";LAN1")]
    {
        assert_spells_blocks(&[&format!("{lead}19000cd60102020740000000{labels}\n{lead}19 00 06 80 61 62{labels}\n")]);
    }
}

#[test]
fn a_typing_error_at_the_end_of_a_line_is_not_taken_for_a_label() {
    for octets in [
        "19 00 06 80 01 O2",
        "190006800102 I90006800102",
        "190006800102 I9 00 06 80 01 02",
        "19:00:06:80:01:02:I9:00:06:80:01:02",
    ] {
        assert_eq!(spelled(&format!("14:13:00.250 190006800102\n14:13:00.250 {octets}\n")).1.len(), 1, "{octets}");
    }
}

#[test]
fn octets_that_look_like_a_time_stay_octets() {
    assert_eq!(spelled("19:00:06 80:01:02\n19:00:06 800102\n19:00:06\n80 01 02").0, hex("190006800102").repeat(3));
}

#[test]
fn a_typing_error_in_a_log_is_not_taken_for_a_label() {
    let (_, said) = spelled("14:13:00.250 19 00 06 80 01 O2 19 00 06 80 01 02\n");
    assert_eq!(said, ["input: line 1, column 29: 'O' is not a hex digit, so its word is left out"]);
}

#[test]
fn source_code_gives_its_octets() {
    assert_spells_blocks(&[
        "19000cd60102020740000000 / 190006806162",
        "19/00/0c/d6/01/02/02/07/40/00/00/00/19/00/06/80/61/62 // two blocks",
        "static const unsigned char pkt1[18] = {\n0x19, 0x00, 0x0c, 0xd6, 0x01, 0x02, 0x02, 0x07, /* ..*/\n\
         0x40, 0x00, 0x00, 0x00, /* a comment of\ntwo lines: 12 */ 0x19, 0x00, 0x06, 0x80, 0x61, 0x62 /***/ };",
        r"b'\x19\x00\x0c\xd6\x01\x02\x02\x07@\x00\x00\x00\x19\x00\x06\x80ab'",
        r#"data = bytearray(b"\031\0\f\xd6\1\2\2\a@\0\0\0" b'\x19\0\6\200ab')  # two"#,
        "unsigned char a[] = {\n  0x19, 0x00, 0x0c, 0xd6, 0x01, 0x02, 0x02, 0x07, 0x40, 0x00, 0x00, 0x00,\n\
         0x19, 0x00, 0x06, 0x80, 0x61, 0x62\n};\nunsigned int a_len = 18;\n",
        "bytes.fromhex('19000cd60102020740000000190006806162')",
        "b'19000cd60102020740000000190006806162'",
    ]);
    assert_eq!(spelled(r"b'#/* \'\\\n'").0, b"#/* '\\\n");
}

#[test]
fn a_comment_that_never_ends_is_said() {
    let said = spelled("19 00 06 /* oops\n80 01 02").1;
    assert_eq!(said, ["input: line 2, column 9: the comment that starts in line 1 never ends"]);
}

#[test]
fn a_line_may_have_any_length() {
    assert_eq!(spelled(&"0x19, 0x00, 0x03, ".repeat(40_000)), (hex("190003").repeat(40_000), Vec::new()));
}

#[test]
fn prose_and_tables_are_not_hex() {
    for text in
        ["The radar had a bad day.", "time,lat\n12.5,41.297\n13.5,41.298\n", "2024-03-01 14:13:00 radar is down\n"]
    {
        assert!(!is_hex(text), "{text}");
    }
}

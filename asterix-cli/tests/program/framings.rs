//! Detecting a file's framing, and finding it again after damage.

use crate::support::*;

fn final_frame(blocks: &[u8]) -> Vec<u8> {
    [&(blocks.len() as u16 + 12).to_be_bytes()[..], &hex("010203 001234"), blocks, &hex("A5A5A5A5")].concat()
}

pub fn oradis_frame(blocks: &[u8]) -> Vec<u8> {
    [&(blocks.len() as u16 + 6).to_be_bytes()[..], &hex("00001234"), blocks].concat()
}

#[test]
fn raw_blocks_become_json_lines() {
    let expected = concat!(
        r#"{"cat":25,"edition":"1.5","block":0,"items":{"010":{"SAC":1,"SIC":2},"000":{"RTYP":1,"RG":0},"015":7,"070":32768.0,"100":{"NOGO":0,"OPS":0,"SSTAT":0}}}"#,
        "\n",
        r#"{"cat":20,"edition":"1.11","block":1,"items":{"010":{"SAC":1,"SIC":3},"020":{"SSR":1,"MS":0,"HF":0,"VDL4":0,"UAT":0,"DME":0,"OT":0},"#,
        r#""140":32768.0,"041":{"LAT":45.0,"LON":-22.5},"220":"4CA806","245":{"STI":2,"CHR":"KLM1"}}}"#,
        "\n"
    );
    assert_eq!(run("decode - --edition 25=1.5", feed()).quiet().text(), expected);
    assert_eq!(run("decode", []).quiet().text(), "");
}

#[test]
fn recorders_frames_give_their_time() {
    for (file, seconds) in [(final_frame(&feed()).repeat(2), 46.6), (oradis_frame(&feed()).repeat(2), 4.66)] {
        let run = run("decode", file).quiet();
        assert_eq!((run.outline().as_str(), &run.lines()[3]["time_of_day"]), ("25 20 25 20", &seconds.into()));
    }
}

#[test]
fn hex_is_read_as_people_paste_it() {
    let plain = "19000cd60102020740000000";
    let spellings = [
        plain.into(),
        "19 00 0C D6 01 02\r\n02 07 40 00 00 00\r\n".into(),
        "\u{FEFF}19:00:0c:d6:01:02:02:07:40:00:00:00".into(),
        "{ 0x19, 0x0, 0xc, 0XD6, 0x01, 0x02, // source\n 0x02, 0x07, 0x40, 0x00, 0x00, 0x00 };".into(),
        r#""\x19\x00\x0c\xd6\x01\x02\x02\x07\x40\x00\x00\x00""#.into(),
        "# from the log\r\r19000cd601020207400\r00000\r".into(),
        "19\u{A0}00\t0c-d6 0102 0207 4000 0000".into(),
        utf16(&format!("\u{FEFF}{plain}"), u16::to_le_bytes),
        utf16(plain, u16::to_le_bytes),
        utf16(plain, u16::to_be_bytes),
        "\x1B[1;32m19\x1B[0m 00 0c d6 01 02 02 07 40 00 00 00".into(),
        gzip(plain.as_bytes()),
    ];
    for text in spellings {
        assert_eq!(run("decode --format raw", text).quiet().stdout, hex(STATUS));
    }
}

#[test]
fn a_typing_error_in_hex_is_named_and_costs_only_its_place() {
    let text = format!("{STATUS}\n{STATUS} 0O\n{STATUS} 123\n{STATUS}");
    let run = run("decode", text)
        .ends(1, "line 2, column 33: 'O' is not a hex digit")
        .ends(1, "line 3, column 35: an odd number");
    assert!(run.outline().starts_with("25 25 25"));
}

#[test]
fn gzip_may_be_joined_cut_or_damaged() {
    assert_eq!(run("decode", [gzip(&feed()), gzip(&feed())].concat()).quiet().outline(), "25 20 25 20");
    let whole = gzip(&feed());
    assert_eq!(run("decode", &whole[..whole.len() - 4]).ends(1, "the gzip data is cut short").outline(), "25 20");
    let damaged = [&whole[..whole.len() - 8], &[0; 8]].concat();
    assert_eq!(run("decode", damaged).ends(1, "the gzip data is damaged").outline(), "25 20");
}

#[test]
fn a_header_and_trailer_are_dropped_around_each_block_of_a_raw_file() {
    let file = hex(&format!("AAAA {STATUS} BB AAAA {TARGET} BB"));
    assert_eq!(run("decode --header 2 --trailer 1", file).quiet().outline(), "25 20");
}

#[test]
fn other_files_get_one_message() {
    let cases = [
        (noise(300_000), "is in no known framing"),
        ([noise(900), feed().repeat(2), noise(9000)].concat(), "is in no known framing"),
        (vec![0; 5000], "is in no known framing"),
        (vec![0xFF; 500_000], "is in no known framing"),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR".into(), "is in no known framing"),
        (b"Dear colleague, the radar is down.\n".into(), "is text but not hex"),
        (br#"{"cat":20,"items":{}}"#.into(), "holds JSON, which `asterix encode` reads"),
    ];
    for (file, message) in cases {
        let run = run("decode", file).ends(2, message);
        assert_eq!((run.text(), run.stderr.lines().count()), ("", 1));
    }
    run("decode --framing pcap", feed()).ends(2, "is not a pcap or pcapng capture");
    run("decode --framing gzip", feed()).ends(2, "is not gzip data");
}

/// Decodes a damaged raw file, checks that its octets come back from `encode`, and gives the outline.
fn recovered(parts: &[&[u8]]) -> String {
    let file = parts.concat();
    let decoded = run("decode", file.clone());
    assert_eq!(decoded.status, i32::from(decoded.outline().contains('!')), "{}", decoded.stderr);
    assert_eq!(run("encode", decoded.stdout.clone()).quiet().stdout, file);
    decoded.outline()
}

#[test]
fn framing_is_found_again_after_junk() {
    let good = &feed().repeat(2);
    // A LEN below 3; one past the end; one that ends exactly on a later block; the same with a known category.
    for junk in ["000001FFFF", "C7FFFF00", "C7002D00", "14005600"] {
        assert_eq!(
            recovered(&[good, &hex(junk), good, good]),
            format!("25 20 25 20 !{} 25 20 25 20 25 20 25 20", junk.len() / 2)
        );
    }
    assert_eq!(recovered(&[&noise(70_000), good]), "!70000 25 20 25 20");
    assert_eq!(recovered(&[good, &noise(999), &hex(STATUS)]), "25 20 25 20 !999 25");
    assert_eq!(recovered(&[&good[5..], good]), "!7 20 25 20 25 20 25 20");
    assert_eq!(recovered(&[good, &vec![0; 1_500_000], good]), "25 20 25 20 !1048576 !451424 25 20 25 20");
}

#[test]
fn blocks_that_do_not_decode_keep_their_octets() {
    let (good, unknown) = (&feed(), &hex("C70006 800102"));
    assert_eq!(
        recovered(&[good, &hex("140008 800102 8001"), unknown, &hex("140003"), good]),
        "25 20 20 20! 199? 20? 25 20"
    );
    assert_eq!(recovered(&[&unknown.repeat(3)]), "199? 199? 199?");
    assert_eq!(recovered(&[good, &hex("C7000F"), &hex(STATUS), good]), "25 20 !3 25 25 20");
    assert_eq!(recovered(&[good, &hex(TARGET)[..9]]), "25 20 !9");
    assert_eq!(recovered(&[good, unknown, &hex(TARGET)[..9]]), "25 20 199? !9");
    assert_eq!(recovered(&[&hex(TARGET)[..9]]), "!9");
    run("decode", hex("140008 800102 8001")).ends(1, "I020/010/SIC at byte 7: needs 2 octets, found 1");
}

#[test]
fn recorders_frames_are_found_again_too() {
    // The whole blocks of a damaged frame are saved, and the recorder's own octets around them are reported.
    let cases = [
        (final_frame(&feed()), "25 20 !5 25 20 !4 25 20 25 20 !8 25"),
        (oradis_frame(&feed()), "25 20 !3 25 20 25 20 25 20 !6 25 !2"),
    ];
    for (frame, expected) in cases {
        let file = [&frame[..], &frame[3..], &frame, &frame, &frame[..20]].concat();
        assert_eq!(run("decode", file).ends(1, "the input ends inside a frame").outline(), expected);
    }
}

use super::*;
use crate::read::testing::{catalog, hex};

/// CAT021 from a source to be filled in: one that every edition reads, one of 0.23 alone, and one that 2.1 reads and 2.7 does not.
const ANY: &str = "150006 80 SSSS";
const OLD: &str = "15000E D0 SSSS 0020 200000100000";
const ONLY_2_1: &str = "15000D 8101010101 40 SSSS 0103";
/// CAT020: a good block, and one whose second record is cut.
const GOOD: &str = "140006 80 SSSS";
const BAD: &str = "140008 80 SSSS 8001";

/// Takes runs of like blocks, where an empty one stands for a pause. Gives runs of like events: `3 × 1 2.7` is three records
/// of SIC 1 in edition 2.7, `?` marks suspect ones, and `!` is an error.
fn events(options: Options, runs: &[(usize, &str, u16)]) -> Vec<String> {
    let (mut decoder, mut words) = (BlockDecoder::new(catalog(), options), Vec::new());
    let mut take = |decoder: &mut BlockDecoder| {
        while decoder.is_ready() {
            words.push(match decoder.next().unwrap() {
                Event::Record(Record { raw, source, suspect, .. }) => {
                    format!("{} {}{}", source.unwrap().sic, raw.edition().name(), if suspect { "?" } else { "" })
                }
                Event::Notice(notice) => notice.to_string(),
                _ => "!".into(),
            });
        }
    };
    for &(count, block, source) in runs {
        let octets = hex(&block.replace("SSSS", &format!("{source:04X}")));
        for _ in 0..count {
            match Block::parse(&octets) {
                Ok((block, _)) => decoder.block(block, None, &Origin::default()),
                Err(_) => decoder.flush(),
            }
            take(&mut decoder);
        }
    }
    decoder.flush();
    take(&mut decoder);
    words
        .chunk_by(|one, next| one == next)
        .map(|run| if run.len() == 1 { run[0].clone() } else { format!("{} × {}", run.len(), run[0]) })
        .collect()
}

fn detected(runs: &[(usize, &str, u16)]) -> Vec<String> {
    events(Options::default(), runs)
}

const PAUSE: (usize, &str, u16) = (1, "", 0);

#[test]
fn each_source_has_its_edition_from_its_first_block_on() {
    let expected = [
        "reading CAT021 as edition 0.23 for source 0/1, the best fit for 5 blocks",
        "3 × 1 0.23",
        "reading CAT021 as edition 2.1 for source 0/2, the best fit for 2 blocks",
        "2 × 2 2.1",
        "2 × 1 0.23",
    ];
    assert_eq!(detected(&[(3, ANY, 1), (2, ONLY_2_1, 2), (2, OLD, 1)]), expected);
}

#[test]
fn a_tie_is_weighed_on_and_revised() {
    let found = detected(&[(30_000, ANY, 1), (1, ONLY_2_1, 1), (5, ANY, 1)]);
    assert!(
        found[0].starts_with("reading CAT021 as edition 2.7 for source 0/1") && found[0].contains("in a tie with"),
        "{found:?}"
    );
    assert!(
        found[2].starts_with("reading CAT021 as edition 2.1 for source 0/1 from here on (it was 2.7)"),
        "{found:?}"
    );
    assert_eq!((found.len(), &*found[1], &*found[3]), (4, "30000 × 1 2.7", "6 × 1 2.1"));
}

#[test]
fn one_odd_block_does_not_unsettle_a_source_but_a_change_does() {
    let found = detected(&[(100, OLD, 1), PAUSE, (1, ONLY_2_1, 1), PAUSE, (100, OLD, 1), (100, ONLY_2_1, 1)]);
    assert_eq!(found[1..4], ["100 × 1 0.23", "!", "100 × 1 0.23"]);
    assert_eq!((found.len(), &*found[5]), (6, "100 × 1 2.1"));
}

#[test]
fn an_edition_can_be_given_for_one_source() {
    let options = Options::default().edition_of(Source { sac: 0, sic: 1 }, catalog().find(21, "0.26").unwrap());
    let found = events(options, &[(2, ANY, 1), (2, OLD, 2)]);
    assert_eq!((found.len(), &*found[0], &*found[2]), (3, "2 × 1 0.26", "2 × 2 0.23"));
}

#[test]
fn records_before_a_failure_are_suspect_and_no_others() {
    assert_eq!(detected(&[(20, GOOD, 1), (1, BAD, 1), (20, GOOD, 1)]), ["20 × 1 1.11", "1 1.11?", "!", "20 × 1 1.11"]);
}

#[test]
fn a_source_that_mostly_fails_is_suspect_from_its_first_record_until_it_recovers() {
    let found = detected(&[(2, GOOD, 1), (2, GOOD, 2), (70, "140007 C0 SSSS FF", 1), (100, GOOD, 1)]);
    assert!(
        found[0].starts_with(
            "most blocks of CAT020 from source 0/1 fail in every edition, most often at I020/020: it probably uses"
        ),
        "{found:?}"
    );
    assert_eq!(found[1..], ["2 × 1 1.11?", "2 × 2 1.11", "70 × !", "47 × 1 1.11?", "53 × 1 1.11"]);
}

#[test]
fn a_long_good_run_changes_no_later_verdict() {
    let after = |good| detected(&[(good, GOOD, 1), (70, "140007 C0 SSSS FF", 1), (100, GOOD, 1), (1, BAD, 1)]);
    let (short, long) = (after(20), after(500));
    assert_eq!((&*short[0], &*long[0]), ("20 × 1 1.11", "500 × 1 1.11"));
    assert!(long[1].starts_with("most blocks of CAT020 from source 0/1 fail"), "{long:?}");
    assert_eq!(long[2..], ["70 × !", "47 × 1 1.11?", "53 × 1 1.11", "1 1.11?", "!"]);
    assert_eq!(short[1..], long[1..]);
}

#[test]
fn sources_past_the_limit_share_a_judgement() {
    let runs: Vec<_> = (0..5000).map(|source| (1, GOOD, source)).collect();
    let found = detected(&runs);
    assert_eq!((found.len(), found[sources::MAX_SOURCES].starts_with("there are over 4096 sources")), (5001, true));
}

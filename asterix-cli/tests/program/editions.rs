//! Choosing and detecting editions.

use crate::support::*;

/// I021/010 and a two-octet I021/040, as only 0.23 and 0.26 have it, with the six-octet I021/130 of 0.23.
const OLD: &str = "15000E D0 0102 0020 200000100000";
/// I021/010 alone, which every edition reads.
const ANY: &str = "150006 80 0102";

fn editions(run: &Run) -> Vec<String> {
    let mut names: Vec<_> = run
        .lines()
        .iter()
        .filter(|line| line["cat"] == 21)
        .map(|line| line["edition"].as_str().unwrap_or("none").to_owned())
        .collect();
    names.dedup();
    names
}

#[test]
fn the_best_fit_is_taken_from_the_first_block_on_and_announced() {
    let file = [hex(STATUS), hex(ANY).repeat(50), hex(TARGET), hex(OLD).repeat(300)].concat();
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("feed"), &file).unwrap();
    let run = run_with(["decode".as_ref(), folder.path().join("feed").as_os_str()], [])
        .ends(0, "reading CAT021 as edition 0.23");
    assert_eq!((editions(&run), run.stderr.lines().count()), (vec!["0.23".into()], 1));
    assert_eq!(crate::support::run("encode", run.stdout).stdout, file);
}

#[test]
fn the_newest_wins_a_tie() {
    assert_eq!(editions(&run("decode", hex(ANY)).ends(0, "as edition 2.7")), ["2.7"]);
}

#[test]
fn a_given_edition_is_not_questioned_but_a_failure_names_a_better_one() {
    assert_eq!(editions(&run("decode --edition 21=0.26", hex(ANY)).quiet()), ["0.26"]);
    run("decode --edition 21=0.26", hex(OLD))
        .ends(1, "edition 0.23 would read this block, where 0.26 fails (--edition 21=0.23)");
}

#[test]
fn an_edition_is_named_by_itself_or_by_one_that_it_reads() {
    assert_eq!(editions(&run("decode -e 021=2.4 -e CAT048=1.27", hex(ANY)).quiet()), ["2.7"]);
    run("decode --edition 21=1.0", []).ends(2, "the known ones are 0.23, 0.26 (which also reads 0.24, 0.25), 2.1, 2.7");
    run("decode --edition 21", []).ends(2, "such as 21=2.1");
}

#[test]
fn each_source_is_read_in_its_own_edition() {
    let file = hex(&format!("{OLD} 15000D 8101010101 40 14DB 0103"));
    let both = run("decode", file.clone())
        .ends(0, "as edition 2.1 for source 20/219")
        .ends(0, "--edition 21=ED@1/2 overrides");
    assert_eq!(editions(&both), ["0.23", "2.1"]);
    assert!(run("inspect", file.clone()).text().contains("1/2 in 0.23 (1 record)"));
    run("decode --format csv", file.clone()).ends(0, "some fields of 1 record in other editions went unwritten");
    assert_eq!(editions(&run("decode --edition 21=0.23@1/2,21=2.1", file).quiet()), ["0.23", "2.1"]);
    run("encode --edition 21=2.1@1/2", []).ends(2, "only commands that read ASTERIX take an edition for one source");
}

#[test]
fn a_source_is_weighed_afresh_in_each_file() {
    let folder = tempfile::tempdir().unwrap();
    let [old, new] = ["old", "new"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    std::fs::write(&old, hex(OLD).repeat(300)).unwrap();
    std::fs::write(&new, hex("15000D 8101010101 40 0102 0103")).unwrap();
    let run = run_with(["decode", &old, &old, &new], []).ends(0, "from here on (it was 0.23)");
    assert_eq!((editions(&run), run.stderr.lines().count()), (vec!["0.23".into(), "2.1".into()], 2));
}

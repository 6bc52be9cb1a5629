//! `asterix describe`, and the help.

use asterix_core::layout::Layout;
use asterix_io::export::Description;
use asterix_io::table::FieldName;

use crate::support::*;

#[test]
fn categories_and_uaps() {
    assert!(
        run("describe", []).quiet().text().contains("\n020  1.9, 1.10, 1.11         Multilateration target report\n")
    );
    let uap = run("describe 25 --edition 25=1.5", []).quiet();
    assert!(uap.text().starts_with("CAT025 1.5") && uap.text().contains("\n  9  120     1+3n      Component status\n"));
    assert!(run("describe CAT001", []).text().contains("Track, where 020/TYP is 1"));
}

#[test]
fn an_items_bits() {
    let run = run("describe 25 100", []).quiet();
    let diagram = "
          8        7        6        5        4        3        2        1
      +--------+--------+--------+--------+--------+--------+--------+--------+
    1 |  NOGO  |       OPS       |               SSTAT               |   FX   |
      +--------+--------+--------+--------+--------+--------+--------+--------+
    2 | spare  |          SYSTAT          |          SESTAT          |   FX   |
";
    assert!(run.text().contains(diagram) && run.text().contains("2 = Under maintenance"));
    assert!(
        crate::support::run("describe I025/600/LON", [])
            .text()
            .contains("LSB 45/2^29 °, two's complement, range -180..180")
    );
}

#[test]
fn every_item_can_be_described() {
    let catalog = asterix_categories::catalog();
    for edition in catalog.editions().iter().filter(|edition| [1, 21, 48, 62].contains(&edition.category())) {
        let uap =
            if let Layout::Profiles(profiles) = edition.layout() { profiles.cases[1].layout } else { edition.layout() };
        for item in uap.fields().iter().filter(|item| item.layout.bits().is_none()) {
            let run =
                run(&format!("describe {0} {1} -e {0}={2}", edition.category(), item.name, edition.name()), []).quiet();
            assert!(run.text().contains(item.doc.trim_end_matches('.')));
        }
    }
}

#[test]
fn no_name_runs_into_the_next_column() {
    let run = run("describe 11 390", []).quiet();
    assert!(run.text().contains("\nBit  Name          Octets    Meaning\n  1  FPPSID        2         The flight"));
    assert!(run.text().contains("\n  3  IFPSFLIGHTID  4         The flight's IFPS identifier\n"));

    for &edition in asterix_categories::catalog().editions() {
        for item in edition.layout().children() {
            let text = Description::of_field(edition, &FieldName::new(item.name)).unwrap().to_string();
            for table in text.split("\n\n").filter(|table| table.starts_with("Bit  Name")) {
                let octets = table.find("Octets").unwrap();
                for row in table.lines().skip(1).filter(|row| !row.ends_with("  -")) {
                    assert!(matches!(row.as_bytes()[octets - 1..], [b' ', b'1'..=b'9', ..]), "{edition}: {row}");
                }
            }
        }
    }
}

#[test]
fn a_schema_is_that_of_one_edition() {
    let schema: serde_json::Value = run("describe 21 --format schema -e 21=0.26", []).quiet().text().parse().unwrap();
    assert_eq!(schema["title"], "A line of CAT021 0.26");
    assert_eq!(schema["properties"]["items"]["properties"]["010"]["required"], serde_json::json!(["SAC", "SIC"]));
    for arguments in ["", " 21 010", " I021/010"] {
        run(&format!("describe --format schema{arguments}"), []).ends(2, "name just a category");
    }
}

#[test]
fn what_is_not_there_gets_the_choices() {
    run("describe 99", []).ends(2, "the known ones are 1, 2, 4, 7,");
    run("describe 25 999", []).ends(2, "CAT025 1.6 has no 999; the choices there are 010, 000,");
}

#[test]
fn every_help_has_examples() {
    for command in ["", "decode", "encode", "validate", "inspect", "describe"] {
        assert!(
            run(&format!("{command} --help"), []).quiet().text().contains(&format!("Examples:\n  asterix {command}"))
        );
    }
}

#[test]
fn every_shell_completes_commands_and_flags() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = run(&format!("completions {shell}"), []).quiet();
        assert!(["asterix", "replay", "max-gap"].iter().all(|word| script.text().contains(word)), "{shell}");
    }
}

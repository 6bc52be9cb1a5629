//! The rules of the specifications, each with a record that keeps it and one that breaks it.

mod blocks;
mod cat001;
mod cat002;
mod cat004;
mod cat007;
mod cat010;
mod cat015;
mod cat020;
mod cat021;
mod cat025;
mod cat032;
mod cat034;
mod cat048;
mod cat062;
mod cat240;
mod notes;
mod status_reports;
mod text;

use std::collections::BTreeMap;

use asterix_core::Asterix;
use asterix_core::layout::Layout;
use asterix_tests::{findings, hex};

/// The record with items such as `010=0102 020=40`. A later item replaces an earlier one, and `-020` removes it.
fn assemble(uap: &Layout, items: &str) -> Vec<u8> {
    let frn = |item: &str| uap.fields().iter().find(|field| field.name == item).expect(item).position as usize - 1;
    let mut present = BTreeMap::new();
    for change in items.split_whitespace() {
        match change.split_once('=') {
            Some((item, octets)) => present.insert(frn(item), hex(&octets.replace('_', ""))),
            None => present.remove(&frn(&change[1..])),
        };
    }
    let mut octets = vec![1; present.keys().last().map_or(0, |index| index / 7)];
    octets.push(0);
    present.keys().for_each(|index| octets[index / 7] |= 0x80 >> (index % 7));
    octets.extend(present.into_values().flatten());
    octets
}

/// Asserts that `sound` has no findings, and that each change to it has those listed, such as `error 020, warning 140`.
#[track_caller]
fn assert_rules<R: Asterix>(sound: &str, cases: &[(&str, &str)]) {
    assert_rules_in::<R>(R::LAYOUT, sound, cases);
}

#[track_caller]
fn assert_rules_in<R: Asterix>(uap: &Layout, sound: &str, cases: &[(&str, &str)]) {
    let mut wrong = Vec::new();
    for (change, expected) in [("", "")].iter().chain(cases) {
        let record = R::decode_exact(&assemble(uap, &format!("{sound} {change}"))).expect(change);
        let without_category = |finding: &String| {
            let (severity, path) = finding.split_once(' ').unwrap();
            format!("{severity} {}", &path["I000/".len()..])
        };
        let found = findings(&record).iter().map(without_category).collect::<Vec<_>>().join(", ");
        if found != *expected {
            wrong.push(format!("{change}: found [{found}], expected [{expected}]"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// Asserts a table of items by message type. A row is an item, and M, O or X for each of `types`.
#[track_caller]
fn assert_table<R: Asterix>(common: &str, types: &[&str], rows: &[(&str, &str)]) {
    fn name(item: &str) -> &str {
        item.split_once('=').expect(item).0
    }
    for (column, message_type) in types.iter().enumerate() {
        let marked = |mark| rows.iter().filter(move |(_, marks)| marks.as_bytes()[column] == mark).map(|row| row.0);
        let sound = format!("{common} {message_type} {}", marked(b'M').collect::<Vec<_>>().join(" "));
        for item in marked(b'M') {
            assert_rules::<R>(&sound, &[(&format!("-{}", name(item)), &format!("error {}", name(item)))]);
        }
        for item in marked(b'O') {
            assert_rules::<R>(&sound, &[(item, "")]);
        }
        for item in marked(b'X') {
            assert_rules::<R>(&sound, &[(item, &format!("error {}", name(item)))]);
        }
    }
}

//! The source keeps to its layers: each uses only those before it, and no files import each other in a circle.

mod imports;
mod paths;

use imports::Imports;

const OF_CORE: &[&str] = &["layout", "by_layout", "by_type", "types", "registers", "blocks", "formats", "testing"];
const OF_IO: &[&str] = &["shared", "net", "read", "analysis", "export", "api"];

#[track_caller]
fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_layer_of_core_uses_only_those_before_it() {
    assert_none(Imports::of("asterix-core").breaches(OF_CORE));
}

#[test]
fn a_layer_of_io_uses_only_those_before_it() {
    assert_none(Imports::of("asterix-io").breaches(OF_IO));
}

#[test]
fn no_files_of_core_import_each_other() {
    assert_none(Imports::of("asterix-core").circles());
}

#[test]
fn no_files_of_io_import_each_other() {
    assert_none(Imports::of("asterix-io").circles());
}

/// A record names the function that checks it, which takes that record. So a file may name its own edition's record.
#[test]
fn no_files_of_the_categories_import_each_other() {
    let mut imports = Imports::of("categories");
    imports.allow(|module, named| {
        let is_edition = named.file_name().is_some_and(|name| name.to_string_lossy().starts_with('v'));
        is_edition && module.starts_with(named)
    });
    assert_none(imports.circles());
}

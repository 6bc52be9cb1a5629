//! The source keeps to its layers: each uses only those before it, and no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 8] = ["layout", "by_layout", "by_type", "types", "registers", "blocks", "formats", "testing"];

/// Each module, as its path from `src`, with the modules that it names.
type Imports = BTreeMap<PathBuf, BTreeSet<PathBuf>>;

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

/// The module that a path such as `super::view::View` leads into. That of the crate root is empty.
fn resolve(path: &str, from: &Path) -> PathBuf {
    let mut module = from.to_owned();
    for name in path.split("::") {
        let child = source().join(&module).join(name);
        match name {
            "crate" => module.clear(),
            "super" => drop(module.pop()),
            _ if !name.is_empty() && (child.is_dir() || child.with_extension("rs").is_file()) => module.push(name),
            _ => break,
        }
    }
    module
}

/// The paths that code names, apart from its tests and what its macros write into other crates.
fn paths(text: &str) -> impl Iterator<Item = &str> {
    let code = text.lines().take_while(|line| *line != "#[cfg(test)]").filter_map(|line| line.split("//").next());
    code.flat_map(|line| line.split(|letter: char| !letter.is_alphanumeric() && !"_:$".contains(letter)))
        .filter(|word| word.starts_with("crate::") || word.starts_with("super::"))
        // An exported macro has no other path than from the root.
        .filter(|word| !word.starts_with("crate::__"))
}

fn gather(folder: &Path, imports: &mut Imports) {
    for entry in fs::read_dir(source().join(folder)).unwrap() {
        let file = folder.join(entry.unwrap().file_name());
        let module = if file.ends_with("mod.rs") { folder.to_owned() } else { file.with_extension("") };
        if source().join(&file).is_dir() {
            gather(&file, imports);
        } else if file.extension().is_none_or(|end| end != "rs")
            || ["lib", "private"].map(Path::new).contains(&&*module)
        {
            continue;
        } else {
            let text = fs::read_to_string(source().join(&file)).unwrap();
            let named = paths(&text).map(|path| resolve(path, &module)).filter(|named| *named != module);
            imports.entry(module.clone()).or_default().extend(named);
        }
        // A folder stands for all that is in it, since it may pass that on.
        if module != folder && folder != Path::new("") {
            imports.entry(folder.to_owned()).or_default().insert(module);
        }
    }
}

fn imports() -> Imports {
    let mut imports = Imports::new();
    gather(Path::new(""), &mut imports);
    assert!(imports[Path::new("by_layout/view")].contains(Path::new("by_layout/measure")), "no imports were found");
    imports
}

#[test]
fn a_layer_uses_only_those_before_it() {
    let layer = |module: &Path| LAYERS.iter().position(|layer| module.starts_with(layer));
    for (module, named) in imports() {
        assert!(layer(&module).is_some(), "{module:?} is in no layer");
        for other in named {
            assert!(layer(&other).is_some(), "{module:?} imports from the crate root; name the defining module");
            assert!(layer(&other) <= layer(&module), "{module:?} uses {other:?}, which is in a later layer");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut left = imports();
    // Takes away what imports nothing that is left, and what nothing that is left imports. Only circles remain.
    while let Some(end) = left.keys().find(|module| {
        left[*module].iter().all(|named| !left.contains_key(named))
            || left.values().all(|named| !named.contains(*module))
    }) {
        left.remove(&end.clone());
    }
    assert!(left.is_empty(), "these import each other: {:?}", left.keys());
}

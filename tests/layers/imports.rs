//! Which modules of a package name which others.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs;
use std::path::{Path, PathBuf};

use crate::paths;

/// The text of each module, by its path from `src`.
type Sources = BTreeMap<PathBuf, String>;

/// Each module, with the modules that it names. The crate root has the empty path.
pub struct Imports(BTreeMap<PathBuf, BTreeSet<PathBuf>>);

impl Imports {
    /// Those of the package in this folder of the workspace.
    pub fn of(package: &str) -> Self {
        let mut sources = Sources::new();
        read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(package).join("src"), Path::new(""), &mut sources);
        // It only lists names, as the root does.
        sources.remove(Path::new("private"));
        let imports = Self::among(&sources);
        assert!(imports.0.values().flatten().count() > sources.len(), "few imports were found in {package}");
        imports
    }

    fn among(sources: &Sources) -> Self {
        let named_by = |(module, text): (&PathBuf, &String)| {
            let named = paths::named(text).into_iter().map(|path| resolve(&path, module, sources));
            // A folder stands for all that is in it, since it may pass that on.
            let children = sources.keys().filter(|other| other.parent() == Some(module)).cloned();
            (module.clone(), named.chain(children).filter(|named| named != module).collect())
        };
        Self(sources.iter().map(named_by).collect())
    }

    /// Forgets each import of `named` by `module` for which `is_allowed(module, named)`.
    pub fn allow(&mut self, is_allowed: impl Fn(&Path, &Path) -> bool) {
        self.0.iter_mut().for_each(|(module, named)| named.retain(|named| !is_allowed(module, named)));
    }

    /// A line for each import from a later one of `layers`, or from none.
    pub fn breaches(&self, layers: &[&str]) -> Vec<String> {
        let layer = |module: &Path| layers.iter().position(|layer| module.starts_with(layer));
        let mut breaches = Vec::new();
        for (module, named) in &self.0 {
            let Some(own) = layer(module) else {
                breaches.push(format!("{module:?} is in no layer"));
                continue;
            };
            breaches.extend(named.iter().filter_map(|other| match layer(other) {
                None => Some(format!("{module:?} imports from the crate root; name the defining module")),
                Some(used) => (used > own).then(|| format!("{module:?} uses {other:?}, which is in a later layer")),
            }));
        }
        breaches
    }

    /// A line for the shortest circle through each module that is in one.
    pub fn circles(&self) -> Vec<String> {
        let from_the_first = |mut circle: Vec<&PathBuf>| {
            let first = (0..circle.len()).min_by_key(|&index| circle[index]).unwrap_or(0);
            circle.rotate_left(first);
            format!("each of {circle:?} imports the next, and the last the first")
        };
        let circles = self.0.keys().filter_map(|module| self.circle_through(module)).map(from_the_first);
        circles.collect::<BTreeSet<_>>().into_iter().collect()
    }

    fn circle_through<'a>(&'a self, start: &'a PathBuf) -> Option<Vec<&'a PathBuf>> {
        let (mut routes, mut seen) = (VecDeque::from([vec![start]]), BTreeSet::new());
        while let Some(route) = routes.pop_front() {
            for next in self.0.get(*route.last()?).into_iter().flatten() {
                if next == start {
                    return Some(route);
                } else if seen.insert(next) {
                    routes.push_back([&route[..], &[next]].concat());
                }
            }
        }
        None
    }
}

/// Adds the modules in `folder`, but for those that are only tests.
fn read(src: &Path, folder: &Path, sources: &mut Sources) {
    let own = src.join(folder).join(if folder == Path::new("") { "lib.rs" } else { "mod.rs" });
    let Ok(declarations) = fs::read_to_string(&own) else { return };
    for path in fs::read_dir(src.join(folder)).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if path == own || paths::is_test_module(&declarations, name) {
            continue;
        } else if path.is_dir() {
            read(src, &folder.join(name), sources);
        } else if path.extension().is_some_and(|end| end == "rs") {
            sources.insert(folder.join(name), fs::read_to_string(&path).unwrap());
        }
    }
    if folder != Path::new("") {
        sources.insert(folder.to_owned(), declarations);
    }
}

/// The module that a path such as `super::view::View` leads into, or the file whose item a folder passes on.
fn resolve(path: &str, from: &Path, sources: &Sources) -> PathBuf {
    let mut module = from.to_owned();
    for name in path.split("::") {
        match name {
            "crate" => module.clear(),
            "super" => drop(module.pop()),
            _ if !name.is_empty() && sources.contains_key(&module.join(name)) => module.push(name),
            _ if sources.get(&module).is_none_or(|text| paths::defines(text, name)) => break,
            _ => {
                let is_that = |passed_on: &String| passed_on.ends_with(&format!("::{name}"));
                if let Some(passed_on) = paths::named(&sources[&module]).into_iter().find(is_that) {
                    return resolve(&passed_on, &module, sources);
                }
                let mut inner = sources.iter().filter(|(other, _)| other.starts_with(&module));
                return inner.find(|(_, text)| paths::defines(text, name)).map_or(&module, |(file, _)| file).clone();
            }
        }
    }
    module
}

#[test]
fn a_breach_and_a_circle_behind_a_folder_are_found() {
    let files = [
        ("low", "pub use a::A; pub use b::B;"),
        ("low/a", "use super::B;\npub struct A;"),
        ("low/b", "use super::{A};\npub struct B;"),
        ("low/c", "use crate::{high::D, E};"),
        ("high", "use crate::low::A;\npub struct D;"),
    ];
    let imports = Imports::among(&files.iter().map(|&(module, text)| (module.into(), text.into())).collect());
    assert_eq!(imports.circles(), [r#"each of ["low/a", "low/b"] imports the next, and the last the first"#]);
    assert_eq!(
        imports.breaches(&["low", "high"]),
        [
            r#""low/c" imports from the crate root; name the defining module"#,
            r#""low/c" uses "high", which is in a later layer"#
        ]
    );
}

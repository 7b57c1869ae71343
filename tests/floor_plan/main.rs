//! Data flows one way: a folder imports only from those before it, and no files import in a circle.
//! No line is too long, either.

#![allow(clippy::unwrap_used)]

mod imports;

use std::collections::{BTreeMap, VecDeque};
use std::fs;

use imports::{Imports, Path, imports};

const LIBRARY: &[&str] = &[
    "model", "cutting", "maxcut", "bounds", "methods", "theory", "formats", "picture", "work",
    "public", "cli",
];
const PAGE: &[&str] = &["state", "hooks", "components", "views"];

fn rank(order: &[&str], file: &Path) -> Option<usize> {
    order.iter().position(|folder| file.first().is_some_and(|first| first == folder))
}

fn library_forbids(from: &Path, to: &Path) -> bool {
    let needs_only_the_model = from.first().is_some_and(|folder| folder == "formats");
    match (rank(LIBRARY, from), rank(LIBRARY, to)) {
        (Some(from), Some(to)) => to > from || (needs_only_the_model && to != from && to != 0),
        // The crate root names everything. Any other newcomer must be given its place above.
        _ => !from.is_empty(),
    }
}

/// Any folder may name a route, which `views/mod.rs` lists, but nothing else of a view.
fn page_forbids(from: &Path, to: &Path) -> bool {
    to != &["views"] && rank(PAGE, from).zip(rank(PAGE, to)).is_some_and(|(from, to)| to > from)
}

/// The shortest circle through a file. A file may use what its own folder's `mod.rs` defines.
fn circle<'a>(imports: &'a Imports, start: &'a Path) -> Option<Vec<&'a Path>> {
    let mut came_from = BTreeMap::new();
    let mut queue = VecDeque::from([start]);
    while let Some(file) = queue.pop_front() {
        for next in imports[file].iter().filter(|next| !file.starts_with(next)) {
            if next == start {
                let back = std::iter::successors(Some(file), |file| came_from.get(file).copied());
                return Some(back.collect::<Vec<_>>().into_iter().rev().collect());
            }
            came_from.entry(next).or_insert_with(|| {
                queue.push_back(next);
                file
            });
        }
    }
    None
}

fn name(file: &Path) -> String {
    if file.is_empty() { "the root".into() } else { file.join("/") }
}

fn faults(files: &[(String, String)], forbids: fn(&Path, &Path) -> bool) -> Vec<String> {
    let imports = imports(files);
    let mut faults = Vec::new();
    for (file, sources) in &imports {
        for source in sources.iter().filter(|source| forbids(file, source)) {
            faults.push(format!("{} imports from {}", name(file), name(source)));
        }
        if let Some(circle) = circle(&imports, file).filter(|c| c.iter().min() == Some(&file)) {
            let names: Vec<_> = circle.iter().map(|file| name(file)).collect();
            faults.push(format!("a circle: {}", names.join(" > ")));
        }
    }
    faults
}

fn files_in(source: &str) -> Vec<(String, String)> {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join(source);
    let mut files = Vec::new();
    let mut pending = vec![root.clone()];
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let name = path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
            files.push((name, fs::read_to_string(path).unwrap()));
        }
    }
    assert!(!files.is_empty(), "no Rust in {source}");
    files
}

#[test]
fn the_library_keeps_its_order() {
    let faults = faults(&files_in("src"), library_forbids);
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_page_keeps_its_order() {
    let faults = ["www/src", "www/engine/src"].map(|src| faults(&files_in(src), page_forbids));
    assert!(faults.iter().all(Vec::is_empty), "{faults:#?}");
}

#[test]
fn every_way_to_import_is_seen() {
    let with = |name: &str, text: &str| {
        let mut files = BTreeMap::from([
            ("lib.rs", "pub use bounds::{bound, Proof as Why}; pub use model::Graph;"),
            ("model/mod.rs", "pub use graph::Graph; pub use tree::Tree;"),
            ("model/graph.rs", ""),
            ("model/tree.rs", "use super::Graph;"),
            ("bounds/mod.rs", "pub use self::rev::bound; use crate::Graph;"),
            ("bounds/rev.rs", "use super::Proof;"),
        ]);
        files.insert(name, text);
        let files: Vec<_> = files.into_iter().map(|(a, b)| (a.to_owned(), b.to_owned())).collect();
        faults(&files, library_forbids)
    };
    for (text, source) in [
        ("use crate::bounds::Proof;", "bounds"),
        ("use crate::{Graph, bound};", "bounds/rev"),
        ("fn f() { assert!(crate::Why::Triples.is_ok()) }", "bounds"),
        ("mod inner { use super::super::super::bounds::*; }", "bounds"),
        ("use crate::*;", "the root"),
    ] {
        assert_eq!(with("model/new.rs", text), [format!("model/new imports from {source}")]);
    }
    assert_eq!(with("formats/new.rs", "use crate::bound;").len(), 1);
    assert_eq!(with("misc.rs", "use crate::Graph;").len(), 1);
    assert_eq!(with("model/graph.rs", "use super::Tree;"), ["a circle: model/graph > model/tree"]);
    let harmless =
        "/// [`crate::bound`]\nconst A: &str = \"crate::bound\"; mod tests { use crate::bound; }";
    assert!(with("model/graph.rs", harmless).is_empty());
}

/// rustfmt breaks most long lines, but passes over comments, strings and macros without a word.
#[test]
fn no_line_passes_100_columns() {
    let mut faults = Vec::new();
    for folder in ["src", "www", "tests", "benches"] {
        for (name, text) in files_in(folder) {
            let long = (1..).zip(text.lines()).filter(|(_, line)| line.chars().count() > 100);
            faults.extend(long.map(|(number, _)| format!("{folder}/{name}:{number}")));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

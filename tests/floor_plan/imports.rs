//! Finds which file each file takes a name from, through any chain of re-exports.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// A module's path below the crate root, or a path as it is written.
pub type Path = Vec<String>;
/// The files that each file imports from.
pub type Imports = BTreeMap<Path, BTreeSet<Path>>;

/// More re-exports in a row than this means a name that stands for itself, as in `use log::log`.
const LONGEST_CHAIN: u32 = 16;

#[derive(Default)]
struct Module {
    file: Path,
    /// What each `use` brings in, by the name that it gets.
    names: BTreeMap<String, Path>,
    globs: Vec<Path>,
    mentions: Vec<Path>,
}

#[derive(Default)]
struct Crate(BTreeMap<Path, Module>);

/// `files` are the paths below `src` with their text. Modules named `tests` are left out.
pub fn imports(files: &[(String, String)]) -> Imports {
    let mut modules = Crate::default();
    for (name, text) in files {
        let mut file: Path = name.trim_end_matches(".rs").split('/').map(String::from).collect();
        file.pop_if(|last| ["mod", "lib", "main"].contains(&last.as_str()));
        if !file.contains(&"tests".into()) {
            modules.scan(&file, &file, text.parse().expect("Rust"));
        }
    }
    let mut imports = Imports::new();
    for (path, module) in &modules.0 {
        let targets = module.mentions.iter().filter_map(|m| modules.resolve(path, m, 0));
        let files = targets.map(|target| modules.0[&target].file.clone());
        imports.entry(module.file.clone()).or_default().extend(files);
    }
    imports
}

impl Crate {
    fn scan(&mut self, file: &Path, module: &Path, tokens: TokenStream) {
        self.0.entry(module.clone()).or_default().file.clone_from(file);
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mut rest = &tokens[..];
        while let [first, after @ ..] = rest {
            let here = self.0.get_mut(module).expect("added above");
            rest = match (first, after) {
                (
                    TokenTree::Ident(word),
                    [TokenTree::Ident(name), TokenTree::Group(body), after @ ..],
                ) if word == "mod" => {
                    if name != "tests" {
                        self.scan(file, &joined(module, &name.to_string()), body.stream());
                    }
                    after
                }
                (TokenTree::Ident(word), [next, ..]) if word == "use" && !is(next, '<') => {
                    let end = after.iter().position(|token| is(token, ';')).unwrap_or(after.len());
                    here.bring_in(&Path::new(), &after[..end]);
                    &after[end..]
                }
                (TokenTree::Ident(_), _) => {
                    let (path, after) = leading_path(rest);
                    here.mentions.extend((path.len() > 1).then_some(path));
                    after
                }
                (TokenTree::Group(group), _) => {
                    // `pub(in crate::x)` says who may look, and takes nothing.
                    let first = group.stream().into_iter().next().map(|token| token.to_string());
                    if group.delimiter() != Delimiter::Parenthesis || first.as_deref() != Some("in")
                    {
                        self.scan(file, module, group.stream());
                    }
                    after
                }
                _ => after,
            };
        }
    }

    /// The module that defines what a path names, unless another crate or this very module does.
    fn resolve(&self, from: &Path, path: &[String], hops: u32) -> Option<Path> {
        let mut here = from.clone();
        for (index, name) in path.iter().enumerate() {
            let module = &self.0.get(&here)?;
            let child = joined(&here, name);
            match name.as_str() {
                "crate" => here.clear(),
                "super" => drop(here.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => here = child,
                _ if hops == LONGEST_CHAIN => return None,
                _ => {
                    if let Some(source) = module.names.get(name) {
                        let whole = [source, &path[index + 1..]].concat();
                        return self.resolve(&here, &whole, hops + 1);
                    }
                    let through = |glob: &Path| {
                        let source = self.resolve(&here, glob, hops + 1)?;
                        self.0[&source].names.get(name)?;
                        self.resolve(&source, &path[index..], hops + 1)
                    };
                    let mut globs = module.globs.iter().filter(|glob| index > 0 || *glob != path);
                    return globs.find_map(through).or((index > 0).then_some(here));
                }
            }
        }
        self.0.contains_key(&here).then_some(here)
    }
}

impl Module {
    /// Reads the tree of a `use`, or the list inside its braces.
    fn bring_in(&mut self, prefix: &Path, tokens: &[TokenTree]) {
        for tree in tokens.split(|token| is(token, ',')).filter(|tree| !tree.is_empty()) {
            let (own, rest) = leading_path(tree);
            let mut path = [prefix.clone(), own].concat();
            path.pop_if(|last| last == "self");
            match rest.last() {
                Some(TokenTree::Group(list)) => {
                    self.bring_in(&path, &list.stream().into_iter().collect::<Vec<_>>());
                    continue;
                }
                Some(TokenTree::Punct(_)) => self.globs.push(path.clone()),
                alias => {
                    let name = alias.map(ToString::to_string).or(path.last().cloned());
                    self.names.extend(name.map(|name| (name, path.clone())));
                }
            }
            self.mentions.push(path);
        }
    }
}

/// The names of `a::b::c` at the start, and what follows them.
fn leading_path(mut tokens: &[TokenTree]) -> (Path, &[TokenTree]) {
    let mut path = Path::new();
    while let [TokenTree::Ident(name), after @ ..] = tokens {
        path.push(name.to_string());
        match after {
            [a, b, after @ ..] if is(a, ':') && is(b, ':') => tokens = after,
            _ => return (path, after),
        }
    }
    (path, tokens)
}

fn is(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

fn joined(module: &Path, name: &str) -> Path {
    [&module[..], &[name.to_owned()]].concat()
}

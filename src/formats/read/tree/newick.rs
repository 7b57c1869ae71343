//! Newick trees, parsed with a stack since a peeled tree is as deep as it has leaves.

use std::collections::BTreeMap;

use super::leaves;
use crate::formats::wording::{counted, quoted};
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_VERTICES;
use crate::model::{Graph, Tree};

/// A chain over every vertex, with as much again for brackets around single children.
const MAX_DEPTH: usize = 2 * MAX_VERTICES;

#[derive(Clone, Copy)]
enum Node {
    Leaf(u32),
    Merge(u32),
}

#[derive(Default)]
pub struct Newick {
    leaves: Vec<String>,
    merges: Vec<[Node; 2]>,
    /// Nodes with more than two children.
    wide: usize,
    has_more: bool,
}

/// For a file that may as well be a graph: `(0, 1)` on each line is a list of edges.
pub fn recognises(text: &str) -> bool {
    let mut scanner = Scanner { text, rest: text };
    let starts = scanner.skip_prefix().is_ok() && scanner.rest.starts_with('(');
    starts
        && (text.trim_end().ends_with(';') || scanner.rest.starts_with("((") || parse(text).is_ok())
}

/// For a file that is known to be a tree of some kind.
pub fn is_meant(text: &str) -> bool {
    recognises(text)
        || text.trim_end().ends_with(';') && text.lines().count() == 1
        || text.starts_with(['(', '\''])
}

pub fn parse(text: &str) -> Result<Newick> {
    let mut scanner = Scanner { text, rest: text };
    let mut tree = Newick::default();
    // For each open bracket, its children so far as one node, and how many they are.
    let mut open: Vec<(Option<Node>, usize)> = Vec::new();
    scanner.skip_prefix()?;
    if scanner.eat(';')? {
        return Ok(tree);
    }
    loop {
        while scanner.eat('(')? {
            if open.len() == MAX_DEPTH {
                return Err(scanner.error("brackets are nested more than 20,000 deep."));
            }
            open.push((None, 0));
        }
        let name = scanner
            .name()?
            .ok_or_else(|| scanner.error("a leaf has no name. Name it after its vertex."))?;
        if tree.leaves.len() == MAX_VERTICES {
            return Err(scanner.error("the tree has more than the limit of 10,000 leaves."));
        }
        let mut node = Node::Leaf(tree.leaves.len() as u32);
        tree.leaves.push(name);
        loop {
            scanner.skip_length()?;
            let Some((joined, count)) = open.pop() else {
                tree.has_more = scanner.finish()?;
                return Ok(tree);
            };
            if let Some(left) = joined {
                tree.merges.push([left, node]);
                node = Node::Merge(tree.merges.len() as u32 - 1);
            }
            tree.wide += usize::from(count == 2);
            if scanner.eat(',')? {
                open.push((Some(node), count + 1));
                break;
            }
            if !scanner.eat(')')? {
                return Err(scanner.unexpected("a comma or a closing bracket"));
            }
            scanner.name()?;
        }
    }
}

impl Newick {
    /// NEXUS writes numbers for the leaves, and gives their names beside the tree.
    pub fn renamed(mut self, names: &BTreeMap<String, String>) -> Self {
        for leaf in &mut self.leaves {
            *leaf = names.get(leaf).unwrap_or(leaf).clone();
        }
        self
    }

    pub fn over(self, graph: &Graph, notes: &mut Vec<String>) -> Result<Tree> {
        let number = |node| match node {
            Node::Leaf(leaf) => leaf,
            Node::Merge(merge) => self.leaves.len() as u32 + merge,
        };
        let children: Vec<_> = self.merges.iter().map(|&[a, b]| (number(a), number(b))).collect();
        if self.wide > 0 {
            notes.push(format!(
                "Made {} with more than two children binary, from left to right: (A,B,C) became \
                 ((A,B),C). The scores are those of the binary tree.",
                counted(self.wide, "node")
            ));
        }
        if self.has_more {
            notes.push("The file goes on after its first tree. Only that one was read.".into());
        }
        leaves::tree_over(graph, &self.leaves, &children, notes)
    }
}

struct Scanner<'a> {
    text: &'a str,
    rest: &'a str,
}

impl Scanner<'_> {
    /// Skips spaces and `[comments]`.
    fn skip(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_start();
            let Some(comment) = self.rest.strip_prefix('[') else { return Ok(()) };
            let unclosed = || self.error("a comment is never closed. Add its “]”.");
            self.rest = comment.split_once(']').ok_or_else(unclosed)?.1;
        }
    }

    /// Some tools put a weight or a count before the tree.
    fn skip_prefix(&mut self) -> Result<()> {
        self.skip()?;
        let after = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        if after.trim_start().starts_with('(') {
            self.rest = after.trim_start();
        }
        Ok(())
    }

    fn eat(&mut self, mark: char) -> Result<bool> {
        self.skip()?;
        Ok(self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some())
    }

    fn name(&mut self) -> Result<Option<String>> {
        self.skip()?;
        let Some(quote) = self.rest.chars().next().filter(|c| ['\'', '"'].contains(c)) else {
            let end = self.rest.find(['(', ')', ',', ':', ';', '[']).unwrap_or(self.rest.len());
            let name;
            (name, self.rest) = self.rest.split_at(end);
            return Ok((!name.is_empty()).then(|| name.trim().to_owned()));
        };
        let mut name = String::new();
        loop {
            let unclosed = || self.error("a quote is never closed. Add the closing quote.");
            let (part, rest) = self.rest[1..].split_once(quote).ok_or_else(unclosed)?;
            name.push_str(part);
            self.rest = rest;
            if !rest.starts_with(quote) {
                return Ok(Some(name));
            }
            name.push(quote);
        }
    }

    fn skip_length(&mut self) -> Result<()> {
        while self.eat(':')? {
            self.skip()?;
            self.rest =
                self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || "+-.eE".contains(c));
        }
        Ok(())
    }

    /// Whether anything follows the tree.
    fn finish(&mut self) -> Result<bool> {
        if !self.eat(';')? && !self.rest.is_empty() {
            return Err(self.unexpected("the end of the tree"));
        }
        Ok(!self.rest.trim().is_empty())
    }

    fn unexpected(&self, wanted: &str) -> ReadError {
        let found = if self.rest.is_empty() {
            "the file ends".into()
        } else {
            format!("{} stands", quoted(self.rest))
        };
        self.error(&format!("{found} where {wanted} belongs. Check that the brackets match."))
    }

    fn error(&self, cause: &str) -> ReadError {
        let before = &self.text[..self.text.len() - self.rest.len()];
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        ReadError::new(format!("Line {line}, character {column}: {cause}"))
    }
}

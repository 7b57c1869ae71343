//! Newick trees, parsed with a stack since a peeled tree is as deep as it has leaves.

use crate::formats::wording::{counted, quoted};
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_VERTICES;

/// A chain over every vertex, with as much again for brackets around single children.
const MAX_DEPTH: usize = 2 * MAX_VERTICES;

/// The names of the leaves, and the children of each merge.
type Parsed = (Vec<String>, Vec<(u32, u32)>);

/// For a file that may as well be a graph: `(0, 1)` on each line is a list of edges.
pub fn recognises(text: &str) -> bool {
    let mut scanner = Scanner { text, rest: text };
    let starts = scanner.skip_prefix().is_ok() && scanner.rest.starts_with('(');
    let is_marked = text.trim_end().ends_with(';') || scanner.rest.starts_with("((");
    starts && (is_marked || parse(text, 0, &mut Vec::new()).is_ok())
}

/// For a file that is known to be a tree of some kind.
pub fn is_meant(text: &str) -> bool {
    recognises(text)
        || text.trim_end().ends_with(';') && text.lines().count() == 1
        || text.starts_with(['(', '\''])
}

/// Merge k is numbered n + k, as is right for a tree of `n` leaves.
pub fn parse(text: &str, n: usize, notes: &mut Vec<String>) -> Result<Parsed> {
    let mut scanner = Scanner { text, rest: text };
    let mut leaves = vec![];
    let mut merges = vec![];
    // For each open bracket, its children so far as one node, and how many they are.
    let mut open = Vec::<(Option<u32>, usize)>::new();
    let mut wide = 0;
    scanner.skip_prefix()?;
    'leaves: while !(leaves.is_empty() && scanner.rest.starts_with(';')) {
        while scanner.eat('(')? {
            open.push((None, 0));
            if open.len() > MAX_DEPTH {
                return Err(scanner.error("brackets are nested more than 20,000 deep."));
            }
        }
        if leaves.len() == MAX_VERTICES {
            return Err(scanner.error("the tree has more than the limit of 10,000 leaves."));
        }
        let mut node = leaves.len() as u32;
        leaves.push(scanner.name()?.ok_or_else(|| scanner.error("a leaf has no name. Name it."))?);
        while let Some((joined, count)) = scanner.skip_length().map(|()| open.pop())? {
            if let Some(left) = joined {
                merges.push((left, node));
                node = (n + merges.len() - 1) as u32;
            }
            wide += usize::from(count == 2);
            if scanner.eat(',')? {
                open.push((Some(node), count + 1));
                continue 'leaves;
            } else if !scanner.eat(')')? {
                return Err(scanner.unexpected("a comma or a closing bracket"));
            }
            scanner.name()?;
        }
        break;
    }
    if !scanner.eat(';')? && !scanner.rest.is_empty() {
        return Err(scanner.unexpected("the end of the tree"));
    }
    let how = "with more than two children binary, from left to right: (A,B,C) became ((A,B),C). \
               The scores are those of the binary tree.";
    notes.extend((wide > 0).then(|| format!("Made {} {how}", counted(wide, "node"))));
    let more = "The file goes on after its first tree. Only that one was read.";
    notes.extend((!scanner.rest.trim().is_empty()).then(|| more.into()));
    Ok((leaves, merges))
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
        let after = self.rest.trim_start_matches(|c| "0123456789.".contains(c)).trim_start();
        self.rest = if after.starts_with('(') { after } else { self.rest };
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
            self.rest = self.rest.trim_start_matches(|c| "0123456789+-.eE".contains(c));
        }
        Ok(())
    }

    fn unexpected(&self, wanted: &str) -> ReadError {
        let found = format!("{} stands", quoted(self.rest));
        let found = if self.rest.is_empty() { "the file ends" } else { &found };
        self.error(&format!("{found} where {wanted} belongs. Check that the brackets match."))
    }

    fn error(&self, cause: &str) -> ReadError {
        let before = &self.text[..self.text.len() - self.rest.len()];
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        ReadError::new(format!("Line {line}, character {column}: {cause}"))
    }
}

//! SciPy's linkage matrix: a row `left, right, height, size` for each merge.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::leaves;
use crate::formats::number::whole;
use crate::formats::read::table::{Table, counts_up};
use crate::formats::wording::counted;
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_VERTICES;
use crate::model::{Graph, Tree};

pub struct Linkage {
    children: Vec<(u32, u32)>,
    /// Each row's line, and the size that it states.
    rows: Vec<(u32, Option<u64>)>,
    /// MATLAB's linkage has no fourth column.
    pub has_sizes: bool,
}

pub fn parse(table: &Table) -> Result<Linkage> {
    // pandas adds a header and a column of row numbers.
    let first = &table.sample[0];
    let is_numbered = table.sample.len() > 1 && first.cells.len() == 4 && counts_up(first.texts());
    let start = usize::from(is_numbered || !first.texts().all(|cell| table.is_number(cell)));
    let width = table.sample.get(start).map_or(0, |row| row.cells.len());
    let skip = usize::from(width == 5);
    let mut linkage = Linkage { children: Vec::new(), rows: Vec::new(), has_sizes: width > 3 };
    table.scan(start, |row| {
        let node = |column| whole(row.cell(skip + column)).and_then(|n| u32::try_from(n).ok());
        let size = whole(row.cell(skip + 3));
        let is_sound = (3..=5).contains(&width)
            && row.cells.len() == width
            && size.is_some() == linkage.has_sizes;
        let children =
            node(0).zip(node(1)).filter(|_| is_sound).ok_or_else(|| not_a_tree(row.line))?;
        if linkage.rows.len() == MAX_VERTICES {
            return Err(ReadError::at(
                row.line,
                "the tree has more than the limit of 10,000 leaves.",
            ));
        }
        linkage.children.push(children);
        linkage.rows.push((row.line, size));
        Ok(true)
    })?;
    if linkage.rows.is_empty() {
        return Err(not_a_tree(first.line));
    }
    if !linkage.has_sizes && linkage.children.iter().all(|&(a, b)| a > 0 && b > 0) {
        linkage.children.iter_mut().for_each(|(a, b)| (*a, *b) = (*a - 1, *b - 1));
    }
    Ok(linkage)
}

fn not_a_tree(line: u32) -> ReadError {
    let cause = "this is neither Newick, like ((A,B),C); nor a row of a SciPy linkage, which has \
                 two cluster numbers, a height and a size.";
    ReadError::at(line, cause)
}

impl Linkage {
    pub fn over(&self, graph: &Graph) -> Result<Tree> {
        let leaves = self.rows.len() + 1;
        if leaves != graph.n() {
            let (has, needs) = (counted(leaves, "leaf"), counted(graph.n(), "vertex"));
            return Err(ReadError::new(format!(
                "The linkage joins {has}, but the graph has {needs}. Open the graph that it was \
                 made for."
            )));
        }
        self.tree()
    }

    /// Valid merges whose sizes add up do not happen by chance.
    pub fn is_convincing(&self) -> bool {
        self.has_sizes && self.tree().is_ok()
    }

    fn tree(&self) -> Result<Tree> {
        let tree = Tree::new(self.rows.len() + 1, &self.children).map_err(|error| {
            ReadError::new(format!(
                "In the linkage, {error}. Leaves are counted from 0, and row k makes cluster n + k."
            ))
        })?;
        for (merge, &(line, stated)) in tree.merges().iter().zip(&self.rows) {
            if let Some(stated) = stated.filter(|&stated| stated != u64::from(merge.size)) {
                let cause = format!(
                    "this merge joins {} leaves, not {stated}. Correct the row.",
                    merge.size
                );
                return Err(ReadError::at(line, cause));
            }
        }
        Ok(tree)
    }
}

pub fn is_json(text: &str) -> bool {
    #[derive(Deserialize)]
    struct Keys {
        linkage: Option<IgnoredAny>,
    }
    text.trim_start().starts_with('{')
        && text.contains("\"linkage\"")
        && serde_json::from_str(text).is_ok_and(|keys: Keys| keys.linkage.is_some())
}

/// What `peelcut cluster` writes. Its labels let the graph list the vertices in another order.
pub fn from_json(text: &str, graph: &Graph, notes: &mut Vec<String>) -> Result<Tree> {
    #[derive(Deserialize)]
    struct Saved {
        linkage: Vec<[f64; 4]>,
        labels: Option<Vec<String>>,
    }
    let saved: Saved = serde_json::from_str(text).map_err(|error| {
        ReadError::new(format!(
            "The JSON is no tree: {error}. It needs a “linkage” of rows of four numbers."
        ))
    })?;
    let node =
        |value: f64| if value >= 0.0 && value.fract() == 0.0 { value as u32 } else { u32::MAX };
    let children: Vec<_> = saved.linkage.iter().map(|row| (node(row[0]), node(row[1]))).collect();
    if let Some(labels) = saved.labels {
        return leaves::tree_over(graph, &labels, &children, notes);
    }
    Linkage { rows: vec![(0, None); children.len()], children, has_sizes: false }.over(graph)
}

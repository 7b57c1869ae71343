//! A row for each merge. SciPy writes `left, right, height, size`, MATLAB the first three, and
//! scikit-learn and R the first two. R counts leaves from -1 downwards, and merges from 1 upwards.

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
    /// How many of SciPy's four columns there are.
    width: usize,
    is_from_r: bool,
}

/// `leaves` is how many there should be, or 0 if that is not known.
pub fn parse(table: &Table, leaves: usize) -> Result<Linkage> {
    // pandas and R add a header and a column of row numbers.
    let (first, rest) = (&table.sample[0], &table.sample[1..]);
    let mut count = 0;
    table.scan(0, |_| {
        count += 1;
        Ok(count <= leaves)
    })?;
    let is_numbered =
        !rest.is_empty() && counts_up(first.texts()) && (first.cells.len() == 4 || count == leaves);
    let has_header = is_numbered || !first.texts().all(|cell| table.is_number(cell));
    let width = table.sample.get(usize::from(has_header)).map_or(0, |row| row.cells.len());
    let skip = usize::from(
        width == 5 || (has_header && (first.cell(0).is_empty() || first.cells.len() < width)),
    );
    let width = width.saturating_sub(skip);
    let (mut children, mut rows) = (Vec::new(), Vec::new());
    table.scan(has_header.into(), |row| {
        let node =
            |column| row.cell(skip + column).parse::<f64>().ok().filter(|n| n.fract() == 0.0);
        let size = whole(row.cell(skip + 3));
        let is_sound = (2..=4).contains(&width)
            && row.cells.len() == skip + width
            && size.is_some() == (width == 4);
        children
            .push(node(0).zip(node(1)).filter(|_| is_sound).ok_or_else(|| not_a_tree(row.line))?);
        rows.push((row.line, size));
        let cause = "the tree has more than the limit of 10,000 leaves.";
        if rows.len() > MAX_VERTICES { Err(ReadError::at(row.line, cause)) } else { Ok(true) }
    })?;
    let lowest = children
        .iter()
        .map(|&(a, b)| a.min(b))
        .reduce(f64::min)
        .ok_or_else(|| not_a_tree(first.line))?;
    let index = |node: f64| match lowest {
        ..0.0 if node < 0.0 => (-1.0 - node) as u32,
        ..0.0 if node > 0.0 => (node + rows.len() as f64) as u32,
        ..0.0 => u32::MAX,
        1.0.. if width < 4 => (node - 1.0) as u32,
        _ => node as u32,
    };
    let children = children.iter().map(|&(a, b)| (index(a), index(b))).collect();
    Ok(Linkage { children, rows, width, is_from_r: lowest < 0.0 })
}

fn not_a_tree(line: u32) -> ReadError {
    let cause = "this is neither Newick, like ((A,B),C); nor a row of a linkage, which has two \
                 cluster numbers, and may have a height and a size.";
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

    /// Whether the rows, if they fit a graph, are unlikely to be edges.
    pub fn is_distinctive(&self) -> bool {
        self.width == 4 || self.is_from_r || (self.width == 2 && self.rows.len() > 2)
    }

    /// Valid merges do not happen by chance with sizes that add up, or with R's signs.
    pub fn is_convincing(&self) -> bool {
        (self.width == 4 || (self.is_from_r && self.rows.len() > 1)) && self.tree().is_ok()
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
    Linkage { rows: vec![(0, None); children.len()], children, width: 2, is_from_r: false }
        .over(graph)
}

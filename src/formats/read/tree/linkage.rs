//! A row for each merge. SciPy writes `left, right, height, size`, MATLAB the first three, and
//! scikit-learn and R the first two. R counts leaves from -1 downwards, and merges from 1 upwards.

use itertools::Itertools;
use serde::Deserialize;

use crate::formats::number::whole;
use crate::formats::read::table::{Row, Table, counts_up};
use crate::formats::{ReadError, Result};
use crate::model::Tree;
use crate::model::graph::MAX_VERTICES;

/// How surely rows that make a tree are no edges.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    Weak,
    /// Enough, if the tree also fits a graph.
    Some,
    /// Sizes that add up, or R's signs, do not happen by chance.
    Sure,
}

/// `leaves` is how many there should be, or 0 if that is not known.
pub fn parse(table: &Table, leaves: usize) -> Result<(Tree, Evidence)> {
    // pandas and R add a header and a column of row numbers, and MATLAB prints `Z =`.
    let first = &table.sample[0];
    let count = table.rows(0).take(leaves + 1).count();
    let is_numbered = counts_up(first.texts()) && (first.cells.len() == 4 || count == leaves);
    let is_worded = !first.texts().all(|cell| table.is_number(cell));
    let has_header = is_worded || (is_numbered && table.sample.len() > 1);
    let width = table.sample.get(usize::from(has_header)).map_or(0, |row| row.cells.len());
    let has_corner =
        first.cell(0).is_empty() || (first.cells.len() < width && first.cell(1) != "=");
    let skip = usize::from(width == 5 || (has_header && has_corner));
    let width = width.saturating_sub(skip);
    let merge = |row: Row| {
        let node = |at| row.cell(skip + at).parse::<f64>().ok().filter(|n| n.fract() == 0.0);
        let size = whole(row.cell(skip + 3));
        let fits = row.cells.len() == skip + width && size.is_some() == (width == 4) && width < 5;
        let Some((a, b)) = node(0).zip(node(1)).filter(|_| fits) else {
            refuse!(at row.line, "this is neither Newick, like ((A,B),C); nor a row of a linkage, \
                which has two cluster numbers, and may have a height and a size.");
        };
        Ok(([a, b], size, row.line))
    };
    let rows = table.rows(usize::from(has_header && table.sample.len() > 1)).take(MAX_VERTICES);
    let rows: Vec<_> = rows.map(|row| merge(row?)).collect::<Result<_>>()?;
    if let Some(&(.., line)) = rows.get(MAX_VERTICES - 1) {
        refuse!(at line, "the tree has more than the limit of 10,000 leaves.");
    }
    let lowest = rows.iter().flat_map(|row| row.0).fold(f64::MAX, f64::min);
    let index = |node: f64| match lowest {
        ..0.0 if node < 0.0 => (-1.0 - node) as u32,
        ..0.0 if node > 0.0 => (node + rows.len() as f64) as u32,
        ..0.0 => u32::MAX,
        1.0.. if width < 4 => (node - 1.0) as u32,
        _ => node as u32,
    };
    let tree = tree(&rows.iter().map(|&([a, b], ..)| (index(a), index(b))).collect_vec())?;
    for (size, &(_, stated, line)) in tree.merges().iter().map(|merge| merge.size).zip(&rows) {
        if let Some(stated) = stated.filter(|&stated| stated != u64::from(size)) {
            refuse!(at line, "this merge joins {size} leaves, not {stated}. Correct the row.");
        }
    }
    let evidence = match (width, lowest < 0.0, rows.len()) {
        (4, ..) | (_, true, 2..) => Evidence::Sure,
        (_, true, _) | (2, _, 3..) => Evidence::Some,
        _ => Evidence::Weak,
    };
    Ok((tree, evidence))
}

pub fn tree(children: &[(u32, u32)]) -> Result<Tree> {
    let advice = "Leaves are counted from 0, and row k makes cluster n + k.";
    let refusal = |error| ReadError::new(format!("In the linkage, {error}. {advice}"));
    Tree::new(children.len() + 1, children).map_err(refusal)
}

/// What `peelcut cluster` writes. Its labels let the graph list the vertices in another order.
#[derive(Deserialize)]
pub struct Saved {
    linkage: Vec<[f64; 4]>,
    pub labels: Option<Vec<String>>,
}

impl Saved {
    pub fn parse(text: &str) -> Result<Self> {
        serde_json::from_str(text).or_else(|error| {
            refuse!("The JSON is no tree: {error}. It needs a “linkage” of rows of four numbers.")
        })
    }

    pub fn children(&self) -> Vec<(u32, u32)> {
        let node = |k: f64| if k >= 0.0 && k.fract() == 0.0 { k as u32 } else { u32::MAX };
        self.linkage.iter().map(|row| (node(row[0]), node(row[1]))).collect()
    }
}

//! What reading a file gives.

use serde::{Deserialize, Serialize};

use super::{Alternative, Column, Format, Preview, TableLayout, Weighing};
use crate::model::{Graph, Tree};

/// A graph, and how its file was understood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The dissimilarities.
    pub graph: Graph,
    /// The format that was detected or asked for.
    pub format: Format,
    /// A phrase such as "21 × 21 distance matrix".
    pub summary: String,
    /// A sentence for each guess that was made and each thing that was left out.
    pub notes: Vec<String>,
    /// Where the file draws each vertex: finite, with y downwards, and not all alike.
    pub positions: Option<Vec<[f64; 2]>>,
    /// The numbers look like similarities: a unit diagonal, or a column named so.
    pub looks_like_similarity: bool,
    /// The largest similarity, if the weights were converted from similarities.
    pub similarity_max: Option<f64>,
    /// The columns of a feature table.
    pub columns: Vec<Column>,
    /// The sheets of a workbook.
    pub sheets: Vec<String>,
    /// How a table's rows and columns were used.
    #[serde(default)]
    pub layout: Option<TableLayout>,
    /// The start of the file.
    #[cfg(feature = "unstable")]
    pub preview: Preview,
    #[cfg(not(feature = "unstable"))]
    pub(crate) preview: Preview,
    /// The other readings that are about as likely.
    #[cfg(feature = "unstable")]
    pub alternatives: Vec<Alternative>,
    #[cfg(not(feature = "unstable"))]
    pub(crate) alternatives: Vec<Alternative>,
    /// The best layouts of a table, and then the roles of its columns, with the evidence for each.
    #[cfg(feature = "unstable")]
    #[serde(default)]
    pub evidence: Vec<Weighing>,
    #[cfg(not(feature = "unstable"))]
    #[serde(default)]
    pub(crate) evidence: Vec<Weighing>,
}

#[cfg(feature = "cli")]
impl Reading {
    /// A graph that needed no guessing.
    pub(crate) fn of(graph: Graph, summary: String) -> Self {
        Self {
            graph,
            format: Format::Json,
            summary,
            notes: Vec::new(),
            positions: None,
            looks_like_similarity: false,
            similarity_max: None,
            columns: Vec::new(),
            sheets: Vec::new(),
            layout: None,
            preview: Preview::default(),
            alternatives: Vec::new(),
            evidence: Vec::new(),
        }
    }
}

/// A tree over a graph's vertices, and how its file was understood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TreeReading {
    /// The tree, whose leaf k is the graph's vertex k.
    #[serde(with = "checked_tree")]
    pub tree: Tree,
    /// A sentence for each guess that was made.
    pub notes: Vec<String>,
}

/// A tree travels as its size and children, and is checked again on arrival.
mod checked_tree {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

    use crate::model::Tree;

    pub fn serialize<S: Serializer>(tree: &Tree, to: S) -> Result<S::Ok, S::Error> {
        let children: Vec<_> = tree.merges().iter().map(|m| (m.left, m.right)).collect();
        (tree.n(), children).serialize(to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Tree, D::Error> {
        let (n, children) = <(usize, Vec<(u32, u32)>)>::deserialize(from)?;
        Tree::new(n, &children).map_err(de::Error::custom)
    }
}

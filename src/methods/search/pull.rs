//! The weight from a subtree that has been cut off to the leaves under every other node.

use super::linked::{LinkedTree, NONE};
use crate::model::Graph;
use crate::model::graph::DenseRows;

/// Up to this size, or with an edge on one pair in 16, nearly every node is above some neighbour.
const MOST_ALWAYS_DENSE: usize = 64;
const CELLS_PER_EDGE: usize = 32;
/// How many of each thing take one unit of work, as measured: weights added up from a list,
/// features compared in a table, nodes summed in order, and nodes shifted along a list.
const WEIGHTS_PER_UNIT: usize = 8;
const FEATURES_PER_UNIT: usize = 128;
const NODES_PER_UNIT: usize = 4;
const SHIFTS_PER_UNIT: u64 = 16;

/// The pull on each node, with the scratch space to measure it.
pub(super) struct Pull<'a> {
    graph: &'a Graph,
    /// For a table that is too large to list, with the work of measuring one row.
    unlisted: Option<(DenseRows<'a>, usize)>,
    weights: Vec<f64>,
    /// The subtree's nodes.
    members: Vec<u32>,
    /// On a dense graph every inner node, and otherwise the nodes with a pull. Parents come first.
    nodes: Vec<u32>,
    /// On a sparse graph, the measurement in which each node was last reached.
    reached: Option<Vec<u32>>,
    measurements: u32,
}

/// Whether summing over the whole tree, which needs no branch, beats climbing from each neighbour.
pub(super) fn is_dense(graph: &Graph) -> bool {
    let n = graph.n();
    n <= MOST_ALWAYS_DENSE
        || !graph.can_list_pairs()
        || CELLS_PER_EDGE * graph.weighted_pairs() >= n * n
}

impl<'a> Pull<'a> {
    pub(super) fn new(graph: &'a Graph, tree: &LinkedTree) -> Self {
        let count = 2 * graph.n();
        let reached = (!is_dense(graph)).then(|| vec![0; count]);
        let unlisted = graph.points().filter(|_| !graph.can_list_pairs()).map(|points| {
            let measuring = graph.n() * points.features() / FEATURES_PER_UNIT;
            (DenseRows::new(graph), measuring.max(graph.n() / WEIGHTS_PER_UNIT))
        });
        let mut pull = Self {
            graph,
            unlisted,
            weights: vec![0.0; count],
            members: Vec::new(),
            nodes: Vec::new(),
            reached,
            measurements: 0,
        };
        pull.list_inner_nodes(tree);
        pull
    }

    pub(super) fn on(&self, node: u32) -> f64 {
        self.weights[node as usize]
    }

    /// Measures the pull of a subtree that is no longer part of the tree, and gives the work done.
    pub(super) fn measure(&mut self, tree: &LinkedTree, subtree: u32) -> u64 {
        self.clear();
        tree.list(subtree, &mut self.members);
        let mut work = self.members.len();

        // The pull on each leaf.
        for &leaf in self.members.iter().filter(|&&node| tree[node].size == 1) {
            if let Some((rows, row_work)) = &mut self.unlisted {
                self.weights.iter_mut().zip(rows.row(leaf)).for_each(|(pull, w)| *pull += w);
                work += *row_work;
                continue;
            }
            let (neighbours, weights) = self.graph.row(leaf);
            for (&neighbour, weight) in neighbours.iter().zip(weights) {
                self.weights[neighbour as usize] += weight;
            }
            work += neighbours.len() / WEIGHTS_PER_UNIT;
        }

        // The pull on an inner node is that on its children.
        work += if self.reached.is_some() { self.climb(tree) } else { self.sum_all(tree) };
        work as u64
    }

    fn clear(&mut self) {
        if self.reached.is_some() {
            for &node in self.nodes.iter().chain(&self.members) {
                self.weights[node as usize] = 0.0;
            }
        } else {
            self.weights[..self.graph.n()].fill(0.0);
        }
    }

    /// Visits only the nodes above the subtree's neighbours.
    fn climb(&mut self, tree: &LinkedTree) -> usize {
        let Some(reached) = &mut self.reached else { return 0 };
        self.measurements += 1;
        self.members.iter().for_each(|&node| reached[node as usize] = self.measurements);
        self.nodes.clear();

        // From each neighbour up to a node that is already listed. Reversed, parents come first.
        let mut edges = 0;
        for &leaf in self.members.iter().filter(|&&node| tree[node].size == 1) {
            for &neighbour in self.graph.row(leaf).0 {
                let known = self.nodes.len();
                let mut node = neighbour;
                while node != NONE && reached[node as usize] != self.measurements {
                    reached[node as usize] = self.measurements;
                    self.nodes.push(node);
                    node = tree[node].parent;
                }
                self.nodes[known..].reverse();
                edges += 1;
            }
        }

        for &node in self.nodes.iter().skip(1).rev() {
            self.weights[tree[node].parent as usize] += self.weights[node as usize];
        }
        edges / 2 + self.nodes.len()
    }

    fn sum_all(&mut self, tree: &LinkedTree) -> usize {
        for &node in self.nodes.iter().rev() {
            let [first, second] = tree[node].children;
            self.weights[node as usize] = self.on(first) + self.on(second);
        }
        self.graph.n() / NODES_PER_UNIT
    }

    fn list_inner_nodes(&mut self, tree: &LinkedTree) {
        tree.list(tree.root, &mut self.nodes);
        self.nodes.retain(|&node| tree[node].size > 1);
    }

    /// Keeps parents first after the subtree has gone to a new place, and gives the work done.
    pub(super) fn follow_move(&mut self, tree: &LinkedTree, subtree: u32) -> u64 {
        if self.reached.is_some() {
            return 0;
        }
        let joint = tree[subtree].parent;
        let index = |nodes: &[u32], wanted| nodes.iter().position(|&node| node == wanted);
        match index(&self.nodes, joint) {
            // Moving a leaf moves only the one inner node that joins it to the tree.
            Some(old) if tree[subtree].size == 1 => {
                self.nodes.remove(old);
                let new = index(&self.nodes, tree[joint].parent).map_or(0, |parent| parent + 1);
                self.nodes.insert(new, joint);
                self.nodes.len() as u64 / SHIFTS_PER_UNIT
            }
            _ => {
                self.list_inner_nodes(tree);
                self.nodes.len() as u64
            }
        }
    }
}

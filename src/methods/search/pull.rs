//! The weight from a subtree that has been cut off to the leaves under every other node.

use super::linked::{LinkedTree, NONE};
use crate::model::Graph;

/// The pull on each node, with the scratch space to measure it.
pub(super) struct Pull<'a> {
    graph: &'a Graph,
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
    graph.n() <= 64 || 32 * graph.edges().len() >= graph.n() * graph.n()
}

impl<'a> Pull<'a> {
    pub(super) fn new(graph: &'a Graph, tree: &LinkedTree) -> Self {
        let count = 2 * graph.n();
        let reached = (!is_dense(graph)).then(|| vec![0; count]);
        let members = Vec::new();
        let nodes = Vec::new();
        let weights = vec![0.0; count];
        let mut pull = Self { graph, weights, members, nodes, reached, measurements: 0 };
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
        for &leaf in self.members.iter().filter(|&&node| tree[node].size == 1) {
            let (neighbours, weights) = self.graph.row(leaf);
            for (&neighbour, weight) in neighbours.iter().zip(weights) {
                self.weights[neighbour as usize] += weight;
            }
            work += neighbours.len() / 8;
        }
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
        self.graph.n() / 4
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
            Some(old) if tree[subtree].size == 1 => {
                self.nodes.remove(old);
                let new = index(&self.nodes, tree[joint].parent).map_or(0, |parent| parent + 1);
                self.nodes.insert(new, joint);
                self.nodes.len() as u64 / 16
            }
            _ => {
                self.list_inner_nodes(tree);
                self.nodes.len() as u64
            }
        }
    }
}

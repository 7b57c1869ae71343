//! A tree that subtrees can be cut from and grafted on to.

use crate::model::Trace;
use crate::model::trace::{Decision, Plan, Reason};

/// The parent of the root, and the children of a leaf.
pub(super) const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) parent: u32,
    pub(super) children: [u32; 2],
    pub(super) size: u32,
    /// The weight between its own leaves.
    pub(super) inside: f64,
}

/// Nodes `0..n` are the leaves; the others are in no particular order.
#[derive(Clone)]
pub(super) struct LinkedTree {
    pub(super) nodes: Vec<Node>,
    pub(super) root: u32,
}

impl LinkedTree {
    /// The tree of a finished trace of at least one vertex.
    pub(super) fn new(trace: &Trace) -> Self {
        let leaf = Node { parent: NONE, children: [NONE; 2], size: 1, inside: 0.0 };
        let mut nodes = vec![leaf; trace.n()];
        // From the leaves up. `node_from` has the largest node so far that starts at each position.
        let mut node_from = trace.plan().order.clone();
        for split in trace.steps().iter().rev().filter_map(|step| step.split) {
            let node = nodes.len() as u32;
            let whole = split.whole;
            let children = split.sides.map(|side| node_from[side.span.start as usize]);
            for child in children {
                nodes[child as usize].parent = node;
            }
            nodes.push(Node { children, size: whole.span.size(), inside: whole.inside, ..leaf });
            node_from[whole.span.start as usize] = node;
        }
        Self { nodes, root: node_from[0] }
    }

    pub(super) fn plan(&self) -> Plan {
        let mut plan = Plan::new(self[self.root].size as usize);
        let mut stack = vec![(self.root, 0)];
        while let Some((node, start)) = stack.pop() {
            let [first, second] = self[node].children;
            if first == NONE {
                plan.order[start as usize] = node;
            } else {
                let middle = start + self[first].size;
                plan.decisions.push(Decision { at: Some(middle), reason: Reason::Search });
                stack.extend([(first, start), (second, middle)]);
            }
        }
        plan
    }

    /// Lists a node and all below it, parents first.
    pub(super) fn list(&self, top: u32, nodes: &mut Vec<u32>) {
        nodes.clear();
        nodes.push(top);
        let mut next = 0;
        while let Some(&node) = nodes.get(next) {
            if self[node].children[0] != NONE {
                nodes.extend(self[node].children);
            }
            next += 1;
        }
    }

    /// The other child of a node's parent.
    pub(super) fn sibling(&self, node: u32) -> u32 {
        let [first, second] = self[self[node].parent].children;
        first ^ second ^ node
    }

    /// Puts `new` where `old` hangs. Sizes and weights are the caller's to update.
    pub(super) fn replace(&mut self, old: u32, new: u32) {
        let parent = self[old].parent;
        self[new].parent = parent;
        if parent == NONE {
            self.root = new;
        } else {
            let children = &mut self[parent].children;
            children[usize::from(children[1] == old)] = new;
        }
    }
}

impl std::ops::Index<u32> for LinkedTree {
    type Output = Node;

    fn index(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }
}

impl std::ops::IndexMut<u32> for LinkedTree {
    fn index_mut(&mut self, node: u32) -> &mut Node {
        &mut self.nodes[node as usize]
    }
}

//! A binary tree as a flat list of merges.

use crate::model::Error;

/// Two clusters joined into one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Merge {
    /// The first child.
    pub left: u32,
    /// The second child.
    pub right: u32,
    /// The number of leaves under both.
    pub size: u32,
}

/// A binary tree in SciPy's numbering: leaves are `0..n`, and merge k makes node `n + k`.
///
/// Every node but the root is the child of exactly one later node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    n: usize,
    merges: Vec<Merge>,
}

impl Tree {
    /// Builds a tree over `n` leaves from the children of each merge, in order.
    ///
    /// # Errors
    /// There are not `n - 1` merges, or one uses a node that is not yet made or is already merged.
    pub fn new(n: usize, children: &[(u32, u32)]) -> Result<Self, Error> {
        let needed = n.saturating_sub(1);
        let given = children.len();
        if given != needed {
            return Err(Error::Tree(format!("{n} leaves need {needed} merges, not {given}")));
        }

        // Each node has its size here until it is merged, so that none is merged twice.
        let mut free_sizes = vec![Some(1); n];
        let mut merges = Vec::with_capacity(needed);
        for (row, &(left, right)) in (1..).zip(children) {
            let mut size = 0;
            for child in [left, right] {
                let refuse = |why| Error::Tree(format!("merge {row} uses cluster {child}, {why}"));
                let slot = free_sizes.get_mut(child as usize);
                let slot = slot.ok_or_else(|| refuse("which does not exist yet"))?;
                size += slot.take().ok_or_else(|| refuse("which is already merged"))?;
            }
            free_sizes.push(Some(size));
            merges.push(Merge { left, right, size });
        }
        Ok(Self { n, merges })
    }

    /// The number of leaves.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The merges, children before parents.
    pub fn merges(&self) -> &[Merge] {
        &self.merges
    }

    /// The number of leaves under a node.
    pub(crate) fn size(&self, node: u32) -> u32 {
        self.merge(node).map_or(1, |merge| merge.size)
    }

    /// The merge that made a node, unless it is a leaf.
    pub(crate) fn merge(&self, node: u32) -> Option<Merge> {
        (node as usize).checked_sub(self.n).map(|row| self.merges[row])
    }
}

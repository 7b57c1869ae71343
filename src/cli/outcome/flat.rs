//! Cutting a tree into flat clusters.

use crate::model::Tree;

/// Each vertex's cluster once the last `count - 1` merges are undone, numbered from 1 as they appear.
pub fn clusters(tree: &Tree, count: usize) -> Vec<u32> {
    let n = tree.n();
    let mut top: Vec<_> = (0..2 * n - count).collect();
    for (row, merge) in tree.merges()[..n - count].iter().enumerate().rev() {
        top[merge.left as usize] = top[n + row];
        top[merge.right as usize] = top[n + row];
    }
    let (mut numbers, mut used) = (vec![None; top.len()], 0);
    let number = |&node: &usize| {
        *numbers[node].get_or_insert_with(|| {
            used += 1;
            used
        })
    };
    top[..n].iter().map(number).collect()
}

//! One compiled sort for every list that is not huge. Each generic one adds to the page's download.

use std::cmp::Ordering;

/// A stable sort.
pub fn sort_by<T: Copy>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let before = items.to_vec();
    let ranking = ranking(items.len(), &|a, b| compare(&before[a], &before[b]));
    items.iter_mut().zip(ranking).for_each(|(item, index)| *item = before[index]);
}

fn ranking(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<_> = (0..count).collect();
    indices.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    indices
}

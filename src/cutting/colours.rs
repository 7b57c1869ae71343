//! Colours that stay with their groups while the number of clusters changes.

use std::cmp::Reverse;

/// How many colours there are. Further clusters share them.
pub const COLOURS: usize = 12;

/// The numbers of clusters through which colours are handed down to a cut into `count`.
pub fn counts_up_to(count: usize) -> impl Iterator<Item = usize> {
    (1..count).take(COLOURS).chain([count])
}

/// A colour for each cluster of the last cut. Each cut gives every vertex's cluster, from 0.
///
/// From one cut to the next, a colour goes to the cluster that takes most of its vertices. So a
/// group that does not change keeps its colour, even where the two cuts follow different rules.
pub fn handed_down<'a>(cuts: impl IntoIterator<Item = &'a [u32]>) -> Vec<u32> {
    let mut cuts = cuts.into_iter();
    let Some(mut before) = cuts.next() else { return Vec::new() };
    let mut colours: Vec<_> = (0..count(before) as u32).collect();
    for after in cuts {
        colours = inherited(&colours, before, after);
        before = after;
    }
    colours.into_iter().map(|colour| colour % COLOURS as u32).collect()
}

fn inherited(colours: &[u32], before: &[u32], after: &[u32]) -> Vec<u32> {
    let heirs = count(after);
    let mut shared = vec![0_u32; colours.len() * heirs];
    for (&old, &new) in before.iter().zip(after) {
        shared[old as usize * heirs + new as usize] += 1;
    }
    let mut claims: Vec<_> = (0..shared.len()).filter(|&cell| shared[cell] > 0).collect();
    claims.sort_by_key(|&cell| Reverse(shared[cell]));

    let mut given = vec![None; heirs];
    let mut is_taken = vec![false; heirs.max(colours.len())];
    for cell in claims {
        let colour = colours[cell / heirs];
        let heir = &mut given[cell % heirs];
        if heir.is_none() && !is_taken[colour as usize] {
            *heir = Some(colour);
            is_taken[colour as usize] = true;
        }
    }

    let mut free = (0..).zip(is_taken).filter(|(_, is_taken)| !is_taken).map(|(colour, _)| colour);
    given.into_iter().map(|colour| colour.or_else(|| free.next()).unwrap_or(0)).collect()
}

/// How many clusters a cut has, when they are numbered from 0.
pub fn count(cluster_of: &[u32]) -> usize {
    cluster_of.iter().max().map_or(0, |&last| last as usize + 1)
}

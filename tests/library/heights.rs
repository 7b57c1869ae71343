//! Heights, linkage matrices and flat clusters, against their definitions.

#![allow(clippy::float_cmp, clippy::unwrap_used)]

use crate::families::{from_fn, varied};
use crate::naive::{assert_close, between, run};
use peelcut::steps::{Reason, Span};
use peelcut::{Graph, Heights, Method, Trace, Tree, write};

fn runs() -> impl Iterator<Item = (Graph, Trace)> {
    (0..96).flat_map(|seed| {
        [Method::Random, Method::Peel, Method::Average, Method::Complete].map(|method| {
            let graph = varied(1 + seed % 13, seed);
            let trace = run(&graph, method, |settings| settings.seed = seed.into());
            (graph, trace)
        })
    })
}

fn holds(outer: Span, inner: Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

fn naive_height(graph: &Graph, trace: &Trace, span: Span, kind: Heights) -> f64 {
    let above = |span| trace.splits().filter(|split| holds(split.whole.span, span)).count() as f64;
    let highest = |values: &mut dyn Iterator<Item = f64>| values.fold(0.0, f64::max);
    match kind {
        Heights::Size => trace.members(span).len() as f64,
        Heights::Depth => {
            let leaves = (0..graph.n() as u32).map(|start| Span { start, end: start + 1 });
            highest(&mut leaves.map(above)) - (above(span) - 1.0)
        }
        _ => highest(&mut trace.steps().iter().filter_map(|step| {
            let split = step.split.filter(|split| holds(span, split.whole.span))?;
            let [a, b] = split.sides.map(|side| trace.members(side.span));
            Some(match step.reason {
                Reason::Linkage { distance } => distance,
                _ => between(graph, a, b) / (a.len() * b.len()) as f64,
            })
        })),
    }
}

/// Each vertex's cluster after the first rows of a linkage, numbered as they appear.
fn after_merging(n: usize, rows: &[[f64; 4]]) -> Vec<u32> {
    let mut top: Vec<_> = (0..n).map(|leaf| leaf as f64).collect();
    for (node, row) in (n..).zip(rows) {
        for cluster in top.iter_mut().filter(|cluster| row[..2].contains(cluster)) {
            *cluster = node as f64;
        }
    }
    let mut seen = Vec::new();
    let number = |cluster| {
        if !seen.contains(&cluster) {
            seen.push(cluster);
        }
        1 + seen.iter().position(|&other| other == cluster).unwrap() as u32
    };
    top.into_iter().map(number).collect()
}

/// The textbook algorithm, in SciPy's numbering.
fn agglomerate(graph: &Graph, method: Method) -> Vec<[f64; 4]> {
    let n = graph.n() as u32;
    let mut open: Vec<_> = (0..n).map(|leaf| (leaf, vec![leaf])).collect();
    let distance = |a: &[u32], b: &[u32]| {
        let weights = a.iter().flat_map(|&i| b.iter().map(move |&j| graph.weight(i, j)));
        match method {
            Method::Single => weights.fold(f64::MAX, f64::min),
            Method::Complete => weights.fold(0.0, f64::max),
            _ => weights.sum::<f64>() / (a.len() * b.len()) as f64,
        }
    };
    let merge = |node| {
        let pairs = (0..open.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        let apart = pairs.map(|(a, b)| (distance(&open[a].1, &open[b].1), a, b));
        let (height, a, b) = apart.min_by(|x, y| x.0.total_cmp(&y.0)).unwrap();
        let (right, second) = open.remove(b);
        let (left, first) = open.remove(a);
        let size = (first.len() + second.len()) as f64;
        open.push((node, [first, second].concat()));
        [left.into(), right.into(), height, size]
    };
    (n..2 * n - 1).map(merge).collect()
}

#[test]
fn heights_follow_their_definitions() {
    for (graph, trace) in runs() {
        for &kind in Heights::ALL {
            let heights = trace.heights(kind);
            assert_eq!(heights.len(), graph.n() - 1);
            for (split, height) in trace.splits().zip(heights) {
                assert_close(height, naive_height(&graph, &trace, split.whole.span, kind));
            }
        }
    }
}

#[test]
fn a_linkage_rises_and_its_last_rows_part_the_flat_clusters() {
    for (graph, trace) in runs() {
        let n = graph.n();
        for &kind in Heights::ALL {
            let rows = trace.linkage(kind).unwrap();
            assert!(rows.is_sorted_by_key(|row| row[2]));
            let children: Vec<_> = rows.iter().map(|row| (row[0] as u32, row[1] as u32)).collect();
            let tree = Tree::new(n, &children).unwrap();
            assert_close(crate::naive::score(&graph, &tree).rev, trace.score().rev);
            assert!(kind != Heights::Size || tree == trace.tree().unwrap());
            for count in 0..n + 2 {
                let expected = after_merging(n, &rows[..n - count.clamp(1, n)]);
                assert_eq!(trace.flat_clusters(count, kind), expected);
            }
        }
    }
}

#[test]
fn linkage_methods_give_the_textbook_rows() {
    for seed in 0..20 {
        let graph = varied(2 + seed, 8 * seed);
        for method in [Method::Average, Method::Single, Method::Complete] {
            let rows = run(&graph, method, |_| {}).linkage(Heights::Distance).unwrap();
            for (found, expected) in
                rows.concat().into_iter().zip(agglomerate(&graph, method).concat())
            {
                assert_close(found, expected);
            }
        }
    }
}

#[test]
fn groups_stay_whole_however_unequal_or_alike() {
    for (sizes, spread) in [(&[14, 2, 2][..], 1.0), (&[6, 1, 1], 0.0), (&[1, 30, 4, 3], 1.0)] {
        let groups: Vec<u32> = (1..).zip(sizes).flat_map(|(g, &size)| vec![g; size]).collect();
        let at = |v: u32| 1000.0 * f64::from(groups[v as usize]) + spread * f64::from(v).sqrt();
        let graph = from_fn(groups.len() as u32, |i, j| at(j) - at(i));
        for method in [Method::Average, Method::Single, Method::Complete, Method::Best] {
            let found = run(&graph, method, |_| {}).flat_clusters(sizes.len(), Heights::Distance);
            assert_eq!(found, groups, "{method}");
        }
    }
}

#[test]
fn an_unfinished_or_foreign_trace_is_not_written() {
    let graph = varied(5, 0);
    let unstarted = Trace::unstarted(&graph);
    assert_eq!(unstarted.flat_clusters(3, Heights::Distance), [1; 5]);
    assert!(write::linkage(&unstarted, Heights::Depth).is_err());
    assert!(write::newick(&graph, &unstarted, Heights::Size).is_err());
    let trace = run(&graph, Method::Average, |_| {});
    let other = varied(4, 0);
    assert!(write::newick(&other, &trace, Heights::Size).is_err());
    assert!(write::svg(&other, &trace, Heights::Size).is_err());
}

//! Slow, plain twins of the library's scores and optima, and the graphs with known answers.

#![allow(dead_code, reason = "each test file uses a part")]

use peelcut::{Graph, Method, Score, Settings, Trace, Tree, cluster};

use crate::families::from_fn;

pub fn clique(k: u32, n: u32) -> Graph {
    from_fn(n, |_, j| f64::from(j < k))
}

pub fn staircase(n: u32) -> Graph {
    from_fn(n, |_, j| f64::from(j))
}

pub fn run(graph: &Graph, method: Method, adjust: impl FnOnce(&mut Settings)) -> Trace {
    let mut settings = Settings::new(method);
    adjust(&mut settings);
    cluster(graph, &settings).expect("valid settings")
}

/// Whether `a <= b`, up to rounding.
pub fn at_most(a: f64, b: f64) -> bool {
    a <= b + 1e-11 * b.abs() + 1e-320
}

#[track_caller]
pub fn assert_close(a: f64, b: f64) {
    assert!(at_most(a, b) && at_most(b, a), "{a:e} is not {b:e}");
}

/// Both objectives from their definitions, pair by pair.
pub fn score(graph: &Graph, tree: &Tree) -> Score {
    let mut leaves: Vec<Vec<u32>> = (0..tree.n() as u32).map(|leaf| vec![leaf]).collect();
    for merge in tree.merges() {
        leaves.push([&leaves[merge.left as usize][..], &leaves[merge.right as usize]].concat());
    }
    let mut score = Score::default();
    for edge in graph.edges() {
        let ancestors =
            || leaves.iter().filter(|set| set.contains(&edge.i) && set.contains(&edge.j));
        score.rev += edge.weight * ancestors().map(Vec::len).min().expect("the root") as f64;
        score.cost_h += edge.weight * ancestors().count() as f64;
    }
    score
}

pub fn between(graph: &Graph, a: &[u32], b: &[u32]) -> f64 {
    a.iter().flat_map(|&i| b.iter().map(move |&j| graph.weight(i, j))).sum()
}

pub fn inside(graph: &Graph, members: &[u32]) -> f64 {
    between(graph, members, members) / 2.0
}

/// Every binary tree over `n >= 1` leaves, some more than once.
pub fn all_trees(n: u32) -> Vec<Tree> {
    let mut forests = vec![((0..n).collect::<Vec<_>>(), Vec::new())];
    for node in n..2 * n - 1 {
        let mut next = Vec::new();
        for (roots, merges) in &forests {
            for (a, b) in (0..roots.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
                let mut roots = roots.clone();
                let mut merges = merges.clone();
                merges.push((roots.remove(b), roots.remove(a)));
                roots.push(node);
                next.push((roots, merges));
            }
        }
        forests = next;
    }
    forests.iter().map(|(_, merges)| Tree::new(n as usize, merges).expect("a tree")).collect()
}

/// The best of each objective, with no split skipped.
pub fn optimum(graph: &Graph) -> Score {
    let members = |set: usize| (0..32).filter(|v| set as u64 >> v & 1 == 1).collect::<Vec<_>>();
    let weights: Vec<_> = (0..1 << graph.n()).map(|set| inside(graph, &members(set))).collect();
    let mut best = vec![Score::default(); weights.len()];
    for set in (0..best.len()).filter(|set| set.count_ones() > 1) {
        let mut rev = 0.0_f64;
        let mut below = f64::INFINITY;
        let mut a = (set - 1) & set;
        while a != 0 {
            let cut = weights[set] - weights[a] - weights[set ^ a];
            rev = rev.max(f64::from(set.count_ones()) * cut + best[a].rev + best[set ^ a].rev);
            below = below.min(best[a].cost_h + best[set ^ a].cost_h);
            a = (a - 1) & set;
        }
        best[set] = Score { rev, cost_h: weights[set] + below };
    }
    best[best.len() - 1]
}

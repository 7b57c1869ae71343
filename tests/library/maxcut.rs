//! Cuts and their bound, against brute force and known values.

use crate::families::{from_fn, varied};
use peelcut::unstable::maxcut::{anatomy, relaxation_value};
use peelcut::{Cut, Graph, max_cut, max_cut_upper_bound};

fn weight_of(graph: &Graph, side: impl Fn(usize) -> bool) -> f64 {
    let crossing = graph.edges().iter().filter(|e| side(e.i as usize) != side(e.j as usize));
    crossing.map(|edge| edge.weight).sum()
}

fn brute_force(graph: &Graph) -> f64 {
    (0..1 << graph.n()).map(|set| weight_of(graph, |v| set >> v & 1 == 1)).fold(0.0, f64::max)
}

fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-12 * a.max(b)
}

fn assert_sound(graph: &Graph, cut: &Cut) {
    assert_eq!(cut.side.len(), graph.n());
    assert_ne!(cut.side.first(), Some(&true));
    assert_eq!(cut.side.contains(&true), graph.n() >= 2);
    assert!(close(cut.weight, weight_of(graph, |v| cut.side[v])));
    assert!(2.0 * cut.weight >= graph.total_weight() * (1.0 - 1e-12));
    assert!(cut.rounded <= cut.weight * (1.0 + 1e-12) && cut.weight <= cut.relaxation);
    for moved in 0..graph.n() {
        let after = weight_of(graph, |v| cut.side[v] != (v == moved));
        assert!(after <= cut.weight * (1.0 + 1e-12));
    }
}

#[test]
fn small_graphs_are_solved_and_bounded() {
    let mut missed = 0;
    for seed in 0..416 {
        let graph = varied(seed % 13, seed);
        let optimum = brute_force(&graph);
        let ceiling = max_cut_upper_bound(&graph);
        let quick = anatomy(&graph, seed).cut;
        let strong = max_cut(&graph, seed.into());
        assert_sound(&graph, &quick);
        assert_sound(&graph, &strong);
        missed += u32::from(!close(quick.weight, optimum));
        assert!(close(strong.weight, optimum), "seed {seed}");
        assert!(ceiling >= strong.weight && ceiling <= optimum / 0.878 + 1e-320, "seed {seed}");
    }
    assert!(missed <= 2, "{missed} optima missed");
}

#[test]
fn the_anatomy_explains_its_cut() {
    for seed in 0..32 {
        let graph = varied(40, seed);
        let parts = anatomy(&graph, seed);
        assert_eq!(parts, anatomy(&graph, seed));
        assert_sound(&graph, &parts.cut);
        let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(x, y)| x * y).sum::<f32>();
        assert_eq!(parts.vectors.len(), 40 * parts.rank);
        assert!((dot(&parts.normal, &parts.normal) - 1.0).abs() < 1e-5);
        for (vector, &side) in parts.vectors.chunks(parts.rank).zip(&parts.rounded_side) {
            assert!((dot(vector, vector) - 1.0).abs() < 1e-5);
            assert_eq!(dot(vector, &parts.normal) > 0.0, side);
        }
        assert!(close(parts.cut.rounded, weight_of(&graph, |v| parts.rounded_side[v])));
        assert!(close(parts.cut.rounded, parts.roundings.iter().copied().fold(0.0, f64::max)));
        assert!(parts.cut.rounded >= 0.8786 * parts.cut.relaxation, "seed {seed}");
    }
}

#[test]
fn weightless_vertices_balance_the_sides() {
    for (n, clique) in [(40, 8), (9, 0), (10, 3)] {
        let cut = anatomy(&from_fn(n, |_, j| f64::from(j < clique)), 1).cut;
        let size = cut.side.iter().filter(|&&side| side).count() as u32;
        assert!(size.abs_diff(n - size) <= 1);
        assert!(close(cut.weight, f64::from(clique * clique / 4)));
    }
}

#[test]
fn known_relaxations_are_reached_and_proven() {
    // Halved weights keep the bound from being rounded to a whole number.
    let pentagon = from_fn(5, |i, j| f64::from(matches!(j - i, 1 | 4)) / 2.0);
    let pairs: Vec<u32> = (0..32).filter(|set: &u32| set.count_ones() == 2).collect();
    let petersen = from_fn(10, |i, j| f64::from(pairs[i as usize] & pairs[j as usize] == 0) / 2.0);
    let complete = from_fn(151, |_, _| 0.5);
    for (graph, optimum) in [
        (pentagon, (25.0 + 5.0 * 5_f64.sqrt()) / 16.0),
        (petersen, 6.25),
        (complete, 151.0 * 151.0 / 8.0),
    ] {
        assert!((relaxation_value(&graph, 1) / optimum - 1.0).abs() < 1e-4);
        assert!((1.0..1.001).contains(&(max_cut_upper_bound(&graph) / optimum)));
    }
}

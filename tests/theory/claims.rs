//! Each claim holds, and has the sides that the definitions give.

use peelcut::progress::Silent;
use peelcut::unstable::methods::generator;
use peelcut::unstable::theory::{
    Claim, CostCase, CostProof, Hypothesis, Parameters, RevCase, RevProof, Statement, reference,
};
use peelcut::{Graph, Method, Objective, Settings, Trace, Tree};
use rand::RngExt;

use crate::families::{from_fn, varied};
use crate::naive::{self, between, inside, run};

const A: f64 = 0.8786;
const EPSILON_0: f64 = (0.6929 - 2.0 / 3.0) / 0.6929;

pub fn hub_between_sides() -> Graph {
    from_fn(19, |i, j| if j == 18 { 2.0 } else { f64::from((i < 9) != (j < 9)) })
}

fn prove(graph: &Graph, tree: &Trace, gamma: Option<f64>, r_star: Option<f64>) -> RevProof {
    let mut settings = Settings::default();
    settings.gamma = gamma;
    settings.r_star = r_star;
    RevProof::new(graph, &settings, tree, &mut Silent).unwrap()
}

fn optimum(graph: &Graph, objective: Objective) -> Trace {
    reference(graph, objective, 1, &mut Silent).unwrap()
}

/// Ties, zeros, extreme weights and no weight, and graphs near nW, which random ones seldom are.
fn graphs() -> impl Iterator<Item = Graph> {
    let near_ceiling = |seed: u32| {
        let mut random = generator(seed.into());
        let n = 6 + seed % 7;
        from_fn(n, |i, j| match (i % 2 == j % 2, random.random_range(0..24_u32)) {
            (_, draw) if j == n - 1 => f64::from(seed % 5 * (draw % 3)),
            (true, draw) => f64::from(draw == 0),
            (false, draw) => f64::from(draw % 5),
        })
    };
    // The eighth kind has subnormal weights, whose products keep too few digits.
    let mixed = (0..320).filter(|seed| seed % 8 != 7).map(|seed| varied(1 + seed % 11, seed));
    mixed.chain((0..140).map(near_ceiling)).chain((0..5).map(|n| from_fn(n, |_, _| 0.0)))
}

fn leaves(tree: &Tree) -> Vec<Vec<u32>> {
    let mut leaves: Vec<_> = (0..tree.n() as u32).map(|leaf| vec![leaf]).collect();
    for merge in tree.merges() {
        leaves.push([&leaves[merge.left as usize][..], &leaves[merge.right as usize]].concat());
    }
    leaves
}

#[track_caller]
fn check(claims: &[Claim], expected: &[[f64; 2]], scale: f64, made: &mut [u32]) {
    for (index, claim) in claims.iter().enumerate() {
        let Ok(sides) = claim.sides else { continue };
        made[index] += 1;
        assert!(sides[0] <= sides[1], "{claim:?}");
        for (side, expected) in sides.into_iter().zip(expected[index]) {
            let allowed = 1e-9 * expected.abs().max(scale);
            assert!((side - expected).abs() <= allowed, "{claim:?}, not {expected}");
        }
    }
}

/// The eight pairs of sides, written out from the definitions.
#[expect(clippy::many_single_char_names, reason = "the paper's symbols")]
fn naive_rev(graph: &Graph, tree: &Tree, gamma: f64, r_star: f64) -> [[f64; 2]; 8] {
    let peel = run(graph, Method::Peel, |s| (s.gamma, s.r_star) = (Some(gamma), Some(r_star)));
    let n = graph.n() as f64;
    let w = graph.total_weight();
    let red = peel.peeled();
    let share = |part: f64, whole: f64| if whole > 0.0 { part / whole } else { 0.0 };
    let mut blue: Vec<u32> = (0..graph.n() as u32).collect();
    let mut p = 0.0;
    for vertex in &red {
        p += blue.len() as f64 * between(graph, &[*vertex], &blue);
        blue.retain(|other| other != vertex);
    }
    let l = share(red.len() as f64, n);
    let w_b = inside(graph, &blue);
    let r = share(inside(graph, &red) + between(graph, &red, &blue), w);
    let eps = share(n * w - naive::score(graph, tree).rev, n * w);
    let f =
        |r: f64| (1.0 - r / (4.0 * gamma)) * r + 2.0 / 3.0 * (1.0 - r / (2.0 * gamma)) * (1.0 - r);
    let delta = 3.0 * A / (3.0 * A - 2.0) * EPSILON_0 / (1.0 - r_star);
    let large = tree.merges().iter().filter(|merge| f64::from(merge.size) > n * (1.0 - delta));
    let deepest = large.min_by_key(|merge| merge.size);
    let leaves = leaves(tree);
    let [left, right] = deepest.map_or([vec![], vec![]], |merge| {
        [merge.left, merge.right].map(|node| leaves[node as usize].clone())
    });
    let c = deepest.map_or(0.0, |merge| 1.0 - f64::from(merge.size) / n);
    let only_blue =
        |set: Vec<u32>| set.into_iter().filter(|v| blue.contains(v)).collect::<Vec<_>>();
    let (left, right) = (only_blue(left), only_blue(right));
    let w_lr = between(graph, &left, &right);
    let w_chain = w_b - inside(graph, &[left, right].concat());
    let cut = peel.steps().get(red.len() + 1).map_or(0.0, |step| step.split.unwrap().gain().rev);
    let rest = w_b * (2.0 * (1.0 - l) * n + 2.0) / 3.0;
    [
        [l, r / (2.0 * gamma)],
        [(1.0 - l / 2.0) * n * r * w, p],
        [2.0 / 3.0 * (1.0 - l) * n * w_b, rest],
        [n * w * f(r), p + rest],
        [w_chain, 2.0 * c * gamma * w],
        [(delta * w_b - (eps + 2.0 * c * delta * gamma) * w) / (delta - c), w_lr],
        [A * (1.0 - l) * n * w_lr, cut],
        [n * w * f(r_star), p + cut],
    ]
}

#[test]
fn the_claims_for_rev_hold_against_any_tree() {
    let mut made = [0; 8];
    let mut cases = [0; 3];
    let mut blue_chains = 0;
    for graph in graphs() {
        for tree in [optimum(&graph, Objective::Rev), run(&graph, Method::Average, |_| {})] {
            for (gamma, r_star) in [(1.442_042, 0.227_617), (1.0, 0.35), (4.0, 0.6), (0.4, 0.9)] {
                let proof = prove(&graph, &tree, Some(gamma), Some(r_star));
                let expected = naive_rev(&graph, &tree.tree().unwrap(), gamma, r_star);
                check(&proof.claims(), &expected, graph.total_weight(), &mut made);
                cases[proof.case() as usize] += 1;
                blue_chains += u32::from(proof.layers.is_some_and(|layers| layers.chain > 0.0));
            }
        }
    }
    let counts = [&made[..], &cases, &[blue_chains]].concat();
    assert!(counts.iter().all(|&count| count >= 50), "too seldom tried: {counts:?}");
}

#[test]
fn the_claims_give_the_ratio_in_each_case() {
    for graph in graphs().filter(|graph| graph.n() > 1) {
        let tree = optimum(&graph, Objective::Rev);
        let proof = prove(&graph, &tree, None, None);
        let [needed, sure] = proof.conclusion().sides.unwrap();
        let random = graph.total_weight() * (2 * graph.n() + 2) as f64 / 3.0;
        naive::assert_close(needed, 0.6929 * tree.score().rev);
        assert!(needed <= sure && sure <= proof.expected.max(random), "{proof:?}");
        let other = prove(&graph, &tree, Some(0.8), Some(0.1)).conclusion();
        assert!(other.sides.ok().is_none_or(|[needed, sure]| needed <= sure));
    }
}

#[test]
fn the_claims_for_cost_hold_against_any_tree() {
    let mut made = [0; 5];
    let mut cases = [0; 2];
    let levels = |graph: &Graph, tree: &Tree| {
        let leaves = leaves(tree);
        let mut uncut = vec![0.0; graph.n() + 2];
        for edge in graph.edges() {
            let ancestors = leaves.iter().filter(|s| s.contains(&edge.i) && s.contains(&edge.j));
            uncut[..ancestors.count()].iter_mut().for_each(|level| *level += edge.weight);
        }
        uncut
    };
    for (seed, graph) in (0..).zip(graphs()) {
        let cuts = run(&graph, Method::MaxCut, |settings| settings.seed = seed);
        let u = levels(&graph, &cuts.tree().unwrap());
        let w = graph.total_weight();
        for tree in [optimum(&graph, Objective::CostH), run(&graph, Method::Single, |_| {})] {
            let proof = CostProof::new(&graph, seed, &tree, &mut Silent).unwrap();
            let theirs = levels(&graph, &tree.tree().unwrap());
            let cost: f64 = u.iter().sum();
            let reference: f64 = theirs.iter().sum();
            let falls = u.windows(2).filter(|pair| pair[0] > 0.0).map(|pair| pair[1] / pair[0]);
            let expected = [
                [falls.fold(0.0, f64::max), 0.5],
                [cost, w + 2.0 * u[1]],
                [w + theirs[1], reference],
                [u[1], f64::min(w / 2.0, (1.0 - A) * w + A * theirs[1])],
                [if w > 0.0 { cost / reference } else { 1.0 }, 4.0 * A / (4.0 * A - 1.0)],
            ];
            check(&proof.claims(), &expected, 0.0, &mut made);
            cases[usize::from(proof.case() == CostCase::LargeCut)] += 1;
        }
    }
    assert!(made.iter().all(|&count| count == made[0]) && cases[0] > 50 && cases[1] > 50);
}

#[test]
fn a_hub_between_two_sides_has_the_known_values() {
    let graph = hub_between_sides();
    let tree = optimum(&graph, Objective::Rev);
    let figures = |proof: &RevProof| {
        let sides = [0, 1, 3, 4, 5].map(|index| proof.claims()[index].sides.clone().unwrap());
        sides.map(|[left, right]| format!("{left:.2} {right:.2}")).join(", ")
    };
    let usual = prove(&graph, &tree, None, None);
    let high = prove(&graph, &tree, Some(4.0), None);
    assert_eq!(
        figures(&usual),
        "0.05 0.11, 666.00 684.00, 1564.05 1710.00, 0.00 17.76, 57.03 81.00"
    );
    assert_eq!(figures(&high), "0.00 0.00, 0.00 0.00, 1482.00 1560.00, 36.00 49.26, 63.10 81.00");
    assert_eq!((usual.case(), high.case()), (RevCase::PeelThenRandom, RevCase::PeelThenCut));
    assert_eq!((usual.reference, usual.expected), (2142.0, 1710.0));
}

#[test]
fn a_failed_hypothesis_is_named_and_nothing_is_claimed() {
    let failed = |graph: &Graph, gamma, r_star, statement| {
        let claims = prove(graph, &optimum(graph, Objective::Rev), gamma, r_star).claims();
        claims.into_iter().find(|claim| claim.statement == statement).unwrap().sides.unwrap_err()
    };
    let star = from_fn(5, |i, _| f64::from(i == 0));
    let lone = from_fn(1, |_, _| 0.0);
    assert_eq!(failed(&star, None, None, Statement::CutRevenue), [Hypothesis::SkippedCut]);
    assert_eq!(failed(&lone, None, None, Statement::PeelThenCut), [Hypothesis::NothingToCut]);
    assert!(matches!(
        failed(&star, Some(4.0), None, Statement::PeelThenCut)[..],
        [Hypothesis::GammaForChain(_), Hypothesis::GammaForSlope(_)]
    ));
    assert!(matches!(
        failed(&from_fn(6, |_, _| 1.0), None, None, Statement::PeelThenCut)[..],
        [Hypothesis::FarFromCeiling(_)]
    ));
    for r_star in [0.69, 1.0] {
        let causes = failed(&star, None, Some(r_star), Statement::HiddenCut);
        assert_eq!(causes, [Hypothesis::RStarBelow(Parameters::R_STAR_LIMIT)]);
    }
}

#[test]
fn the_two_branches_meet_at_r_star_and_extreme_parameters_stay_finite() {
    let paper = Parameters { gamma: 1.442_042, r_star: 0.227_617 };
    naive::assert_close(paper.after_random(paper.r_star), paper.after_cut(paper.r_star));
    for graph in [from_fn(3, |_, _| 0.0), from_fn(12, |i, j| 1e100 * f64::from(i * j % 3 == 0))] {
        for gamma in [5e-324, f64::MAX] {
            let proof = prove(&graph, &run(&graph, Method::Single, |_| {}), Some(gamma), None);
            for [left, right] in proof.claims().into_iter().filter_map(|claim| claim.sides.ok()) {
                assert!(left.is_finite() && right.is_finite() && left <= right, "γ = {gamma}");
            }
        }
    }
}

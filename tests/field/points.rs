//! `ward` and `k-means`, against squared errors worked out from coordinates.

use peelcut::steps::Reason;
use peelcut::unstable::methods::generator;
use peelcut::{Graph, Heights, Method};
use rand::RngExt;

use crate::families::from_fn;
use crate::naive::{at_most, clique};
use crate::{partings, plainly, sides, worked_example};

type Point = [f64; 3];

fn scattered(n: u32, seed: u32) -> Vec<Point> {
    let mut random = generator(seed.into());
    // Few distinct values give ties and coinciding points.
    let values = [3, 1000][seed as usize % 2];
    (0..n).map(|_| [(); 3].map(|()| random.random_range(0..values).into())).collect()
}

fn square(a: Point, b: Point) -> f64 {
    (0..3).map(|axis| (a[axis] - b[axis]).powi(2)).sum()
}

fn distances(points: &[Point], unit: f64) -> Graph {
    from_fn(points.len() as u32, |i, j| {
        unit * square(points[i as usize], points[j as usize]).sqrt()
    })
}

fn error(points: &[Point], members: &[u32]) -> f64 {
    let own = || members.iter().map(|&member| points[member as usize]);
    let centroid = [0, 1, 2].map(|axis| own().map(|p| p[axis]).sum::<f64>() / members.len() as f64);
    own().map(|point| square(point, centroid)).sum()
}

#[test]
fn ward_gives_scipy_s_heights_at_any_scale() {
    let points = [0.0, 1.0, 4.0, 9.0].map(|x| [x, 0.0, 0.0]);
    for unit in [1.0, 1e-200, 1e99] {
        let heights = plainly(&distances(&points, unit), Method::Ward).heights(Heights::Distance);
        let rounded = heights.iter().map(|height| (height / unit * 1e4).round());
        assert!(rounded.eq([89_815.0, 40_415.0, 10_000.0]));
    }
}

#[test]
fn ward_always_adds_the_least_squared_error() {
    for points in (0..24).map(|seed| scattered(14, seed)) {
        let trace = plainly(&distances(&points, 1.0), Method::Ward);
        let rise = |a: &[u32], b: &[u32]| {
            error(&points, &[a, b].concat()) - error(&points, a) - error(&points, b)
        };
        for (index, step) in trace.steps().iter().enumerate() {
            let [a, b] = sides(&trace, &step.split.unwrap());
            assert!((step.distance().unwrap().powi(2) / 2.0 - rise(a, b)).abs() < 1e-6);
            let open: Vec<_> =
                trace.clusters(index + 1).iter().map(|c| trace.members(c.span)).collect();
            for (k, x) in open.iter().enumerate() {
                assert!(open[..k].iter().all(|y| rise(a, b) <= rise(x, y) + 1e-6));
            }
        }
    }
}

#[test]
fn k_means_reports_true_errors_that_no_move_lowers() {
    for points in (0..24).map(|seed| scattered(9 + seed, seed)) {
        let trace = plainly(&distances(&points, 1.0), Method::KMeans);
        let both = |a: &[u32], b: &[u32]| error(&points, a) + error(&points, b);
        for step in trace.steps() {
            let Reason::TwoMeans { before, after } = step.reason else { panic!("{step:?}") };
            let [a, b] = sides(&trace, &step.split.unwrap());
            let members = [a, b].concat();
            assert!((before - error(&points, &members)).abs() + (after - both(a, b)).abs() < 1e-6);
            if members.len() < 10 {
                assert!(partings(&members).all(|[a, b]| after <= both(&a, &b) + 1e-6));
            }
            for (from, to) in [(a, b), (b, a)].into_iter().filter(|sides| sides.0.len() > 1) {
                let moved = |k: usize| {
                    both(&[&from[..k], &from[k + 1..]].concat(), &[to, &from[k..=k]].concat())
                };
                assert!((0..from.len()).all(|k| at_most(after, moved(k) + 1e-5)));
            }
        }
    }
}

#[test]
fn k_means_parts_the_closest_pair_of_a_line_first() {
    let points = [-22.0, -13.0, -4.0, 4.0, 13.0, 22.0].map(|x| [x, 0.0, 0.0]);
    let root = plainly(&distances(&points, 1.0), Method::KMeans).steps()[0];
    assert!(matches!(root.reason, Reason::TwoMeans { after, .. } if (after - 324.0).abs() < 1e-9));
}

#[test]
fn both_say_when_no_points_have_the_weights() {
    let exact = distances(&scattered(230, 1), 1e-3);
    let rounded = from_fn(230, |i, j| (exact.weight(i, j) * 1e6).round() / 1e6);
    // The corners of a square, by their distances along its sides: a metric, but not Euclidean.
    let ring = from_fn(4, |i, j| if j - i == 2 { 2.0 } else { 1.0 });
    let cases = [(exact, false), (rounded, false), (clique(9, 9), false), (clique(0, 5), false)]
        .into_iter();
    for (graph, lacks) in cases.chain([ring, worked_example(), clique(2, 250)].map(|g| (g, true))) {
        for method in [Method::Ward, Method::KMeans] {
            assert_eq!(plainly(&graph, method).plan().origin.lacks_points, lacks);
        }
    }
}

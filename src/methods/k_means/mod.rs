//! Bisecting k-means: every split seeks the least squared error about its two centroids.
//!
//! It needs no coordinates: a cluster's squared error is the sum of its squared distances, divided
//! by its size. Where a large cluster has coordinates, they give the same moves much sooner.

mod centroids;
mod pairs;

use rand::RngExt;

use super::shared::{euclidean, top_down};
use super::{About, Group, Settings};
use crate::model::progress::Progress;
use crate::model::seeded::{Generator, generator};
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

/// How many times a split is sought afresh. One start in a few ends at a poor local optimum.
const STARTS: usize = 6;
/// Moving points settles in a few sweeps. This only rules out a long crawl.
const MOST_SWEEPS: usize = 100;
/// Up to this size a cluster's pairs cost next to nothing, and a table is split exactly as its
/// matrix of distances is.
const MOST_BY_PAIRS: usize = 200;

pub(super) const ABOUT: About = About {
    title: "Bisecting k-means",
    group: Group::Cited,
    pseudocode: &[
        "while a cluster has two or more vertices:",
        "  seek two sides with the least squared",
        "  error about their centroids",
        "  split it into those sides",
    ],
    line: |reason, _| matches!(reason, Reason::TwoMeans { .. }).then_some(3),
    keeps_table: true,
    fills_pairs: true,
    ..About::PLAIN
};

/// A cluster's two sides, with the squared error of the whole and of those sides.
struct Bisection {
    side: Vec<bool>,
    before: f64,
    after: f64,
}

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let random = &mut generator(settings.seed);
    let points = graph.points().filter(|points| points.is_euclidean());
    let mut plan = top_down::plan(graph.n(), progress, |members| {
        let Bisection { side, before, after } = match points {
            Some(points) if members.len() > MOST_BY_PAIRS => {
                centroids::bisect(points, members, random)
            }
            _ => pairs::bisect(&graph.induced(members), random),
        };
        (side, Reason::TwoMeans { before, after })
    })?;
    plan.origin.lacks_points = euclidean::is_refuted(graph);
    Ok(plan)
}

/// Each of n points joins the nearer of two centres, which are drawn as in k-means++.
/// `squares_from` gives a point's squared distance to each.
fn start(
    n: usize,
    random: &mut Generator,
    mut squares_from: impl FnMut(usize) -> Vec<f64>,
) -> Vec<bool> {
    let first = random.random_range(0..n as u32) as usize;
    let from_first = squares_from(first);

    // The second centre is drawn with odds in proportion to its squared distance.
    let mut left = random.random::<f64>() * from_first.iter().sum::<f64>();
    let is_drawn = |square: &f64| {
        left -= square;
        left < 0.0
    };
    let second = from_first.iter().position(is_drawn).unwrap_or((first + 1) % n);
    let from_second = squares_from(second);

    // Ties alternate, since sending them all one way would build a chain.
    let is_nearer = |(point, (a, b)): (usize, (&f64, &f64))| b < a || b <= a && point % 2 == 1;
    let mut side: Vec<_> = from_first.iter().zip(&from_second).enumerate().map(is_nearer).collect();
    side[first] = false;
    side[second] = true;
    side
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::sample;

    #[test]
    fn coordinates_give_the_split_that_pairs_give() {
        for seed in 0..20 {
            let graph = sample::table(13 + 4 * seed, 1 << 30, seed.into());
            let members: Vec<_> = (0..graph.n() as u32).collect();
            let expected = pairs::bisect(&graph, &mut generator(1));
            let found = centroids::bisect(graph.points().unwrap(), &members, &mut generator(1));

            let with_first =
                |side: &[bool]| side.iter().map(|&it| it == side[0]).collect::<Vec<_>>();
            assert_eq!(with_first(&found.side), with_first(&expected.side), "seed {seed}");
            assert!((found.before / expected.before - 1.0).abs() < 1e-12);
            assert!((found.after / expected.after - 1.0).abs() < 1e-12);
        }
    }
}

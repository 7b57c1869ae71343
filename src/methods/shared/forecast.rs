//! What the schedule's proof needs from a row, found without running it.
//!
//! The proof needs the Rev of the row's peels, of any cut within the Goemans-Williamson ratio if
//! the row cuts, and two thirds of what is then left. One row's cut often serves those that peel
//! more.

use super::peeling::PeelPoint;
use crate::maxcut::GUARANTEE;
use crate::model::trace::Reason;
use crate::model::{Graph, Trace};

/// For each number of peels, the Rev needed from a run that makes no cut.
pub(crate) fn without_cut(graph: &Graph, profile: &[PeelPoint]) -> Vec<f64> {
    let mut banked = 0.0;
    let mut inside = graph.total_weight();
    let sizes = (1..=graph.n()).rev().map(|size| size as f64);
    let needs = profile.iter().zip(sizes).map(|(point, size)| {
        let needed = banked + 2.0 / 3.0 * size * inside;
        banked += size * point.degree;
        inside -= point.degree;
        needed
    });
    needs.collect()
}

/// For each number of peels, the Rev needed from a run that cuts what is left as `run` does.
/// It is `None` where that cut is not known to keep the ratio.
pub(crate) fn with_cut_of(graph: &Graph, profile: &[PeelPoint], run: &Trace) -> Vec<Option<f64>> {
    let peels = run.peeled().len();
    let mut needs = vec![None; profile.len()];
    let Some(step) = run.steps().get(peels + 1) else { return needs };
    let (Reason::MaxCut { mut relaxation, .. }, Some(split)) = (step.reason, step.split) else {
        return needs;
    };

    // The state of things just after the run's cut.
    let side_of = |vertex| split.sides.iter().position(|s| s.span.holds(run.position(vertex)));
    let mut homes: Vec<_> = (0..graph.n() as u32).map(side_of).collect();
    let mut sizes = split.sides.map(|side| f64::from(side.span.size()));
    let mut insides = split.sides.map(|side| side.inside);
    let mut banked = run.tally(peels).banked.rev;
    let mut cut = split.cut;

    for (point, needed) in profile.iter().zip(&mut needs).skip(peels) {
        let size = sizes[0] + sizes[1];
        let open = sizes[0] * insides[0] + sizes[1] * insides[1];
        *needed = (cut >= GUARANTEE * relaxation).then_some(banked + size * cut + 2.0 / 3.0 * open);

        // Peel one more vertex, and keep the cut of the rest as it is.
        let Some(own) = homes[point.vertex as usize].take() else { break };
        let (neighbours, weights) = graph.row(point.vertex);
        let kept = neighbours.iter().zip(weights).filter(|e| homes[*e.0 as usize] == Some(own));
        let kept: f64 = kept.map(|(_, weight)| weight).sum();
        sizes[own] -= 1.0;
        insides[own] -= kept;
        banked += size * point.degree;
        cut -= point.degree - kept;
        // A vertex adds at least half of its degree to the relaxation.
        relaxation -= point.degree / 2.0;
    }
    needs
}

#[cfg(test)]
mod tests {
    use super::super::peeling::peel_profile;
    use super::*;
    use crate::methods::sample;
    use crate::methods::{Method, Settings, cluster};
    use crate::model::trace::{Plan, Span};

    /// The Rev that a random finish needs, after the first peels and perhaps the cut of `run`.
    fn replayed(graph: &Graph, peels: &[PeelPoint], run: Option<&Trace>) -> f64 {
        let mut plan = Plan::new(graph.n());
        let mut left = plan.whole();
        let mut split = |span: Span, goes_first: &dyn Fn(u32) -> bool| {
            let members = plan.members(span).to_vec();
            plan.split(span, |k| goes_first(members[k]), Reason::Manual).unwrap()[1]
        };
        for point in peels {
            left = split(left, &|vertex| vertex == point.vertex);
        }
        if let Some(run) = run {
            let first = run.steps()[run.peeled().len() + 1].split.unwrap().sides[0].span;
            split(left, &|vertex| first.holds(run.position(vertex)));
        }
        let end = Trace::new(graph, plan).unwrap().tally(usize::MAX);
        (end.banked.rev + 2.0 * end.limit.rev) / 3.0
    }

    #[test]
    fn forecasts_equal_a_replay() {
        for seed in 0..20 {
            let graph = sample::graph(30, 0.75, seed);
            let mut settings = Settings::new(Method::Peel);
            settings.gamma = Some(1.1);
            settings.r_star = Some(1.0);
            let profile = peel_profile(&graph);
            let run = cluster(&graph, &settings).unwrap();
            let uncut = without_cut(&graph, &profile);
            let cut = with_cut_of(&graph, &profile, &run);
            let first = run.peeled().len();
            assert!(cut[..first].iter().all(Option::is_none) && cut[first + 1].is_some());
            for count in first..first + 6 {
                let near =
                    |a: f64, run| (a - replayed(&graph, &profile[..count], run)).abs() < 1e-6;
                assert!(near(uncut[count], None), "seed {seed}");
                assert!(cut[count].is_none_or(|needed| near(needed, Some(&run))), "seed {seed}");
            }
        }
    }
}

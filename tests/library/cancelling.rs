//! Cancelling at any report stops the work, and leaves only true results.

use crate::families::varied;
use crate::naive::{at_most, between, run};
use peelcut::progress::Progress;
use peelcut::{
    Error, Finish, Method, Objective, Settings, bound_with, cluster_with, improve, max_cut_with,
};

/// Cancels once it has had `patience` reports.
struct Impatient {
    patience: usize,
    reports: usize,
}

impl Progress for Impatient {
    fn report(&mut self, _stage: &str, _fraction: f64) {
        self.reports += 1;
    }

    fn is_cancelled(&self) -> bool {
        self.reports >= self.patience
    }
}

/// The whole result, and those of cancelling at reports from the first to the last.
fn outcomes<T>(work: impl Fn(&mut Impatient) -> T) -> (T, Vec<T>) {
    let mut patient = Impatient { patience: usize::MAX, reports: 0 };
    let whole = work(&mut patient);
    let all = patient.reports;
    let cancelled = [0, all.min(1), all / 20, all / 3, all].map(|patience| {
        let mut observer = Impatient { patience, reports: 0 };
        let outcome = work(&mut observer);
        // Each stage that is left may still be announced.
        assert!(observer.reports <= patience + 5, "{} of {all} at {patience}", observer.reports);
        outcome
    });
    (whole, cancelled.into())
}

#[test]
fn every_method_stops_with_an_error() {
    for &method in Method::ALL {
        let graph = varied(if method == Method::Exact { 16 } else { 22 }, 9);
        let mut settings = Settings::new(method);
        settings.finish = Finish::MaxCut;
        let (whole, cancelled) = outcomes(|observer| cluster_with(&graph, &settings, observer));
        assert!(whole.is_ok());
        assert!(cancelled.iter().all(|outcome| *outcome == Err(Error::Cancelled)), "{method}");
    }
}

#[test]
fn improving_stops_with_an_error() {
    let graph = varied(24, 11);
    let start = run(&graph, Method::Random, |_| {}).tree().unwrap();
    let (_, cancelled) = outcomes(|observer| improve(&graph, &start, Objective::Rev, 1, observer));
    assert!(cancelled.iter().all(|outcome| *outcome == Err(Error::Cancelled)));
}

#[test]
fn a_cancelled_bound_is_weaker_and_still_holds() {
    let graph = varied(22, 11);
    for (objective, sign) in [(Objective::Rev, 1.0), (Objective::CostH, -1.0)] {
        let (whole, cancelled) = outcomes(|observer| bound_with(&graph, objective, observer).value);
        assert!(cancelled.iter().all(|value| at_most(sign * whole, sign * value)));
        assert!(sign * whole < sign * cancelled[0]);
    }
}

#[test]
fn a_cancelled_cut_is_still_a_cut() {
    let graph = varied(60, 9);
    let (whole, cancelled) = outcomes(|observer| max_cut_with(&graph, 1, observer));
    for cut in cancelled {
        let (a, b): (Vec<_>, Vec<_>) = (0..60).partition(|&vertex| cut.side[vertex as usize]);
        crate::naive::assert_close(between(&graph, &a, &b), cut.weight);
        assert!((graph.total_weight() / 2.0..=whole.weight).contains(&cut.weight));
    }
}

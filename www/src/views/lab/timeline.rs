//! The times at which the race stops. It passes over splits that leave the clique alone.

use peelcut::steps::{Reason, Step};
use peelcut_engine::{END, Work};

use crate::components::eventful_steps;

/// Ascending times, from 0 to `END`.
pub struct Timeline {
    stops: Vec<usize>,
    /// The first time that shows every tree whole.
    end: usize,
}

impl Timeline {
    /// For a clique of the first `k` vertices.
    pub fn new(works: &[Work], k: u32) -> Self {
        let is_telling = |work: &Work, step: &Step| {
            let has_clique = |span| work.trace.members(span).iter().any(|&vertex| vertex < k);
            step.reason == Reason::Manual
                || step.split.is_none_or(|split| split.sides.iter().all(|s| has_clique(s.span)))
        };
        let is_stop = |time: &usize| {
            works.iter().any(|work| {
                work.trace.steps().get(time - 1).is_some_and(|step| is_telling(work, step))
            })
        };
        let end = works.iter().map(eventful_steps).max().unwrap_or(1);
        Self { stops: [0].into_iter().chain((1..end).filter(is_stop)).chain([END]).collect(), end }
    }

    pub fn length(&self) -> usize {
        self.stops.len() - 1
    }

    /// The step of each run that a time shows.
    pub fn step(&self, time: usize) -> usize {
        if time >= self.end { END } else { time }
    }

    /// How many stops a time has reached.
    pub fn cursor(&self, time: usize) -> usize {
        self.stops.partition_point(|&stop| stop <= self.step(time)) - 1
    }

    pub fn time(&self, cursor: usize) -> usize {
        self.stops[cursor.min(self.length())]
    }

    /// How many steps were passed over on the way to a time before the end.
    pub fn skipped(&self, time: usize) -> usize {
        let index = self.stops.binary_search(&time).ok().filter(|&index| index > 0 && time != END);
        index.map_or(0, |index| time - self.stops[index - 1] - 1)
    }
}

#[cfg(test)]
mod tests {
    use peelcut::{Method, Settings, cluster};
    use peelcut_engine::Shared;
    use peelcut_engine::examples::Example;

    use super::*;
    use crate::views::lab::route::Clique;

    #[test]
    fn the_race_stops_wherever_a_clique_edge_is_cut_and_noise_adds_no_stops_of_its_own() {
        for (n, k, noise) in [(40, 8, 0.0), (40, 8, 0.1), (4, 2, 0.0), (9, 9, 0.0)] {
            let clique = Clique { n, k, noise, ..Clique::USUAL };
            let base = Example::named("clique").unwrap().work(clique.shape()).unwrap();
            let works = [Method::MaxCut, Method::Peel].map(|method| {
                let trace = cluster(&base.graph, &Settings::new(method)).unwrap();
                base.with_run(method, Shared::new(trace))
            });
            let timeline = Timeline::new(&works, k);
            for work in &works {
                for step in 1..timeline.end.min(work.length()) {
                    let moment = Work { step, ..work.clone() }.moment();
                    let cuts_clique = (0..k).any(|a| (0..a).any(|b| moment.just_cut(a, b)));
                    assert!(!cuts_clique || timeline.time(timeline.cursor(step)) == step);
                }
            }
            // Each run parts the clique k - 1 times, and peel-off stops peeling once.
            assert!(timeline.length() <= 2 * k as usize);
            assert_eq!(timeline.cursor(timeline.end), timeline.length());
        }
    }
}

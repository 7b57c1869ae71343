//! What the introduction shows and says. Its splits are fixed, so that it needs no solver.

use peelcut::Trace;
use peelcut::steps::Reason;
use peelcut::unstable::plan::{Decision, Plan};
use peelcut_engine::examples::{Example, Shape};
use peelcut_engine::{Author, END, Shared, Work};

use crate::words::number;

/// How many splits each page shows.
pub const STEPS: [usize; 4] = [0, END, 1, END];

pub struct Story {
    /// Animals part from vehicles first.
    pub good: Work,
    /// The dog and the bike change sides, and the rest is as good as it can be.
    pub poor: Work,
}

impl Story {
    pub fn new() -> Option<Self> {
        let things = Example::named("things").ok()?.work(Shape::default()).ok()?;
        let tree = |order: [u32; 6], cuts: [u32; 5]| {
            let decisions = cuts.map(|at| Decision { at: Some(at), reason: Reason::Given }).into();
            let plan = Plan { order: order.into(), decisions, ..Plan::default() };
            let trace = Shared::new(Trace::new(&things.graph, plan).ok()?);
            Some(Work { trace, author: Author::User, ..things.clone() })
        };
        let [cat, dog, duck, car, bus, bike] = [0, 1, 2, 3, 4, 5];
        Some(Self {
            good: tree([cat, dog, duck, car, bus, bike], [3, 2, 5, 1, 4])?,
            poor: tree([cat, duck, bike, car, bus, dog], [3, 2, 5, 1, 4])?,
        })
    }

    /// A page's heading and its paragraphs.
    pub fn words(&self, page: usize) -> (&'static str, String) {
        let both =
            |step: usize| [&self.good, &self.poor].map(|run| number(run.tally(step).banked.rev));
        match page {
            0 => (
                "Which of these belong together?",
                "Here are six things. The line between two of them has a weight, and heavier \
                 means more different.\n\
                 Peelcut sorts any such things into groups within groups. Where would you split \
                 these first?"
                    .into(),
            ),
            1 => (
                "Split, and split again: a tree of clusters",
                "Animals part from vehicles, and each group splits until everything stands alone. \
                 The most alike stay together longest.\n\
                 One tree holds the broad groups and the fine ones. That is how to sort species, \
                 songs or customers without knowing how many kinds there are."
                    .into(),
            ),
            2 => {
                let [good, poor] = both(1);
                let text = format!(
                    "A split earns the weight that it cuts, times the size of the cluster that it \
                     splits.\n\
                     Parting animals from vehicles cuts every heavy line while all six count, and \
                     earns {good}. \
                     Swapping the dog and the bike earns {poor}, and leaves heavy lines in \
                     clusters of three."
                );
                ("Parting unlike things early earns more", text)
            }
            _ => {
                let [good, poor] = both(END);
                let text = format!(
                    "Each split adds a block, as wide as its cut and as tall as its cluster. Rev \
                     is their area: {good} against {poor}. \
                     The poor start is never made up.\n\
                     With more things there are too many trees to try. Next, watch an algorithm \
                     look for a good one."
                );
                ("Rev adds up what the splits earn", text)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use peelcut::{Method, Settings, cluster};

    use super::*;

    #[test]
    fn the_good_tree_is_optimal_and_the_poor_one_swaps_two_things() {
        let Story { good, poor } = Story::new().unwrap();
        let best = cluster(&good.graph, &Settings::new(Method::Exact)).unwrap();
        assert_eq!(good.trace.score(), best.score());
        let first_side = |run: &Work| {
            let side = run.trace.steps()[0].split.unwrap().sides[0].span;
            let name = |&vertex: &u32| run.graph.labels()[vertex as usize].clone();
            run.trace.members(side).iter().map(name).collect::<Vec<_>>()
        };
        assert_eq!(first_side(&good), ["cat", "dog", "duck"]);
        assert_eq!(first_side(&poor), ["cat", "duck", "bike"]);
    }
}

//! Four vertices on which to show the argument.

use peelcut::unstable::certificates::Quartet;
use peelcut_engine::job::{Input, Job, Needs, Outbox, Refusal};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![FindQuartets];

/// As many as a class would care to try.
pub const MOST_QUARTETS: usize = 12;

/// Finds the quartets that show the argument best.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindQuartets;

impl Job for FindQuartets {
    type Output = Vec<Quartet>;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, input: Input, _: &mut Outbox<()>) -> Result<Self::Output, Refusal> {
        Ok(Quartet::most_telling(input.graph, MOST_QUARTETS))
    }
}

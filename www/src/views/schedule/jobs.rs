//! What peeling would do to the graph, for every γ at once.

use peelcut::unstable::methods::{PeelPoint, peel_profile};
use peelcut_engine::job::{Input, Job, Outbox, Refusal};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![Profile];

/// Finds the order in which vertices would be peeled.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile;

impl Job for Profile {
    type Output = Vec<PeelPoint>;
    type Update = ();

    fn run(self, input: Input, _: &mut Outbox<()>) -> Result<Self::Output, Refusal> {
        Ok(peel_profile(input.graph))
    }
}

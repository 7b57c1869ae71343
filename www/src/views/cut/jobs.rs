//! Takes one max-cut apart.

use peelcut::unstable::maxcut::{Anatomy, anatomy};
use peelcut_engine::job::{Input, Job, Outbox, Refusal};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![Dissect];

/// Makes a cut again, and keeps each of its stages.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dissect {
    /// The cluster's vertices, in ascending order.
    pub members: Vec<u32>,
    /// The seed that the step used.
    pub seed: u32,
}

impl Job for Dissect {
    type Output = Anatomy;
    type Update = ();

    fn run(self, input: Input, _: &mut Outbox<()>) -> Result<Anatomy, Refusal> {
        Ok(anatomy(&input.graph.induced(&self.members), self.seed))
    }
}

//! The proofs on the user's graph.

mod cost;
mod rev;
mod slides;

use peelcut::progress::Silent;
use peelcut::unstable::plan::Plan;
use peelcut::unstable::theory::{Claim, CostProof, RevProof, reference};
use peelcut::{Objective, Settings, Trace};
use peelcut_engine::job::{Input, Job, Outbox, Refusal};
use serde::{Deserialize, Serialize};

pub use self::slides::{Figures, Slide, Symbol, WorkedProof};

peelcut_engine::jobs![FindReference, Prove];

/// Finds the tree that a proof compares with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindReference {
    /// What the tree is to be best for.
    pub objective: Objective,
    /// The seed of the search.
    pub seed: u64,
}

impl Job for FindReference {
    type Output = Trace;
    type Update = ();

    fn run(self, input: Input, outbox: &mut Outbox<()>) -> Result<Trace, Refusal> {
        Ok(reference(input.graph, self.objective, self.seed, outbox)?)
    }
}

/// Works out the proof for an objective.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prove {
    /// The tree that [`FindReference`] gave.
    pub reference: Plan,
    /// The objective, the seed, γ and R*.
    pub settings: Settings,
}

impl Job for Prove {
    type Output = WorkedProof;
    type Update = ();

    fn run(self, Input { graph, .. }: Input, _: &mut Outbox<()>) -> Result<WorkedProof, Refusal> {
        let Self { reference, settings } = self;
        let is_optimal = reference.origin.optimal == Some(settings.objective);
        let reference = Trace::new(graph, reference)?;
        Ok(match settings.objective {
            Objective::Rev => {
                let proof = RevProof::new(graph, &settings, &reference, &mut Silent)?;
                let slides = rev::slides(&proof);
                let symbols = rev::glossary(&proof);
                WorkedProof { figures: Figures::Rev(Box::new(proof)), is_optimal, slides, symbols }
            }
            Objective::CostH => {
                let proof = CostProof::new(graph, settings.seed, &reference, &mut Silent)?;
                let slides = cost::slides(&proof);
                let symbols = cost::glossary(&proof);
                WorkedProof { figures: Figures::Cost(proof), is_optimal, slides, symbols }
            }
        })
    }
}

/// What is said about a claim on any graph.
struct Words {
    title: &'static str,
    sentence: &'static str,
    /// Each side's formula, and its name.
    sides: [(&'static str, &'static str); 2],
}

impl Words {
    fn slide(&self, id: &str, source: &str, sides: Result<[f64; 2], String>) -> Slide {
        Slide {
            id: id.into(),
            source: source.into(),
            title: self.title.into(),
            sentence: self.sentence.into(),
            formulas: self.sides.map(|side| side.0.into()),
            names: self.sides.map(|side| side.1.into()),
            sides,
        }
    }

    fn about(&self, Claim { statement, sides }: Claim) -> Slide {
        let sides = sides.map_err(|failed| {
            failed.iter().map(ToString::to_string).collect::<Vec<_>>().join("; ")
        });
        self.slide(statement.id(), statement.source(), sides)
    }
}

fn symbols(table: &[(&str, Option<f64>, &str)]) -> Vec<Symbol> {
    let symbol = |&(name, value, meaning): &(&str, _, &str)| Symbol {
        name: name.into(),
        value,
        meaning: meaning.into(),
    };
    table.iter().map(symbol).collect()
}

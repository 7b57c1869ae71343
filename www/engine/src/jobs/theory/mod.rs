//! The proofs on the user's graph, and the search for graphs that defeat a method.

mod cost;
mod rev;

use peelcut::progress::{Progress, Silent};
use peelcut::unstable::plan::Plan;
use peelcut::unstable::theory::{Claim, CostProof, Found, Judge, RevProof, Search};
use peelcut::{Error, Graph, Method, Objective, Settings, Trace, cluster};

use super::Outbox;
use crate::Shared;
use crate::protocol::Answer;
use crate::theory::{Figures, Proof, Slide, Symbol, Verdict};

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

pub(super) fn prove(graph: &Graph, reference: Plan, settings: &Settings) -> Result<Proof, Error> {
    let is_optimal = reference.origin.optimal == Some(settings.objective);
    let reference = Trace::new(graph, reference)?;
    let (slides, symbols, figures) = match settings.objective {
        Objective::Rev => {
            let proof = RevProof::new(graph, settings, &reference, &mut Silent)?;
            (rev::slides(&proof), rev::glossary(&proof), Figures::Rev(Box::new(proof)))
        }
        Objective::CostH => {
            let proof = CostProof::new(graph, settings.seed, &reference, &mut Silent)?;
            (cost::slides(&proof), cost::glossary(&proof), Figures::Cost(proof))
        }
    };
    Ok(Proof { figures, is_optimal, slides, symbols })
}

pub(super) fn judge(graph: &Graph, settings: Settings) -> Result<Answer, Error> {
    let standing =
        Judge::new(settings.method, settings.objective, settings.seed).standing(graph)?;
    verdict(&Found { graph: graph.clone(), standing }, settings)
}

/// Answers with each graph that is worse than all before it.
pub(super) fn search(settings: Settings, n: u32, outbox: &mut Outbox) -> Result<(), Error> {
    let mut search = Search::new(settings.method, settings.objective, n as usize, settings.seed)?;
    outbox.answer(verdict(search.worst(), settings)?);
    while search.share() < 1.0 {
        if search.advance()? {
            outbox.answer(verdict(search.worst(), settings)?);
        }
        outbox.report("Searching", search.share());
    }
    Ok(())
}

fn verdict(Found { graph, standing }: &Found, settings: Settings) -> Result<Answer, Error> {
    let tree = |method| -> Result<_, Error> {
        let mut settings = settings;
        settings.method = method;
        Ok(Shared::new(cluster(graph, &settings)?.with_alike_neighbours(graph)?))
    };
    let trees = [tree(settings.method)?, tree(Method::Exact)?];
    Ok(Answer::Verdict(Verdict { graph: Shared::new(graph.clone()), standing: *standing, trees }))
}

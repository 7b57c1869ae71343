//! A method's distance from the optimum, and the search for graphs that widen it.

use peelcut::progress::Progress;
use peelcut::unstable::theory::{Found, Judge, Search, Standing};
use peelcut::{Error, Graph, Method, Settings, Trace, cluster};
use peelcut_engine::Shared;
use peelcut_engine::job::{Input, Job, Needs, Outbox, Refusal};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![Measure, FindWorst];

/// A method beside the optimum on a small graph.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gap {
    /// The graph.
    pub graph: Shared<Graph>,
    /// The two values and their ratio.
    pub standing: Standing,
    /// A run of the method, and an optimal tree.
    pub trees: [Shared<Trace>; 2],
}

impl Gap {
    fn new(Found { graph, standing }: &Found, settings: Settings) -> Result<Self, Error> {
        let tree = |method| -> Result<_, Error> {
            let mut settings = settings;
            settings.method = method;
            Ok(Shared::new(cluster(graph, &settings)?.with_alike_neighbours(graph)?))
        };
        let trees = [tree(settings.method)?, tree(Method::Exact)?];
        Ok(Self { graph: Shared::new(graph.clone()), standing: *standing, trees })
    }
}

/// Measures a method against the optimum.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measure(pub Settings);

impl Job for Measure {
    type Output = Gap;
    type Update = ();

    fn run(self, Input { graph, .. }: Input, _: &mut Outbox<()>) -> Result<Gap, Refusal> {
        let Settings { method, objective, seed, .. } = self.0;
        let standing = Judge::new(method, objective, seed).standing(graph)?;
        Ok(Gap::new(&Found { graph: graph.clone(), standing }, self.0)?)
    }
}

/// Searches for a graph on which a method does badly.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindWorst {
    /// The method, and its objective and seed.
    pub settings: Settings,
    /// How many vertices the graph has.
    pub n: u32,
}

impl Job for FindWorst {
    type Output = ();
    /// A graph that is worse than all before it.
    type Update = Gap;
    const NEEDS: Needs = Needs::Nothing;

    fn run(self, _: Input, outbox: &mut Outbox<Gap>) -> Result<(), Refusal> {
        let Settings { method, objective, seed, .. } = self.settings;
        let mut search = Search::new(method, objective, self.n as usize, seed)?;
        outbox.send(&Gap::new(search.worst(), self.settings)?);
        while search.share() < 1.0 {
            if search.advance()? {
                outbox.send(&Gap::new(search.worst(), self.settings)?);
            }
            outbox.report("Searching", search.share());
        }
        Ok(())
    }
}

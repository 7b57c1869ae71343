//! The report on a finished tree.

use std::io::{self, Write};
use std::path::Path;

use serde::Serialize;

use super::drawing;
use super::grouping::Grouping;
use super::proving::Proven;
use crate::cli::certificate::OPTIMAL;
use crate::cli::text::{field, names, number};
use crate::cli::{Report, source};
use crate::formats::{Reading, TableLayout};
use crate::methods::{Method, Settings, expected_random_rev};
use crate::model::trace::Branch;
use crate::model::{Error, Heights, Objective, SimilarityScores, Trace, Tree};

/// A larger tree would scroll the scores off the screen.
const MOST_LEAVES_DRAWN: usize = 40;

#[derive(Serialize)]
pub struct Summary<'a> {
    #[serde(skip)]
    reading: &'a Reading,
    #[serde(skip)]
    trace: &'a Trace,
    #[serde(skip)]
    tree: Tree,
    #[serde(skip)]
    pub written: Vec<&'a Path>,
    #[serde(flatten)]
    run: Option<Run>,
    n: usize,
    labels: &'a [String],
    rev: f64,
    cost_h: f64,
    #[serde(flatten)]
    pub proven: Option<Proven>,
    #[serde(flatten)]
    similarity: Option<SimilarityScores>,
    /// Floats, because SciPy takes no array of integers.
    linkage: Vec<[f64; 4]>,
    #[serde(flatten)]
    peeling: Option<Peeling>,
    #[serde(flatten)]
    pub grouping: Option<&'a Grouping>,
    notes: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    layout: Option<&'a TableLayout>,
}

#[derive(Clone, Copy, Serialize)]
struct Run {
    method: Method,
    objective: Objective,
    seed: u64,
}

#[derive(Serialize)]
struct Peeling {
    peeled: Vec<u32>,
    branch: Branch,
}

impl<'a> Summary<'a> {
    pub fn new(
        reading: &'a Reading,
        trace: &'a Trace,
        heights: Heights,
        settings: Option<Settings>,
    ) -> Result<Self, Error> {
        let graph = &reading.graph;
        let score = trace.score();
        let run = settings.map(|s| Run { method: s.method, objective: s.objective, seed: s.seed });
        let peels = run.is_some_and(|run| {
            matches!(run.method, Method::Peel | Method::PeelSchedule | Method::PeelStatic)
        });
        Ok(Self {
            reading,
            trace,
            tree: trace.tree()?,
            written: Vec::new(),
            run,
            n: graph.n(),
            labels: graph.labels(),
            rev: score.rev,
            cost_h: score.cost_h,
            proven: None,
            similarity: match graph.similarities() {
                Some(network) => Some(SimilarityScores::of(network, trace)?),
                None => reading
                    .similarity_max
                    .map(|max| SimilarityScores::from_rev(graph, max, score.rev)),
            },
            linkage: trace.linkage(heights)?,
            peeling: peels.then(|| Peeling {
                peeled: trace.peeled(),
                branch: trace.branch().unwrap_or(Branch::Random),
            }),
            grouping: None,
            notes: &reading.notes,
            layout: reading.layout.as_ref(),
        })
    }

    fn describe_method(&self, out: &mut dyn Write) -> io::Result<()> {
        let Some(Run { method, objective, seed }) = self.run else { return Ok(()) };
        let aim = match (method, objective) {
            (Method::Best | Method::Exact, Objective::Rev) => ", for Rev",
            (Method::Best | Method::Exact, Objective::CostH) => ", for Cost_H",
            _ => "",
        };
        field(out, "Method", format_args!("{}{aim}; seed {seed}", method.title()))?;
        if method == Method::Random {
            field(out, "Expected Rev", number(expected_random_rev(&self.reading.graph)))?;
        }
        if let Some(Peeling { peeled, branch }) = &self.peeling {
            field(out, "Peeled", names(self.labels, peeled.iter().map(|&v| v as usize)))?;
            let then = if *branch == Branch::MaxCut { "one max-cut, then" } else { "straight to" };
            field(out, "Branch", format_args!("{then} the finish"))?;
        }
        Ok(())
    }

    fn describe_scores(&self, out: &mut dyn Write) -> io::Result<()> {
        // Without bounds, a tree may still have been proven optimal by its method.
        let known = |objective| {
            (self.trace.plan().origin.optimal == Some(objective)).then(|| OPTIMAL.to_string())
        };
        let claim = |objective, value| match &self.proven {
            Some(proven) => Some(proven.claim(objective, value)),
            None => known(objective),
        };
        let mut rows = vec![
            ("Rev", self.rev, "higher", claim(Objective::Rev, self.rev)),
            ("Cost_H", self.cost_h, "lower", claim(Objective::CostH, self.cost_h)),
        ];
        if let Some(scores) = self.similarity {
            let claims = self.proven.as_ref().and_then(|proven| proven.similarity_claims(scores));
            let [cost, reward] = match claims {
                Some(claims) => claims.map(Some),
                None => [Objective::Rev; 2].map(known),
            };
            rows.push(("Dasgupta", scores.dasgupta, "lower", cost));
            rows.push(("Moseley-Wang", scores.moseley_wang, "higher", reward));
        }

        let width = rows.iter().map(|row| number(row.1).len()).max().unwrap_or(0);
        for (name, value, better, claim) in rows {
            let remark = claim.unwrap_or_else(|| format!("{better} is better"));
            field(out, name, format_args!("{:width$}  {remark}", number(value)))?;
        }
        self.proven.as_ref().map_or(Ok(()), |proven| proven.describe(out))
    }
}

impl Report for Summary<'_> {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        source::describe(self.reading, out)?;
        self.describe_method(out)?;
        if let Some(grouping) = self.grouping {
            grouping.describe(self.labels, out)?;
        } else if self.run.is_some() && (1..=MOST_LEAVES_DRAWN).contains(&self.n) {
            writeln!(out)?;
            drawing::draw(&self.tree, self.labels, out)?;
        } else if self.run.is_some() && self.n > 0 && self.written.is_empty() {
            field(out, "Tree", "too large to draw here: add --output PATH or --clusters K")?;
        }
        writeln!(out)?;
        self.describe_scores(out)?;
        self.written.iter().try_for_each(|path| field(out, "Wrote", path.display()))
    }
}

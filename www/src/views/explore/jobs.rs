//! What the answer for a table is made of: its flat clusters, its projection and its heatmap.

use peelcut::flat::{Clusters, Contingency, FlatCut, Survey, cut, describe, shows_groups};
use peelcut::unstable::picture::{Heatmap, Projection};
use peelcut::{Graph, Trace};
use peelcut_engine::Shared;
use peelcut_engine::job::{Input, Job, Needs, Outbox, Refusal};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![SurveyCuts, CutOnce, Project, Shade];

/// Flat clusters, and what there is to say about them.
#[derive(Debug, Serialize, Deserialize)]
pub struct Finding {
    /// The clusters.
    pub clusters: Shared<Clusters>,
    /// What sets each apart, in a table.
    pub descriptions: Vec<String>,
    /// How they compare with the known classes, if there are any.
    pub contingency: Option<Contingency>,
}

impl Finding {
    fn of(graph: &Graph, clusters: Clusters) -> Self {
        Self {
            descriptions: describe(graph, &clusters),
            contingency: Contingency::new(graph, &clusters),
            clusters: Shared::new(clusters),
        }
    }
}

/// Cuts a tree into each small number of clusters at once, so that choosing among them is instant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SurveyCuts(pub Shared<Trace>, pub FlatCut);

/// The result of [`SurveyCuts`].
#[derive(Debug, Serialize, Deserialize)]
pub struct Surveyed {
    /// The scores of each cut.
    pub survey: Survey,
    /// The cuts into 1, 2 and more clusters.
    pub findings: Vec<Shared<Finding>>,
    /// Whether the data can be told from noise, if that can be judged.
    pub shows_groups: Option<bool>,
}

impl Job for SurveyCuts {
    type Output = Surveyed;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, _: &mut Outbox<()>) -> Result<Surveyed, Refusal> {
        let survey = Survey::new(graph, &self.0, self.1)?;
        let cuts = survey.candidates().iter().map(|candidate| candidate.clusters.clone());
        let findings = cuts.map(|clusters| Shared::new(Finding::of(graph, clusters))).collect();
        Ok(Surveyed { survey, findings, shows_groups: shows_groups(graph) })
    }
}

/// Cuts a tree into more clusters than a survey has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CutOnce(pub Shared<Trace>, pub FlatCut);

impl Job for CutOnce {
    type Output = Finding;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, _: &mut Outbox<()>) -> Result<Finding, Refusal> {
        Ok(Finding::of(graph, cut(graph, &self.0, self.1)?))
    }
}

/// Places the rows in the plane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Project;

impl Job for Project {
    type Output = Projection;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, _: &mut Outbox<()>) -> Result<Projection, Refusal> {
        Ok(Projection::new(graph))
    }
}

/// Shades a table's cells, and clusters its columns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shade;

impl Job for Shade {
    type Output = Heatmap;
    type Update = ();
    const NEEDS: Needs = Needs::Graph;

    fn run(self, Input { graph, .. }: Input, _: &mut Outbox<()>) -> Result<Heatmap, Refusal> {
        Ok(Heatmap::new(graph).ok_or("only a table has a heatmap")?)
    }
}

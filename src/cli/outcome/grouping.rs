//! The report on flat clusters.

use std::io::{self, Write};

use serde::Serialize;

use crate::cli::text::{field, names, printable, table};
use crate::cutting::{
    Candidate, Clusters, Contingency, CutBy, FlatCut, NO_GROUPS, Silhouette, Survey, describe,
    shows_groups, silhouette,
};
use crate::model::Graph;

/// A larger table of classes against clusters would not fit a terminal.
const MOST_TABULATED: usize = 20;

#[derive(Serialize)]
pub struct Grouping {
    #[serde(skip)]
    pub found: Clusters,
    clusters: Vec<u32>,
    cut_by: CutBy,
    explained: f64,
    silhouette: Option<f64>,
    silhouette_is_estimate: bool,
    shows_groups: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    moved: Option<Vec<u32>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    descriptions: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    agreement: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    contingency: Option<Contingency>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    survey: Vec<Surveyed>,
}

#[derive(Serialize)]
struct Surveyed {
    k: usize,
    silhouette: f64,
    explained: f64,
}

impl Grouping {
    pub fn new(graph: &Graph, found: Clusters, request: FlatCut) -> Self {
        let silhouette = silhouette(graph, &found);
        Self::scored(graph, found, silhouette, request)
    }

    pub fn suggested(graph: &Graph, survey: &Survey, request: FlatCut) -> Self {
        let row = |Candidate { clusters, silhouette }: &Candidate| Surveyed {
            k: clusters.count(),
            silhouette: silhouette.mean,
            explained: clusters.explained(),
        };
        let Candidate { clusters, silhouette } = survey.suggested().clone();
        let silhouette = (clusters.count() > 1).then_some(silhouette);
        Self {
            survey: survey.candidates().iter().skip(1).map(row).collect(),
            ..Self::scored(graph, clusters, silhouette, request)
        }
    }

    fn scored(
        graph: &Graph,
        found: Clusters,
        silhouette: Option<Silhouette>,
        request: FlatCut,
    ) -> Self {
        let contingency = Contingency::new(graph, &found);
        Self {
            clusters: found.numbers().to_vec(),
            cut_by: found.by(),
            explained: found.explained(),
            silhouette: silhouette.map(|silhouette| silhouette.mean),
            silhouette_is_estimate: silhouette.is_some_and(|silhouette| silhouette.is_estimate),
            shows_groups: shows_groups(graph),
            moved: request.consolidate.then(|| found.moved()),
            descriptions: describe(graph, &found),
            agreement: contingency.as_ref().map(|contingency| contingency.agreement),
            contingency,
            survey: Vec::new(),
            found,
        }
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        let remark = self.found.remark();
        let remark =
            remark.map(|remark| format!("{remark} For that, add --cut-by {}.", remark.other));
        remark.into_iter().chain((self.shows_groups == Some(false)).then(|| NO_GROUPS.into()))
    }

    pub fn describe(&self, labels: &[String], out: &mut dyn Write) -> io::Result<()> {
        self.describe_survey(out)?;
        writeln!(out)?;
        for (index, size) in self.found.sizes().into_iter().enumerate() {
            let number = index as u32 + 1;
            let title = format!("Cluster {number}");
            let members = (0..labels.len()).filter(|&vertex| self.clusters[vertex] == number);
            field(out, &title, names(labels, members))?;
            if let Some(description) = self.descriptions.get(index) {
                field(out, "", format_args!("{size} in all: {}", printable(description)))?;
            }
        }

        writeln!(out)?;
        let percent = 100.0 * self.explained;
        field(
            out,
            "Cut",
            format_args!("by {}; it explains {percent:.1}% of the scatter", self.cut_by),
        )?;
        if let Some(moved) = &self.moved {
            field(out, "Moved", names(labels, moved.iter().map(|&vertex| vertex as usize)))?;
        }
        if let Some(mean) = self.silhouette {
            let about = if self.silhouette_is_estimate { "about " } else { "" };
            field(
                out,
                "Silhouette",
                format_args!("{about}{mean:.2}  from -1 to 1; higher is better"),
            )?;
        }
        self.describe_classes(out)
    }

    fn describe_survey(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.survey.is_empty() {
            return Ok(());
        }
        let row = |&Surveyed { k, silhouette, explained }: &Surveyed| {
            let remark = if k == self.found.count() { "suggested" } else { "" };
            let explained = format!("{:.1}%", 100.0 * explained);
            vec![k.to_string(), format!("{silhouette:.3}"), explained, remark.into()]
        };
        let mut rows = vec![["Clusters", "Silhouette", "Explained"].map(String::from).to_vec()];
        rows.extend(self.survey.iter().map(row));
        table(out, &rows)
    }

    fn describe_classes(&self, out: &mut dyn Write) -> io::Result<()> {
        let Some(Contingency { classes, counts, agreement }) = &self.contingency else {
            return Ok(());
        };
        let meaning = "adjusted Rand index: 1 is the known classes, and 0 is chance";
        field(out, "Agreement", format_args!("{agreement:.3}  {meaning}"))?;
        if classes.len().max(self.found.count()) > MOST_TABULATED {
            return Ok(());
        }
        let numbers = (1..=self.found.count()).map(|number| number.to_string());
        let mut rows = vec![["Class \\ cluster".into()].into_iter().chain(numbers).collect()];
        for (class, counts) in classes.iter().zip(counts) {
            rows.push(
                [class.clone()].into_iter().chain(counts.iter().map(u32::to_string)).collect(),
            );
        }
        table(out, &rows)
    }
}

//! How Explore shows the work.

use peelcut::unstable::picture::TreeView;
use peelcut::{Heights, Objective};
use peelcut_engine::Work;

use crate::hooks::{Exhibit, Pane, TableParts};
use crate::parameters::{Choices, Parameters};
use crate::view::{Subject, Tab, View, ViewInfo, WorkChange};

const PANES: Choices<Pane> =
    &[(Pane::Clusters, "clusters"), (Pane::Drawing, "drawing"), (Pane::Matrix, "matrix")];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ExploreRoute {
    /// What the tree's axis shows, unless the run decides.
    pub axis: Option<Heights>,
    /// How the graph is shown, unless its size decides.
    pub pane: Option<Pane>,
    /// Whether an optimal tree stands beside the run's.
    pub shows_optimum: bool,
    /// Whether a table stands beside its tree, in place of its projection.
    pub shows_heatmap: bool,
    /// Whether a table's finished tree has its scores beside it, in place of its clusters.
    pub shows_scores: bool,
    /// The tree's zoom and its folded branches, which are not in links.
    pub tree: TreeView,
}

impl View for ExploreRoute {
    fn info(&self) -> ViewInfo {
        let style = concat!(include_str!("style.css"), include_str!("answer/style.css"));
        ViewInfo::new("explore", Tab::Own("Explore"), Subject::AnyWork, style)
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        self.shows_optimum = link.switch("optimum")?;
        self.shows_heatmap = link.switch("heatmap")?;
        self.shows_scores = link.switch("scores")?;
        self.axis = link.named("axis")?;
        self.pane = link.among("pane", PANES)?;
        Ok(())
    }

    fn write(&self, link: &mut Parameters) {
        link.add_switch("optimum", self.shows_optimum);
        link.add_switch("heatmap", self.shows_heatmap);
        link.add_switch("scores", self.shows_scores);
        if let Some(axis) = self.axis {
            link.add("axis", axis);
        }
        if let Some(pane) = &self.pane {
            link.add_among("pane", PANES, pane);
        }
    }

    fn on_work(&mut self, change: WorkChange) {
        match change {
            WorkChange::Opened => *self = Self { axis: self.axis, ..Self::default() },
            WorkChange::Resized => self.tree = TreeView::default(),
            WorkChange::Rerun => self.tree.collapsed.clear(),
        }
    }
}

impl ExploreRoute {
    /// The tree as the user has chosen to see it.
    pub fn tree_view(&self, work: &Work) -> TreeView {
        let axis = work.axis.or(self.axis).unwrap_or_else(|| work.usual_axis(Objective::Rev));
        TreeView { axis, ..self.tree.clone() }
    }

    /// The clusters show the multiplier that the axis does.
    pub fn objective(&self, work: &Work) -> Objective {
        if work.axis.or(self.axis) == Some(Heights::Depth) {
            Objective::CostH
        } else {
            Objective::Rev
        }
    }

    pub fn exhibit(&self, work: &Work, table: TableParts) -> Exhibit {
        let view = self.tree_view(work);
        Exhibit {
            work: work.clone(),
            pane: self.pane,
            view,
            objective: self.objective(work),
            table,
        }
    }
}

//! Everything that can be downloaded from the current work.

use peelcut::flat::{Clusters, FlatCut, Survey, cut};
use peelcut::limits::MAX_BYTES;
use peelcut::unstable::formats::{
    write_clustered_table, write_clusters, write_edge_csv, write_graphml, write_steps,
};
use peelcut::unstable::picture::{
    Cloud, Dendrogram, Drawing, Matrix, Moment, Scene, to_svg, to_tikz,
};
use peelcut::write;
use peelcut_engine::Work;
use peelcut_engine::document::Document;
use yew::platform::spawn_local;

use crate::browser::download;
use crate::components::{pane_for, staging};
use crate::hooks::{Exhibit, Pane};
use crate::state::{Notice, Offer, Store};

const PAPER: [f64; 2] = [600.0, 500.0];

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Tree,
    Graph,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Export {
    Svg(Subject),
    Png(Subject),
    Tikz(Subject),
    Newick,
    Linkage,
    Steps,
    Clusters,
    Table,
    EdgeList,
    GraphMl,
}

impl Export {
    pub fn download(self, store: &Store, exhibit: Exhibit) {
        let store = store.clone();
        let name = file_name(&exhibit.work, self.ending());
        spawn_local(async move {
            if let Err(cause) = self.write(&store, &exhibit, &name).await {
                store.notify(Notice::error(format!("Nothing was exported. {cause}")));
            }
        });
    }

    fn ending(self) -> &'static str {
        match self {
            Self::Svg(Subject::Tree) => "-tree.svg",
            Self::Png(Subject::Tree) => "-tree.png",
            Self::Tikz(Subject::Tree) => "-tree.tex",
            Self::Svg(Subject::Graph) => "-graph.svg",
            Self::Png(Subject::Graph) => "-graph.png",
            Self::Tikz(Subject::Graph) => "-graph.tex",
            Self::Newick => ".nwk",
            Self::Linkage => "-linkage.csv",
            Self::Steps => "-steps.csv",
            Self::Clusters => "-clusters.csv",
            Self::Table => "-clustered.csv",
            Self::EdgeList => "-edges.csv",
            Self::GraphMl => ".graphml",
        }
    }

    async fn write(self, store: &Store, exhibit: &Exhibit, name: &str) -> Result<(), &'static str> {
        let work = &exhibit.work;
        let refused = "The browser could not make the file.";
        let labels = work.graph.labels();
        let heights = exhibit.view.axis;
        let unfinished = "The tree is not finished yet.";
        let uncut = "Press “Cut line” above the tree, and choose how many clusters.";
        let finished = || work.is_solved().then_some(&*work.trace).ok_or(unfinished);
        // A network is asked about when it is opened again. A table is not, so it goes as weights.
        let edges = if work.graph.is_network() { work.graph.network() } else { &work.graph };
        let text = match self {
            Self::Png(subject) => {
                return download::png(name, &scene(exhibit, subject)).await.ok_or(refused);
            }
            Self::Svg(subject) => to_svg(&scene(exhibit, subject)),
            Self::Tikz(subject) => to_tikz(&scene(exhibit, subject)),
            Self::Newick => {
                write::newick(&work.graph, finished()?, heights).map_err(|_| unfinished)?
            }
            Self::Linkage => write::linkage(finished()?, heights).map_err(|_| unfinished)?,
            Self::Steps => write_steps(&work.trace, labels),
            Self::Clusters => write_clusters(labels, clusters(exhibit).ok_or(uncut)?.numbers()),
            Self::Table => {
                let clusters = clusters(exhibit).ok_or(uncut)?;
                write_clustered_table(&work.graph, clusters.numbers()).ok_or(refused)?
            }
            Self::EdgeList | Self::GraphMl if !edges.can_list_pairs() => {
                return Err("It has more than 5 million pairs. Save it to a file instead.");
            }
            Self::EdgeList => write_edge_csv(edges),
            Self::GraphMl => {
                let points: Vec<_> =
                    work.positions.iter().map(|[x, y]| [x * PAPER[0], y * PAPER[1]]).collect();
                write_graphml(edges, Some(&points[..]).filter(|points| !points.is_empty()))
            }
        };

        if matches!(self, Self::EdgeList | Self::GraphMl) && text.len() > MAX_BYTES {
            let note = "That file is past the 100 MB that Peelcut reads as a graph. To open this \
                        work again, save it too.";
            store.notify(Notice::info(note).offering(Offer::SaveFile));
        }
        download::text(name, "application/octet-stream", &text).ok_or(refused)
    }
}

/// The flat clusters on show. A view that shows none has left them to be cut here.
fn clusters(Exhibit { work, table, .. }: &Exhibit) -> Option<Clusters> {
    let request = work.cut?;
    match &table.clusters {
        Some(clusters) => Some((**clusters).clone()),
        None if request.count == FlatCut::SUGGESTED => {
            Some(Survey::new(&work.graph, &work.trace, request).ok()?.suggested().clusters.clone())
        }
        None => cut(&work.graph, &work.trace, request).ok(),
    }
}

/// The picture on screen, with every name in full.
fn scene(exhibit: &Exhibit, subject: Subject) -> Scene {
    let Exhibit { work, pane, view, objective, table } = exhibit;
    let moment = &match &table.clusters {
        Some(clusters) => Moment::clustered(&work.trace, work.direction(), clusters),
        None => work.moment(),
    };
    if let Some(projection) = table.projection.as_ref().filter(|_| subject == Subject::Graph) {
        return Cloud::for_export(&work.graph, moment, projection);
    }
    match (subject, pane_for(work, *pane)) {
        (Subject::Tree, _) => {
            let heatmap = table.heatmap.as_deref();
            Dendrogram::for_export_beside(heatmap, &work.graph, moment, view.clone()).scene(None)
        }
        (Subject::Graph, Pane::Matrix) => Matrix::for_export(&work.graph, moment),
        (Subject::Graph, _) => Drawing::for_export(
            &work.graph,
            moment,
            &work.positions,
            staging(work, *pane, *objective),
        ),
    }
}

fn file_name(work: &Work, ending: &str) -> String {
    let title = work.about.title.to_lowercase();
    let words = without_extensions(&title).split(|c: char| !c.is_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).take(8).collect();
    (if words.is_empty() { "graph".into() } else { words.join("-") }) + ending
}

/// `my.data.csv.gz` is `my.data`. A last part that is long, or is a number, is no extension.
fn without_extensions(name: &str) -> &str {
    let name = [".gz", ".zip"].iter().find_map(|end| name.strip_suffix(end)).unwrap_or(name);
    let is_extension = |end: &str| {
        end.len() <= "graphml".len()
            && end.starts_with(char::is_alphabetic)
            && end.chars().all(char::is_alphanumeric)
    };
    match name.rsplit_once('.') {
        Some((stem, end)) if is_extension(end) => stem.strip_suffix(".peelcut").unwrap_or(stem),
        _ => name,
    }
}

pub fn save_document(store: &Store) {
    save_work(store, &store.work);
}

pub fn save_work(store: &Store, work: &Work) {
    let json = Document::of(work).to_json();
    if download::text(&file_name(work, ".peelcut.json"), "application/json", &json).is_none() {
        store.notify(Notice::error("The browser could not make the file."));
    }
}

#[cfg(test)]
mod tests {
    use super::without_extensions;

    #[test]
    fn a_name_loses_only_its_extensions() {
        let names = ["my.data.csv", "my.data.csv.gz", "run.peelcut.json", "iris", "noise 0.25"];
        let stems = ["my.data", "my.data", "run", "iris", "noise 0.25"];
        assert_eq!(names.map(without_extensions), stems);
    }
}

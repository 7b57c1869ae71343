//! The dendrogram on the page, listening to pointer and keyboard.

use std::cell::RefCell;
use std::rc::Rc;

use peelcut::unstable::picture::{Dendrogram, FlatCut, Focus, Point, TreeView};
use yew::prelude::*;

use super::picture::picture;
use super::slot;
use crate::hooks::{Surface, Viewing, use_surface, use_wheel};

/// How near a press must be to take hold of the cut line, and how far a click may wander.
const GRIP: f64 = 10.0;

#[derive(Clone, PartialEq, Properties)]
pub struct TreeProps {
    pub viewing: Viewing,
    #[prop_or_default]
    pub view: TreeView,
    /// Without it, the tree can only be pointed at.
    #[prop_or_default]
    pub on_view: Option<Callback<TreeView>>,
    #[prop_or_default]
    pub on_click: Callback<Focus>,
    /// Hears where the cut line is dragged.
    #[prop_or_default]
    pub on_cut: Callback<FlatCut>,
}

#[derive(Clone, Copy)]
enum Hold {
    Click(Point),
    /// The share of the rows that stays under the pointer.
    Rows(f64),
    CutLine,
}

#[derive(Clone)]
struct TreeContext {
    props: TreeProps,
    surface: Surface,
    hold: Rc<RefCell<Option<Hold>>>,
}

#[component]
pub fn TreeFigure(props: &TreeProps) -> Html {
    let context =
        TreeContext { props: props.clone(), surface: use_surface(), hold: use_mut_ref(|| None) };
    let pointed = context.clone();
    let keyed = context.clone();
    let wheeled = context.clone();
    use_wheel(&context.surface.node, Callback::from(move |event| wheeled.wheel(&event)));
    let pointer = Callback::from(move |event| pointed.pointer(&event));
    let moment = &props.viewing.moment;
    // A heatmap has thousands of cells, and none of them follows the pointer.
    let heatmap = props.viewing.table.heatmap.clone();
    let shown = heatmap.map(|map| (map, moment.clone(), props.view.clone(), context.surface.size));
    let cells = use_memo(shown, |shown| {
        slot(shown.as_ref().and_then(|_| context.dendrogram()).map(|tree| picture(&tree.cells())))
    });
    let is_interactive = props.on_view.is_some();
    let keys =
        if is_interactive { " Up and Down choose a cluster, and Enter acts on it." } else { "" };
    let class = classes!(
        "figure",
        "tree",
        props.view.is_zoomed().then_some("zoomed"),
        props.viewing.work.cut.map(|_| "cutting")
    );
    html! {
        <div
            ref={&context.surface.node}
            {class}
            data-testid="tree"
            tabindex={is_interactive.then_some("0")}
            role={if is_interactive { "application" } else { "img" }}
            aria-label={format!("Dendrogram with {} splits.{keys}", moment.splits.len())}
            onpointerdown={&pointer}
            onpointermove={&pointer}
            onpointerup={&pointer}
            onpointercancel={&pointer}
            onpointerleave={pointer}
            onkeydown={move |event| keyed.key(&event)}
        >
            { (*cells).clone() }
            { context.dendrogram().map(|tree| picture(&tree.scene(props.viewing.focus))) }
        </div>
    }
}

impl TreeContext {
    fn dendrogram(&self) -> Option<Dendrogram<'_>> {
        let TreeProps { viewing, view, .. } = &self.props;
        Some(Dendrogram::beside(
            viewing.table.heatmap.as_deref(),
            &viewing.work.graph,
            &viewing.moment,
            view.clone(),
            self.surface.size?,
        ))
    }

    fn look(&self, view: TreeView) {
        if let Some(on_view) = self.props.on_view.as_ref().filter(|_| view != self.props.view) {
            on_view.emit(view);
        }
    }

    fn pointer(&self, event: &PointerEvent) {
        let Some(tree) = self.dendrogram() else {
            return;
        };
        let at = self.surface.point(event);
        let view = &self.props.view;
        let on_focus = &self.props.viewing.on_focus;
        let hold = match (event.type_().as_str(), self.hold.take()) {
            ("pointerdown", _) if event.button() == 0 => {
                self.surface.capture(event);
                on_focus.emit(tree.hit(at));
                Some(if tree.cut_line_x().is_some_and(|x| (x - at[0]).abs() < GRIP) {
                    Hold::CutLine
                } else {
                    Hold::Click(at)
                })
            }
            ("pointermove", Some(Hold::Click(from)))
                if (from[0] - at[0]).abs() + (from[1] - at[1]).abs() > GRIP =>
            {
                Some(Hold::Rows(tree.share_at(at[1])))
            }
            ("pointermove", hold) => {
                match hold {
                    Some(Hold::CutLine) => {
                        let cut = FlatCut::new(tree.clusters_at(at[0]), view.axis);
                        let consolidate =
                            self.props.viewing.work.cut.is_some_and(|c| c.consolidate);
                        self.props.on_cut.emit(FlatCut { consolidate, ..cut });
                    }
                    Some(Hold::Rows(share)) => {
                        self.look(view.shifted(share - tree.share_at(at[1])));
                    }
                    Some(Hold::Click(_)) | None => on_focus.emit(tree.hit(at)),
                }
                hold
            }
            ("pointerup", Some(Hold::Click(from))) => {
                tree.hit(from).into_iter().for_each(|target| self.props.on_click.emit(target));
                None
            }
            ("pointerleave", hold) if event.pointer_type() != "touch" => {
                on_focus.emit(None);
                hold
            }
            _ => None,
        };
        self.hold.replace(hold);
    }

    /// A touchpad's pinch arrives as a wheel with Control held.
    fn wheel(&self, event: &WheelEvent) {
        let view = &self.props.view;
        let is_pinch = event.ctrl_key() || event.meta_key();
        let Some(tree) = self
            .dendrogram()
            .filter(|_| self.props.on_view.is_some() && (is_pinch || view.is_zoomed()))
        else {
            return;
        };
        event.prevent_default();
        let y = self.surface.point(event)[1];
        let distance = event.delta_y().clamp(-60.0, 60.0);
        let n = self.props.viewing.work.graph.n();
        self.look(if is_pinch {
            view.zoomed(libm::pow(1.01, -distance), tree.share_at(y), n)
        } else {
            view.shifted(view.extent() * distance / 400.0)
        });
    }

    fn key(&self, event: &KeyboardEvent) {
        let TreeProps { viewing, view, .. } = &self.props;
        let moment = &viewing.moment;
        let open = moment
            .open
            .iter()
            .filter(|open| open.span.size() > 1 && moment.fork(open.span).is_none());
        let clusters: Vec<_> = moment
            .splits
            .iter()
            .map(|split| &split.whole)
            .chain(open)
            .map(|cluster| Focus::Cluster(cluster.span))
            .collect();
        let index = clusters.iter().position(|&cluster| Some(cluster) == viewing.focus);
        match (event.key().as_str(), index) {
            ("ArrowDown", _) if event.shift_key() => self.look(view.shifted(view.extent() / 4.0)),
            ("ArrowUp", _) if event.shift_key() => self.look(view.shifted(-view.extent() / 4.0)),
            ("ArrowDown", _) => {
                viewing.on_focus.emit(clusters.get(index.map_or(0, |index| index + 1)).copied());
            }
            ("ArrowUp", _) => {
                viewing.on_focus.emit(clusters[..index.unwrap_or(clusters.len())].last().copied());
            }
            ("Enter", Some(index)) => self.props.on_click.emit(clusters[index]),
            _ => return,
        }
        event.prevent_default();
    }
}

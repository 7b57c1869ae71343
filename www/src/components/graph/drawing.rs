//! The drawing on the page, listening to pointer and keyboard.

use std::cell::RefCell;
use std::rc::Rc;

use peelcut::unstable::picture::{
    Drawing, Focus, Frame, Glyph, Ink, Layout, Marker, Paint, Scene, Space,
};
use peelcut_engine::Shared;
use yew::prelude::*;

use super::hand::{Hand, Intent, Paper, Tool};
use super::in_place::{FieldOutcome, InPlace};
use super::{GraphProps, staging};
use crate::components::picture::picture;
use crate::components::slot;
use crate::hooks::{Surface, use_motion, use_surface};
use crate::state::Edit;
use crate::words::{number, vertices};

#[derive(Clone)]
struct DrawingContext {
    props: GraphProps,
    surface: Surface,
    drawing: Option<Shared<Drawing>>,
    hand: Rc<RefCell<Hand>>,
    redraw: UseForceUpdateHandle,
}

#[component]
pub fn DrawingFigure(props: &GraphProps) -> Html {
    let surface = use_surface();
    let context = DrawingContext {
        props: props.clone(),
        drawing: use_drawing(props, &surface),
        surface,
        hand: use_mut_ref(Hand::default),
        redraw: use_force_update(),
    };
    use_memo(props.tool, |_| context.hand.take());
    let graph = &props.viewing.work.graph;
    context.hand.borrow_mut().forget_beyond(graph.n() as u32);

    let pointed = context.clone();
    let keyed = context.clone();
    let pointer = Callback::from(move |event| pointed.pointer(&event));
    let label = format!(
        "Graph of {} and {} edges. Up and Down choose a vertex.",
        vertices(graph.n()),
        graph.given_edges()
    );
    let is_interactive = props.tool != Tool::Point;
    html! {
        <div class="easel">
            <div
                ref={&context.surface.node}
                class={format!("figure graph {:?}", props.tool).to_ascii_lowercase()}
                data-testid="graph"
                role={if is_interactive { "application" } else { "img" }}
                aria-label={label}
                tabindex={is_interactive.then_some("0")}
                onpointerdown={&pointer}
                onpointermove={&pointer}
                onpointerup={&pointer}
                onpointercancel={&pointer}
                onpointerleave={pointer}
                onmousedown={|event: MouseEvent| event.prevent_default()}
                onkeydown={move |event| keyed.key(&event)}
            >
                { context.drawing.as_ref().map(|drawing| picture(&context.scene(drawing))) }
            </div>
            <p class="aside">{ context.aside() }</p>
            { slot(context.field()) }
        </div>
    }
}

/// The drawing is laid out once for each step, and then moves there.
#[hook]
fn use_drawing(props: &GraphProps, surface: &Surface) -> Option<Shared<Drawing>> {
    let work = &props.viewing.work;
    let moment = &props.viewing.moment;
    let mut staging = staging(work, props.pane, props.objective);
    if matches!(props.tool, Tool::Move | Tool::Draw | Tool::Erase) {
        staging.layout = Layout::Editing;
    }
    let goal = use_memo(
        (work.graph.clone(), work.positions.clone(), moment.clone(), staging, surface.size),
        |_| {
            Some(Shared::new(Drawing::new(
                &work.graph,
                moment,
                &work.positions,
                staging,
                surface.size?,
            )))
        },
    );
    // What the user drags must keep up with their hand.
    let is_unmoved =
        use_mut_ref(|| work.positions.clone()).replace(work.positions.clone()) == work.positions;
    use_motion((*goal).clone(), is_unmoved && props.tool != Tool::Plot)
}

impl DrawingContext {
    fn frame(&self) -> Frame {
        Frame::new(self.surface.size.unwrap_or_default(), self.props.viewing.work.space)
    }

    /// What the picture leaves out or flattens.
    fn aside(&self) -> Option<String> {
        match (self.props.viewing.work.space, self.drawing.as_ref()?.hidden_edges) {
            (Space::Projection, _) => Some("2-D projection: the weights use every feature".into()),
            (Space::Points, _) | (_, 0) => None,
            (_, hidden) => Some(format!("{} more edges not drawn", number(hidden as f64))),
        }
    }

    fn paper(&self, is_touch: bool) -> Paper<'_> {
        let work = &self.props.viewing.work;
        let frame = self.frame();
        Paper {
            tool: self.props.tool,
            graph: &work.graph,
            positions: &work.positions,
            points: self.drawing.as_ref().map_or(&[], |drawing| &drawing.points),
            frame,
            is_touch,
        }
    }

    fn scene(&self, drawing: &Drawing) -> Scene {
        let viewing = &self.props.viewing;
        let hand = self.hand.borrow();
        let mut scene = drawing.scene(&viewing.work.graph, &viewing.moment, viewing.focus);
        if let Some(vertex) = hand.selected {
            scene.markers.insert(
                0,
                Marker::new(drawing.points[vertex as usize], 22.0, (Glyph::Ring, Ink::Teal)),
            );
        }
        match hand.press.as_ref().map(|press| (self.props.tool, press.on, &press.trail[..])) {
            Some((Tool::Draw, Some(Focus::Vertex(vertex)), &[_, .., end])) => {
                scene.line(
                    drawing.points[vertex as usize],
                    end,
                    Paint::Dashed(2.0),
                    Ink::Teal,
                    1.0,
                );
            }
            Some((Tool::Pick, _, trail)) => {
                scene.draw(vec![trail.to_vec()], Paint::Fill, Ink::Teal, 0.12);
                scene.draw(vec![trail.to_vec()], Paint::Dashed(2.0), Ink::Teal, 1.0);
            }
            _ => {}
        }
        scene
    }

    fn pointer(&self, event: &PointerEvent) {
        let at = self.surface.point(event);
        let paper = self.paper(event.pointer_type() == "touch");
        let on = self
            .drawing
            .as_ref()
            .and_then(|drawing| drawing.hit(at, if paper.is_touch { 10.0 } else { 4.0 }));
        let on = on.filter(|on| paper.tool != Tool::Plot || matches!(on, Focus::Vertex(_)));
        let on_focus = &self.props.viewing.on_focus;
        let intent = match event.type_().as_str() {
            "pointerdown" if event.button() == 0 && event.is_primary() => {
                let closes_field = self.hand.borrow().editing.is_some();
                // Taking the focus commits the open field.
                self.surface.focus();
                self.surface.capture(event);
                self.hand.borrow_mut().press(at, on, closes_field);
                on_focus.emit(on);
                None
            }
            "pointermove" if self.hand.borrow().press.is_some() => {
                self.hand.borrow_mut().drag(&paper, at)
            }
            "pointermove" => return on_focus.emit(on),
            "pointerup" => self.hand.borrow_mut().release(&paper, on),
            "pointercancel" => self.hand.borrow_mut().press.take().map(|_| Intent::Settle),
            // A finger leaves as it lifts, and what it touched should stay lit.
            "pointerleave" if !paper.is_touch => return on_focus.emit(None),
            _ => return,
        };
        self.carry_out(intent);
    }

    fn key(&self, event: &KeyboardEvent) {
        let viewing = &self.props.viewing;
        let key = event.key();
        let n = viewing.work.graph.n() as u32;
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let (is_used, intent) =
            self.hand.borrow_mut().key(&self.paper(false), &key, event.shift_key(), viewing.focus);
        let next = match (key.as_str(), viewing.focus) {
            _ if intent == Some(Intent::Edit(Edit::AddVertex(None))) => Some(n),
            _ if is_used || n == 0 => None,
            ("ArrowDown", Some(Focus::Vertex(vertex))) => Some((vertex + 1) % n),
            ("ArrowUp", Some(Focus::Vertex(vertex))) => Some((vertex + n - 1) % n),
            ("ArrowDown" | "ArrowUp", _) => Some(0),
            _ => None,
        };
        if let Some(vertex) = next {
            viewing.on_focus.emit(Some(Focus::Vertex(vertex)));
        }
        if is_used || next.is_some() {
            event.prevent_default();
            self.carry_out(intent);
        }
    }

    fn carry_out(&self, intent: Option<Intent>) {
        if let Some(intent) = intent {
            self.props.on_intent.emit(intent);
        }
        self.redraw.force_update();
    }

    /// The field for the name or weight that is being edited.
    fn field(&self) -> Option<Html> {
        let target = self.hand.borrow().editing?;
        let work = &self.props.viewing.work;
        let frame = self.paper(false).frame;
        let (a, b, text) = match target {
            Focus::Vertex(vertex) => (vertex, vertex, work.graph.labels()[vertex as usize].clone()),
            // A new edge's field may open before the edge itself arrives.
            Focus::Pair(a, b) => (
                a,
                b,
                Some(work.graph.network().weight(a, b))
                    .filter(|w| *w > 0.0)
                    .unwrap_or(1.0)
                    .to_string(),
            ),
            Focus::Cluster(_) => return None,
        };
        let [from, to] = [a, b].map(|vertex| frame.point(work.positions[vertex as usize]));
        let place = self.surface.place([0, 1].map(|axis| from[axis].midpoint(to[axis])));
        let context = self.clone();
        let on_close = move |(outcome, refocus): (FieldOutcome, bool)| {
            context.hand.borrow_mut().editing = None;
            let intent = match outcome {
                FieldOutcome::Cancel => None,
                FieldOutcome::Delete => context.hand.borrow_mut().erase(Some(target)),
                FieldOutcome::Set(name) if a == b => Some(Intent::Edit(Edit::Rename(a, name))),
                FieldOutcome::Set(weight) => Some(Intent::Edit(Edit::WeighAsTyped(a, b, weight))),
            };
            // The ends would go on glowing as if they were chosen. The keyboard keeps its place.
            if a != b && context.hand.borrow().is_pointing {
                context.props.viewing.on_focus.emit(None);
            }
            if refocus {
                context.surface.focus();
            }
            context.carry_out(intent);
        };
        Some(html! {
            <InPlace
                meaning={crate::words::meaning(&work.graph)}
                key={format!("{a} {b}")}
                is_weight={a != b}
                {text}
                {place}
                {on_close}
            />
        })
    }
}

//! The degrees that a peeling step compares with its threshold.

use peelcut::steps::{Branch, Reason};
use peelcut::unstable::picture::{Anchor, Direction, Focus, Ink, Paint, Point, Scene, fitted};
use peelcut::{Graph, Trace};
use peelcut_engine::Shared;
use yew::prelude::*;

use crate::components::Figure;
use crate::hooks::Viewing;
use crate::words::{apart, brief};

const MOST_BARS: usize = 60;

/// The largest degrees once the peels so far are taken off.
struct Degrees {
    bars: Vec<(u32, f64)>,
    /// How many of the bars, from the first, are peeled.
    peeled: usize,
    threshold: f64,
}

/// The bars, for as long as a run is peeling.
pub fn degree_bars(viewing: &Viewing) -> Option<Html> {
    let first = viewing.work.trace.steps().first().filter(|_| {
        viewing.work.trace.plan().origin.row != Some(0)
            && viewing.moment.direction == Direction::Down
    })?;
    threshold(&viewing.work.last_step().unwrap_or(*first).reason)
        .map(|_| html!(<DegreeBars viewing={viewing.clone()} />))
}

#[derive(PartialEq, Properties)]
struct Props {
    viewing: Viewing,
}

#[component]
fn DegreeBars(Props { viewing }: &Props) -> Html {
    let work = &viewing.work;
    let decisions =
        work.trace.steps().iter().take_while(|step| threshold(&step.reason).is_some()).count();
    let cursor = work.cursor().min(decisions);
    let degrees = use_memo((work.trace.clone(), cursor), |(trace, cursor)| {
        Shared::new(Degrees::new(&work.graph, trace, *cursor))
    });
    let label = format!("Degrees against the peeling threshold {}", brief(degrees.threshold));
    let viewing = viewing.clone();
    let degrees = (*degrees).clone();
    html!(<Figure class="degrees" {label} draw={move |size| degrees.scene(&viewing, size)} />)
}

fn threshold(reason: &Reason) -> Option<f64> {
    match *reason {
        Reason::Peel { threshold, .. }
        | Reason::PeelStatic { threshold, .. }
        | Reason::Branch { threshold, .. } => Some(threshold),
        _ => None,
    }
}

/// The step that ends the peeling moves nothing, so the bars have to tell it.
fn verdict(r: f64, r_star: Option<f64>, taken: Branch) -> String {
    let (sign, next) =
        if taken == Branch::MaxCut { ("≤", "max-cut next") } else { (">", "no max-cut") };
    match r_star.map(|r_star| apart(r, r_star)) {
        Some((r, r_star)) => format!("Peeling stops. R = {r} {sign} {r_star}: {next}"),
        None => format!("Peeling stops: {next}"),
    }
}

impl Degrees {
    fn new(graph: &Graph, trace: &Trace, cursor: usize) -> Self {
        let steps = trace.steps();
        let is_static = steps.iter().any(|step| matches!(step.reason, Reason::PeelStatic { .. }));
        let peeled = steps[..cursor].iter().filter(|step| step.split.is_some()).count();
        // Peeled vertices lead the leaf order, and each keeps the degree that it was peeled with.
        let gone = peeled as u32;
        let mut degrees: Vec<_> = (0..graph.n() as u32).map(|vertex| (vertex, 0.0_f64)).collect();
        for edge in graph.edges() {
            let (a, b) = (trace.position(edge.i), trace.position(edge.j));
            for (vertex, own, other) in [(edge.i, a, b), (edge.j, b, a)] {
                if is_static || other >= gone.min(own) {
                    degrees[vertex as usize].1 += edge.weight;
                }
            }
        }
        let place = |vertex| trace.position(vertex).min(gone);
        let skipped = peeled.saturating_sub(MOST_BARS / 4);
        let mut bars: Vec<(u32, f64)> = Vec::new();
        // Few of thousands get past the first comparison, so this is quicker than sorting them.
        for bar in degrees.into_iter().filter(|bar| place(bar.0) as usize >= skipped) {
            let leads = |other: &(u32, f64)| (place(other.0), -other.1) <= (place(bar.0), -bar.1);
            if bars.len() < MOST_BARS || !bars.last().is_some_and(leads) {
                bars.insert(bars.partition_point(leads), bar);
                bars.truncate(MOST_BARS);
            }
        }
        Self {
            bars,
            peeled: peeled - skipped,
            threshold: steps.first().and_then(|step| threshold(&step.reason)).unwrap_or(0.0),
        }
    }

    fn scene(&self, viewing: &Viewing, [width, height]: Point) -> Scene {
        let mut scene = Scene::new([width, height]);
        let left = 50.0;
        let right = width - 4.0;
        let top = 20.0;
        let floor = height - 16.0;
        let tallest =
            self.bars.iter().map(|bar| bar.1).fold(self.threshold, f64::max).max(f64::MIN_POSITIVE);
        let y = |degree: f64| floor - (floor - top) * (degree / tallest);
        let pitch = ((right - left) / self.bars.len() as f64).min(64.0);
        let mut peeled = Vec::new();
        let mut waiting = Vec::new();
        for (index, &(vertex, degree)) in self.bars.iter().enumerate() {
            let x = left + (index as f64 + 0.5) * pitch;
            if !matches!(viewing.focus, Some(Focus::Cluster(_)))
                && viewing.moment.is_lit(viewing.focus, vertex)
            {
                scene.block([x - pitch / 2.0, 0.0], [x + pitch / 2.0, height], Ink::Glow, 0.5);
            }
            let bars = if index < self.peeled { &mut peeled } else { &mut waiting };
            bars.push(Scene::rectangle(
                [x - 0.36 * pitch, y(degree).min(floor - 1.0)],
                [x + 0.36 * pitch, floor],
            ));
            let name = fitted(&viewing.work.graph.labels()[vertex as usize], 12.0, pitch - 1.0);
            if pitch >= if name.contains('…') { 40.0 } else { 14.0 } {
                scene.write([x, floor + 9.0], name, Anchor::Middle, Ink::Muted).size = 12.0;
            }
        }
        scene.draw(peeled, Paint::Fill, Ink::Red, 1.0);
        scene.draw(waiting, Paint::Fill, Ink::Slate, 0.5);
        let line = y(self.threshold);
        scene.line([left, line], [right, line], Paint::Dashed(1.5), Ink::Red, 1.0);
        if let Some(Reason::Branch { r, r_star, taken, .. }) =
            viewing.work.last_step().map(|step| step.reason)
        {
            let label =
                scene.write([left, 7.0], verdict(r, r_star, taken), Anchor::Start, Ink::Text);
            label.size = 14.0;
            label.bold = true;
            label.halo = true;
        }
        scene
            .write(
                [right, if line < top + 12.0 { line + 10.0 } else { line - 9.0 }],
                format!("threshold {}", brief(self.threshold)),
                Anchor::End,
                Ink::Red,
            )
            .halo = true;
        scene.write([2.0, floor - 8.0], "degree".into(), Anchor::Start, Ink::Muted);
        scene
    }
}

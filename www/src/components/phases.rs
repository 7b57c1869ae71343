//! The colours of the timeline, and their key.

use std::fmt::Write;

use peelcut::steps::Reason;
use peelcut::unstable::picture::Direction;
use peelcut_engine::Work;
use yew::prelude::*;

/// A colour and its meaning.
type Phase = (&'static str, &'static str);

/// Each run of steps of one kind, with its length.
fn phases(work: &Work) -> Vec<(Phase, usize)> {
    if work.direction() == Direction::Up {
        return vec![(("slate", "merge"), work.length())];
    }
    let phase = |reason: &Reason| match reason {
        Reason::Peel { .. } | Reason::PeelStatic { .. } | Reason::PeelHalf { .. } => {
            ("red", "peel")
        }
        Reason::Branch { .. } => ("text", "stop peeling"),
        Reason::MaxCut { .. } => ("teal", "max-cut"),
        Reason::LightestHalf { .. } | Reason::Bisection { .. } => ("teal", "bisection"),
        Reason::Random => ("faint", "random split"),
        Reason::Manual => ("violet", "your split"),
        _ => ("slate", "split"),
    };
    let runs = work
        .trace
        .steps()
        .chunk_by(|a, b| std::mem::discriminant(&a.reason) == std::mem::discriminant(&b.reason));
    runs.map(|run| (phase(&run[0].reason), run.len())).collect()
}

/// The CSS of a stripe for each phase.
pub fn stripes(work: &Work, length: usize) -> String {
    let mut style = String::from("background:linear-gradient(90deg");
    let mut done = 0;
    for ((ink, _), steps) in phases(work) {
        done += steps;
        let _ = write!(style, ",var(--{ink}) 0 {:.2}%", 100.0 * done as f64 / length.max(1) as f64);
    }
    style + ",var(--rule) 0 100%)"
}

pub fn key(works: &[Work]) -> Html {
    let mut kinds = Vec::new();
    for (phase, _) in works.iter().flat_map(phases) {
        if !kinds.contains(&phase) {
            kinds.push(phase);
        }
    }
    let entry = |(ink, name): Phase| {
        let style = format!("background:var(--{ink})");
        html!(<li><i {style} />{ name }</li>)
    };
    html!(<ul class="key" aria-label="Phases">{ for kinds.into_iter().map(entry) }</ul>)
}

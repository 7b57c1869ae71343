//! What the thing that the user points at adds to each objective.

use peelcut::Graph;
use peelcut::steps::Cluster;
use peelcut::unstable::picture::{Direction, Focus, Moment};

use super::{alike, name, number, vertices};

pub fn terms(graph: &Graph, moment: &Moment, focus: Focus) -> String {
    if let Some(said) = graph.similarities().and_then(|own| alike::terms(own, moment, focus)) {
        return said;
    }
    match focus {
        Focus::Vertex(vertex) => {
            let mut degree = 0.0;
            let mut uncut = 0.0;
            for other in (0..graph.n() as u32).filter(|&other| other != vertex) {
                let weight = graph.network().weight(vertex, other);
                degree += weight;
                uncut += if moment.is_counted(vertex, other) { 0.0 } else { weight };
            }
            let label = &graph.labels()[vertex as usize];
            format!(
                "{label}: degree {}, of which {} is not yet {}.",
                number(degree),
                number(uncut),
                if moment.direction == Direction::Up { "joined" } else { "cut" }
            )
        }
        Focus::Pair(a, b) => {
            let weight = graph.weight(a, b);
            let cluster = moment.meeting(a, b);
            let pair =
                format!("{} – {}, weight {}", name(graph, a), name(graph, b), number(weight));
            if moment.direction == Direction::Up && !moment.together(a, b) {
                format!("{pair}, not yet joined.")
            } else if !moment.is_counted(a, b) {
                format!("{pair}, not yet cut: {}.", products(weight, cluster, true))
            } else {
                format!("{pair}: {}.", products(weight, cluster, false))
            }
        }
        Focus::Cluster(span) => {
            let size = vertices(span.size() as usize);
            if let Some(split) = moment.splits.iter().find(|split| split.whole.span == span) {
                format!(
                    "{size}, split with weight {} cut: {}.",
                    number(split.cut),
                    products(split.cut, split.whole, false)
                )
            } else if let Some(&open) = moment.open.iter().find(|cluster| cluster.span == span) {
                format!(
                    "{size} with weight {} inside: {}.",
                    number(open.inside),
                    products(open.inside, open, true)
                )
            } else {
                size
            }
        }
    }
}

fn products(weight: f64, cluster: Cluster, is_open: bool) -> String {
    let times = |factor: u32| {
        format!("{} × {factor} = {}", number(weight), number(weight * f64::from(factor)))
    };
    let (at_most, at_least) = if is_open { ("at most ", "at least ") } else { ("", "") };
    format!(
        "adds {at_most}{} to Rev, and {at_least}{} to Cost_H",
        times(cluster.span.size()),
        times(cluster.depth + 1)
    )
}

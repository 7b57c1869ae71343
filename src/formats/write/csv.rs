//! Exports that open in a spreadsheet.

use std::borrow::Cow;
use std::fmt::Write;

use super::push_edges;
use crate::formats::number::Shortest;
use crate::model::trace::{Branch, Cluster, Reason};
use crate::model::{Graph, Trace, Tree};

/// The most bytes of names in a table of steps. A deep chain would otherwise take gigabytes.
const ROOM_FOR_NAMES: u64 = 50_000_000;

/// `source,target,weight` rows, with a lone name wherever a vertex would be misplaced or lost.
pub fn write_edge_csv(graph: &Graph) -> String {
    let mut text = String::from("source,target,weight\n");
    push_edges(&mut text, graph, cell, ',', ",,");
    text
}

/// SciPy's linkage matrix, with each cluster's size as its height and no header.
pub fn write_linkage(tree: &Tree) -> String {
    write_rows(tree.merges().iter().map(|m| [m.left, m.right, m.size, m.size].map(f64::from)))
}

pub(crate) fn write_rows(rows: impl IntoIterator<Item = [f64; 4]>) -> String {
    let mut text = String::new();
    for row in rows {
        let [left, right, height, size] = row.map(Shortest);
        let _ = writeln!(text, "{left},{right},{height},{size}");
    }
    text
}

/// A `label,cluster` row for each vertex.
pub fn write_clusters(labels: &[String], cluster_of: &[u32]) -> String {
    let mut text = String::from("label,cluster\n");
    for (label, cluster) in labels.iter().zip(cluster_of) {
        let _ = writeln!(text, "{},{cluster}", cell(label));
    }
    text
}

/// A row for each step: its rule, what it split, its gain and both counters after it.
///
/// Both sides are listed whole. If that takes too much room, each larger side is left empty: it is
/// the rest of its cluster.
pub fn write_steps(trace: &Trace, labels: &[String]) -> String {
    let lists_both = size_of_names(trace, labels) <= ROOM_FOR_NAMES;
    let mut text = String::from(
        "step,rule,depth,size,left_size,right_size,left,right,cut,rev_gain,cost_h_gain,\
         rev,cost_h,rev_ceiling,cost_h_floor,degree,threshold,r,r_star,relaxation,distance\n",
    );
    for (number, step) in (1..).zip(trace.steps()) {
        let (rule, figures) = rule_and_figures(step.reason);
        let _ = write!(text, "{number},{rule},");
        if let Some(split) = step.split {
            let [a, b] = split.sides.map(|side| side.span);
            let depth = split.whole.depth;
            let size = split.whole.span.size();
            let [left, right] = [a, b].map(|span| {
                let is_listed = lists_both || 2 * span.size() <= size;
                if is_listed { members(trace.members(span), labels) } else { String::new() }
            });
            let _ = write!(text, "{depth},{size},{},{},", a.size(), b.size());
            let _ = write!(text, "{left},{right}");
        } else {
            text.push_str(",,,,,");
        }
        let gain = step.split.map(|split| split.gain());
        let tally = trace.tally(number);
        let effect = [step.split.map(|s| s.cut), gain.map(|g| g.rev), gain.map(|g| g.cost_h)];
        let counters = [tally.banked.rev, tally.banked.cost_h, tally.limit.rev, tally.limit.cost_h];
        for value in effect.into_iter().chain(counters.map(Some)).chain(figures) {
            text.push(',');
            text.extend(value.map(|value| Shortest(value).to_string()));
        }
        text.push('\n');
    }
    text
}

fn rule_and_figures(reason: Reason) -> (&'static str, [Option<f64>; 6]) {
    let peeling = |degree, threshold| [Some(degree), Some(threshold), None, None, None, None];
    match reason {
        Reason::Peel { degree, threshold } => ("peel", peeling(degree, threshold)),
        Reason::PeelStatic { degree, threshold } => ("peel-static", peeling(degree, threshold)),
        Reason::Branch { degree, threshold, r, r_star, taken } => (
            if taken == Branch::Random { "branch to random" } else { "branch to max-cut" },
            [Some(degree), Some(threshold), Some(r), r_star, None, None],
        ),
        Reason::MaxCut { relaxation, .. } => {
            ("max-cut", [None, None, None, None, Some(relaxation), None])
        }
        Reason::Linkage { distance } => ("linkage", [None, None, None, None, None, Some(distance)]),
        Reason::Random => ("random", [None; 6]),
        Reason::Exact => ("exact", [None; 6]),
        Reason::Search => ("search", [None; 6]),
        Reason::Given => ("given", [None; 6]),
        Reason::Manual => ("manual", [None; 6]),
        Reason::LightestHalf { .. } => ("lightest-half", [None; 6]),
        Reason::PeelHalf { .. } => ("peel-half", [None; 6]),
        Reason::Densest { .. } => ("densest-cut", [None; 6]),
        Reason::Sparsest { .. } => ("sparsest-cut", [None; 6]),
        Reason::Bisection { .. } => ("bisection", [None; 6]),
        Reason::TwoMeans { .. } => ("2-means", [None; 6]),
    }
}

/// About the bytes that listing both sides of every split takes.
fn size_of_names(trace: &Trace, labels: &[String]) -> u64 {
    let size = |leaf: Cluster| {
        let names = trace.members(leaf.span).iter().filter_map(|&v| labels.get(v as usize));
        u64::from(leaf.depth) * names.map(|name| name.len() as u64 + 2).sum::<u64>()
    };
    trace.clusters(trace.steps().len()).into_iter().map(size).sum()
}

/// One cell, with semicolons between the names. In a list, a name that holds one is in quotes.
fn members(vertices: &[u32], labels: &[String]) -> String {
    let names = vertices.iter().filter_map(|&vertex| labels.get(vertex as usize)).map(|name| {
        if vertices.len() > 1 && name.contains([';', '"']) {
            Cow::from(format!("\"{}\"", name.replace('"', "\"\"")))
        } else {
            name.into()
        }
    });
    cell(&names.collect::<Vec<_>>().join("; ")).into_owned()
}

/// Whether a spreadsheet would run this text, or a reader would take it for no text at all.
/// Leading apostrophes are skipped, so that adding one can always be undone.
fn needs_guard(label: &str) -> bool {
    let rest = label.trim_start_matches(|c: char| c == '\'' || c.is_whitespace());
    rest.is_empty() || rest.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// A label without the apostrophe that kept it from being a formula.
pub(in crate::formats) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(cell)
}

pub(crate) fn cell(label: &str) -> Cow<'_, str> {
    let is_plain = label.starts_with(char::is_alphanumeric)
        && !label.ends_with(char::is_whitespace)
        && !label.contains(|c: char| c.is_control() || matches!(c, ',' | ';' | '"' | '|'));
    if is_plain {
        return label.into();
    }
    let guard = if needs_guard(label) { "'" } else { "" };
    format!("\"{guard}{}\"", label.replace('"', "\"\"")).into()
}

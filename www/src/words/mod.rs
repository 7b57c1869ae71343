//! What the page says, with the actual numbers.

mod alike;
mod math;
mod proven;
mod sentence;
mod standing;
mod terms;
mod typed;

pub use math::{formula, prose, prose_with};
use peelcut::unstable::picture::{figure, fitted};
use peelcut::{Graph, Objective};
pub use proven::ProofWords;
pub use sentence::sentence;
pub use standing::{beats, certificate, share};
pub use terms::terms;
pub use typed::read_number;

/// A score: every digit of a whole number, and of any other at least seven, or two decimals.
pub fn number(value: f64) -> String {
    figure(value, (value.abs().log10() as usize + 3).clamp(7, 12))
}

/// A figure within a sentence.
pub fn brief(value: f64) -> String {
    figure(value, 4)
}

/// An adjusted Rand index. Only perfect agreement reads as 1.
pub fn index(value: f64) -> String {
    let hundredths = (100.0 * value).round().min(if value < 1.0 { 99.0 } else { 100.0 });
    format!("{}{:.2}", if hundredths < 0.0 { "−" } else { "" }, hundredths.abs() / 100.0)
}

/// Two figures that are compared, with enough digits to tell them apart.
pub fn apart(a: f64, b: f64) -> (String, String) {
    let digits = (4..=11).find(|&digits| figure(a, digits) != figure(b, digits)).unwrap_or(4);
    (figure(a, digits), figure(b, digits))
}

pub fn objective_name(objective: Objective) -> &'static str {
    match objective {
        Objective::Rev => "Rev",
        Objective::CostH => "Cost_H",
    }
}

/// What a heavier edge is more of.
pub fn meaning(graph: &Graph) -> &'static str {
    if graph.similarities().is_some() { "alike" } else { "different" }
}

pub fn vertices(count: usize) -> String {
    if count == 1 { "1 vertex".into() } else { format!("{} vertices", number(count as f64)) }
}

/// A vertex's name, short enough for a sentence.
pub fn name(graph: &Graph, vertex: u32) -> String {
    fitted(&graph.labels()[vertex as usize], 1.0, 13.0)
}

/// "A", "{A, B, C}", "{A, B, C and 9 more}" or "a cluster of 30".
pub fn group(graph: &Graph, members: &[u32]) -> String {
    // A few names out of many say less than the count does.
    if members.len() > 12 || (members.len() > 4 && graph.n() > 30) {
        return format!("a cluster of {}", number(members.len() as f64));
    }
    listed_names(graph, members)
}

/// As many of the names as fit in a line.
pub fn listed_names(graph: &Graph, members: &[u32]) -> String {
    let mut room = 34;
    let fits = |name: &String| {
        let is_first = room == 34;
        room -= name.chars().count() as isize + 2;
        is_first || room >= 0
    };
    let mut names: Vec<_> =
        members.iter().map(|&vertex| name(graph, vertex)).take_while(fits).collect();
    // "And 1 more" would be longer than most names.
    if let [last] = members[names.len()..] {
        names.push(name(graph, last));
    }
    match (members.len(), members.len() - names.len()) {
        // A bare number would read as a count.
        (1, _) if names[0].bytes().all(|byte| byte.is_ascii_digit()) => {
            format!("vertex {}", names[0])
        }
        (1, _) => names.concat(),
        (_, 0) => format!("{{{}}}", names.join(", ")),
        (_, more) => format!("{{{} and {} more}}", names.join(", "), number(more as f64)),
    }
}

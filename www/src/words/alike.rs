//! What is said of a network of similarities, in its own numbers.

use peelcut::steps::{Reason, Split};
use peelcut::unstable::picture::{Direction, Focus, Moment};
use peelcut::{Graph, Method};
use peelcut_engine::Work;

use super::{brief, group, name, number, vertices};

pub(super) fn opening(network: &Graph) -> String {
    format!(
        "All {} start in one cluster, with total similarity {}. Heavier means more alike, so a \
         good tree cuts heavy edges late.",
        vertices(network.n()),
        number(network.total_weight())
    )
}

/// None for a step whose rule compares the weights max s - s, and so has to speak of them.
pub(super) fn step(work: &Work, moment: &Moment, reason: Reason, split: &Split) -> Option<String> {
    let across = moment.across(work.graph.similarities()?, split);
    let [first, second] = split.sides.map(|side| group(&work.graph, moment.members(side.span)));
    let pairs = f64::from(split.sides[0].span.size() * split.sides[1].span.size());
    let total = number(across);
    let mean = brief(across / pairs);
    let is_up = moment.direction == Direction::Up;
    let why = match (reason, work.settings.method) {
        (Reason::Linkage { .. }, Method::Ward) => return None,
        (Reason::Linkage { .. }, Method::Single) => {
            ", and single linkage goes by the most alike pair"
        }
        (Reason::Linkage { .. }, Method::Complete) => {
            ", and complete linkage goes by the least alike pair"
        }
        (Reason::Linkage { .. }, _) => ", which linkage goes by",
        _ if is_up => "",
        (Reason::Sparsest { is_exact: true }, _) => ", and no cut is sparser",
        (Reason::Sparsest { .. }, _) => ", the sparsest cut found",
        (
            Reason::Bisection { .. }
            | Reason::Densest { .. }
            | Reason::LightestHalf { .. }
            | Reason::Exact
            | Reason::Search
            | Reason::Given
            | Reason::Manual
            | Reason::Random,
            _,
        ) => "",
        (Reason::MaxCut { .. }, _) => ", by max-cut",
        _ => return None,
    };
    let [verb, link] = if is_up { ["Join", "and"] } else { ["Part", "from"] };
    Some(if across > 0.0 {
        format!(
            "{verb} {first} {link} {second}: similarity {total} lies between them. That is {mean} \
             a pair{why}."
        )
    } else {
        format!("{verb} {first} {link} {second}: no edge lies between them, so it costs nothing.")
    })
}

pub(super) fn terms(network: &Graph, moment: &Moment, focus: Focus) -> Option<String> {
    let (what, similarity, cluster, is_counted) = match focus {
        Focus::Pair(a, b) => {
            let pair = format!("{} – {}", name(network, a), name(network, b));
            (pair, network.weight(a, b), moment.meeting(a, b), moment.is_counted(a, b))
        }
        Focus::Cluster(span) => {
            let size = vertices(span.size() as usize);
            let Some(split) = moment.splits.iter().find(|split| split.whole.span == span) else {
                return Some(size);
            };
            (format!("The split of {size}"), moment.across(network, split), split.whole, true)
        }
        Focus::Vertex(_) => return None,
    };
    let times = |count: u32| {
        format!("{} × {count} = {}", number(similarity), number(similarity * f64::from(count)))
    };
    let size = cluster.span.size();
    Some(if is_counted {
        format!(
            "{what}: adds {} to the cost, and {} to the reward.",
            times(size),
            times(network.n() as u32 - size)
        )
    } else {
        format!("{what}: similarity {}, not yet counted.", number(similarity))
    })
}

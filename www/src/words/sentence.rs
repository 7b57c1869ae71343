//! One sentence for each step: what was decided, and why.

use peelcut::Method;
use peelcut::steps::{Branch, Reason, Split, Step};
use peelcut::unstable::methods::merges;
use peelcut::unstable::picture::{Direction, Moment, Space};
use peelcut_engine::{Author, Work};

use super::{alike, apart, brief, group, number, vertices};

const THRESHOLD: &str = "γ\u{a0}·\u{a0}2W/n";

/// The sentence for the last step taken.
pub fn sentence(work: &Work, moment: &Moment) -> String {
    let Some(step) = work.last_step() else {
        return opening(work);
    };
    if work.is_over() && moment.is_at_rest() {
        return ending(work, moment);
    }
    if let Some(said) = step.split.and_then(|split| alike::step(work, moment, step.reason, &split))
    {
        return said;
    }
    let said = in_weights(work, moment, step);
    match work.graph.similarity_max().filter(|_| work.graph.similarities().is_some()) {
        Some(max) => format!("{said} These figures are in the weights {} − s.", brief(max)),
        None => said,
    }
}

fn in_weights(work: &Work, moment: &Moment, step: Step) -> String {
    match (step.reason, step.split) {
        (reason, Some(split)) if moment.direction == Direction::Up => {
            joining(work, moment, reason, &split)
        }
        (Reason::Branch { degree, threshold, r, r_star, taken }, _) => {
            if work.trace.plan().origin.row == Some(0) && work.cursor() == 1 {
                return "Plain random splitting beat every row of the schedule here, so nothing is \
                    peeled.".into();
            }
            format!("{} {}", stop(degree, threshold), branch(r, r_star, taken))
        }
        (reason, Some(split)) => parting(work, moment, reason, &split),
        (_, None) => String::new(),
    }
}

fn opening(work: &Work) -> String {
    let n = work.graph.n();
    let weight = number(work.graph.total_weight());
    match (n, work.author) {
        (0, _) if work.space == Space::Points => "The plane is empty. Click to add a point.".into(),
        (1, _) if work.space == Space::Points => "Click again to add another point.".into(),
        (0, _) => "The graph is empty. Click on the paper to add a vertex, or open a file.".into(),
        (1, _) => "One vertex is already a finished tree. Add another, and join the two.".into(),
        (_, Author::Stopped) => {
            "Nothing has been run. Choose an algorithm, or run this one again.".into()
        }
        _ if work.direction() == Direction::Up => format!(
            "All {} start alone. Each step joins two clusters, until one holds them all.",
            vertices(n)
        ),
        _ if work.graph.similarities().is_some() => alike::opening(work.graph.network()),
        _ => format!(
            "All {} start in one cluster, with total weight W = {weight}. Heavier means more \
             different, \
             so a good tree cuts heavy edges early.",
            vertices(n)
        ),
    }
}

fn ending(work: &Work, moment: &Moment) -> String {
    let Some(root) = moment.splits.first() else { return String::new() };
    let [first, second] = root.sides.map(|side| group(&work.graph, moment.members(side.span)));
    match moment.direction {
        Direction::Down => format!(
            "The tree is finished: every vertex stands alone. Its first split parted {first} from \
             {second}."
        ),
        Direction::Up if work.graph.similarities().is_some() => {
            format!("The last merge joins {first} and {second}. The tree is finished.")
        }
        Direction::Up => format!(
            "The last merge joins {first} and {second}, at distance {}. The tree is finished.",
            brief(moment.latest_distance)
        ),
    }
}

fn joining(work: &Work, moment: &Moment, reason: Reason, split: &Split) -> String {
    let [first, second] = split.sides.map(|side| group(&work.graph, moment.members(side.span)));
    let distance = brief(moment.latest_distance);
    let pair = match (reason, work.settings.method) {
        (Reason::Linkage { .. }, _) if split.whole.span.size() == 2 => "",
        (Reason::Linkage { distance }, Method::Ward) => {
            let error = brief(distance * distance / 2.0);
            return format!(
                "Join {first} and {second}: that adds the least squared error, {error}."
            );
        }
        (Reason::Linkage { .. }, Method::Single) => " by their closest pair",
        (Reason::Linkage { .. }, Method::Complete) => " by their farthest pair",
        (Reason::Linkage { .. }, _) => " on average",
        _ => return format!("Join {first} and {second}, which are {distance} apart on average."),
    };
    // A linkage that finishes another method's run is nearest only within its own cluster.
    let rank = if work.author == Author::Method && merges(work.settings.method) {
        "the nearest two clusters, "
    } else {
        ""
    };
    format!("Join {first} and {second}: {rank}{distance} apart{pair}.")
}

fn stop(degree: f64, threshold: f64) -> String {
    let (largest, needed) = apart(degree, threshold);
    if degree > 0.0 {
        format!(
            "Stop peeling: the largest degree left, {largest}, is under the threshold {needed}."
        )
    } else {
        "Stop peeling: no vertex left has any weight.".into()
    }
}

fn branch(r: f64, r_star: Option<f64>, taken: Branch) -> String {
    let Some(r_star) = r_star else {
        return format!(
            "The peeled share of the weight is R = {}, and this method always cuts next.",
            brief(r)
        );
    };
    let (r, r_star) = apart(r, r_star);
    match taken {
        Branch::Random => format!(
            "The peeled share of the weight, R = {r}, is above R* = {r_star}, so skip the max-cut."
        ),
        Branch::MaxCut => format!(
            "The peeled share of the weight, R = {r}, is at most R* = {r_star}, so one max-cut \
             comes next."
        ),
    }
}

fn parting(work: &Work, moment: &Moment, reason: Reason, split: &Split) -> String {
    let [first, second] = split.sides.map(|side| group(&work.graph, moment.members(side.span)));
    let cut = number(split.cut);
    let inside = number(split.whole.inside);
    let effect = if split.whole.inside > 0.0 {
        format!("cutting weight {cut} of the {inside} inside")
    } else {
        "with no weight left to cut".into()
    };
    let mean =
        || brief(split.cut / f64::from(split.sides[0].span.size() * split.sides[1].span.size()));
    let found = |is_exact| if is_exact { "of all" } else { "found" };
    let who = match reason {
        Reason::LightestHalf { is_exact } => {
            let [a, b] = split.sides.map(|side| (side.span.size(), side.inside));
            let (half, (_, weight), rest) =
                if a <= b { (first, a, second) } else { (second, b, first) };
            return format!(
                "Part {half}, the lightest half {} with weight {} inside, from {rest}. That does \
                 at least as well as peeling or linkage alone.",
                found(is_exact),
                number(weight)
            );
        }
        Reason::PeelHalf { score } => {
            return format!(
                "Peel off {first}: 3 × its weight to the lightest half + 2 × its weight to the \
                 others is {}, the most of those outside that half.",
                brief(score)
            );
        }
        Reason::Densest { .. } | Reason::Sparsest { .. } if split.whole.inside == 0.0 => {
            "Any split will do: part"
        }
        Reason::Densest { moves } => {
            let plural = if moves == 1 { "" } else { "s" };
            return format!(
                "Part {first} from {second}: after {moves} move{plural} the mean weight across is \
                 {}, and no single move raises it enough.",
                mean()
            );
        }
        Reason::Sparsest { is_exact } => {
            return format!(
                "Part {first} from {second}: the mean weight across, {}, is the highest {}, so \
                 these sides are the least alike.",
                mean(),
                found(is_exact)
            );
        }
        Reason::Bisection { is_exact } => {
            return format!(
                "The heaviest bisection {} parts {first} from {second}, {effect}.",
                found(is_exact)
            );
        }
        Reason::TwoMeans { before, after } => {
            return format!(
                "2-means parts {first} from {second}: the squared error about the centroids goes \
                 from {} to {}.",
                brief(before),
                brief(after)
            );
        }
        Reason::Peel { degree, threshold } => {
            let (degree, threshold) = apart(degree, threshold);
            return format!(
                "Peel off {first}: its degree, {degree}, is the largest left and reaches the \
                 threshold {THRESHOLD} = {threshold}."
            );
        }
        Reason::PeelStatic { degree, threshold } => {
            let (degree, threshold) = apart(degree, threshold);
            return format!(
                "Peel off {first}: its degree in the whole graph, {degree}, reaches the threshold \
                 {THRESHOLD} = {threshold}."
            );
        }
        Reason::Linkage { distance } => {
            let sought_halves = matches!(work.settings.method, Method::Max2Sat | Method::Bisection);
            let is_root = split.whole.depth == 0 && work.author == Author::Method;
            let upset =
                if sought_halves && is_root { "Average linkage alone wins here. " } else { "" };
            return format!(
                "{upset}Part {first} from {second}, which linkage joined at distance {}, {effect}.",
                brief(distance)
            );
        }
        Reason::MaxCut { .. } => "Max-cut parts",
        Reason::Random => "Coin tosses part",
        Reason::Exact => "The exact method parts",
        Reason::Search if work.trace.plan().origin.stopped => "The stopped search’s tree parts",
        Reason::Search => "The best tree found parts",
        Reason::Given => "The given tree parts",
        Reason::Manual | Reason::Branch { .. } => "You part",
    };
    format!("{who} {first} from {second}, {effect}.")
}

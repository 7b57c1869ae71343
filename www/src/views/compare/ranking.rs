//! The methods from best to worst, on a scale from the random tree's mean to the best possible.

use peelcut::Method;
use peelcut::unstable::methods::expected_random_score;
use peelcut_engine::jobs::Limit;
use yew::prelude::*;

use super::results::Results;
use super::row::row;
use crate::components::normalised;
use crate::state::Store;
use crate::words::{beats, number};

/// A bar that would reach further left is cut short, so as to leave the room to the others.
const LOWEST_DRAWN: f64 = -0.5;
/// Room for the words under the zero.
const HIGHEST_START: f64 = -0.04;

pub fn ranking(store: &Store, results: &Results) -> Html {
    let graph = &*results.work.graph;
    let objective = results.objective();
    let name = results.name(objective);
    let limit = results.limit(objective);
    let scale =
        limit.as_ref().filter(|limit| normalised(graph, objective, 0.0, limit.value).is_some());
    let score = |method| {
        let value = results.value(method, objective)?;
        let limit = scale?.value;
        let is_short = beats(objective, limit, value);
        if is_short { normalised(graph, objective, value, limit) } else { Some(1.0) }
    };
    let methods = results.ranked();
    let start = methods.iter().filter_map(|&m| score(m)).fold(HIGHEST_START, f64::min);
    let start = start.max(LOWEST_DRAWN);
    let row = |&method: &Method| {
        let score = score(method);
        let scored = html! {
            <>
                <td class="span">{ score.map(|score| bar(score, start)) }</td>
                <td class="score" data-value={score.map(|score| score.to_string())}>
                    { score.map(digits) }
                </td>
            </>
        };
        row(store, results, method, scored)
    };
    let mean = number(results.quote(objective.of(expected_random_score(graph)), objective));
    let on_classes = results.classes.map(|count| {
        format!(
            " Agreement is the adjusted Rand index of the tree’s {count} clusters with the \
             classes. A high score can agree little, since Rev rewards shedding outliers first, \
             and a linkage’s clusters are its top branches."
        )
    });
    let (axis, note) = match (&limit, scale) {
        (_, Some(limit)) => {
            let limit = Limit { value: results.quote(limit.value, objective), ..limit.clone() };
            (axis(&limit), explanation(name, &mean, &limit))
        }
        (Some(_), None) => (
            html!("every tree is optimal"),
            format!(
                "Every tree is optimal here: each has {name} {mean}, so there is nothing to rank."
            ),
        ),
        (None, None) => (html!(results.awaiting(objective)), String::new()),
    };
    html! {
        <>
            <div class="scroller" tabindex="0" role="region" aria-label="Ranking">
                <table
                    class={classes!("results", "ranking", objective.name())}
                    style={format!("--zero:{:.2}%", position(0.0, start))}
                >
                    <thead>
                        <tr>
                            <th scope="col">{ "Method" }</th>
                            <th scope="col" class="span">{ axis }</th>
                            <th scope="col" class="score">{ "Score" }</th>
                            <th scope="col" class="value">{ name }</th>
                            if results.classes.is_some() {
                                <th scope="col" class="agreement">{ "Agreement" }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>{ for methods.iter().map(row) }</tbody>
                </table>
            </div>
            <p class="finding" data-testid="finding">
                { results.finding_on_classes().or_else(|| results.finding()) }
            </p>
            <p class="hint" data-testid="scale">{ note }{ on_classes }</p>
        </>
    }
}

/// How far across a score is drawn, in percent.
fn position(score: f64, start: f64) -> f64 {
    100.0 * (score.max(start) - start) / (1.0 - start)
}

fn bar(score: f64, start: f64) -> Html {
    let [left, right] = [score.min(0.0), score.max(0.0)].map(|end| position(end, start));
    let class = classes!((score < 0.0).then_some("worse"), (score < start).then_some("beyond"));
    html!(<i {class} style={format!("margin-left:{left:.2}%;width:{:.2}%", right - left)} />)
}

/// Only a tree that meets the limit reads as 1.
fn digits(score: f64) -> String {
    let thousandths = (1e3 * score).round().min(if score < 1.0 { 999.0 } else { 1e3 });
    format!("{}{:.3}", if thousandths < 0.0 { "−" } else { "" }, thousandths.abs() / 1e3)
}

fn axis(limit: &Limit) -> Html {
    let end = if limit.bound.is_some() { "bound" } else { "optimum" };
    html! {
        <div class="axis">
            <span><b>{ "0" }</b>{ " random mean" }</span>
            <span class="better">{ "better →" }</span>
            <span>{ end }{ " " }<b>{ "1" }</b></span>
        </div>
    }
}

fn explanation(name: &str, mean: &str, limit: &Limit) -> String {
    let value = number(limit.value);
    let top = match &limit.bound {
        Some(bound) => format!("the {bound}, {value}, which even the best tree may not reach"),
        None => format!("the optimum, {value}"),
    };
    format!("Score = ({name} − E) / (U − E). E is the random tree’s mean, {mean}, and U is {top}.")
}

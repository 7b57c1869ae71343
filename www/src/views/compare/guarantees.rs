//! What each method promises, beside what it achieved on both objectives.

use peelcut::unstable::methods::expected_random_rev;
use peelcut::{Method, Objective};
use peelcut_engine::jobs::Limit;
use peelcut_engine::views::compare::jobs::Spread;
use yew::prelude::*;

use super::results::Results;
use crate::words::{number, objective_name, share};

pub fn guarantees(results: &Results) -> Html {
    let headings = |&objective: &Objective| {
        let against = match results.limit(objective) {
            Some(Limit { value, bound: None }) => format!("optimum {}", number(value)),
            Some(Limit { value, .. }) => format!("bound {}", number(value)),
            None => results.awaiting(objective).into(),
        };
        html! {
            <>
                <th scope="col">{ objective_name(objective) }</th>
                <th scope="col" class="share">{ against }</th>
            </>
        }
    };
    html! {
        <>
            <div class="scroller" tabindex="0" role="region" aria-label="Guarantees">
                <table class="results guarantees">
                    <thead>
                        <tr>
                            <th scope="col">{ "Method" }</th>
                            { for Objective::ALL.iter().map(headings) }
                            <th scope="col" class="words">
                                { "Proven guarantee, with each method’s own γ and R*" }
                            </th>
                        </tr>
                    </thead>
                    <tbody>
                        { for results.ranked().into_iter().map(|method| row(results, method)) }
                    </tbody>
                </table>
            </div>
            <p class="hint spread">{ results.spread().map(|range| spread(results, range)) }</p>
        </>
    }
}

fn row(results: &Results, method: Method) -> Html {
    let cells = |&objective: &Objective| {
        let value = results.value(method, objective)?;
        let standing = |limit| share(objective, value, &limit).unwrap_or_else(|| "optimal".into());
        Some(html! {
            <>
                <td data-name={objective_name(objective)}>{ number(value) }</td>
                <td class={classes!("share", objective.name())}>
                    { results.limit(objective).map(standing) }
                </td>
            </>
        })
    };
    let cells = Objective::ALL.iter().map(cells).collect::<Option<Html>>();
    let excuse = || html!(<td colspan="4" class="words">{ results.excuse(method) }</td>);
    html! {
        <tr key={method.name()} data-method={method.name()}>
            <th scope="row">{ results.title(method) }</th>
            { cells.unwrap_or_else(excuse) }
            <td class="words">{ method.guarantee_at(results.work.graph.n()) }</td>
        </tr>
    }
}

fn spread(results: &Results, Spread { seeds, lowest, highest }: Spread) -> String {
    let [rev, cost_h] = [Objective::Rev, Objective::CostH].map(|objective| {
        format!("from {} to {}", number(objective.of(lowest)), number(objective.of(highest)))
    });
    let mean = number(expected_random_rev(&results.work.graph));
    format!(
        "Random splits over {seeds} seeds gave Rev {rev} and Cost_H {cost_h}. Their expected Rev \
         is exactly W(2n + 2)/3 = {mean}."
    )
}

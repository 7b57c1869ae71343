//! The table of every method's result.

use peelcut::unstable::methods::expected_random_rev;
use peelcut::{Method, Objective, Trace};
use peelcut_engine::protocol::{Answer, Limit};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use crate::hooks::Outcome;
use crate::words::{beats, number, objective_name, share};

/// What has arrived so far.
pub struct Results<'a> {
    work: &'a Work,
    runs: &'a Outcome,
    bounds: [&'a Outcome; 2],
}

impl<'a> Results<'a> {
    pub fn new(work: &'a Work, runs: &'a Outcome, bounds: [&'a Outcome; 2]) -> Self {
        Self { work, runs, bounds }
    }

    pub fn entry(&self, method: Method) -> Option<&'a Result<Shared<Trace>, String>> {
        self.runs.answers.iter().find_map(|answer| match &**answer {
            Answer::Entry(own, entry) if *own == method => Some(entry),
            _ => None,
        })
    }

    fn value(&self, method: Method, objective: Objective) -> Option<f64> {
        Some(objective.of(self.entry(method)?.as_ref().ok()?.score()))
    }

    fn limit(&self, objective: Objective) -> Option<Limit> {
        let exact = self
            .value(Method::Exact, objective)
            .filter(|_| objective == self.work.settings.objective);
        match (exact, self.bounds[objective as usize].latest()) {
            (Some(value), _) => Some(Limit { value, bound: None }),
            (None, Some(Answer::Limit(limit))) => Some(limit.clone()),
            _ => None,
        }
    }

    pub fn table(&self) -> Html {
        let headings = |&objective: &Objective| {
            let against = match self.limit(objective) {
                Some(Limit { value, bound: None }) => {
                    format!("against the optimum, {}", number(value))
                }
                Some(Limit { value, .. }) => format!("against a proven bound, {}", number(value)),
                None => "proving a bound…".into(),
            };
            html!(<><th scope="col">{objective_name(objective)}</th><th scope="col" class="share">{against}</th></>)
        };
        html! {
            <div class="scroller" tabindex="0" role="region" aria-label="Results">
                <table class="results">
                    <thead><tr><th scope="col">{"Method"}</th>{for Objective::ALL.iter().map(headings)}<th scope="col" class="words">{"Proven guarantee"}</th></tr></thead>
                    <tbody>{for Method::ALL.iter().map(|&method| self.row(method))}</tbody>
                </table>
            </div>
        }
    }

    fn row(&self, method: Method) -> Html {
        let cells = match self.entry(method) {
            Some(Ok(_)) => {
                Objective::ALL.iter().map(|&objective| self.cells(method, objective)).collect()
            }
            Some(Err(_)) => {
                html!(<td colspan="4" class="words">{format!("Serves up to {} vertices", method.max_vertices())}</td>)
            }
            None => {
                html!(<td colspan="4" class="words">{if self.runs.is_running { "Working…" } else { "Not run" }}</td>)
            }
        };
        let aim = matches!(method, Method::Exact | Method::Best)
            .then(|| format!(" for {}", objective_name(self.work.settings.objective)));
        html! {
            <>
                <tr data-method={method.name()}><th scope="row">{method.title()}{aim}</th>{cells}<td class="words">{method.guarantee()}</td></tr>
                if method == Method::Random { {self.spread()} }
            </>
        }
    }

    fn cells(&self, method: Method, objective: Objective) -> Html {
        let value = self.value(method, objective).unwrap_or_default();
        let is_beaten = Method::ALL
            .iter()
            .filter_map(|&other| self.value(other, objective))
            .any(|other| beats(objective, other, value));
        let standing = self.limit(objective).map(|limit| {
            let fraction = if value > 0.0 { value.min(limit.value) / value.max(limit.value) } else { 1.0 };
            let text = share(objective, value, &limit).unwrap_or_else(|| "optimal".into());
            html!(<><span class="meter"><i style={format!("width:{:.1}%", 100.0 * fraction)} /></span><span>{text}</span></>)
        });
        html! {
            <>
                <td data-name={objective_name(objective)}>if is_beaten { {number(value)} } else { <b>{number(value)}</b> }</td>
                <td class={classes!("share", objective.name())}>{standing}</td>
            </>
        }
    }

    fn spread(&self) -> Option<Html> {
        let Answer::Spread(spread) = **self.runs.answers.first()? else {
            return None;
        };
        let range = |objective: Objective| {
            format!(
                "{} to {}",
                number(objective.of(spread.lowest)),
                number(objective.of(spread.highest))
            )
        };
        Some(html! {
            <tr class="spread">
                <th scope="row">{format!("over {} seeds", spread.seeds)}</th>
                <td colspan="2">{range(Objective::Rev)}</td><td colspan="2">{range(Objective::CostH)}</td>
                <td class="words">{format!("Its expected Rev is exactly W(2n + 2)/3 = {}", number(expected_random_rev(&self.work.graph)))}</td>
            </tr>
        })
    }

    /// The paper's algorithm for the objective against average linkage, however that turns out.
    pub fn finding(&self) -> Option<String> {
        let objective = self.work.settings.objective;
        let (method, excuse) = match objective {
            Objective::Rev => (Method::PeelSchedule, "the worst case, and finishes at random"),
            Objective::CostH => (Method::MaxCut, "the worst case"),
        };
        let (paper, average) =
            (self.value(method, objective)?, self.value(Method::Average, objective)?);
        let (name, scores) =
            (objective_name(objective), format!("{} to {}", number(paper), number(average)));
        let result = if beats(objective, average, paper) {
            format!("loses to average linkage on {name}, by {scores}. It is built for {excuse}")
        } else if beats(objective, paper, average) {
            format!("beats average linkage on {name}, by {scores}")
        } else {
            format!("ties with average linkage on {name}, at {}", number(paper))
        };
        Some(format!("Here the paper’s algorithm, “{}”, {result}.", method.title()))
    }
}

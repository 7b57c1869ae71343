//! One objective's running total, as a number and as a picture.

mod area;
mod bars;
mod scale;

use peelcut::Objective;
use peelcut::unstable::picture::{Direction, Ink, Moment, Paint, Path, Point, Scene, figure};
use peelcut_engine::jobs::Limit;
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

pub use self::scale::normalised;
use super::Figure;
use crate::hooks::Viewing;
use crate::words::{certificate, number, objective_name};

pub struct Counter<'a> {
    pub objective: Objective,
    pub viewing: &'a Viewing,
    /// Runs whose pictures share this one's scale.
    pub rivals: &'a [Work],
    /// Whether scripts should find this counter under the objective's name.
    pub is_main: bool,
    /// What no tree beats, or the words to show while that is unknown. It shows on a finished tree.
    pub limit: Result<&'a Limit, &'static str>,
}

/// When a part of a counter's picture was added.
#[derive(Clone, Copy, PartialEq)]
enum Age {
    Banked,
    Latest,
    /// The best that the weight not yet counted can still do.
    Possible,
}

impl Counter<'_> {
    pub fn view(self) -> Html {
        let Self { objective, viewing: Viewing { work, moment, .. }, .. } = self;
        let banked = objective.of(work.tally(work.step).banked);
        let name = objective_name(objective);
        let moment = moment.clone();
        let total = work.graph.total_weight();
        let picture = if objective == Objective::Rev {
            html! {
                <Figure
                    class="ledger"
                    label="Each cut’s weight times its multiplier, as an area"
                    draw={move |size| area::scene(&moment, total, false, size)}
                />
            }
        } else {
            let count = self
                .rivals
                .iter()
                .chain([work])
                .map(|run| bars::count(&run.trace))
                .max()
                .unwrap_or(0);
            html! {
                <Figure
                    class="ledger"
                    label="The weight still uncut at each depth, as bars"
                    draw={move |size| bars::scene(&moment, total, count, size)}
                />
            }
        };
        let better =
            if objective == Objective::Rev { "higher is better" } else { "lower is better" };
        let (gain, limit) =
            if work.is_over() { self.verdict(banked) } else { (self.gain(), self.outlook()) };
        html! {
            <div class={classes!("counter", objective.name())} role="group" aria-label={name}>
                <p class="total">
                    <span class="name">
                        <b>{ name }</b>
                        { " " }
                        <span class="better">{ better }</span>
                    </span>
                    <strong
                        data-testid={self.is_main.then(|| objective.name())}
                        data-value={banked.to_string()}
                    >
                        { number(banked) }
                    </strong>
                </p>
                <p class="gain">{ gain }</p>
                { picture }
                <div class="standing">{ limit }</div>
            </div>
        }
    }

    fn gain(&self) -> Html {
        let work = &self.viewing.work;
        let is_rev = self.objective == Objective::Rev;
        let is_down = work.direction() == Direction::Down;
        let Some(split) = work.last_step().and_then(|step| step.split) else {
            return html! {
                { match (is_rev, is_down) {
                    (true, true) => "a split adds weight cut × cluster size",
                    (true, false) => "a merge adds weight between × new size",
                    (false, true) => "a split adds weight cut × (depth + 1)",
                    (false, false) => "a merge adds all the weight inside",
                } }
            };
        };
        let how = match (is_rev, is_down) {
            (true, _) => {
                format!(" = weight {} × size {}", figure(split.cut, 6), split.whole.span.size())
            }
            (false, true) => {
                format!(" = weight {} × (depth {} + 1)", figure(split.cut, 6), split.whole.depth)
            }
            (false, false) => ", the weight inside".into(),
        };
        html! {
            <><b>{ "+" }{ number(self.objective.of(work.direction().gain(&split))) }</b>{ how }</>
        }
    }

    fn outlook(&self) -> Html {
        let work = &self.viewing.work;
        let is_rev = self.objective == Objective::Rev;
        let [limit, before] = [0, 1]
            .map(|back| self.objective.of(work.tally(work.cursor().saturating_sub(back)).limit));
        let change = ((limit - before).abs() > 0.0).then(|| {
            format!(
                "({} {})",
                if is_rev { "down" } else { "up" },
                figure((limit - before).abs(), 6)
            )
        });
        html! {
            <p class="limit" title="The best end that is still possible">
                <i />
                { if is_rev { "can reach at most " } else { "will cost at least " } }
                <b>{ number(limit) }</b>
                { " " }
                <span class="change">{ change }</span>
            </p>
        }
    }

    fn verdict(&self, value: f64) -> (Html, Html) {
        let limit = match self.limit {
            Ok(limit) => limit,
            Err(words) => return (html!({ words }), html!()),
        };
        let title = match &limit.bound {
            Some(bound) => format!("By the {bound}, no tree beats {}", number(limit.value)),
            None => format!("The optimum is {}", number(limit.value)),
        };
        let id = self.is_main.then(|| format!("{}-certificate", self.objective));
        (
            html!(<b data-testid={id} {title}>{ certificate(self.objective, value, limit) }</b>),
            scale::scale(&self.viewing.work.graph, self.objective, value, limit),
        )
    }
}

/// Both objectives for similarities in one picture, from a run that was scored on them.
pub fn cost_and_reward(moment: &Shared<Moment>, total: f64) -> Html {
    let moment = moment.clone();
    html! {
        <Figure
            class="ledger"
            label="The cost as an area, with the reward as the room above it"
            draw={move |size| area::scene(&moment, total, true, size)}
        />
    }
}

/// The shapes of each age, the latest strongest and growing.
fn paint(
    scene: &mut Scene,
    [banked, latest, possible]: [Vec<Vec<Point>>; 3],
    ink: Ink,
    moment: &Moment,
) {
    let seams = if banked.len() + possible.len() <= 40 {
        [&banked[..], &possible].concat()
    } else {
        Vec::new()
    };
    scene.draw(banked, Paint::Fill, ink, 0.5);
    scene.draw(possible, Paint::Fill, ink, 0.13);
    scene.draw(seams, Paint::Stroke(1.0), Ink::Paper, 1.0);
    let born = Some(moment.splits.len() as u32);
    scene.paths.push(Path { runs: latest, ink, opacity: 1.0, paint: Paint::Fill, born });
}

#[cfg(test)]
mod tests {
    use peelcut::unstable::picture::Direction;
    use peelcut::{Method, Settings, cluster};
    use peelcut_engine::examples::{Example, Shape};
    use peelcut_engine::{Shared, Work};

    pub(super) fn every_step() -> Vec<Work> {
        let mut works = Vec::new();
        for name in ["hub", "clique", "staircase", "five"] {
            let base = Example::named(name).unwrap().work(Shape::default()).unwrap();
            for method in [Method::Peel, Method::Average, Method::Random] {
                let run = base.with_run(
                    method,
                    Shared::new(cluster(&base.graph, &Settings::new(method)).unwrap()),
                );
                for run in [Direction::Down, Direction::Up].map(|play| run.played(play)) {
                    works.extend((0..=run.length()).map(|step| Work { step, ..run.clone() }));
                }
            }
        }
        works
    }
}

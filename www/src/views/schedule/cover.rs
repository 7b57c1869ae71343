//! How the schedule's rows cover the range of epsilon.

use peelcut::unstable::methods::{Chain, chain};
use peelcut::unstable::picture::{Anchor, Ink, Paint, Point, Scene};
use peelcut_engine::Shared;
use yew::prelude::*;

use crate::components::{Figure, Plot, Scale};
use crate::words::{brief, number};

const WIDEST: f64 = 0.09;

/// The rows for a ratio, up to some number of them.
#[hook]
pub fn use_chain(alpha: f64, most: usize) -> Shared<Chain> {
    let chain = use_memo((alpha, most), |_| {
        let mut chain = chain(alpha);
        chain.reaches &= chain.rows.len() <= most;
        chain.rows.truncate(most);
        Shared::new(chain)
    });
    (*chain).clone()
}

#[derive(PartialEq, Properties)]
pub struct CoverProps {
    pub alpha: f64,
    pub chain: Shared<Chain>,
}

#[component]
pub fn Cover(CoverProps { alpha, chain }: &CoverProps) -> Html {
    let alpha = *alpha;
    let rows = chain.rows.len();
    let finding = match (chain.reaches, rows) {
        (true, 0) => format!("Random splits alone prove {alpha}, in expectation."),
        (true, 1) => format!("1 row covers what random splits leave, so {alpha} is proven."),
        (true, _) => format!(
            "{} rows cover what random splits leave, so {alpha} is proven.",
            number(rows as f64)
        ),
        (false, 0) => format!(
            "Random splits prove {alpha} from ε = {} up, and leave a gap.",
            brief(reach(chain, alpha))
        ),
        (false, _) => format!(
            "The rows stall at ε = {}, and leave a gap: they cannot prove {alpha}.",
            brief(reach(chain, alpha))
        ),
    };
    let chain = chain.clone();
    html! {
        <>
            <Figure
                class="chart"
                label="The band of ε that each row covers"
                draw={move |size| scene(&chain, alpha, size)}
            />
            <p class="finding" data-testid="finding" aria-live="polite">{ finding }</p>
        </>
    }
}

/// The least epsilon that is covered.
fn reach(chain: &Chain, alpha: f64) -> f64 {
    1.0 - chain.rows.last().map_or(2.0 / 3.0, |row| row.f) / alpha
}

fn scene(chain: &Chain, alpha: f64, size: Point) -> Scene {
    let count = chain.rows.len().max(4) as f64;
    let mut plot = Plot::new(size, Scale::Linear(0.0, WIDEST), Scale::Whole(count + 0.5, 0.5))
        .with_axes("ε: how far the optimum falls short of nW", "row: one pair γ, R*");
    let [_, top, _, bottom] = plot.area();
    let all = [0.0, count + 1.0];
    let region = |plot: &mut Plot, [low, high]: [f64; 2], text: &str, ink| {
        plot.scene.draw(vec![plot.rectangle([low, high], all)], Paint::Fill, ink, 0.14);
        plot.note(
            [plot.at(low.midpoint(high), 0.0)[0], top.midpoint(bottom)],
            text.into(),
            Anchor::Middle,
            ink,
        );
    };
    region(&mut plot, [(1.0 - 2.0 / 3.0 / alpha).max(0.0), WIDEST], "random splits", Ink::Muted);
    if !chain.reaches {
        region(&mut plot, [0.0, reach(chain, alpha)], "not covered", Ink::Red);
    }
    let bands = || {
        (1..).zip(&chain.rows).map(|(number, row)| {
            (f64::from(number), [(1.0 - row.f / alpha).max(0.0), row.epsilon], row)
        })
    };
    let bars: Vec<_> = bands()
        .map(|(number, band, _)| plot.rectangle(band, [number - 0.42, number + 0.42]))
        .collect();
    plot.scene.draw(
        bands().map(|(number, band, _)| plot.rectangle(band, [number, count + 1.0])).collect(),
        Paint::Fill,
        Ink::Blue,
        0.12,
    );
    plot.scene.draw(bars.clone(), Paint::Fill, Ink::Blue, 1.0);
    plot.scene.draw(bars, Paint::Stroke(1.5), Ink::Blue, 1.0);
    for (number, [low, high], row) in bands().filter(|_| chain.rows.len() <= 6) {
        if plot.at(high, 0.0)[0] - plot.at(low, 0.0)[0] > 76.0 {
            let [x, y] = plot.at(low.midpoint(high), number);
            plot.scene
                .write(
                    [x, y - 8.0],
                    format!("γ = {}", brief(row.gamma)),
                    Anchor::Middle,
                    Ink::Paper,
                )
                .bold = true;
            plot.scene
                .write(
                    [x, y + 8.0],
                    format!("R* = {}", brief(row.r_star)),
                    Anchor::Middle,
                    Ink::Paper,
                )
                .bold = true;
        }
    }
    plot.scene
}

//! A claim in words, in symbols and in this graph's numbers.

use peelcut::unstable::picture::figure;
use peelcut_engine::views::proofs::jobs::{Slide, Symbol, WorkedProof};
use yew::prelude::*;

use super::pictures::digits_to_part;
use crate::browser::target_within;
use crate::words::{formula, prose_with};

/// `on_point` hears the name of the symbol under the pointer or the focus, or an empty name.
pub fn statement(
    proof: &WorkedProof,
    slide: &Slide,
    lit: &str,
    on_point: &Callback<String>,
    elsewhere: Html,
) -> Html {
    let symbols = Symbols { proof, lit };
    let [left, right] = slide.formulas.each_ref().map(|source| symbols.by_name(source));
    let sign = if slide.sides.is_ok() { "≤" } else { "?" };
    let numbers = match &slide.sides {
        Ok(sides) => symbols.worked_line(slide, *sides),
        Err(failed) => html! {
            <p class="failed" data-testid="unclaimed">
                <b>{ "Not claimed here: " }</b>
                { failed }
                { ". " }
                { elsewhere }
            </p>
        },
    };

    let point = on_point.reform(|event: Event| {
        let symbol =
            target_within(&event, "[data-symbol]").filter(|_| !event.type_().ends_with("out"));
        symbol.and_then(|symbol| symbol.get_attribute("data-symbol")).unwrap_or_default()
    });
    // A finger leaves as it lifts, and what it touched should stay lit.
    let pointer = point.filter_reform(|event: PointerEvent| {
        (event.type_() == "pointerover" || event.pointer_type() != "touch").then(|| event.into())
    });
    let pointer = Callback::from(move |event| pointer.emit(event).unwrap_or_default());
    let focus = point.reform(FocusEvent::into);
    html! {
        <section
            class="statement"
            aria-label="Claim"
            onpointerover={&pointer}
            onpointerout={pointer}
            onfocusin={&focus}
            onfocusout={focus}
        >
            <div class="words" aria-live="polite">
                <h3>{ &slide.title }{ " " }<span>{ &slide.source }</span></h3>
                { prose_with(&slide.sentence, &|name| symbols.pointable(name, name, false)) }
            </div>
            <div class="formulas">
                <div class="line">{ inequality(left, sign, right) }</div>
                { numbers }
                <p class="hint gloss" data-testid="gloss">{ symbols.gloss() }</p>
            </div>
        </section>
    }
}

/// A proof's symbols, of which one may be lit.
struct Symbols<'a> {
    proof: &'a WorkedProof,
    lit: &'a str,
}

impl Symbols<'_> {
    fn find(&self, name: &str) -> Option<&Symbol> {
        self.proof.symbols.iter().find(|symbol| symbol.name == name)
    }

    /// `is_stop` lets the Tab key reach it.
    fn pointable(&self, name: &str, shown: &str, is_stop: bool) -> Html {
        let class = classes!("symbol", (name == self.lit).then_some("lit"));
        html! {
            <mrow {class} data-symbol={name.to_owned()} tabindex={is_stop.then_some("0")}>
                { plain(shown) }
            </mrow>
        }
    }

    fn by_name(&self, source: &str) -> Html {
        formula(&source.replace('~', ""), &|name| self.pointable(name, name, true))
    }

    /// A formula with each symbol's value in its place, if that adds anything to the result.
    fn working(&self, source: &str) -> Option<Html> {
        // A lone symbol needs no working, and with no weight a quotient would read 0/0.
        let has_weight = self.find("W").is_some_and(|total| total.value != Some(0.0));
        let shown = |name: &str| {
            let value = self.find(name).and_then(|symbol| symbol.value);
            self.pointable(name, &value.map_or(name.into(), |value| numeral(value, 4)), false)
        };
        let has_working = source.matches('[').count() > 1 && has_weight;
        has_working.then(|| formula(&source.replace('~', "·"), &shown))
    }

    /// The claim in this graph's numbers.
    fn worked_line(&self, slide: &Slide, sides: [f64; 2]) -> Html {
        let digits = digits_to_part(sides);
        let [low, high] =
            sides.map(|side| html!(<mrow class="value">{ plain(&numeral(side, digits)) }</mrow>));
        let [before, after] = slide.formulas.each_ref().map(|source| self.working(source));
        let before = before.map(|working| html!(<>{ working }<mo>{ "=" }</mo></>));
        let after = after.map(|working| html!(<><mo>{ "=" }</mo>{ working }</>));
        let left = html!(<>{ before }{ low }</>);
        let right = html!(<>{ high }{ after }</>);

        let [first, second] =
            [0, 1].map(|side| length(self.proof, &slide.formulas[side], sides[side]));
        html! {
            <div
                class="line"
                style={format!("--both:{};--longer:{}", first + second, first.max(second))}
                data-testid="claim"
                data-id={slide.id.clone()}
                data-left={sides[0].to_string()}
                data-right={sides[1].to_string()}
            >
                { inequality(left, "≤", right) }
            </div>
        }
    }

    /// What the lit symbol measures.
    fn gloss(&self) -> Html {
        let Some(Symbol { name, value, meaning }) = self.find(self.lit) else {
            return html!({ "Point at a symbol to light what it measures. Numbers are rounded." });
        };
        let value = value.map(|value| format!("={}", numeral(value, 6))).unwrap_or_default();
        html!(<><math>{ plain(&format!("{name}{value}")) }</math>{ ": " }{ meaning }</>)
    }
}

fn inequality(left: Html, sign: &str, right: Html) -> Html {
    let parts = [("left", left), ("sign", html!(<mo>{ sign }</mo>)), ("right", right)];
    let display = |(class, part): (&'static str, Html)| {
        html! { <math {class} displaystyle="true">{ part }</math> }
    };
    parts.into_iter().map(display).collect()
}

/// About how many characters a side takes in numbers, by which the style sheet makes it fit.
fn length(proof: &WorkedProof, source: &str, side: f64) -> usize {
    let digits = |value: f64| figure(value, 4).len();
    let symbols = proof.symbols.iter().map(|symbol| {
        source.matches(&format!("[{}]", symbol.name)).count() * symbol.value.map_or(0, digits)
    });
    symbols.sum::<usize>()
        + source.chars().filter(|sign| "~+−()2".contains(*sign)).count()
        + 2 * digits(side)
        + 2
}

fn plain(source: &str) -> Html {
    formula(source, &|_| Html::default())
}

/// A number as a formula.
fn numeral(value: f64, digits: usize) -> String {
    let text = figure(value, digits).replace('-', "−");
    text.split_once('e')
        .map_or_else(|| text.clone(), |(digits, power)| format!("{digits}×10^{{{power}}}"))
}

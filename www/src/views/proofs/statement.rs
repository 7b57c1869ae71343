//! A claim in words, in symbols and in this graph's numbers.

use peelcut::unstable::picture::figure;
use peelcut_engine::theory::{Proof, Slide};
use yew::prelude::*;

use super::pictures::digits_to_part;
use crate::browser::target_within;
use crate::words::{formula, prose_with};

/// `on_point` hears the name of the symbol under the pointer or the focus, or an empty name.
pub fn statement(
    proof: &Proof,
    slide: &Slide,
    lit: &str,
    on_point: &Callback<String>,
    elsewhere: Html,
) -> Html {
    let find = |name: &str| proof.symbols.iter().find(|symbol| symbol.name == name);
    let pointable = |name: &str, shown: &str, is_stop: bool| {
        let class = classes!("symbol", (name == lit).then_some("lit"));
        html! {
            <mrow {class} data-symbol={name.to_owned()} tabindex={is_stop.then_some("0")}>
                { plain(shown) }
            </mrow>
        }
    };
    let in_symbols =
        |source: &str| formula(&source.replace('~', ""), &|name| pointable(name, name, true));
    let in_numbers = |source: &str| {
        let value = |name: &str| {
            find(name)
                .and_then(|symbol| symbol.value)
                .map_or(name.into(), |value| numeral(value, 4))
        };
        formula(&source.replace('~', "·"), &|name| pointable(name, &value(name), false))
    };
    let display = |class: &'static str, content: Html| {
        html! {
            <math {class} displaystyle="true">{ content }</math>
        }
    };
    let sign = || display("sign", html!(<mo>{ if slide.sides.is_ok() { "≤" } else { "?" } }</mo>));
    let [left, right] = &slide.formulas;
    let numbers = match &slide.sides {
        Ok(sides) => {
            let [low, high] = sides.map(|side| {
                html! {
                    <mrow class="value">{ plain(&numeral(side, digits_to_part(*sides))) }</mrow>
                }
            });
            // A lone symbol needs no working, and with no weight a quotient would read 0/0.
            let has_working = |source: &str| {
                source.matches('[').count() > 1
                    && find("W").is_some_and(|total| total.value != Some(0.0))
            };
            let [first, second] =
                [0, 1].map(|side| length(proof, &slide.formulas[side], sides[side]));
            let style = format!("--both:{};--longer:{}", first + second, first.max(second));
            html! {
                <div
                    class="line"
                    {style}
                    data-testid="claim"
                    data-id={slide.id.clone()}
                    data-left={sides[0].to_string()}
                    data-right={sides[1].to_string()}
                >
                    { display("left", html! { <>if has_working(left) { {in_numbers(left)}<mo>{"="}</mo> }{low}</> }) }
                    { sign() }
                    { display("right", html! { <>{high}if has_working(right) { <mo>{"="}</mo>{in_numbers(right)} }</> }) }
                </div>
            }
        }
        Err(failed) => {
            html! {
                <p class="failed" data-testid="unclaimed">
                    <b>{ "Not claimed here: " }</b>
                    { failed }
                    { ". " }
                    { elsewhere }
                </p>
            }
        }
    };
    let gloss = find(lit).map_or_else(
        || html!({ "Point at a symbol to light what it measures. Numbers are rounded." }),
        |symbol| {
            let value = symbol.value.map(|value| format!("={}", numeral(value, 6)));
            html! {
                <>
                    <math>{ plain(&format!("{lit}{}", value.unwrap_or_default())) }</math>
                    { ": " }
                    { &symbol.meaning }
                </>
            }
        },
    );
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
                { prose_with(&slide.sentence, &|name| pointable(name, name, false)) }
            </div>
            <div class="formulas">
                <div class="line">
                    { display("left", in_symbols(left)) }
                    { sign() }
                    { display("right", in_symbols(right)) }
                </div>
                { numbers }
                <p class="hint gloss" data-testid="gloss">{ gloss }</p>
            </div>
        </section>
    }
}

/// About how many characters a side takes in numbers, by which the style sheet makes it fit.
fn length(proof: &Proof, source: &str, side: f64) -> usize {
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

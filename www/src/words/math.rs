//! The page's own paragraphs, with formulas between dollar signs set in MathML.
//!
//! A formula has letters, numbers and operators, `_` and `^`, `{groups}`, and `{a}÷{b}` for a
//! fraction. `[name]` is a symbol that the caller sets. A paragraph that is one formula is
//! displayed. Never pass a user's text here.

use std::iter::Peekable;
use std::str::Chars;

use yew::prelude::*;
use yew::virtual_dom::VTag;

/// Any other letters in a row are separate variables.
const WORDS: [&str; 5] = ["Rev", "Cost", "max", "min", "chain"];

/// Sets the symbol with a name.
type Symbols<'a> = &'a dyn Fn(&str) -> Html;

pub fn prose(text: &str) -> Html {
    prose_with(text, &|_| Html::default())
}

pub fn prose_with(text: &str, symbols: Symbols) -> Html {
    text.split('\n').map(|text| paragraph(text, symbols)).collect()
}

/// The inside of a `math` element.
pub fn formula(source: &str, symbols: Symbols) -> Html {
    row(&mut source.chars().peekable(), symbols)
}

fn paragraph(text: &str, symbols: Symbols) -> Html {
    let parts: Vec<_> = text.split('$').collect();
    let display = if matches!(parts[..], ["", _, ""]) { "block" } else { "inline" };
    let typeset = |(index, part): (usize, &&str)| {
        if index % 2 == 0 {
            Html::from(*part)
        } else {
            html!(<math {display}>{ formula(part, symbols) }</math>)
        }
    };
    html!(<p>{ for parts.iter().enumerate().map(typeset) }</p>)
}

fn element(tag: &'static str, children: Vec<Html>) -> Html {
    let mut element = VTag::new(tag);
    element.add_children(children);
    element.into()
}

fn row(source: &mut Peekable<Chars>, symbols: Symbols) -> Html {
    let mut items = Vec::new();
    let mut is_sum = false;
    while let Some(first) = source.next().filter(|&character| character != '}') {
        let tag = match first {
            ' ' => continue,
            '_' if is_sum => "munder",
            '_' => "msub",
            '^' => "msup",
            '÷' => "mfrac",
            _ => {
                is_sum = first == '∑';
                items.push(atom(first, source, symbols));
                continue;
            }
        };
        let operands =
            items.pop().into_iter().chain(source.next().map(|next| atom(next, source, symbols)));
        let combined = element(tag, operands.collect());
        items.push(combined);
    }
    element("mrow", items)
}

fn atom(first: char, source: &mut Peekable<Chars>, symbols: Symbols) -> Html {
    let begins_here =
        |word: &&str| word.chars().eq([first].into_iter().chain(source.clone()).take(word.len()));
    let (tag, continues): (_, fn(&char) -> bool) = match first {
        '{' => return row(source, symbols),
        '[' => return symbols(&source.take_while(|&next| next != ']').collect::<String>()),
        '*' => return element("mo", vec!["∗".into()]),
        '(' | ')' | '|' | '/' => {
            return html!(<mo stretchy="false" lspace="0" rspace="0">{ first }</mo>);
        }
        '0'..='9' => ("mn", |next| next.is_ascii_digit() || *next == '.'),
        _ if WORDS.iter().any(begins_here) => ("mi", char::is_ascii_lowercase),
        _ if first.is_alphabetic() => ("mi", |_| false),
        _ => ("mo", |_| false),
    };
    let next = || {
        let mut ahead = source.clone();
        let groups_digits =
            ahead.next() == Some(',') && ahead.next().is_some_and(|next| next.is_ascii_digit());
        source.next_if(|next| continues(next) || (tag == "mn" && groups_digits))
    };
    let text: String = [first].into_iter().chain(std::iter::from_fn(next)).collect();
    element(tag, vec![text.into()])
}

//! A matrix is found, unaided, however it is laid out.

#![allow(clippy::float_cmp)]

use peelcut::Format;
use peelcut::unstable::methods::generator;
use rand::RngExt;

use crate::reading::plainly;

const NAMES: [&str; 2] = ["ant bee cod doe eel fox gnu", "101 104 117 230 305 412 880"];
/// Whether a form has the cell in a row and a column: the square, then each triangle.
const FORMS: [fn(usize, usize) -> bool; 5] =
    [|_, _| true, |i, j| j <= i, |i, j| j >= i, |i, j| j < i, |i, j| j > i];

#[test]
fn in_any_form_with_any_names_and_separator() {
    for seed in 0..1000 {
        let random = &mut generator(seed);
        let mut pick = |count: u32| random.random_range(0..count) as usize;
        let n = 4 + pick(4);
        let form = pick(5);
        let separator = ["", ",", "\t", ";"][pick(4)];
        let has_header = pick(2) == 0;
        let is_named = pick(2) == 0;
        let has_title = pick(4) == 0;
        // Without a diagonal, only agreement shows that numbers are names.
        let may_be_numbers = form < 3 || (has_header && is_named);
        let names: Vec<_> = NAMES[pick(1 + u32::from(may_be_numbers))].split(' ').take(n).collect();
        let values: Vec<_> = (0..n * n).map(|k| (k + 50 * pick(9)) as f64 + 0.5).collect();
        let weight =
            |i: usize, j: usize| if i == j { 0.0 } else { values[i.min(j) * n + i.max(j)] };

        let line = |name: &str, cells: Vec<String>| {
            let cells = cells.iter().map(String::as_str);
            let all = is_named.then_some(name).into_iter().chain(cells);
            let width = if separator.is_empty() { 7 } else { 0 };
            let padded = all.enumerate().map(|(column, cell)| match column {
                0 if is_named => format!("{cell:width$}"),
                _ => format!("{cell:>width$}"),
            });
            padded.collect::<Vec<_>>().join(separator) + "\n"
        };
        let cell = |i, j| if FORMS[form](i, j) { weight(i, j).to_string() } else { String::new() };
        let mut text = String::from(if has_title { "Our distances\n\n" } else { "" });
        text.extend(has_header.then(|| line("", names.iter().map(|&name| name.into()).collect())));
        text.extend((0..n).map(|i| line(names[i], (0..n).map(|j| cell(i, j)).collect())));

        let found = plainly(&text).unwrap_or_else(|error| panic!("{text}{error}"));
        assert_eq!((found.format, found.graph.n()), (Format::Matrix, n), "{text}");
        assert!(!(has_header || is_named) || found.graph.labels() == names, "{text}");
        for (i, j) in (0..n).flat_map(|j| (0..j).map(move |i| (i, j))) {
            assert_eq!(found.graph.weight(i as u32, j as u32), weight(i, j), "{text}");
        }
    }
}

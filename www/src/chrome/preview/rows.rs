//! The first rows of a file. A click makes a row the header, or gives a column its role.

use peelcut::unstable::formats::{Choice, Preview};
use peelcut::{ColumnRole, Format, Header, TableLayout};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// `on_choice` is absent where the rows are only shown, and then only the first few are.
/// Another header can be chosen only while the file is at hand.
pub fn rows(preview: &Preview, on_choice: Option<&Callback<Choice>>, has_file: bool) -> Html {
    let layout = preview.layout.as_ref();
    let row = |(number, cells): &(u32, Vec<String>)| {
        let is_header = layout.is_some_and(|layout| layout.header == Some(*number));
        let is_skipped = !is_header && layout.is_some_and(|layout| *number < layout.first_row);
        let choice = Choice::Header(if is_header { Header::No } else { Header::Row(*number) });
        let onclick = on_choice
            .filter(|_| layout.is_some() && has_file)
            .map(|on| on.reform(move |_| choice.clone()));
        let cell = |(column, text): (usize, &String)| {
            let role =
                layout.and_then(|layout| layout.columns.get(column)).map(|column| column.role);
            let is_unused =
                is_skipped || matches!(role, Some(ColumnRole::Ignored | ColumnRole::LeftOut));
            html!(<td class={is_unused.then_some("unused")}>{ text }</td>)
        };
        let is_fault = preview.fault == Some(*number);
        html! {
            <tr class={classes!(is_header.then_some("header"), is_fault.then_some("fault"))}>
                <th scope="row">
                    if onclick.is_some() {
                        <button
                            type="button"
                            aria-label={format!("Row {number} is the header")}
                            aria-pressed={is_header.to_string()}
                            {onclick}
                        >
                            { *number }
                        </button>
                    } else {
                        { *number }
                    }
                </th>
                { for cells.iter().enumerate().map(cell) }
            </tr>
        }
    };
    let roles = layout.map(|layout| {
        // A list with no weights keeps a place for them, in which there is nothing to show.
        let width = preview.rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
        let roles =
            (0..width.min(layout.columns.len())).map(|column| role(layout, column, on_choice));
        html!(<thead><tr><th scope="col">{ "Row" }</th>{ for roles }</tr></thead>)
    });
    let shown = preview.rows.iter().take(if on_choice.is_some() { usize::MAX } else { 4 });
    html! {
        <div class="preview" tabindex="0" role="region" aria-label="The start of the file">
            <table>{ for roles }<tbody>{ for shown.map(row) }</tbody></table>
        </div>
    }
}

fn role(layout: &TableLayout, column: usize, on_choice: Option<&Callback<Choice>>) -> Html {
    let name = |column: usize| layout.columns[column].name.clone();
    let mut ends: Vec<_> = layout.having(ColumnRole::End).collect();
    if layout.is_reversed {
        ends.reverse();
    }
    let mut choices = match (layout.kind, &ends[..]) {
        (Format::EdgeList, &[from, to]) => vec![
            ("From", Choice::Ends([name(column), name(if to == column { from } else { to })])),
            ("To", Choice::Ends([name(if from == column { to } else { from }), name(column)])),
            ("Weight", Choice::Weight(name(column))),
        ],
        (Format::Features, _) => {
            vec![
                ("Name", Choice::Label(name(column))),
                ("Feature", Choice::Feature(name(column))),
                ("Class", Choice::Class(name(column))),
            ]
        }
        _ => Vec::new(),
    };
    let current = match layout.columns[column].role {
        ColumnRole::Label => "Name",
        ColumnRole::Feature => "Feature",
        ColumnRole::Class => "Class",
        ColumnRole::Weight => "Weight",
        ColumnRole::End if ends[0] == column => "From",
        ColumnRole::End => "To",
        _ => "Left out",
    };
    // In a matrix, the shape settles every role.
    let Some(on_choice) = on_choice.filter(|_| !choices.is_empty()) else {
        // Side by side and without their menus, the titles of unused columns would run together.
        let is_muted = current == "Left out" && !choices.is_empty();
        return html! {
            <th scope="col"><span class={is_muted.then_some("unseen")}>{ current }</span></th>
        };
    };
    choices.push(("Left out", Choice::Ignore(name(column))));
    let options: Html =
        choices.iter().map(|&(title, _)| html!(<option>{ title }</option>)).collect();
    let chosen = choices.iter().position(|&(title, _)| title == current).unwrap_or(0);
    let onchange = on_choice.reform(move |event: Event| {
        let select = event.target_unchecked_into::<HtmlSelectElement>();
        choices[select.selected_index() as usize].1.clone()
    });
    html! {
        <th scope="col" class={(current != "Left out").then_some("used")}>
            <Role label={format!("Role of {}", name(column))} {chosen} {options} {onchange} />
        </th>
    }
}

#[derive(PartialEq, Properties)]
struct RoleProps {
    label: String,
    chosen: usize,
    options: Html,
    onchange: Callback<Event>,
}

#[component]
fn Role(RoleProps { label, chosen, options, onchange }: &RoleProps) -> Html {
    let node = use_node_ref();
    let shown = node.clone();
    let chosen = *chosen as i32;
    // It shows the role that was read, which need not be the one last picked.
    use_effect(move || {
        if let Some(select) = shown.cast::<HtmlSelectElement>() {
            select.set_selected_index(chosen);
        }
    });
    html!(<select ref={node} aria-label={label.clone()} {onchange}>{ options.clone() }</select>)
}

//! A close second as a question for the user, and the best candidates as evidence to show.

use itertools::Itertools;

use super::candidate::{Candidate, Kind};
use super::score::CLOSE;
use crate::formats::draft::GraphDraft;
use crate::formats::read::table::Table;
use crate::formats::wording::listed;
use crate::formats::{Choice, Format, Header, TableLayout};

const CANDIDATES_SHOWN: usize = 5;

/// Offers the nearest rival of another kind, with other ends, and with or without a header.
pub fn ask(best: &Candidate, rivals: &[Candidate], layout: &TableLayout, draft: &mut GraphDraft) {
    let close = rivals.iter().take_while(|rival| rival.score.total() + CLOSE >= best.score.total());
    let questions = close.filter_map(|rival| question(best, rival, layout));
    for (choice, note) in questions.unique_by(|(choice, _)| std::mem::discriminant(choice)) {
        draft.offer(choice, note);
    }
}

fn question(best: &Candidate, rival: &Candidate, layout: &TableLayout) -> Option<(Choice, String)> {
    match (&best.kind, &rival.kind) {
        (_, Kind::Matrix(trial)) if trial.fault.is_some() => None,
        _ if best.format() != rival.format() => {
            Some((Choice::Format(rival.format()), format!("{} {}", taken(best), instead(rival))))
        }
        _ if best.header.is_some() != rival.header.is_some() => {
            let (header, rest) = match best.format() {
                _ if best.header.is_some() => {
                    (Header::No, "the header. If it is data, say that there is none.")
                }
                Format::EdgeList => (Header::Yes, "an edge. If it is a header, say so."),
                _ => (Header::Yes, "data. If it names or numbers the columns, make it the header."),
            };
            let row = best.header.or(rival.header)?.line;
            Some((Choice::Header(header), format!("Row {row} was read as {rest}")))
        }
        (Kind::EdgeList(ends), Kind::EdgeList(other)) if ends.columns != other.columns => {
            let [from, to] = other.columns.map(|column| layout.columns.get(column));
            let names = [from?.name.clone(), to?.name.clone()];
            let note = format!("{} may be the ends of the edges instead.", listed(&names));
            Some((Choice::Ends(names), note))
        }
        _ => None,
    }
}

fn taken(best: &Candidate) -> String {
    match &best.kind {
        Kind::EdgeList(ends) => {
            format!("Columns {} were read as the ends of edges.", numbers(ends.columns))
        }
        Kind::Features(_) => "Each row was read as an item.".into(),
        _ => "The rows were read as a matrix.".into(),
    }
}

fn instead(rival: &Candidate) -> String {
    match &rival.kind {
        Kind::EdgeList(ends) => format!(
            "If columns {} are the ends of edges, read the file as an edge list.",
            numbers(ends.columns)
        ),
        Kind::Features(_) => {
            "If each row is an item with measurements, read the file as a feature table.".into()
        }
        _ => "If each number is the weight of a pair, read the file as a matrix.".into(),
    }
}

fn numbers([a, b]: [usize; 2]) -> String {
    format!("{} and {}", a + 1, b + 1)
}

pub fn record(table: &Table, candidates: &[Candidate], draft: &mut GraphDraft) {
    for candidate in candidates.iter().take(CANDIDATES_SHOWN) {
        let kind = candidate.format().title();
        let header = candidate
            .header
            .map_or("no header".into(), |row| format!("header in row {}", row.line));
        let first_row = table.line_of(candidate.body);
        let detail = match &candidate.kind {
            Kind::EdgeList(ends) => format!(", ends in columns {}", numbers(ends.columns)),
            Kind::Matrix(trial) if trial.shape.named => ", names in column 1".into(),
            _ => String::new(),
        };
        candidate
            .score
            .record(format!("{kind}, {header}, data from row {first_row}{detail}"), draft);
    }
}

//! The candidate layouts of a table, less those that the user or the file rules out.

use std::cmp::Reverse;

use super::columns::Columns;
use super::ends::{self, Ends};
use super::evidence;
use super::frame::{self, Frame};
use super::header::HeaderRow;
use super::matrix::{self, Grid, Outline, Trial};
use super::score::Score;
use super::usual::UsualRow;
use crate::formats::read::Input;
use crate::formats::read::table::{Row, Table};
use crate::formats::{Format, Header, ReadOptions, Result};

pub enum Kind<'t> {
    EdgeList(Ends<'t>),
    Features(&'t Frame<'t>),
    Matrix(Trial<'t>),
    /// A matrix whose columns are found by their names, among others.
    NamedColumns(Grid),
}

pub struct Candidate<'t> {
    pub header: Option<&'t Row<'t>>,
    /// The index of the first row of data.
    pub body: usize,
    pub kind: Kind<'t>,
    pub score: Score,
}

impl Candidate<'_> {
    pub fn format(&self) -> Format {
        match self.kind {
            Kind::EdgeList(_) => Format::EdgeList,
            Kind::Features(_) => Format::Features,
            Kind::Matrix(_) | Kind::NamedColumns(_) => Format::Matrix,
        }
    }
}

/// All that is looked at of a table. The candidates borrow from it.
pub struct Survey<'t> {
    options: &'t ReadOptions,
    has_edge_extension: bool,
    overall: UsualRow<'t>,
    last_rows: &'t [Row<'t>],
    comment: Option<Row<'t>>,
    edge_frames: Vec<Frame<'t>>,
    item_frames: Vec<Frame<'t>>,
    outlines: Vec<Outline>,
}

impl<'t> Survey<'t> {
    pub fn new(input: &'t Input, table: &'t Table<'t>, last_rows: &'t [Row<'t>]) -> Result<Self> {
        let options = input.options;
        let overall = UsualRow::of(table);
        let stated = if let Some(Header::Row(line)) = options.header { Some(line) } else { None };
        let [edge_frames, item_frames] = [Format::EdgeList, Format::Features]
            .map(|kind| allowed(frame::list(&overall, last_rows, kind, stated), &overall, options));
        if let (Some(line), []) = (stated, &item_frames[..]) {
            refuse!("Row {line} cannot be the header: it is not among the first 200 rows.");
        }
        let outlines =
            if may_be_matrix(options) { matrix::outlines(&overall)? } else { Vec::new() };
        let comment = table.commented_header();
        let has_edge_extension = input.has_extension(&["edges", "edgelist", "el", "ncol"]);
        Ok(Self {
            options,
            has_edge_extension,
            overall,
            last_rows,
            comment,
            edge_frames,
            item_frames,
            outlines,
        })
    }

    /// The best first. Ties go to a matrix, then to an edge list.
    pub fn candidates(&'t self) -> Result<Vec<Candidate<'t>>> {
        let options = self.options;
        let stated = options.format.or(options.implied_format());
        let mut candidates = Vec::new();
        if may_be_matrix(options) {
            candidates.extend(self.matrices());
        }
        // A header that declares types is one of features, and one that names two ends is not.
        for frame in &self.edge_frames {
            if stated.map_or(frame.declaration.is_none(), |kind| kind == Format::EdgeList) {
                candidates.extend(self.edge_lists(frame)?);
            }
        }
        for frame in &self.item_frames {
            let header = HeaderRow::of(frame, &self.overall);
            let names_ends = header.is_some_and(|header| header.names_source_and_target());
            if stated
                .map_or(!names_ends || frame.declaration.is_some(), |kind| kind == Format::Features)
            {
                let score = evidence::feature_table(frame, options);
                candidates.push(self.framed(frame, Kind::Features(frame), score));
            }
        }
        candidates.sort_by_key(|candidate| Reverse(candidate.score.total()));
        Ok(candidates)
    }

    fn framed(&self, frame: &'t Frame<'t>, kind: Kind<'t>, score: Score) -> Candidate<'t> {
        let score = evidence::frame(frame, &self.overall).and(score);
        Candidate { header: frame.header.as_ref(), body: frame.body, kind, score }
    }

    fn edge_lists(&self, frame: &'t Frame<'t>) -> Result<Vec<Candidate<'t>>> {
        let columns = Columns::new(frame.header.as_ref(), frame.widest(), self.options);
        // A column that is absent from every frame is refused once the best one is known.
        let columns = columns.or_else(|_| Columns::new(None, 0, &ReadOptions::default()))?;
        let last_line = self.last_rows.last().map_or(0, |row| row.line);
        let candidate = |ends| {
            let score = evidence::edge_list(&ends, self.has_edge_extension, last_line);
            self.framed(frame, Kind::EdgeList(ends), score)
        };
        Ok(ends::list(frame, &columns).into_iter().map(candidate).collect())
    }

    fn matrices(&'t self) -> Vec<Candidate<'t>> {
        let options = self.options;
        let comment = self.comment.as_ref();
        let mut trials =
            matrix::trials(&self.overall, &self.outlines, self.last_rows, comment, options);
        // What the user says about the columns outweighs a matrix that is faulty or in doubt.
        if options.format.is_none()
            && (options.implied_format().is_some() || options.sample.is_some())
        {
            trials.retain(|trial| trial.fault.is_none() && !trial.may_be_edges());
        }
        let by_shape = trials.into_iter().map(|trial| Candidate {
            header: trial.header,
            body: trial.start,
            score: evidence::matrix(&trial, options.label_column.is_some()),
            kind: Kind::Matrix(trial),
        });
        let by_name = self.item_frames.iter().filter_map(|frame| {
            let grid = matrix::by_name(frame, options)?;
            Some(self.framed(frame, Kind::NamedColumns(grid), evidence::named_columns()))
        });
        by_shape.chain(by_name).collect()
    }
}

fn may_be_matrix(options: &ReadOptions) -> bool {
    let has_other_roles =
        options.ends.is_some() || options.class.is_some() || !options.features.is_empty();
    options.format.map_or(!has_other_roles, |format| format == Format::Matrix)
}

/// The frames with the header that the user asked for and, if any has them, the columns too.
fn allowed<'t>(
    mut frames: Vec<Frame<'t>>,
    overall: &UsualRow,
    options: &ReadOptions,
) -> Vec<Frame<'t>> {
    frames.retain(|frame| match (options.header, &frame.header) {
        (Some(Header::Row(line)), Some(header)) => header.line == line,
        (Some(Header::Yes), Some(_)) => {
            HeaderRow::of(frame, overall).is_none_or(|header| header.full_row_above().is_none())
        }
        (Some(Header::No), None) | (None, _) => true,
        _ => false,
    });
    let has_columns =
        |frame: &Frame| Columns::new(frame.header.as_ref(), frame.widest(), options).is_ok();
    if options.roles().next().is_some() && frames.iter().any(has_columns) {
        frames.retain(has_columns);
    }
    frames
}

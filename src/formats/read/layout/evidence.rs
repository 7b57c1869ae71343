//! All the evidence by which a table is read. Each line has its points, its name and its test.
//!
//! A candidate's score is that of its frame plus that of its kind; a matrix brings its own frame.
//! A feature table with no header scores 0, and a second within two points becomes a question. So
//! 2 points are a hint, 3 to 12 settle an ordinary case, and 15 or more overrule the contents.
//!
//! To mend a misreading, see `peelcut inspect --evidence`. Then add a line here, and the file to
//! `tests/formats/tables.rs`.

use super::ends::Ends;
use super::frame::Frame;
use super::header::HeaderRow;
use super::header_cells::is_sentence;
use super::matrix::Trial;
use super::numbered_header::NumberedHeader;
use super::profile::Profile;
use super::score::Score;
use super::usual::UsualRow;
use super::weight::WeightColumn;
use crate::formats::ReadOptions;
use crate::formats::read::table::headings;

/// That an edge list or a feature table has this header, or none.
pub fn frame(frame: &Frame, overall: &UsualRow) -> Score {
    let Some(header) = HeaderRow::of(frame, overall) else {
        return Score::of(&[(11, "a comment lists the headings", frame.header.is_some())]);
    };
    let is_worded = header.has_words_over_numbers();
    let is_numbering = header.leaves_corner() || header.counts_columns();
    let has_own_words = header.has_words_of_its_own();
    let above = header.full_row_above();
    let score = Score::of(&[
        (-3, "a row is taken for the header", true),
        (50, "the rows below it declare types", frame.declaration.is_some()),
        (40, "it names a source and a target", header.names_source_and_target()),
        (12, "it is numbered or indexed as pandas and R do", is_numbering && !is_worded),
        (12, "it has words over columns of numbers", is_worded),
        (8, "it has levels, and then the name of the index", header.has_levels()),
        (6, "its words never come again", has_own_words),
        (4, "every other pair is linked", has_own_words && header.is_only_loose_pair()),
        (4, "it starts with a word over numbers", !is_worded && header.starts_with_word()),
        (-1, "rows below it are skipped", header.has_annotations()),
        (-3, "some of those look like data", header.has_numbers_as_annotations()),
        (-2, "a blank line parts it from them", header.stands_apart_from_annotations()),
        (-10, "it reads like a sentence", is_sentence(overall.table, header.row)),
        (-2, "some columns have no heading of their own", is_worded && header.is_patchy()),
        (-2, "a full row above it is skipped", above.is_some()),
        (-20, "that row looks like data", above.is_some_and(|row| overall.is_data(row))),
    ]);
    let is_open = !is_worded && !is_numbering && header.is_first();
    match NumberedHeader::of(&header).filter(|_| is_open) {
        Some(numbers) => score.and(numbered_header(&numbers)),
        None => score,
    }
}

/// That a row of numbers is the header.
fn numbered_header(header: &NumberedHeader) -> Score {
    let is_unnamed = header.row.words() == 0 && header.row.cell(0) != "0";
    Score::of(&[
        (8, "its numbers are years", header.is_years()),
        (6, "its first word says what the rows or columns are", header.is_titled()),
        (2, "it has whole numbers over fractions", header.is_whole_over_fractions()),
        (2, "its numbers are far from those below", header.is_out_of_range()),
        (2, "its numbers alone are evenly spaced", header.alone_is_evenly_spaced()),
        (2, "its numbers alone are in order", header.alone_is_ordered()),
        (-4, "its numbers are in no order", !header.is_ordered()),
        (-2, "it starts with neither a word nor 0", is_unnamed),
        (-2, "its first word is spelled like the rows' names", header.is_named_like_rows()),
        (-2, "that word belongs to their series", header.is_one_of_a_series()),
    ])
}

/// That each row is an item.
pub fn feature_table(frame: &Frame, options: &ReadOptions) -> Score {
    let has_categories = frame.holds_categories();
    let is_blank = !has_categories && !frame.usual.has_numbers();
    Score::of(&[
        (5, "its columns hold categories", has_categories),
        (3, "a sample of its rows was asked for", options.sample.is_some()),
        (-10, "a row of words stands among the numbers", frame.holds_annotation()),
        (-12, "it has nothing to measure", is_blank),
    ])
}

/// That each row is an edge between these ends. The file `has_extension` if it is named like
/// `.edges`, and ends on `last_line`.
pub fn edge_list(ends: &Ends, has_extension: bool, last_line: u32) -> Score {
    let words = ends.are_words();
    let numbers = ends.are_numbers();
    let is_bare = ends.are_bare();
    let has_header = ends.frame.header.is_some();
    let is_headed = ends.are_headed();
    let are_vertices = ends.are_headed_as_vertices();
    let is_unspoken = has_header && !is_headed && !are_vertices;
    let is_weighted =
        ends.have_headed_weight() && (is_headed || (words && ends.frame.rows.len() < 3));
    let is_konect = numbers && !has_header && ends.frame.usual.table.text.starts_with('%');
    let are_points =
        numbers && is_bare && (ends.are_scattered() || ends.are_numbered_points(last_line));
    let has_names =
        ends.pass_over_words() || (is_unspoken && ends.frame.usual.numeric.contains(&false));
    let has_rows = ends.frame.rows.len() > 1;
    let are_items = !is_bare && has_rows && !ends.recur() && ends.frame.usual.has_numbers();
    Score::of(&[
        (20, "the file's name says so", has_extension),
        (14, "the ends are headed as vertices", are_vertices),
        (15, "it starts with a comment as KONECT's do", is_konect),
        (10, "it compares two sets of names", words && ends.compare_two_sets()),
        (9, "the headings pair two columns of words", is_headed && words),
        (2, "the headings pair two other columns", is_headed && !words),
        (4, "another column is headed like a weight", is_weighted),
        (6, "some name stands at both ends", !numbers && ends.overlap()),
        (4, "a few numbers stand at both ends", numbers && is_unspoken && ends.are_dense()),
        (3, "both ends are words", words),
        (3, "it is laid out like a published list", numbers && !are_points && ends.are_published()),
        (2, "the rows are bare pairs, or have a weight", is_bare),
        (-2, "the header does not speak of ends", is_unspoken),
        (-3, "a column of words is passed over", !is_headed && ends.pass_over_words()),
        (-6, "the rows have names already", numbers && has_names),
        (-4, "one end is a word and the other a number", !words && !numbers && !is_bare),
        (-4, "an end is headed like a class", is_unspoken && ends.are_headed_as_class()),
        (-4, "no name comes again", are_items),
        (-4, "the numbers are spread like points", are_points),
        (-5, "several other columns hold numbers", ends.measurements() > 1),
        (-6, "the pairs come again, as categories do", !is_bare && ends.repeat()),
        (-6, "the ends are headed as coordinates", numbers && ends.are_headed_as_coordinates()),
        (-10, "an end holds numbers that are not whole", ends.have_fractions()),
        (-20, "a heading comes again as a vertex", ends.recur_from_header()),
    ])
}

/// That the rows make this square or triangle. It `has_names` if the user said so.
pub fn matrix(trial: &Trial, has_names: bool) -> Score {
    let agree = trial.names.agree;
    let is_named = trial.has_same_words();
    let is_whole = trial.fault.is_none();
    let is_mirrored = trial.is_mirrored();
    let has_diagonal = trial.has_even_diagonal();
    let [header, rows] = trial.oddness;
    let rows = if has_names { 0 } else { rows };
    let are_baseless = trial.has_baseless_names(header.max(rows));
    Score::of(&[
        (50, "rows and columns have the same names", is_named && is_whole),
        (25, "they have the same names, but for a fault", is_named && !is_whole),
        (5, "they have the same numbers as names", agree && !is_named),
        (9, "each item is most like itself", has_diagonal),
        (8, "it is symmetric, or one triangle", is_mirrored),
        (9, "its header has words, or counts the columns", trial.has_plain_header()),
        (-1, "rows above or below it are skipped", trial.skips_rows()),
        (-2, "a phrase is taken for its first or last vertex", trial.ends_in_phrase()),
        (-4, "a row is missing, or of the wrong length", !is_whole),
        (-4, "rows and columns differ in number", trial.names.labels.is_empty()),
        (-50, "a header of edges is skipped", trial.skips_header_of_edges()),
        (-3, "numbers are taken for the rows' names", !agree && rows > 0),
        (-3, "numbers are taken for the header", !agree && header > 0 && !trial.has_plain_header()),
        (-12, "its header reads like a sentence", !agree && trial.is_headed_by_sentence()),
        (-30, "nothing shows those numbers to be names", are_baseless),
        (-10, "only its size speaks for it", !is_mirrored && !has_diagonal),
        (-13, "its few rows may as well be edges", is_whole && trial.may_be_edges()),
    ])
}

/// That a matrix stands among other columns.
pub fn named_columns() -> Score {
    Score::of(&[(40, "every row's name heads a column", true)])
}

/// That a column holds the weights of an edge list. It `is_next` if it comes right after the ends.
pub fn weight(column: &WeightColumn, has_best_heading: bool, is_next: bool) -> Score {
    let is_placed = is_next && column.frame.header.is_none() && !column.holds_words();
    Score::of(&[
        (10, "it has the best of the usual headings", has_best_heading),
        (3, "it holds numbers", column.holds_numbers()),
        (3, "its heading was left off", column.follows_last_heading() && !column.holds_numbers()),
        (1, "it follows the ends", is_placed),
        (3, "it is filled there", is_placed && column.is_filled()),
        (-4, "it is headed like a p-value", column.is_headed(headings::is_statistic)),
        (-8, "it is an index or a time", column.is_index() || column.is_headed(headings::is_time)),
    ])
}

/// That a column is a feature. `lacks_names` if no other column would name the rows.
pub fn feature(column: &Profile, lacks_names: bool) -> Score {
    let may_be_codes = lacks_names && column.may_be_codes();
    Score::of(&[
        (4, "it holds numbers", column.holds_numbers()),
        (-8, "it counts the rows", column.counts_rows()),
        (-8, "its heading says that it names the rows", column.identifies()),
        (-8, "it says when or how the row was taken", column.says_when_or_how()),
        (-8, "it gives the row's place on a genome", column.is_place_on_genome()),
        (-3, "its numbers all differ, and are unlike the rest", may_be_codes),
        (-2, "they are written as codes are", may_be_codes && column.is_written_as_codes()),
    ])
}

/// That a column holds the known classes.
pub fn class(column: &Profile) -> Score {
    let is_headed = column.is_headed(headings::is_class);
    let is_grouping = column.is_headed(headings::is_grouping);
    let is_claimed = is_headed || is_grouping || column.is_declared_class();
    Score::of(&[
        (4, "the file declares it the class", column.is_declared_class()),
        (2, "it is headed like a class", is_headed),
        (1, "it is headed like a grouping", is_grouping),
        (-8, "it has one value, many, or fractions", is_claimed && !column.has_few_values()),
    ])
}

/// That a column which is no feature names the rows. `may_repeat` allows it to hold categories.
pub fn names(column: &Profile, may_repeat: bool) -> Score {
    let is_text = column.holds_text() && !column.is_headed(headings::is_remark);
    let is_key = column.counts_rows() || column.identifies() || column.may_be_codes();
    let is_numbered = column.holds_numbers() && is_key;
    Score::of(&[
        (6, "its words mostly differ", is_text && column.mostly_differs()),
        (3, "its numbers tell the rows apart", is_numbered),
        (-1, "they have no heading", is_numbered && column.is_unheaded()),
        (1, "it is headed like a name", column.is_headed(headings::is_label)),
        (1, "its words vary", may_repeat && column.holds_text() && column.varies()),
        (-20, "it is mostly empty", column.is_mostly_blank()),
    ])
}

//! All the evidence by which a table is read. Each line has its points, its name and its test.
//!
//! To mend a misreading, add a line here, and a file to `tests/formats/tables.rs`.

use super::profile::Profile;
use super::score::Score;
use crate::formats::read::table::headings;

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

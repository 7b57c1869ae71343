//! One column of a table: its name, its role and its cells.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use foldhash::fast::RandomState;
use serde::{Deserialize, Serialize};

/// What a column of a table was used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ColumnRole {
    /// It names the vertices.
    Label,
    /// It counts towards the distances.
    Feature,
    /// It holds numbers, and the user left it out.
    Ignored,
    /// It holds text or row numbers, or is not needed.
    LeftOut,
    /// It names one end of each edge.
    End,
    /// It holds the weights of an edge list, or is a column of a matrix.
    Weight,
    /// It holds each row's known class, and is never a feature.
    Class,
}

/// A column of a [`Table`](super::Table). Its clones share their cells.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TableColumn {
    /// Its heading.
    pub name: String,
    /// What it is used for.
    pub role: ColumnRole,
    /// A cell for each row.
    pub values: Values,
}

/// The cells of a column.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Values {
    /// Numbers, with NaN for a missing one.
    Numbers(#[serde(with = "gaps_as_null")] Arc<[f64]>),
    /// Text, with an empty cell for a missing value.
    Text(Arc<Categories>),
}

/// Cells of text. Each different text is held once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(from = "Vec<String>")]
pub struct Categories {
    names: Vec<String>,
    codes: Vec<Option<u32>>,
}

/// Gathers [`Categories`] a cell at a time.
#[derive(Default)]
pub(crate) struct CategoriesBuilder {
    gathered: Categories,
    code_of: HashMap<Box<str>, u32, RandomState>,
}

impl TableColumn {
    /// A column of numbers, with NaN for a missing one.
    pub fn numbers(name: impl Into<String>, role: ColumnRole, cells: Vec<f64>) -> Self {
        Self { name: name.into(), role, values: Values::Numbers(cells.into()) }
    }

    /// A column of text, with an empty cell for a missing value.
    pub fn text(
        name: impl Into<String>,
        role: ColumnRole,
        cells: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Self {
        Self { name: name.into(), role, values: Values::Text(Arc::new(Categories::of(cells))) }
    }

    /// A cell as text, which is empty if the value is missing.
    ///
    /// # Panics
    /// There is no such row.
    pub fn cell(&self, row: usize) -> Cow<'_, str> {
        match &self.values {
            Values::Numbers(numbers) if numbers[row].is_nan() => "".into(),
            Values::Numbers(numbers) => written(numbers[row]).into(),
            Values::Text(categories) => categories.cell(row).into(),
        }
    }

    /// Whether every cell is a number, a yes or a no, or missing.
    pub fn is_numeric(&self) -> bool {
        match &self.values {
            Values::Numbers(_) => true,
            Values::Text(text) => text.names.iter().all(|name| number(name).is_some()),
        }
    }

    pub(super) fn len(&self) -> usize {
        match &self.values {
            Values::Numbers(numbers) => numbers.len(),
            Values::Text(categories) => categories.codes.len(),
        }
    }
}

/// Missing values are equal to each other.
impl PartialEq for Values {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Numbers(own), Self::Numbers(other)) => {
                let known = |&value: &f64| (!value.is_nan()).then_some(value);
                own.iter().map(known).eq(other.iter().map(known))
            }
            (Self::Text(own), Self::Text(other)) => own == other,
            _ => false,
        }
    }
}

impl Categories {
    pub(crate) fn of(cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut builder = CategoriesBuilder::default();
        for cell in cells {
            builder.push(cell.as_ref());
        }
        builder.finish()
    }

    /// The different texts, in the order in which the cells first have them.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Each cell's index among the [names](Self::names), unless it is empty.
    pub fn codes(&self) -> &[Option<u32>] {
        &self.codes
    }

    fn cell(&self, row: usize) -> &str {
        self.codes[row].map_or("", |code| &self.names[code as usize])
    }

    /// Each cell's number, unless `parse` finds none for some text.
    pub(crate) fn parsed(&self, parse: impl FnMut(&str) -> Option<f64>) -> Option<Vec<f64>> {
        let numbers: Vec<_> =
            self.names.iter().map(String::as_str).map(parse).collect::<Option<_>>()?;
        let value = |code: &Option<u32>| code.map_or(f64::NAN, |code| numbers[code as usize]);
        Some(self.codes.iter().map(value).collect())
    }
}

impl From<Vec<String>> for Categories {
    fn from(cells: Vec<String>) -> Self {
        Self::of(cells)
    }
}

impl Serialize for Categories {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq((0..self.codes.len()).map(|row| self.cell(row)))
    }
}

impl CategoriesBuilder {
    /// Adds a cell, and gives its code.
    pub(crate) fn push(&mut self, cell: &str) -> Option<u32> {
        let code = (!cell.is_empty()).then(|| self.code(cell));
        self.gathered.codes.push(code);
        code
    }

    /// The code of a text, which is added to the names if it is new.
    pub(super) fn code(&mut self, text: &str) -> u32 {
        if let Some(&code) = self.code_of.get(text) {
            return code;
        }
        let code = self.gathered.names.len() as u32;
        self.gathered.names.push(text.to_owned());
        self.code_of.insert(text.into(), code);
        code
    }

    pub(crate) fn finish(self) -> Categories {
        self.gathered
    }
}

/// 1 for a yes and 0 for a no.
pub(crate) fn yes_or_no(text: &str) -> Option<f64> {
    let words = ["false", "true", "no", "yes"];
    words.iter().position(|word| text.eq_ignore_ascii_case(word)).map(|at| (at % 2) as f64)
}

/// A finite number as a program would write it.
pub(super) fn plain_number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|value: &f64| value.is_finite())
}

/// The value that a text has as a feature, if it has one.
pub(crate) fn number(text: &str) -> Option<f64> {
    plain_number(text).or_else(|| yes_or_no(text))
}

/// The shortest text that reads back as the same number.
fn written(value: f64) -> String {
    let is_ordinary = value == 0.0 || (1e-5..1e16).contains(&value.abs());
    if is_ordinary { value.to_string() } else { format!("{value:e}") }
}

/// JSON has no NaN.
mod gaps_as_null {
    use std::sync::Arc;

    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(numbers: &[f64], to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(numbers.iter().map(|value| (!value.is_nan()).then_some(value)))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Arc<[f64]>, D::Error> {
        let cells = Vec::<Option<f64>>::deserialize(from)?;
        Ok(cells.into_iter().map(|cell| cell.unwrap_or(f64::NAN)).collect())
    }
}

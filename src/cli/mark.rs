//! `peelcut mark`: a list of handed-in links as one mark sheet.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use super::export::{in_a_folder, save, spare};
use super::handed::Given;
use super::source::{bytes_of, is_standard_input, name_of};
use super::{Failure, Report, Result};
use crate::work::marking::{MarkedAnswer, csv_file, mark, write_csv};

#[derive(Args)]
#[command(after_help = "This checks answers. It does not prevent cheating.")]
pub struct Arguments {
    /// The exercise, as its link or its saved file
    exercise: PathBuf,
    /// A text file with a link on each line, and any name beside it; - is standard input
    list: PathBuf,
    /// Also write the CSV to this file, with the byte-order mark that Excel needs
    #[arg(short, long, value_name = "PATH", value_parser = in_a_folder)]
    output: Option<PathBuf>,
}

#[derive(Serialize)]
struct Sheet {
    marks: Vec<MarkedAnswer>,
}

pub fn run(Arguments { exercise, list, output }: &Arguments, json: bool) -> Result<()> {
    if is_standard_input(exercise) && is_standard_input(list) {
        return Err(Failure::new("only one of the exercise and the list can be standard input"));
    }
    spare(&[exercise, list], output.as_deref())?;
    let Given::Work(work) = Given::new(exercise)? else {
        let name = name_of(exercise);
        return Err(Failure::new(format!(
            "{name} is neither work saved by Peelcut nor a link to it"
        )));
    };
    let bytes = bytes_of(list)?;
    // A spreadsheet may save names in any encoding.
    let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
    detector.feed(&bytes, true);
    let (text, ..) = detector.guess(None, chardetng::Utf8Detection::Allow).decode(&bytes);

    let marks = mark(&work, &text);
    if let Some(path) = output {
        save(path, csv_file(&marks))?;
    }
    Sheet { marks }.print(json)
}

impl Report for Sheet {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        write_csv(&self.marks)
            .lines()
            .try_for_each(|row| writeln!(out, "{}", super::text::printable(row)))
    }
}

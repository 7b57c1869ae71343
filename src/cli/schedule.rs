//! `peelcut schedule`: the parameter rows that prove a ratio.

use std::io::{self, Write};

use clap::Args;
use serde::Serialize;

use super::text::{field, table};
use super::{Report, Result};
use crate::methods::schedule::{Row, schedule};

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// The share of the optimal Rev to guarantee
    #[arg(long, default_value_t = 0.71604)]
    alpha: f64,
}

#[derive(Serialize)]
struct Schedule {
    alpha: f64,
    rows: Vec<Row>,
}

pub fn run(&Arguments { alpha }: &Arguments, json: bool) -> Result<()> {
    Schedule { alpha, rows: schedule(alpha)? }.print(json)
}

impl Report for Schedule {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        field(out, "Ratio", self.alpha)?;
        if self.rows.is_empty() {
            return field(out, "Rows", "0: random splitting alone earns 2/3");
        }
        field(out, "Rows", self.rows.len())?;
        let mut cells = vec![["row", "R*", "gamma", "F", "epsilon"].map(String::from).to_vec()];
        for (number, row) in (1..).zip(&self.rows) {
            let figures = [row.r_star, row.gamma, row.f, row.epsilon].map(|x| format!("{x:.6}"));
            cells.push([format!("{number}")].into_iter().chain(figures).collect());
        }
        table(out, &cells)
    }
}

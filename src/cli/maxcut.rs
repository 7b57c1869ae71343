//! `peelcut maxcut`: one heavy cut.

use std::io::{self, Write};

use clap::Args;
use serde::Serialize;

use super::certificate::under_ceiling;
use super::meter::Meter;
use super::source::{self, Source};
use super::text::{field, names, number};
use super::{Report, Result};
use crate::formats::Reading;
use crate::maxcut::{max_cut_upper_bound, max_cut_with};
use crate::methods::Settings;
use crate::model::progress::Progress;

#[derive(Args)]
pub struct Arguments {
    /// The seed of every random choice
    #[arg(long, default_value_t = Settings::default().seed)]
    seed: u64,
    /// Prove how far from the optimum the cut can be
    #[arg(long)]
    bounds: bool,
    #[command(flatten)]
    source: Source,
}

#[derive(Serialize)]
struct Sides<'a> {
    #[serde(skip)]
    reading: &'a Reading,
    n: usize,
    labels: &'a [String],
    cut: f64,
    side: Vec<u8>,
    relaxation: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper_bound: Option<f64>,
    notes: &'a [String],
}

pub fn run(arguments: &Arguments, json: bool) -> Result<()> {
    let reading = &arguments.source.read()?;
    let graph = &reading.graph;
    let mut meter = Meter::new();
    graph.check_pairs("a max-cut")?;
    let cut = max_cut_with(graph, arguments.seed, &mut meter);
    let upper_bound = arguments.bounds.then(|| {
        meter.report("Proving a bound", 1.0);
        max_cut_upper_bound(graph)
    });
    drop(meter);
    Sides {
        reading,
        n: graph.n(),
        labels: graph.labels(),
        cut: cut.weight,
        side: cut.side.into_iter().map(u8::from).collect(),
        relaxation: cut.relaxation,
        upper_bound,
        notes: &reading.notes,
    }
    .print(json)
}

impl Report for Sides<'_> {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        source::describe(self.reading, out)?;
        writeln!(out)?;
        for side in [0, 1] {
            let members = (0..self.n).filter(|&vertex| self.side[vertex] == side);
            field(out, &format!("Side {side}"), names(self.labels, members))?;
        }
        writeln!(out)?;
        let claim = self.upper_bound.map(|bound| format!("  {}", under_ceiling(self.cut, bound)));
        field(out, "Cut", number(self.cut) + &claim.unwrap_or_default())?;
        field(out, "Relaxation", number(self.relaxation))
    }
}

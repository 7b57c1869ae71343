//! Times one task on one graph and prints the result as JSON. `benches/run.ts` drives it.
//!
//! The task `edges` prints the graph instead, and `table` its table, for another solver to read.

use std::error::Error;
use std::io::{BufWriter, Write};
use std::time::{Duration, Instant};

use peelcut_bench::Instance;

const USAGE: &str = "usage: bench-native TASK MILLISECONDS (recipe RECIPE | file PATH [COLUMN])";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [task, milliseconds, kind, source, ignore @ ..] = &arguments[..] else {
        return Err(USAGE.into());
    };
    let mut instance = match kind.as_str() {
        "recipe" => Instance::generate(source)?,
        "file" => Instance::read(&std::fs::read(source)?, ignore.first().cloned())?,
        _ => return Err(USAGE.into()),
    };
    let mut out = BufWriter::new(std::io::stdout().lock());
    if task == "table" {
        writeln!(out, "{}", instance.table().ok_or("the graph is no generated table")?)?;
        return Ok(out.flush()?);
    }
    if task == "edges" {
        let graph = instance.graph().network();
        writeln!(out, "{} {} 0", graph.n(), graph.edges().len())?;
        for edge in graph.edges() {
            writeln!(out, "{} {} {:?}", edge.i, edge.j, edge.weight)?;
        }
        return Ok(out.flush()?);
    }
    instance.prepare(task)?;
    let end = Instant::now() + Duration::from_millis(milliseconds.parse()?);
    let mut times = Vec::new();
    let outcome = loop {
        let start = Instant::now();
        let outcome = instance.run(task, 1)?;
        times.push(1e3 * start.elapsed().as_secs_f64());
        if Instant::now() >= end {
            break outcome;
        }
    };
    let value = outcome.value;
    let digest = outcome.digest;
    writeln!(out, r#"{{"value": {value:?}, "digest": {digest}, "times": {times:?}}}"#)?;
    Ok(out.flush()?)
}
